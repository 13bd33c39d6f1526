package io.nfvplacer.internal.feasibility;

import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.plan.Site;
import io.nfvplacer.internal.program.ResourceRow;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The NFVs that a node should run if cost does not count. Fixing them leaves a linear program, where a solver would
 * otherwise branch on every node's knapsack at once. Nodes with the same resources share the answer.
 */
final class MaxCapacityMix {
    private static final int MOST_STEPS = 100_000;

    private final IndexedInstance instance;
    private final int types;
    private final Map<List<Double>, Optional<double[]>> known = new HashMap<>();
    private double[] best = {};
    private double most;
    private int steps;

    MaxCapacityMix(IndexedInstance instance) {
        this.instance = instance;
        types = instance.catalogue().typeCount();
    }

    /** The count of each type; nothing if types for different attacks compete for the node, or too many mixes do. */
    Optional<double[]> at(int v) {
        return known.computeIfAbsent(
                Arrays.stream(instance.catalogue().spare()[v]).boxed().toList(), spare -> find(v));
    }

    private Optional<double[]> find(int v) {
        double[] upper = new double[types];
        Arrays.setAll(upper, n -> instance.mostUseful(n, v));
        if (ResourceRow.at(instance.catalogue(), v, upper).isEmpty()) {
            return Optional.of(upper);
        } else if (instance.pools().stream()
                .anyMatch(pool ->
                        !Arrays.equals(pool.types(), instance.pools().get(0).types()))) {
            return Optional.empty();
        }
        most = -1;
        steps = 0;
        fill(new Site(instance, v), 0);
        return steps < MOST_STEPS ? Optional.of(best) : Optional.empty();
    }

    private void fill(Site site, int n) {
        if (n == types) {
            steps++;
            if (site.capacity(0) > most) {
                most = site.capacity(0);
                best = IntStream.range(0, n).mapToDouble(site::started).toArray();
            }
            return;
        }
        long upper = (long) Math.min(instance.mostUseful(n, site.node()), site.room(n));
        for (long count = n == types - 1 ? upper : 0; count <= upper && steps < MOST_STEPS; count++) {
            site.start(n, count);
            fill(site, n + 1);
            site.start(n, -count);
        }
    }
}
