package io.nfvplacer.internal.program;

import io.nfvplacer.internal.graph.Indices;
import io.nfvplacer.internal.instance.IndexedInstance;
import java.util.BitSet;

/**
 * The pairs of attack and node that get a column ϕ^k_v. Mutable. Leaving a pair out is exact if no row (1.3) of the
 * program holds it, and otherwise restricts the program.
 */
public final class FilteringScope {
    private final IndexedInstance instance;
    private final BitSet[] nodes;

    /** An empty scope. */
    public FilteringScope(IndexedInstance instance) {
        this.instance = instance;
        nodes = new BitSet[instance.attacks().size()];
        for (int k = 0; k < nodes.length; k++) {
            nodes[k] = new BitSet();
        }
    }

    /** Every pair at which an attack can be filtered. */
    public static FilteringScope whole(IndexedInstance instance) {
        var scope = new FilteringScope(instance);
        for (int k : instance.activeAttacks()) {
            for (int v = 0; v < instance.nodeCount(); v++) {
                scope.add(k, v);
            }
        }
        return scope;
    }

    /** Adds a pair, if the attack can be filtered there. */
    public void add(int k, int v) {
        if (!nodes[k].get(v) && instance.mayFilter(k, v)) {
            nodes[k].set(v);
        }
    }

    public void addAll(int k, int[] some) {
        for (int v : some) {
            add(k, v);
        }
    }

    /** The nodes of an attack, ascending. */
    public int[] nodes(int k) {
        return Indices.of(nodes[k]);
    }
}
