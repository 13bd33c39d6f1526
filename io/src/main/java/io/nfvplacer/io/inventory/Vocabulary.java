package io.nfvplacer.io.inventory;

import io.nfvplacer.io.number.Heading;
import io.nfvplacer.io.number.Unit;
import io.nfvplacer.io.text.Spelling;
import java.util.HashMap;
import java.util.Map;

/** Free names that several files must agree on, such as resources. All spellings of one become the first seen. */
final class Vocabulary {
    private final Map<String, String> spellings = new HashMap<>();

    /** Notes a name that is already in use. */
    void learn(String name) {
        spellings.putIfAbsent(Spelling.key(name), name);
    }

    /** The agreed spelling; a new name is put in lower case. */
    String of(String name) {
        String key = Spelling.key(name);
        return key.isEmpty() ? name : spellings.computeIfAbsent(key, unseen -> Spelling.fold(name));
    }

    /** The resource that a column holds. A unit that cannot be converted stays in the name, so none is mixed up. */
    String of(Heading heading) {
        if (heading.isQualified()) {
            // Kubernetes tells letter case apart after the slash.
            String[] parts = heading.name().split("/", 2);
            return spellings.computeIfAbsent(heading.key(), unseen -> Spelling.fold(parts[0]) + "/" + parts[1]);
        }
        boolean converted =
                heading.unit().isEmpty() || Unit.resource(heading.unit()).isPresent();
        return of(converted && !heading.key().isEmpty() ? heading.name() : heading.text());
    }
}
