package io.nfvplacer;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** Immutable maps that keep their order, so that files and plans come out the same every time. */
final class Frozen {
    private Frozen() {}

    static <V> Map<String, V> with(Map<String, V> map, String key, V value) {
        var copy = new LinkedHashMap<>(map);
        copy.put(Objects.requireNonNull(key), value);
        return Collections.unmodifiableMap(copy);
    }

    static <V> Map<String, V> copy(Map<String, V> map) {
        var copy = new LinkedHashMap<String, V>();
        map.forEach((key, value) -> copy.put(Objects.requireNonNull(key), Objects.requireNonNull(value)));
        return Collections.unmodifiableMap(copy);
    }
}
