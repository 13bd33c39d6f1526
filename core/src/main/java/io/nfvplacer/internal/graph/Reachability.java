package io.nfvplacer.internal.graph;

import java.util.BitSet;

/** Whether there is a path at all. It searches once for each target or, with two-way links, for each component. */
public final class Reachability {
    private final Digraph reversed;
    private final LightestPathOracle oracle;
    private final BitSet[] ancestors;

    public Reachability(Digraph graph) {
        reversed = graph.reversed();
        oracle = new LightestPathOracle(reversed);
        ancestors = new BitSet[graph.nodeCount()];
    }

    public boolean leads(int source, int target) {
        if (ancestors[target] == null) {
            var reached = new BitSet();
            double[] distance = oracle.distances(target, new double[ancestors.length]);
            for (int v = 0; v < distance.length; v++) {
                reached.set(v, distance[v] == 0);
                if (v == target || (distance[v] == 0 && reversed.isSymmetric())) {
                    ancestors[v] = reached;
                }
            }
        }
        return ancestors[target].get(source);
    }
}
