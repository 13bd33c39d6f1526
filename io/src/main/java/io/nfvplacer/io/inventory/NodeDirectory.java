package io.nfvplacer.io.inventory;

import io.nfvplacer.Node;
import io.nfvplacer.internal.text.Suggestion;
import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.text.Place;
import io.nfvplacer.io.text.Spelling;
import io.nfvplacer.io.text.Warnings;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the node that a table means: by id, by label, and then by either in any letter case. */
public final class NodeDirectory {
    private static final int MOST_LISTED = 10;

    private final Set<String> ids = new LinkedHashSet<>();
    private final Map<String, List<String>> byLabel = new LinkedHashMap<>();
    private final Map<String, List<String>> byFoldedId = new HashMap<>();
    private final Map<String, List<String>> byFoldedLabel = new HashMap<>();
    private final Collection<Node> nodes;
    private final Warnings warnings;

    private String sought = "node";

    /** Indexes the nodes. */
    public NodeDirectory(Collection<Node> nodes, Warnings warnings) {
        this.warnings = warnings;
        this.nodes = nodes;
        for (Node node : nodes) {
            ids.add(node.id());
            node.label().ifPresent(label -> file(byLabel, label, node.id()));
        }
    }

    /** A directory for the ends of attacks, in which a group is found like a node. */
    public NodeDirectory withGroups(Collection<String> groups) {
        if (groups.isEmpty()) {
            return this;
        }
        var ends = new NodeDirectory(
                Stream.concat(nodes.stream(), groups.stream().map(Node::of)).toList(), warnings);
        ends.sought = "node or group";
        return ends;
    }

    /** Most tables name every node by its exact id, so the folded names are indexed on first use. */
    private void index() {
        if (!byFoldedId.isEmpty()) {
            return;
        }
        for (Node node : nodes) {
            file(byFoldedId, Spelling.fold(node.id()), node.id());
            node.label().ifPresent(label -> file(byFoldedLabel, Spelling.fold(label), node.id()));
        }
    }

    private static void file(Map<String, List<String>> index, String name, String id) {
        index.computeIfAbsent(name, key -> new ArrayList<>(1)).add(id);
    }

    /** Whether a name fits any node. */
    public boolean knows(String name) {
        return !candidates(name).isEmpty();
    }

    /** The id of the one node that a name fits. */
    public String resolve(String name, Place place) {
        List<String> fits = candidates(name);
        if (fits.isEmpty()) {
            List<String> names =
                    Stream.concat(byLabel.keySet().stream(), ids.stream()).toList();
            String such = names.stream().limit(3).map(Words::quote).collect(Collectors.joining(", "));
            throw place.fault("no " + sought + " " + Words.quote(name) + ". "
                    + Suggestion.orElse(name, names, "Use an id or label of the topology, such as " + such + "."));
        }
        String id = only(name, fits, place);
        if (id.equals(name) && !byLabel.getOrDefault(name, fits).contains(id)) {
            warnings.add(place, Words.quote(name) + " is one node's id and another's label. It was read as the id.");
        }
        return id;
    }

    /** The one id among those that a name fits. */
    static String only(String name, List<String> fits, Place place) {
        if (fits.size() > 1) {
            String listed = fits.stream().limit(MOST_LISTED).map(Words::quote).collect(Collectors.joining(", "));
            throw place.fault(Words.quote(name) + " fits " + fits.size() + " nodes, with the ids " + listed
                    + (fits.size() > MOST_LISTED ? " and others" : "") + ". Write the id of the one that you mean.");
        }
        return fits.get(0);
    }

    private List<String> candidates(String name) {
        if (ids.contains(name)) {
            return List.of(name);
        }
        index();
        // A spreadsheet may have turned the id 3 into 3.0.
        String folded = Spelling.fold(name);
        return Stream.of(
                        byLabel.get(name),
                        byFoldedId.get(folded),
                        byFoldedLabel.get(folded),
                        byFoldedId.get(folded.replaceFirst("^(\\d+)[.,]00?$", "$1")))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(List.of());
    }
}
