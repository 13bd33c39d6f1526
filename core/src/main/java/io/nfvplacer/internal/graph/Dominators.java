package io.nfvplacer.internal.graph;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * A node u dominates v if every simple path from a source to a target that passes v also passes u. This finds the two
 * common cases in linear time, whatever the links' directions: v lies in a tree that hangs off the network, or in a chain.
 */
public final class Dominators {
    /** A chain is followed so far in each direction, so that a long one takes no quadratic time. */
    private static final int MOST_STEPS = 16;

    private final TwoCore core;
    // The sources and the targets, and the nodes from which one hangs.
    private final BitSet holdsSource;
    private final BitSet holdsTarget;

    public Dominators(Digraph graph, BitSet sources, BitSet targets) {
        core = new TwoCore(graph.neighbours(), new BitSet());
        holdsSource = withAncestors(sources);
        holdsTarget = withAncestors(targets);
    }

    private BitSet withAncestors(BitSet nodes) {
        var all = new BitSet();
        for (int start : Indices.of(nodes)) {
            for (int v = start; v >= 0 && !all.get(v); v = core.parent(v)) {
                all.set(v);
            }
        }
        return all;
    }

    /** Some nodes that dominate v, with the further after the nearer. None if v is in a tree that no path enters. */
    public List<Integer> of(int v) {
        List<Integer> dominators = new ArrayList<>();
        // A path that ends in a tree must leave it, unless the tree holds its other end too.
        for (int u = v;
                core.parent(u) >= 0 && holdsSource.get(u) != holdsTarget.get(u) && dominators.size() < MOST_STEPS;
                u = core.parent(u)) {
            dominators.add(core.parent(u));
        }
        if (isInChain(v)) {
            int left = core.next(v, v);
            followChain(v, left, dominators);
            followChain(v, core.next(v, left), dominators);
        }
        return dominators;
    }

    private boolean isInChain(int v) {
        return core.degree(v) == 2 && !holdsSource.get(v) && !holdsTarget.get(v);
    }

    private void followChain(int start, int first, List<Integer> dominators) {
        int previous = start;
        int v = first;
        for (int steps = 0; steps < MOST_STEPS && v != start; steps++) {
            dominators.add(v);
            int following = isInChain(v) ? core.next(v, previous) : start;
            previous = v;
            v = following;
        }
    }
}
