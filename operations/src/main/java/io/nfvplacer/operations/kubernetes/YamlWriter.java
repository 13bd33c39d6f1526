package io.nfvplacer.operations.kubernetes;

import java.io.StringWriter;
import java.util.List;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeId;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.resolver.Resolver;

/** Writes YAML in which text stays text for every parser: it is quoted, unless it can be nothing else. */
final class YamlWriter {
    private static final Pattern PLAIN =
            Pattern.compile("(?!(?i:y|n|yes|no|on|off|true|false|null)$)[A-Za-z][A-Za-z0-9._/-]*");
    private static final Resolver RESOLVER = new Resolver();

    private YamlWriter() {}

    static String write(List<ApiValue> documents) {
        var options = new DumperOptions();
        options.setExplicitStart(true);
        options.setSplitLines(false);
        options.setIndicatorIndent(2);
        options.setIndentWithIndicator(true);
        var yaml = new Yaml(options);
        var text = new StringWriter();
        documents.forEach(document -> yaml.serialize(node(document), text));
        return text.toString();
    }

    private static Node node(ApiValue value) {
        if (value.isMap()) {
            List<NodeTuple> members = value.members().entrySet().stream()
                    .map(member -> new NodeTuple(text(member.getKey()), node(member.getValue())))
                    .toList();
            return new MappingNode(Tag.MAP, members, FlowStyle.BLOCK);
        }
        if (value.isList()) {
            return new SequenceNode(
                    Tag.SEQ, value.elements().stream().map(YamlWriter::node).toList(), FlowStyle.BLOCK);
        }
        if (value.scalar() instanceof String text) {
            return text(text);
        }
        String literal = String.valueOf(value.scalar());
        return new ScalarNode(RESOLVER.resolve(NodeId.scalar, literal, true), literal, null, null, ScalarStyle.PLAIN);
    }

    private static Node text(String text) {
        ScalarStyle style = PLAIN.matcher(text).matches() ? ScalarStyle.PLAIN : ScalarStyle.DOUBLE_QUOTED;
        return new ScalarNode(Tag.STR, text, null, null, style);
    }
}
