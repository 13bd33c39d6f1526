package io.nfvplacer.internal.program;

import io.nfvplacer.internal.network.Indices;
import io.nfvplacer.internal.network.Problem;
import java.util.BitSet;

/**
 * The pairs of flood and node that get a column ϕ^k_v. Mutable. Leaving a pair out is exact if no row (1.3) of the
 * program holds it, and otherwise restricts the program.
 */
public final class Scope {
    private final Problem problem;
    private final BitSet[] nodes;

    /** An empty scope. */
    public Scope(Problem problem) {
        this.problem = problem;
        nodes = new BitSet[problem.floods().size()];
        for (int k = 0; k < nodes.length; k++) {
            nodes[k] = new BitSet();
        }
    }

    /** Every pair at which a threat can be filtered. */
    public static Scope whole(Problem problem) {
        var scope = new Scope(problem);
        for (int k : problem.threats()) {
            for (int v = 0; v < problem.nodeCount(); v++) {
                scope.add(k, v);
            }
        }
        return scope;
    }

    /** Adds a pair, if the flood can be filtered there. */
    public void add(int k, int v) {
        if (!nodes[k].get(v) && problem.mayFilter(k, v)) {
            nodes[k].set(v);
        }
    }

    public Scope copy() {
        var copy = new Scope(problem);
        for (int k = 0; k < nodes.length; k++) {
            copy.nodes[k].or(nodes[k]);
        }
        return copy;
    }

    public boolean has(int k, int v) {
        return nodes[k].get(v);
    }

    public void addAll(int k, int[] some) {
        for (int v : some) {
            add(k, v);
        }
    }

    /** The nodes of a flood, ascending. */
    public int[] nodes(int k) {
        return Indices.of(nodes[k]);
    }
}
