package io.nfvplacer.io.json;

import io.nfvplacer.internal.text.Suggestion;
import io.nfvplacer.internal.text.Words;
import java.util.List;
import java.util.stream.Stream;

/**
 * The keys of one kind of JSON object.
 *
 * @param what the kind, with its article
 * @param required the keys that it must have
 * @param optional the other keys that it may have
 */
public record Shape(String what, List<String> required, List<String> optional) {
    /** A shape from keys that are separated by spaces. */
    public static Shape of(String what, String required, String optional) {
        return new Shape(what, keys(required), keys(optional));
    }

    private static List<String> keys(String list) {
        return list.isEmpty() ? List.of() : List.of(list.split(" "));
    }

    boolean allows(String key) {
        return required.contains(key) || optional.contains(key);
    }

    String unknown(String key) {
        List<String> all = Stream.concat(required.stream(), optional.stream()).toList();
        return "unknown key " + Words.quote(key) + ". "
                + Suggestion.orElse(key, all, "Remove it: " + what + " has only " + String.join(", ", all) + ".");
    }

    String missing(String key) {
        return Words.quote(key) + " is missing. Add it: " + what + " needs " + String.join(", ", required) + ".";
    }
}
