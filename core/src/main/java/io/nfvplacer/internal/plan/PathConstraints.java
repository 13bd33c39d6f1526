package io.nfvplacer.internal.plan;

import io.nfvplacer.internal.graph.LightestPathOracle;
import io.nfvplacer.internal.graph.SimplePaths;
import io.nfvplacer.internal.graph.WeightedPath;
import io.nfvplacer.internal.instance.IndexedAttack;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.numeric.Tolerance;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The constraints (1.3): on every path of attack k, the filtering ϕ^k adds up to the volume ψ_k. This class alone knows
 * which paths an attack has, and when a row counts as violated. Not thread-safe.
 */
public final class PathConstraints {
    private final IndexedInstance instance;
    private final LightestPathOracle forward;
    private @Nullable LightestPathOracle backward;

    public PathConstraints(IndexedInstance instance) {
        this.instance = instance;
        forward = new LightestPathOracle(instance.graph());
    }

    /** The separation oracle: the weakest path, if it misses the volume by more than a plan may. */
    public Optional<WeightedPath> violatedPath(int k, double[] filtering) {
        return pathBelow(instance.attack(k).volume() * (1 - Tolerance.PLAN), k, filtering);
    }

    /** What a plan lets through of an attack on its weakest path; 0 if it holds the attack's rows. */
    public double leak(int k, IndexedPlan plan) {
        return violatedPath(k, plan.filtering(k, instance.nodeCount()))
                .map(path -> instance.attack(k).volume() - path.weight())
                .orElse(0.0);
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
        if (backward == null) {
            backward = new LightestPathOracle(instance.reversedGraph());
        }
        return backward.distances(instance.attack(k).target(), filtering);
    }

    /** Hands each path of an attack to the visitor until it answers false, and tells whether all were visited. */
    public boolean forEachPath(int k, Predicate<int[]> visitor) {
        IndexedAttack attack = instance.attack(k);
        return SimplePaths.visit(instance.graph(), attack.source(), attack.target(), visitor);
    }
}
