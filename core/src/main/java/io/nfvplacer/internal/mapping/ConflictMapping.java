package io.nfvplacer.internal.mapping;

import io.nfvplacer.Attack;
import io.nfvplacer.Conflict;
import io.nfvplacer.WeakestPath;
import io.nfvplacer.internal.feasibility.IndexedConflict;
import io.nfvplacer.internal.graph.Digraph;
import io.nfvplacer.internal.graph.WeightedPath;
import io.nfvplacer.internal.instance.IndexedCase;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/** Puts an {@link IndexedConflict} into the instance's names, and into words. */
public final class ConflictMapping {
    private static final int MOST_NAMES = 12;

    private final InstanceIndexer indexer;
    private final IndexedConflict conflict;
    private final List<IndexedCase> cases;

    private ConflictMapping(InstanceIndexer indexer, IndexedConflict conflict, List<IndexedCase> cases) {
        this.indexer = indexer;
        this.conflict = conflict;
        this.cases = cases;
    }

    /** A conflict of an instance that has one case. */
    public static Conflict of(InstanceIndexer indexer, IndexedConflict conflict) {
        return of(indexer, conflict, Collections.nCopies(conflict.attacks().size(), IndexedCase.intact(0)));
    }

    /** A conflict, given the case in which each of its attacks takes part. */
    public static Conflict of(InstanceIndexer indexer, IndexedConflict conflict, List<IndexedCase> cases) {
        return new ConflictMapping(indexer, conflict, cases).map();
    }

    private Conflict map() {
        List<String> attacks =
                conflict.attacks().stream().map(indexer::attackId).toList();
        List<WeakestPath> paths = new ArrayList<>();
        for (WeightedPath route : conflict.routes()) {
            paths.add(indexer.weakestPath(conflict.attacks().get(paths.size()), route));
        }
        List<String> distinct = attacks.stream().distinct().toList();
        Conflict mapped = Conflict.of(
                        distinct, indexer.nodeIds(conflict.nodes()), indexer.traffic(conflict.shortfall()))
                .withLeak(indexer.traffic(conflict.leak()))
                .withPaths(paths)
                .withMinimal(conflict.minimal())
                .withExplanation(Words.printable((hasOneCase() || paths.isEmpty() ? inOneCase(distinct) : acrossCases())
                        + limits()
                        + otherLeaks()));
        if (cases.stream().map(IndexedCase::scenario).distinct().count() == 1) {
            mapped = attack(0).scenario().map(mapped::withScenario).orElse(mapped);
        }
        boolean oneFailure = cases.stream().map(IndexedCase::failed).distinct().count() == 1
                && !cases.get(0).isIntact();
        return oneFailure ? mapped.withFailed(indexer.nodeId(cases.get(0).failed())) : mapped;
    }

    private boolean hasOneCase() {
        return cases.stream().distinct().count() == 1;
    }

    private Attack attack(int position) {
        return indexer.instance().attacks().get(conflict.attacks().get(position));
    }

    private String inOneCase(List<String> attacks) {
        String when = hasOneCase() ? when(0) : "";
        return when.isEmpty() ? words(attacks) : "No plan holds " + when + ". " + words(attacks) + soleNeighbour();
    }

    private String acrossCases() {
        var words = new StringBuilder("No one choice of NFVs at " + list(names(conflict.nodes()))
                + " serves every case, and at best " + traffic(conflict.shortfall()) + " get through in all.");
        for (int i = 0; i < Math.min(cases.size(), MOST_NAMES); i++) {
            words.append((" " + attack(i).id() + " can take "
                                    + path(conflict.routes().get(i)) + " " + when(i))
                            .stripTrailing())
                    .append('.');
        }
        return words.toString();
    }

    private String limits() {
        return Arrays.stream(conflict.soldOut())
                .limit(MOST_NAMES)
                .mapToObj(indexer.instance().nfvTypes()::get)
                .map(type -> " The type " + Words.quote(type.id()) + " is at its limit of "
                        + type.limit().orElse(0) + ".")
                .collect(Collectors.joining());
    }

    private String otherLeaks() {
        return conflict.leak() > conflict.shortfall() * (1 + Tolerance.SOLVER)
                ? " With the other attacks, at least " + traffic(conflict.leak()) + " get through in all."
                : "";
    }

    // Such as: in the scenario "bank" when the NFVs at Lyon fail.
    private String when(int position) {
        String scenario = attack(position)
                .scenario()
                .map(name -> "in the scenario " + Words.quote(name))
                .orElse("");
        IndexedCase its = cases.get(position);
        return its.isIntact()
                ? scenario
                : (scenario + " when the NFVs at " + indexer.nodeName(its.failed()) + " fail").strip();
    }

    // The commonest single point of failure.
    private String soleNeighbour() {
        IndexedInstance indexed = indexer.indexed();
        Digraph graph = indexed.graph();
        int failed = cases.get(0).failed();
        for (int k : conflict.attacks()) {
            int victim = indexed.attack(k).target();
            if (!indexer.isGroup(victim)
                    && graph.firstIn(victim + 1) - graph.firstIn(victim) == 1
                    && graph.tail(graph.inArc(graph.firstIn(victim))) == failed
                    && !indexed.mayFilter(k, victim)) {
                return " The victim " + indexer.nodeName(victim) + " has no filter of its own, and "
                        + indexer.nodeName(failed) + " is its only neighbour.";
            }
        }
        return "";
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

    private String alone(int k, WeightedPath route) {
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

    private String path(WeightedPath route) {
        return String.join(" → ", names(route.nodes()));
    }

    private List<String> names(int[] nodes) {
        return Arrays.stream(nodes)
                .filter(v -> !indexer.isGroup(v))
                .mapToObj(indexer::nodeName)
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
