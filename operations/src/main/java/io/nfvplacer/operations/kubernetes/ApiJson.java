package io.nfvplacer.operations.kubernetes;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import io.nfvplacer.io.json.JsonInput;
import io.nfvplacer.io.text.Place;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Kubernetes objects as JSON. */
final class ApiJson {
    private ApiJson() {}

    /** The value under the cursor, with every scalar as text. */
    static ApiValue read(JsonInput in) {
        Place place = in.line();
        if (in.isObject()) {
            ApiValue map = ApiValue.map(place);
            in.members(key -> map.members().put(key, read(in)));
            return map;
        }
        if (in.isList()) {
            List<ApiValue> elements = new ArrayList<>();
            in.elements(() -> elements.add(read(in)));
            return ApiValue.list(place, elements);
        }
        return ApiValue.scalar(place, in.isNull() ? null : in.literal());
    }

    static String write(ApiValue value) {
        var text = new StringWriter();
        var indenter = new DefaultIndenter("  ", "\n");
        var separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withObjectEmptySeparator("")
                .withArrayEmptySeparator("");
        try (JsonGenerator out = new JsonFactory().createGenerator(text)) {
            out.setPrettyPrinter(new DefaultPrettyPrinter(separators)
                    .withObjectIndenter(indenter)
                    .withArrayIndenter(indenter));
            write(value, out);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text + "\n";
    }

    private static void write(ApiValue value, JsonGenerator out) throws IOException {
        if (value.isMap()) {
            out.writeStartObject();
            for (var member : value.members().entrySet()) {
                out.writeFieldName(member.getKey());
                write(member.getValue(), out);
            }
            out.writeEndObject();
        } else if (value.isList()) {
            out.writeStartArray();
            for (ApiValue element : value.elements()) {
                write(element, out);
            }
            out.writeEndArray();
        } else if (value.scalar() instanceof BigDecimal number) {
            out.writeNumber(number);
        } else {
            out.writeObject(value.scalar());
        }
    }
}
