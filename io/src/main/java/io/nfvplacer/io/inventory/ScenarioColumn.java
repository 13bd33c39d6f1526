package io.nfvplacer.io.inventory;

import io.nfvplacer.io.text.Place;
import io.nfvplacer.io.text.Spelling;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The scenarios in a table of attacks. A slip here is dangerous, since attacks that are put in two scenarios are planned
 * as if they never came together. So names that differ only in case or spacing are one, and no row may lack a name.
 */
final class ScenarioColumn {
    private final Map<String, String> spellings = new HashMap<>();
    private @Nullable Place firstEmpty;

    /** The scenario in a cell, as it was first spelled. */
    Optional<String> read(String cell, Place place) {
        Optional<String> scenario = Optional.of(cell)
                .filter(name -> !name.isEmpty())
                .map(name -> spellings.computeIfAbsent(Spelling.fold(name), unseen -> name));
        if (scenario.isEmpty() && firstEmpty == null) {
            firstEmpty = place;
        }
        if (firstEmpty != null && !spellings.isEmpty()) {
            throw firstEmpty.fault(
                    "this attack has no scenario, but others have. Give every row its scenario, or remove the column.");
        }
        return scenario;
    }
}
