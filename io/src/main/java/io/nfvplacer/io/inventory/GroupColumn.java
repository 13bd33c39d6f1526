package io.nfvplacer.io.inventory;

import io.nfvplacer.Node;
import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.number.Placeholder;
import io.nfvplacer.io.text.InputLimit;
import io.nfvplacer.io.text.Place;
import io.nfvplacer.io.text.Spelling;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The column {@code groups} of a table of nodes. Names that differ only in their letter case are one group. */
final class GroupColumn {
    private final Map<String, String> spelling = new HashMap<>();
    private final Map<String, Place> places = new HashMap<>();
    private final Map<String, List<String>> members = new LinkedHashMap<>();
    private long entries;

    /** Puts some nodes into each group that a cell names. */
    void add(String cell, List<String> nodes, Place place) {
        for (String part : cell.split("[,;|]", -1)) {
            if (!part.isBlank() && !Placeholder.isUnknown(part.strip()) && !nodes.isEmpty()) {
                String name = spelling.computeIfAbsent(Spelling.fold(part.strip()), folded -> part.strip());
                entries += nodes.size();
                InputLimit.ENTRIES.check(entries, () -> place);
                places.putIfAbsent(name, place);
                members.computeIfAbsent(name, group -> new ArrayList<>()).addAll(nodes);
            }
        }
    }

    /** Refuses a group that an attack could not tell from a node. */
    void checkNames(Collection<Node> nodes) {
        for (Node node : members.isEmpty() ? List.<Node>of() : nodes) {
            for (String name : List.of(node.id(), node.label().orElse(node.id()))) {
                Place place = places.get(name);
                if (place != null) {
                    throw place.fault("the group " + Words.quote(name) + " has the name of a node. Rename the group.");
                }
            }
        }
    }

    Map<String, List<String>> members() {
        return members;
    }
}
