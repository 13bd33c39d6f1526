package io.nfvplacer.internal.plan;

import io.nfvplacer.internal.graph.LightestPathOracle;
import io.nfvplacer.internal.graph.SimplePaths;
import io.nfvplacer.internal.graph.WeightedPath;
import io.nfvplacer.internal.instance.IndexedAttack;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.numeric.Tolerance;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The constraints (1.3): on every path of attack k, the filtering ϕ^k adds up to the volume ψ_k. This class alone knows
 * which paths an attack has, and when a row counts as violated. Not thread-safe.
 */
public final class PathConstraints {
    private static final int NODES_PER_TURN = 8;

    private final IndexedInstance instance;
    private final double[] scratch;
    private final LightestPathOracle forward;
    private @Nullable LightestPathOracle backward;

    public PathConstraints(IndexedInstance instance) {
        this.instance = instance;
        scratch = new double[instance.nodeCount()];
        forward = new LightestPathOracle(instance.graph());
    }

    /** The separation oracle: the weakest path, if it misses the volume by more than a plan may. */
    public Optional<WeightedPath> violatedPath(int k, double[] filtering) {
        return pathBelow(instance.attack(k).volume() * (1 - Tolerance.PLAN), k, filtering);
    }

    /** What a plan lets through of an attack on its weakest path; 0 if it holds the attack's rows. */
    public double leak(int k, IndexedPlan plan) {
        double volume = instance.attack(k).volume();
        double required = volume * (1 - Tolerance.PLAN);
        double filtered = filtered(k, plan.sharesOf(k), required);
        return filtered < required ? volume - filtered : 0;
    }

    /** What some shares filter on an attack's weakest path, or else any amount that is at least the required one. */
    public double filtered(int k, List<IndexedPlan.Share> shares, double required) {
        if (shares.isEmpty()) {
            return 0;
        }
        for (IndexedPlan.Share share : shares) {
            scratch[share.node()] += share.amount();
        }
        // Filters mostly stand near one end, and the search from that end is soon enclosed. So both ends take turns.
        IndexedAttack attack = instance.attack(k);
        forward.begin(attack.source(), attack.target(), scratch, required);
        backward().begin(attack.target(), attack.source(), scratch, required);
        LightestPathOracle turn = forward;
        while (!turn.advance(NODES_PER_TURN)) {
            turn = turn.equals(forward) ? backward() : forward;
        }
        for (IndexedPlan.Share share : shares) {
            scratch[share.node()] = 0;
        }
        return turn.weight();
    }

    /** The path with the least filtering, of an attack that can reach its target. */
    public WeightedPath weakestPath(int k, double[] filtering) {
        return pathBelow(Double.POSITIVE_INFINITY, k, filtering).orElseThrow();
    }

    /** The weakest path, if it filters less than this. */
    public Optional<WeightedPath> pathBelow(double required, int k, double[] filtering) {
        IndexedAttack attack = instance.attack(k);
        return forward.lighterThan(required, attack.source(), attack.target(), filtering);
    }

    /** By node, the least filtering from the source up to and at it. The next search overwrites the array. */
    public double[] fromSource(int k, double[] filtering) {
        return forward.distances(instance.attack(k).source(), filtering);
    }

    /** By node, the least filtering at it and on to the target. The next such call overwrites the array. */
    public double[] toTarget(int k, double[] filtering) {
        return backward().distances(instance.attack(k).target(), filtering);
    }

    /** After {@link #toTarget}: the weakest path from a node to that target. */
    public int[] pathFrom(int v) {
        int[] reversed = backward().pathTo(v);
        int[] path = new int[reversed.length];
        Arrays.setAll(path, i -> reversed[path.length - 1 - i]);
        return path;
    }

    private LightestPathOracle backward() {
        if (backward == null) {
            backward = new LightestPathOracle(instance.reversedGraph());
        }
        return backward;
    }

    /** Hands each path of an attack to the visitor until it answers false, and tells whether all were visited. */
    public boolean forEachPath(int k, Predicate<int[]> visitor) {
        IndexedAttack attack = instance.attack(k);
        return SimplePaths.visit(instance.graph(), attack.source(), attack.target(), visitor);
    }

    /** About how many elementary steps all searches have taken. */
    public long work() {
        return forward.work() + (backward == null ? 0 : backward.work());
    }
}
