package io.nfvplacer.internal.mapping;

import io.nfvplacer.Attack;
import io.nfvplacer.Link;
import io.nfvplacer.UnreachableAttack;
import io.nfvplacer.internal.graph.Digraph;
import io.nfvplacer.internal.graph.LightestPathOracle;
import io.nfvplacer.internal.graph.Reachability;
import io.nfvplacer.internal.graph.WeightedPath;
import io.nfvplacer.internal.instance.IndexedAttack;
import io.nfvplacer.internal.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the attacks that have no route to their victims, and the one-way links that are the cause. */
public final class UnreachableAttacks {
    /** Each costs a search of the network, which no time limit covers. */
    private static final int MOST_TRACED = 200;

    private static final int MOST_NAMED = 4;

    private final InstanceIndexer indexer;
    private final Digraph graph;

    private UnreachableAttacks(InstanceIndexer indexer) {
        this.indexer = indexer;
        graph = indexer.indexed().graph();
    }

    /** In the instance's order. */
    public static List<UnreachableAttack> of(InstanceIndexer indexer) {
        List<Attack> attacks = indexer.instance().attacks();
        List<Integer> dropped = new ArrayList<>();
        for (int k = 0; k < attacks.size(); k++) {
            if (attacks.get(k).volume() > 0 && indexer.indexed().attack(k).volume() == 0) {
                dropped.add(k);
            }
        }
        return dropped.isEmpty() ? List.of() : new UnreachableAttacks(indexer).explain(dropped);
    }

    private List<UnreachableAttack> explain(List<Integer> attacks) {
        var reachability = new Reachability(graph);
        var oracle = new LightestPathOracle(withReversals());
        double[] reversals = new double[graph.nodeCount() + graph.arcCount()];
        for (int arc = 0; arc < graph.arcCount(); arc++) {
            boolean added = indexer.isGroup(graph.tail(arc)) || indexer.isGroup(graph.head(arc));
            reversals[graph.nodeCount() + arc] = added ? Double.POSITIVE_INFINITY : 1;
        }
        List<UnreachableAttack> unreachable = new ArrayList<>();
        for (int k : attacks) {
            IndexedAttack attack = indexer.indexed().attack(k);
            if (!reachability.leads(attack.source(), attack.target())) {
                int[] route = !indexer.instance().directed() || unreachable.size() >= MOST_TRACED
                        ? new int[0]
                        : oracle.lightest(attack.source(), attack.target(), reversals)
                                .map(WeightedPath::nodes)
                                .orElse(new int[0]);
                unreachable.add(describe(
                        k,
                        Arrays.stream(route)
                                .filter(v -> v >= graph.nodeCount())
                                .mapToObj(v -> v - graph.nodeCount())
                                .toList()));
            }
        }
        return List.copyOf(unreachable);
    }

    /** The network with a way back for each arc, through a node of its own, whose weight counts the reversal. */
    private Digraph withReversals() {
        IntStream.Builder tails = IntStream.builder();
        IntStream.Builder heads = IntStream.builder();
        for (int arc = 0; arc < graph.arcCount(); arc++) {
            int middle = graph.nodeCount() + arc;
            tails.add(graph.tail(arc)).add(graph.head(arc)).add(middle);
            heads.add(graph.head(arc)).add(middle).add(graph.tail(arc));
        }
        double[] bandwidths = new double[3 * graph.arcCount()];
        Arrays.fill(bandwidths, Double.POSITIVE_INFINITY);
        return Digraph.of(
                graph.nodeCount() + graph.arcCount(),
                tails.build().toArray(),
                heads.build().toArray(),
                bandwidths,
                false);
    }

    private UnreachableAttack describe(int k, List<Integer> arcs) {
        IndexedAttack attack = indexer.indexed().attack(k);
        String named = arcs.stream()
                        .limit(MOST_NAMED)
                        .map(arc -> indexer.nodeName(graph.tail(arc)) + " → " + indexer.nodeName(graph.head(arc)))
                        .collect(Collectors.joining(", "))
                + (arcs.size() > MOST_NAMED ? " and " + (arcs.size() - MOST_NAMED) + " more" : "");
        String cause = switch (arcs.size()) {
            case 0 -> ". Add the missing links, or correct the attack's source or target.";
            case 1 -> ": the link " + named + " is one-way. Add its reverse, or make the instance undirected.";
            default -> ": the links " + named + " are one-way. Add their reverses, or make the instance undirected.";
        };
        return new UnreachableAttack(
                indexer.attackId(k),
                arcs.stream()
                        .map(arc -> Link.of(indexer.nodeId(graph.tail(arc)), indexer.nodeId(graph.head(arc))))
                        .toList(),
                Words.printable(indexer.attackId(k) + " has no route from " + indexer.nodeName(attack.source()) + " to "
                        + indexer.nodeName(attack.target()) + cause));
    }
}
