package io.nfvplacer.internal.advice;

import io.nfvplacer.internal.graph.Blocks;
import io.nfvplacer.internal.graph.Digraph;
import io.nfvplacer.internal.graph.MaxFlow;
import io.nfvplacer.internal.instance.IndexedAttack;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.PathConstraints;
import io.nfvplacer.spi.Monitor;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds the links onto which attacks can put more than the bandwidth before they are filtered. Model 1 does not see that,
 * but honest traffic on such a link is lost. It may name a link that no routing floods, but it misses none. Not
 * thread-safe.
 */
public final class LinkFlooding {
    /** Each check of the links upstream is a maximum flow, which no time limit covers. */
    private static final int MOST_CHECKED = 500;

    private final IndexedInstance instance;
    private final Digraph graph;
    private final IndexedPlan plan;
    private final int firstGroup;
    private final PathConstraints paths;
    private final int[][] neighbours;
    private final Map<Integer, Flood> worst = new TreeMap<>();
    private int checked;

    /** The most that the attacks of one scenario can put on an arc, and the attack that brings the largest part. */
    public record Flood(int arc, double volume, int attack) {}

    private LinkFlooding(IndexedInstance instance, IndexedPlan plan, int firstGroup) {
        this.instance = instance;
        this.plan = plan;
        this.firstGroup = firstGroup;
        graph = instance.graph();
        paths = new PathConstraints(instance);
        neighbours = graph.neighbours();
    }

    /**
     * The flooded arcs with nothing failed, the most overloaded first.
     *
     * @param firstGroup the nodes from this one on stand for groups
     */
    public static List<Flood> of(IndexedInstance instance, IndexedPlan plan, int firstGroup) {
        Digraph graph = instance.graph();
        double narrowest = IntStream.range(0, graph.arcCount())
                .mapToDouble(graph::bandwidth)
                .filter(bandwidth -> bandwidth > 0)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        if (instance.totalVolume() <= narrowest) {
            return List.of();
        }
        var flooding = new LinkFlooding(instance, plan, firstGroup);
        for (int s = 0; s < instance.scenarioCount(); s++) {
            int[] attacks = instance.activeAttacks(s);
            if (Arrays.stream(attacks)
                            .mapToDouble(k -> instance.attack(k).volume())
                            .sum()
                    > narrowest) {
                flooding.check(attacks);
            }
        }
        return flooding.worst.values().stream()
                .sorted(Comparator.comparingDouble(flood -> graph.bandwidth(flood.arc()) / flood.volume()))
                .toList();
    }

    private void check(int[] attacks) {
        double[] load = new double[graph.arcCount()];
        double[] most = new double[load.length];
        int[] largest = new int[load.length];
        Map<Integer, List<Integer>> byTarget = Arrays.stream(attacks)
                .boxed()
                .collect(Collectors.groupingBy(k -> instance.attack(k).target()));
        byTarget.forEach((target, own) -> {
            var blocks = new Blocks(neighbours, target);
            double[] onwards = paths.toTarget(own.get(0), new double[graph.nodeCount()]);
            for (int k : own) {
                int[] entries = blocks.entries(instance.attack(k).source());
                double[] unfiltered = unfiltered(k);
                for (int arc = 0; arc < load.length; arc++) {
                    double volume = unfiltered[graph.tail(arc)];
                    if (volume > 0
                            && onwards[graph.head(arc)] == 0
                            && blocks.mayTake(entries, graph.tail(arc), graph.head(arc))) {
                        load[arc] += volume;
                        largest[arc] = volume > most[arc] ? k : largest[arc];
                        most[arc] = Math.max(most[arc], volume);
                    }
                }
            }
        });
        for (int arc = 0; arc < load.length; arc++) {
            Flood known = worst.get(arc);
            double toBeat = (known != null ? known.volume() : graph.bandwidth(arc)) * (1 + Tolerance.SOLVER);
            double volume = graph.bandwidth(arc) > 0 && load[arc] > toBeat ? carriedTo(arc, attacks, load[arc]) : 0;
            if (volume > toBeat) {
                worst.put(arc, new Flood(arc, volume, largest[arc]));
            }
        }
    }

    /** By node, the most of an attack that can leave it. Traffic that has reached a victim goes no further. */
    private double[] unfiltered(int k) {
        IndexedAttack attack = instance.attack(k);
        double[] filtering = new double[graph.nodeCount()];
        // In the arc-path model a node has a share for each path, and only one of them serves the attack's route.
        plan.sharesOf(k).forEach(share -> filtering[share.node()] = Math.max(filtering[share.node()], share.amount()));
        int target = attack.target();
        for (int victim : target < firstGroup ? new int[] {target} : neighbours[target]) {
            filtering[victim] = Double.POSITIVE_INFINITY;
        }
        double[] ahead = paths.fromSource(k, filtering);
        Arrays.setAll(filtering, v -> attack.volume() - ahead[v]);
        return filtering;
    }

    /** How much of a load the links upstream can bring to an arc. */
    private double carriedTo(int arc, int[] attacks, double load) {
        if (checked++ >= MOST_CHECKED) {
            return load;
        }
        var flow = new MaxFlow(graph.nodeCount() + 1, Tolerance.NOISE * load);
        for (int other = 0; other < graph.arcCount(); other++) {
            if (graph.tail(other) != graph.head(arc)) {
                flow.addArc(graph.tail(other), graph.head(other), graph.bandwidth(other));
            }
        }
        Map<Integer, Double> supply = new TreeMap<>();
        Arrays.stream(attacks)
                .mapToObj(instance::attack)
                .forEach(attack -> supply.merge(attack.source(), attack.volume(), Double::sum));
        supply.forEach((source, volume) -> flow.addArc(graph.nodeCount(), source, volume));
        return flow.send(graph.nodeCount(), graph.tail(arc), load, Monitor.NONE);
    }
}
