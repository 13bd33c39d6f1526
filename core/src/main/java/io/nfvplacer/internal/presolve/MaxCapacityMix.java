package io.nfvplacer.internal.presolve;

import io.nfvplacer.internal.instance.AttackClasses;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.instance.NfvCatalogue;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.SideRow;
import io.nfvplacer.internal.plan.SideRows;
import io.nfvplacer.internal.plan.Site;
import io.nfvplacer.internal.program.ResourceRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where cost does not count, each node may as well run the mix of most capacity, as if it were installed. That leaves a
 * linear program, where a search would otherwise branch on every node's knapsack at once. A node keeps its choice if
 * types for different attacks compete for its room, or a side row weighs one of them.
 */
public final class MaxCapacityMix implements Reduction {
    private static final int MOST_STEPS = 100_000;

    private final IndexedInstance instance;
    private final IndexedInstance reduced;
    private final int types;
    private final BitSet fixed = new BitSet();
    private final List<IndexedPlan.Start> starts = new ArrayList<>();

    private double[] best = {};
    private double most;
    private int steps;

    public MaxCapacityMix(IndexedInstance instance) {
        this.instance = instance;
        NfvCatalogue catalogue = instance.catalogue();
        types = catalogue.typeCount();
        List<SideRow> sideRows = SideRows.of(instance).all();
        boolean alike = areTypesAlike();
        Map<List<Double>, Optional<double[]>> known = new HashMap<>();
        for (int v = 0; v < instance.nodeCount(); v++) {
            int node = v;
            double[] upper = new double[types];
            Arrays.setAll(upper, n -> instance.mostUseful(n, node));
            boolean weighed = sideRows.stream()
                    .anyMatch(row -> IntStream.range(0, types).anyMatch(n -> upper[n] * row.weight(n, node) > 0));
            List<Double> room = DoubleStream.concat(
                            Arrays.stream(upper), Arrays.stream(catalogue.spare()[v]))
                    .boxed()
                    .toList();
            if (!weighed) {
                known.computeIfAbsent(room, same -> find(node, upper, alike)).ifPresent(mix -> fix(node, mix));
            }
        }
        double[][] limits = new double[types][instance.nodeCount()];
        for (int v = fixed.nextClearBit(0); v < instance.nodeCount(); v = fixed.nextClearBit(v + 1)) {
            for (int n = 0; n < types; n++) {
                limits[n][v] = catalogue.limit(n, v);
            }
        }
        reduced = instance.withCatalogue(
                new IndexedPlan(starts, List.of()).installedIn(catalogue).withLimits(limits));
    }

    private boolean areTypesAlike() {
        AttackClasses classes = instance.classes();
        return IntStream.range(0, classes.count()).allMatch(c -> Arrays.equals(classes.types(c), classes.types(0)));
    }

    private void fix(int v, double[] mix) {
        fixed.set(v);
        for (int n = 0; n < types; n++) {
            if (mix[n] > 0) {
                starts.add(new IndexedPlan.Start(v, n, (long) mix[n]));
            }
        }
    }

    private Optional<double[]> find(int v, double[] upper, boolean alike) {
        if (ResourceRow.at(instance.catalogue(), v, upper).isEmpty()) {
            return Optional.of(upper);
        } else if (!alike) {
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
            double capacity = site.capacity(instance.classes().types(0));
            if (capacity > most) {
                most = capacity;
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

    @Override
    public IndexedInstance reduced() {
        return reduced;
    }

    @Override
    public IndexedPlan reduce(IndexedPlan plan) {
        return new IndexedPlan(
                plan.starts().stream().filter(start -> !fixed.get(start.node())).toList(), plan.shares());
    }

    @Override
    public IndexedPlan restore(IndexedPlan plan) {
        return new IndexedPlan(
                Stream.concat(starts.stream(), plan.starts().stream()).toList(), plan.shares());
    }
}
