package io.nfvplacer.internal.network;

import java.util.BitSet;
import java.util.List;

/**
 * An instance with nodes, floods and types numbered in their given order. Traffic is measured in the smallest filtering
 * capacity and money in a unit of the costs, so that the user's units never reach a solver. Immutable.
 */
public final class Problem {
    private final Digraph graph;
    private final Digraph reversed;
    private final double[] forwarding;
    private final Supply supply;
    private final List<Flood> floods;
    private final List<Pool> pools;
    private final int[] threats;
    private final Ends ends;

    /** Whether a flood may be filtered at its own source, and at its own target. */
    public record Ends(boolean source, boolean target) {}

    public Problem(Digraph graph, double[] forwarding, Supply supply, List<Flood> floods, Ends ends) {
        this.graph = graph;
        this.reversed = graph.reversed();
        this.forwarding = forwarding;
        this.supply = supply;
        this.floods = List.copyOf(floods);
        this.pools = Pool.of(floods);
        this.ends = ends;
        var harmful = new BitSet();
        for (int k = 0; k < floods.size(); k++) {
            harmful.set(k, floods.get(k).volume() > 0);
        }
        threats = Indices.of(harmful);
    }

    public Problem withFloods(List<Flood> newFloods) {
        return new Problem(graph, forwarding, supply, newFloods, ends);
    }

    public Problem withSupply(Supply newSupply) {
        return new Problem(graph, forwarding, newSupply, floods, ends);
    }

    public Digraph graph() {
        return graph;
    }

    public Digraph reversedGraph() {
        return reversed;
    }

    public int nodeCount() {
        return graph.nodeCount();
    }

    /** For_v, which may be infinite. */
    public double forwarding(int v) {
        return forwarding[v];
    }

    public Supply supply() {
        return supply;
    }

    public List<Flood> floods() {
        return floods;
    }

    public Flood flood(int k) {
        return floods.get(k);
    }

    /** The floods with a positive volume, each of which can reach its target. Do not change the array. */
    public int[] threats() {
        return threats;
    }

    public List<Pool> pools() {
        return pools;
    }

    /** How many NFVs of a type would filter, alone, every flood that it handles. No node needs more. */
    public double enough(int n) {
        double sum = 0;
        for (Flood flood : floods) {
            sum += flood.types().get(n) ? flood.volume() : 0;
        }
        return sum > 0 ? Math.ceil(sum / supply.capacity()[n]) : 0;
    }

    /** Whether v is an end of flood k at which the instance forbids filtering it. */
    public boolean isBarred(int k, int v) {
        Flood flood = floods.get(k);
        return (v == flood.source() && !ends.source()) || (v == flood.target() && !ends.target());
    }

    /** Whether ϕ^k_v can be positive: v is not barred, and a type that handles the flood runs or fits there. */
    public boolean mayFilter(int k, int v) {
        BitSet types = floods.get(k).types();
        for (int n = types.nextSetBit(0); n >= 0; n = types.nextSetBit(n + 1)) {
            if (supply.installed()[n][v] > 0 || supply.limit(n, v) > 0) {
                return !isBarred(k, v);
            }
        }
        return false;
    }
}
