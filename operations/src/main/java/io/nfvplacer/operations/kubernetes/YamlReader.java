package io.nfvplacer.operations.kubernetes;

import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.text.InputLimit;
import io.nfvplacer.io.text.Place;
import io.nfvplacer.io.text.Text;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** Reads YAML as kubectl does: {@code yes} is true and {@code 0644} is octal, but a date or 12:30 stays text. */
final class YamlReader {
    /** Aliases can make a short file hold billions of values. */
    private static final int MOST_VALUES = 100_000;

    private static final Set<String> TRUE = Set.of("true", "yes", "on");

    private final Text text;
    private int values;

    private YamlReader(Text text) {
        this.text = text;
    }

    /** The documents of a file, without empty ones. */
    static List<ApiValue> documents(Text text) {
        var reader = new YamlReader(text);
        var options = new LoaderOptions();
        options.setMergeOnCompose(true);
        List<ApiValue> documents = new ArrayList<>();
        try {
            new Yaml(options).composeAll(text.reader()).forEach(node -> documents.add(reader.value(node, 0)));
        } catch (MarkedYAMLException malformed) {
            int line = malformed.getProblemMark() == null
                    ? 0
                    : malformed.getProblemMark().getLine() + 1;
            throw text.line(line).fault(invalid(malformed.getProblem()));
        } catch (YAMLException malformed) {
            throw Place.of(text.name()).fault(invalid(malformed.getMessage()));
        }
        documents.removeIf(ApiValue::isAbsent);
        return documents;
    }

    private static String invalid(@Nullable String cause) {
        return "this is not valid YAML ("
                + Words.printable(String.valueOf(cause).strip())
                + "). Indent with spaces, and put text that holds a colon or a brace in quotes.";
    }

    private ApiValue value(Node node, int depth) {
        Place place = text.line(node.getStartMark().getLine() + 1);
        InputLimit.NESTING.check(depth, () -> place);
        if (++values > MOST_VALUES) {
            throw place.fault("this is far too large for a template. Check that it is the right file.");
        }
        if (node instanceof SequenceNode sequence) {
            return ApiValue.list(
                    place,
                    sequence.getValue().stream()
                            .map(element -> value(element, depth + 1))
                            .toList());
        }
        if (node instanceof MappingNode mapping) {
            ApiValue map = ApiValue.map(place);
            mapping.getValue().forEach(member -> add(map, member, depth + 1));
            return map;
        }
        return ApiValue.scalar(place, scalar((ScalarNode) node));
    }

    private void add(ApiValue map, NodeTuple member, int depth) {
        Place place = text.line(member.getKeyNode().getStartMark().getLine() + 1);
        if (!(member.getKeyNode() instanceof ScalarNode key)) {
            throw place.fault("a key is not plain text. If this is a Helm chart, give the output of helm template.");
        }
        if (map.members().put(key.getValue(), value(member.getValueNode(), depth)) != null) {
            throw place.fault("the key " + Words.quote(key.getValue()) + " occurs twice. Remove one.");
        }
    }

    private static @Nullable Object scalar(ScalarNode node) {
        String value = node.getValue();
        if (node.getTag().equals(Tag.NULL)) {
            return null;
        }
        if (node.getTag().equals(Tag.BOOL)) {
            return TRUE.contains(value.toLowerCase(Locale.ROOT));
        }
        boolean whole = node.getTag().equals(Tag.INT);
        return whole || node.getTag().equals(Tag.FLOAT) ? number(value, whole) : value;
    }

    private static Object number(String value, boolean whole) {
        String digits = value.replace("_", "");
        try {
            if (!whole) {
                return new BigDecimal(digits);
            }
            return digits.contains("0b")
                    ? new BigDecimal(new BigInteger(digits.replace("0b", ""), 2))
                    : BigDecimal.valueOf(Long.decode(digits));
        } catch (NumberFormatException notInKubectl) {
            return value;
        }
    }
}
