package io.nfvplacer.io.topology;

import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.text.Place;
import io.nfvplacer.io.text.Warnings;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Finds a device that a file names both with and without its domain, as tables of LLDP and CDP neighbours do. */
final class DomainNames {
    private static final int LONGEST = 253;

    private DomainNames() {}

    /** Warns of such pairs, and leaves them apart: {@code r1.lab} need not be {@code r1}. */
    static void report(Collection<String> ids, Place file, Warnings warnings) {
        List<String> dotted = ids.stream()
                .filter(id -> id.length() <= LONGEST && id.indexOf('.') > 0)
                .toList();
        if (dotted.isEmpty()) {
            return;
        }
        Map<String, String> byLowerCase = new HashMap<>();
        ids.forEach(id -> byLowerCase.put(id.toLowerCase(Locale.ROOT), id));
        List<List<String>> pairs = dotted.stream()
                .flatMap(id -> shorter(id, byLowerCase).map(other -> List.of(other, id)).stream())
                .toList();
        if (!pairs.isEmpty()) {
            warnings.add(
                    file,
                    Words.quote(pairs.get(0).get(0)) + " and "
                            + Words.quote(pairs.get(0).get(1))
                            + " differ only by a domain, and were read as two nodes"
                            + (pairs.size() > 1 ? "; there are " + pairs.size() + " such pairs" : "")
                            + ". If they are one device, remove the domain from the file.");
        }
    }

    private static Optional<String> shorter(String id, Map<String, String> byLowerCase) {
        String name = id.toLowerCase(Locale.ROOT);
        // A domain ends in letters, unlike an address or a subinterface.
        if (!Character.isLetter(name.charAt(name.length() - (name.endsWith(".") ? 2 : 1)))) {
            return Optional.empty();
        }
        for (int dot = name.indexOf('.'); dot > 0; dot = name.indexOf('.', dot + 1)) {
            String other = byLowerCase.get(name.substring(0, dot));
            if (other != null) {
                return Optional.of(other);
            }
        }
        return Optional.empty();
    }
}
