package io.nfvplacer.operations.kubernetes;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;

/** Kubernetes objects as JSON. */
final class ApiJson {
    private static final JsonFactory FACTORY = new JsonFactory();

    private ApiJson() {}

    /** The bytes of a value without indentation, as kubectl sends it. */
    static long size(ApiValue value) {
        var bytes = new ByteArrayOutputStream();
        try (JsonGenerator out = FACTORY.createGenerator(bytes)) {
            write(value, out);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.size();
    }

    /** About the characters of a value with indentation, without writing them. */
    static long indentedSize(ApiValue value) {
        return indentedSize(value, 1);
    }

    private static long indentedSize(ApiValue value, int depth) {
        long size = 2L * depth + 4;
        if (value.isList()) {
            for (ApiValue element : value.elements()) {
                size += indentedSize(element, depth + 1);
            }
        } else if (value.isMap()) {
            for (var member : value.members().entrySet()) {
                size += member.getKey().length() + indentedSize(member.getValue(), depth + 1);
            }
        } else {
            size += value.text().length();
        }
        return size;
    }

    static String write(ApiValue value) {
        var text = new StringWriter();
        var indenter = new DefaultIndenter("  ", "\n");
        var separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withObjectEmptySeparator("")
                .withArrayEmptySeparator("");
        try (JsonGenerator out = FACTORY.createGenerator(text)) {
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
