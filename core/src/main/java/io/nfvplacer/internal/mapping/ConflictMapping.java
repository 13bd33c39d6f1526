package io.nfvplacer.internal.mapping;

import io.nfvplacer.Attack;
import io.nfvplacer.Conflict;
import io.nfvplacer.WeakestPath;
import io.nfvplacer.internal.feasibility.IndexedConflict;
import io.nfvplacer.internal.graph.LightestPathOracle;
import io.nfvplacer.internal.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Puts an {@link IndexedConflict} into the instance's names, and into words. */
public final class ConflictMapping {
    private static final int MOST_NAMES = 12;

    private final InstanceIndexer indexer;
    private final IndexedConflict conflict;

    private ConflictMapping(InstanceIndexer indexer, IndexedConflict conflict) {
        this.indexer = indexer;
        this.conflict = conflict;
    }

    public static Conflict of(InstanceIndexer indexer, IndexedConflict conflict) {
        List<String> attacks =
                conflict.attacks().stream().map(indexer::attackId).toList();
        List<WeakestPath> paths = new ArrayList<>();
        for (LightestPathOracle.Route route : conflict.routes()) {
            paths.add(new WeakestPath(
                    attacks.get(paths.size()), indexer.nodeIds(route.nodes()), indexer.traffic(route.weight())));
        }
        return Conflict.of(attacks, indexer.nodeIds(conflict.nodes()), indexer.traffic(conflict.shortfall()))
                .withPaths(paths)
                .withMinimal(conflict.minimal())
                .withExplanation(Words.printable(new ConflictMapping(indexer, conflict).words(attacks)));
    }

    private String words(List<String> attacks) {
        if (conflict.routes().isEmpty()) {
            return "Not all of " + list(attacks)
                    + " can be stopped. The solve ended before it found out why; give it more time.";
        }
        if (attacks.size() == 1) {
            return alone(conflict.attacks().get(0), conflict.routes().get(0));
        }
        var words = new StringBuilder(
                list(attacks) + " cannot " + (attacks.size() == 2 ? "both" : "all") + " be stopped: they compete for ");
        double volume = conflict.attacks().stream()
                .mapToDouble(k -> indexer.indexed().attack(k).volume())
                .sum();
        words.append(list(names(conflict.nodes()))).append(", and at best ").append(traffic(conflict.shortfall()));
        words.append(" of their ").append(traffic(volume)).append(" get through.");
        for (int i = 0; i < Math.min(attacks.size(), MOST_NAMES); i++) {
            words.append(' ')
                    .append(attacks.get(i))
                    .append(" can take ")
                    .append(path(conflict.routes().get(i)))
                    .append('.');
        }
        return words.toString();
    }

    private String alone(int k, LightestPathOracle.Route route) {
        Attack attack = indexer.instance().attacks().get(k);
        if (indexer.instance().nfvTypes().stream().noneMatch(type -> type.filters(attack))) {
            String kind = attack.kind()
                    .map(name -> "which is of the kind " + Words.quote(name))
                    .orElse("which has no kind");
            return "No NFV type handles " + attack.id() + ", " + kind + ". Add a type that handles it.";
        }
        String filtered = route.weight() > 0 ? "at most " + traffic(route.weight()) : "none";
        return attack.id() + " can take " + path(route) + ", where " + filtered + " of its "
                + Words.number(attack.volume()) + " can be filtered.";
    }

    private String traffic(double scaled) {
        return Words.number(indexer.traffic(scaled));
    }

    private String path(LightestPathOracle.Route route) {
        return String.join(" → ", names(route.nodes()));
    }

    private List<String> names(int[] nodes) {
        return Arrays.stream(nodes)
                .mapToObj(indexer.instance().nodes()::get)
                .map(node -> node.label().orElse(node.id()))
                .toList();
    }

    private static String list(List<String> names) {
        if (names.size() > MOST_NAMES) {
            return String.join(", ", names.subList(0, MOST_NAMES - 1)) + " and " + (names.size() - MOST_NAMES + 1)
                    + " more";
        }
        int last = names.size() - 1;
        return last <= 0
                ? String.join("", names)
                : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
    }
}
