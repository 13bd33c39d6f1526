package io.nfvplacer.io.topology;

import io.nfvplacer.io.json.JsonInput;
import io.nfvplacer.io.text.Text;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The kinds of JSON that hold a network, which their outermost keys tell apart. */
enum JsonTopology {
    INSTANCE,
    /** A containerlab topology file, since JSON is YAML. */
    CONTAINERLAB,
    CONTAINERLAB_EXPORT,
    NODE_LINK;

    static JsonTopology of(Text text) {
        Set<JsonTopology> signs = EnumSet.noneOf(JsonTopology.class);
        JsonInput.read(text, in -> {
            if (in.isList()) {
                in.skip();
            } else {
                in.members(key -> {
                    sign(key, in).ifPresent(signs::add);
                    in.skip();
                });
            }
            return signs;
        });
        return Stream.of(INSTANCE, CONTAINERLAB_EXPORT, NODE_LINK, CONTAINERLAB)
                .filter(signs::contains)
                .findFirst()
                .orElse(NODE_LINK);
    }

    private static Optional<JsonTopology> sign(String key, JsonInput value) {
        return switch (key) {
            case "nfvTypes" -> Optional.of(INSTANCE);
            case "topology" -> Optional.of(CONTAINERLAB).filter(kind -> value.isObject());
            case "clab" -> Optional.of(CONTAINERLAB_EXPORT);
            case "type" ->
                Optional.of(CONTAINERLAB_EXPORT).filter(kind -> value.literal().equals("clab"));
            case "nodes", "elements" -> Optional.of(NODE_LINK);
            default -> Optional.empty();
        };
    }
}
