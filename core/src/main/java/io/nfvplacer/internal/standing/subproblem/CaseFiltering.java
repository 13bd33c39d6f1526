package io.nfvplacer.internal.standing.subproblem;

import io.nfvplacer.internal.graph.Indices;
import io.nfvplacer.internal.instance.AttackClasses;
import io.nfvplacer.internal.instance.CapacityPool;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.IndexedPlan;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** A filtering that stops one scenario on every path, with the load that it puts on each node. Immutable. */
public final class CaseFiltering {
    private final List<IndexedPlan.Share> shares;
    private final int[] nodes;
    private final List<CapacityPool> pools;
    private final double[][] load;

    /**
     * Adds up the loads.
     *
     * @param pools those of the scenario, which know its attacks by their numbers in the whole instance
     */
    CaseFiltering(List<IndexedPlan.Share> shares, List<CapacityPool> pools, AttackClasses classes) {
        this.shares = shares.stream().sorted().toList();
        this.pools = pools;
        var used = new BitSet();
        for (IndexedPlan.Share share : shares) {
            used.set(share.node());
        }
        nodes = Indices.of(used);
        load = new double[pools.size()][nodes.length];
        for (IndexedPlan.Share share : shares) {
            for (int p = 0; p < load.length; p++) {
                if (pools.get(p).holds(classes.of(share.attack()))) {
                    load[p][Arrays.binarySearch(nodes, share.node())] += share.amount();
                }
            }
        }
    }

    List<IndexedPlan.Share> shares() {
        return shares;
    }

    /** The nodes that filter, ascending. Do not change the array. */
    int[] nodes() {
        return nodes;
    }

    /** Whether (1.2) holds at a point, with a node failed. */
    boolean fits(StandingProblem problem, double[] point, int failed) {
        for (int p = 0; p < load.length; p++) {
            int[] types = pools.get(p).types();
            for (int i = 0; i < nodes.length; i++) {
                if (nodes[i] == failed || Tolerance.exceeds(load[p][i], problem.capacity(point, types, nodes[i]))) {
                    return false;
                }
            }
        }
        return true;
    }
}
