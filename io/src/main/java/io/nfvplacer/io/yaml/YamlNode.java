package io.nfvplacer.io.yaml;

import io.nfvplacer.io.text.Place;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A value of a YAML document. An alias is the node of its anchor, so nodes are shared and must not be changed. */
public sealed interface YamlNode {
    /** Where the value starts. */
    Place place();

    /** The member under a key, if this is a mapping that has it and it is not null. */
    default Optional<YamlNode> get(String key) {
        return this instanceof Mapping mapping
                ? Optional.ofNullable(mapping.members.get(key))
                        .filter(member -> !(member instanceof Scalar scalar && scalar.isNull()))
                : Optional.empty();
    }

    /**
     * A single value, as it is written.
     *
     * @param quoted whether quotes, a block or a tag say that it is text, whatever it looks like
     */
    record Scalar(Place place, String text, boolean quoted) implements YamlNode {
        private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");

        /** Whether it stands for no value. */
        public boolean isNull() {
            return !quoted && NULLS.contains(text);
        }
    }

    /** A list. */
    record Sequence(Place place, List<YamlNode> elements) implements YamlNode {}

    /** Keys and their values, with those that {@code <<} merges in. */
    record Mapping(Place place, Map<String, YamlNode> members) implements YamlNode {}
}
