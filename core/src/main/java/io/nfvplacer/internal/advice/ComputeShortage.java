package io.nfvplacer.internal.advice;

import io.nfvplacer.internal.graph.Indices;
import io.nfvplacer.internal.graph.NodeCutFinder;
import io.nfvplacer.internal.instance.IndexedAttack;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.instance.NfvCatalogue;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.PathConstraints;
import java.util.Arrays;
import java.util.BitSet;

/** Finds the nodes at which more compute would let a plan stop more of some attacks. Not thread-safe. */
public final class ComputeShortage {
    // What it costs to name a node. A node that is named already is best, and the victim's end serves most attacks.
    private static final double NAMED = 0.1;
    private static final double FULL_SITE = 1;
    private static final double NEW_SITE = 1.5;
    private static final double AT_TARGET = 0.9;

    private final IndexedInstance instance;
    private final NfvCatalogue left;
    private final PathConstraints paths;
    private final NodeCutFinder cuts;
    private final BitSet named = new BitSet();

    /** Takes the NFVs that a plan starts. */
    public ComputeShortage(IndexedInstance instance, IndexedPlan plan) {
        this.instance = instance;
        left = plan.installedIn(instance.catalogue());
        paths = new PathConstraints(instance);
        cuts = new NodeCutFinder(instance.graph());
    }

    /** Names full nodes that meet all the weakest paths of an attack, with those that still have room. */
    public void add(int k, double[] filtering, int failed) {
        IndexedAttack attack = instance.attack(k);
        int[] types =
                attack.types().stream().filter(n -> left.licences()[n] > 0).toArray();
        if (types.length == 0) {
            return;
        }
        double[] before = paths.fromSource(k, filtering);
        double[] after = paths.toTarget(k, filtering);
        double weakest = before[attack.target()] + Tolerance.SOLVER * attack.volume();
        double[] weight = new double[filtering.length];
        for (int v = 0; v < weight.length; v++) {
            if (before[v] + after[v] - filtering[v] > weakest) {
                weight[v] = 0;
            } else if (v == failed || instance.isBarred(k, v)) {
                weight[v] = Double.POSITIVE_INFINITY;
            } else if (!hasRoom(types, v)) {
                weight[v] = named.get(v) ? NAMED : instance.mayFilter(k, v) ? FULL_SITE : NEW_SITE;
            }
        }
        weight[attack.target()] *= AT_TARGET;
        cuts.reset(attack.source(), attack.target(), weight);
        for (int v : cuts.lighterThan(Double.POSITIVE_INFINITY).orElse(new int[0])) {
            named.set(v, named.get(v) || weight[v] > 0);
        }
    }

    private boolean hasRoom(int[] types, int v) {
        return Arrays.stream(types).anyMatch(n -> left.limit(n, v) > 0);
    }

    /** The nodes named so far, ascending. */
    public int[] nodes() {
        return Indices.of(named);
    }
}
