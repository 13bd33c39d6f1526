package io.nfvplacer.io.yaml;

import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.text.BoundedReader;
import io.nfvplacer.io.text.InputLimit;
import io.nfvplacer.io.text.Place;
import io.nfvplacer.io.text.Text;
import io.nfvplacer.io.yaml.YamlNode.Mapping;
import io.nfvplacer.io.yaml.YamlNode.Scalar;
import io.nfvplacer.io.yaml.YamlNode.Sequence;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * Builds trees from SnakeYAML's events. Its own composer is not used, because it never returns from a mapping that
 * merges itself, and does not count what aliases expand to.
 */
public final class YamlReader {
    private static final Set<String> TYPED_TAGS =
            Set.of(Tag.NULL.getValue(), Tag.BOOL.getValue(), Tag.INT.getValue(), Tag.FLOAT.getValue());

    /** A node with an anchor, and what each alias of it adds to the file. */
    private record Anchored(YamlNode node, long values, long characters, int levels) {}

    private final Text text;
    private final String templateRemedy;
    private final BoundedReader source;
    private final Parser parser;
    /** An anchor whose node has not ended yet is empty. */
    private final Map<String, Optional<Anchored>> anchors = new HashMap<>();

    private int line = 1;
    private long values;
    private long characters;
    private int deepest;

    private YamlReader(Text text, String templateRemedy) {
        this.text = text;
        this.templateRemedy = templateRemedy;
        source = new BoundedReader(text.reader(), this::place);
        var options = new LoaderOptions();
        options.setCodePointLimit(Integer.MAX_VALUE);
        parser = new ParserImpl(new StreamReader(source), options);
    }

    /**
     * The documents of a file, without empty ones.
     *
     * @param templateRemedy what to do with a file that still has the double braces of a Go template
     */
    public static List<YamlNode> documents(Text text, String templateRemedy) {
        int most = InputLimit.YAML_CHARACTERS.most();
        InputLimit.YAML_CHARACTERS.check(text.head(most + 1).length(), () -> Place.of(text.name()));
        var reader = new YamlReader(text, templateRemedy);
        try {
            return reader.documents();
        } catch (MarkedYAMLException malformed) {
            int line = malformed.getProblemMark() == null
                    ? 0
                    : malformed.getProblemMark().getLine() + 1;
            throw text.line(line).fault(reader.invalid(malformed.getProblem()));
        } catch (YAMLException malformed) {
            throw Place.of(text.name()).fault(reader.invalid(malformed.getMessage()));
        }
    }

    private String invalid(@Nullable String cause) {
        boolean template = text.head(InputLimit.YAML_CHARACTERS.most()).contains("{{");
        return "this is not valid YAML ("
                + Words.printable(String.valueOf(cause).strip()) + "). "
                + (template
                        ? templateRemedy
                        : "Indent with spaces, and put text that holds a colon or a brace in quotes.");
    }

    private List<YamlNode> documents() {
        List<YamlNode> documents = new ArrayList<>();
        while (!parser.checkEvent(Event.ID.StreamEnd)) {
            if (next().is(Event.ID.DocumentStart)) {
                anchors.clear();
                documents.add(node(0));
            }
        }
        documents.removeIf(document -> document instanceof Scalar scalar && scalar.isNull());
        return documents;
    }

    private YamlNode node(int depth) {
        var event = (NodeEvent) next();
        String anchor = event.getAnchor();
        if (event instanceof AliasEvent) {
            return alias(anchor, depth);
        }
        if (anchor == null) {
            return content(event, depth);
        }
        anchors.put(anchor, Optional.empty());
        long valuesBefore = values;
        long charactersBefore = characters;
        int deepestBefore = deepest;
        deepest = depth;
        YamlNode node = content(event, depth);
        anchors.put(
                anchor,
                Optional.of(new Anchored(node, values - valuesBefore, characters - charactersBefore, deepest - depth)));
        deepest = Math.max(deepest, deepestBefore);
        return node;
    }

    private YamlNode alias(String anchor, int depth) {
        Optional<Anchored> known = anchors.get(anchor);
        if (known == null) {
            throw place().fault("the alias " + Words.quote("*" + anchor)
                    + " has no anchor before it. Add the anchor, or" + " put the text in quotes.");
        }
        Anchored target = known.orElseThrow(() -> place().fault("the alias " + Words.quote("*" + anchor)
                + " stands inside its own anchor, which makes endless levels of nesting. Remove it."));
        count(target.values, target.characters, depth + target.levels);
        return target.node;
    }

    private YamlNode content(NodeEvent event, int depth) {
        Place place = place();
        if (event instanceof ScalarEvent scalar) {
            count(1, scalar.getValue().length(), depth);
            return scalar(scalar, place);
        }
        count(1, 0, depth + 1);
        if (event.is(Event.ID.MappingStart)) {
            return new Mapping(place, members(depth + 1));
        }
        List<YamlNode> elements = new ArrayList<>();
        while (!parser.checkEvent(Event.ID.SequenceEnd)) {
            elements.add(node(depth + 1));
        }
        next();
        return new Sequence(place, elements);
    }

    private static Scalar scalar(ScalarEvent event, Place place) {
        String tag = event.getTag();
        if (!Tag.BINARY.getValue().equals(tag)) {
            return new Scalar(place, event.getValue(), tag == null ? !event.isPlain() : !TYPED_TAGS.contains(tag));
        }
        try {
            return new Scalar(
                    place, new String(Base64.getMimeDecoder().decode(event.getValue()), StandardCharsets.UTF_8), true);
        } catch (IllegalArgumentException malformed) {
            throw place.fault("this !!binary value is not Base64. Correct it, or remove the tag.");
        }
    }

    private Map<String, YamlNode> members(int depth) {
        Map<String, YamlNode> members = new LinkedHashMap<>();
        List<YamlNode> merged = new ArrayList<>();
        while (!parser.checkEvent(Event.ID.MappingEnd)) {
            if (!(node(depth) instanceof Scalar key)) {
                throw place().fault("a key is not plain text. " + templateRemedy);
            }
            YamlNode value = node(depth);
            if (key.text().equals("<<") && !key.quoted()) {
                merged.addAll(value instanceof Sequence several ? several.elements() : List.of(value));
            } else if (members.put(key.text(), value) != null) {
                throw key.place().fault("the key " + Words.quote(key.text()) + " occurs twice. Remove one.");
            }
        }
        for (YamlNode base : merged) {
            if (!(base instanceof Mapping mapping)) {
                throw base.place().fault("<< merges this value, which has no keys. Give it the alias of a mapping.");
            }
            mapping.members().forEach(members::putIfAbsent);
        }
        next();
        return members;
    }

    private void count(long moreValues, long moreCharacters, int depth) {
        values += moreValues;
        characters += moreCharacters;
        deepest = Math.max(deepest, depth);
        InputLimit.NESTING.check(depth, this::place);
        InputLimit.YAML_VALUES.check(values, this::place);
        InputLimit.YAML_CHARACTERS.check(characters, this::place);
    }

    private Event next() {
        Event event = parser.getEvent();
        line = event.getStartMark().getLine() + 1;
        source.renew();
        return event;
    }

    private Place place() {
        return text.line(line);
    }
}
