package io.nfvplacer.internal.standing;

import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.instance.NfvCatalogue;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.Site;
import java.util.ArrayList;
import java.util.List;

/**
 * An instance whose cases share the counts x^n_v. The counts are numbered by node and then type, and a point is an array
 * of them, without the installed NFVs. Immutable.
 */
final class StandingProblem {
    private final IndexedInstance instance;
    private final boolean failures;
    private final int types;
    private final double[] cost;
    private final double[] installed;
    private final double[] upper;

    /** The cases are the scenarios and, if there are failures, each scenario without each node. */
    StandingProblem(IndexedInstance instance, boolean failures) {
        this.instance = instance;
        this.failures = failures;
        NfvCatalogue catalogue = instance.catalogue();
        types = catalogue.typeCount();
        cost = new double[types * instance.nodeCount()];
        installed = new double[cost.length];
        upper = new double[cost.length];
        for (int n = 0; n < types; n++) {
            double enough = instance.enough(n);
            for (int v = 0; v < instance.nodeCount(); v++) {
                cost[count(n, v)] = catalogue.cost()[n][v];
                installed[count(n, v)] = (double) catalogue.installed()[n][v];
                upper[count(n, v)] = Math.min(catalogue.limit(n, v), enough);
            }
        }
    }

    IndexedInstance instance() {
        return instance;
    }

    boolean hasFailures() {
        return failures;
    }

    int typeCount() {
        return types;
    }

    /** How many counts there are. */
    int size() {
        return cost.length;
    }

    /** The number of x^n_v. */
    int count(int n, int v) {
        return v * types + n;
    }

    int nodeOf(int count) {
        return count / types;
    }

    int typeOf(int count) {
        return count % types;
    }

    /** φ^n of a count's type. */
    double capacity(int count) {
        return instance.catalogue().capacity()[count % types];
    }

    double cost(int count) {
        return cost[count];
    }

    double cost(double[] point) {
        double sum = 0;
        for (int j = 0; j < point.length; j++) {
            sum += cost[j] * point[j];
        }
        return sum;
    }

    double installed(int count) {
        return installed[count];
    }

    /** The most that fit, or that any case could use. */
    double upper(int count) {
        return upper[count];
    }

    /** Whether such an NFV runs or could start. */
    boolean isUsable(int count) {
        return upper[count] + installed[count] > 0;
    }

    /** The filtering capacity of some types at a node, installed NFVs included. */
    double capacity(double[] point, int[] someTypes, int v) {
        double sum = 0;
        for (int n : someTypes) {
            sum += instance.catalogue().capacity()[n] * (point[v * types + n] + installed[v * types + n]);
        }
        return sum;
    }

    /** What a whole point starts at a node. */
    Site site(double[] point, int v) {
        var site = new Site(instance, v);
        for (int n = 0; n < types; n++) {
            site.start(n, (long) point[count(n, v)]);
        }
        return site;
    }

    double[] point(List<IndexedPlan.Start> starts) {
        double[] point = new double[size()];
        starts.forEach(start -> point[count(start.type(), start.node())] += (double) start.count());
        return point;
    }

    /** The positive counts of a whole point. */
    List<IndexedPlan.Start> starts(double[] point) {
        List<IndexedPlan.Start> starts = new ArrayList<>();
        for (int j = 0; j < point.length; j++) {
            if (point[j] > 0) {
                starts.add(new IndexedPlan.Start(nodeOf(j), typeOf(j), (long) point[j]));
            }
        }
        return starts;
    }
}
