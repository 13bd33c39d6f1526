package io.nfvplacer.internal.standing.subproblem;

import io.nfvplacer.internal.auto.master.CountVariables;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.plan.Objective;
import java.util.Arrays;

/** An instance whose cases share the counts: the scenarios and, if there are failures, each without each node. Immutable. */
public final class StandingProblem extends CountVariables {
    private final boolean failures;
    private final double[] installed;
    private final double smallestCapacity;

    public StandingProblem(IndexedInstance instance, boolean failures) {
        super(instance, Objective.STOP_EVERYTHING);
        this.failures = failures;
        smallestCapacity = Arrays.stream(instance.catalogue().capacity()).min().orElse(1);
        installed = new double[size()];
        Arrays.setAll(installed, j -> (double) instance.catalogue().installed()[typeOf(j)][nodeOf(j)]);
    }

    public boolean hasFailures() {
        return failures;
    }

    double smallestCapacity() {
        return smallestCapacity;
    }

    public double installed(int count) {
        return installed[count];
    }

    /** Whether such an NFV runs or could start. */
    public boolean isUsable(int count) {
        return upper(count) + installed[count] > 0;
    }

    /** The filtering capacity of some types at a node, installed NFVs included. */
    double capacity(double[] point, int[] types, int v) {
        double sum = 0;
        for (int n : types) {
            sum += capacity(n) * (point[count(n, v)] + installed[count(n, v)]);
        }
        return sum;
    }

    /** The same for all types. */
    public double capacity(double[] point, int v) {
        double sum = 0;
        for (int n = 0; n < typeCount(); n++) {
            sum += capacity(n) * (point[count(n, v)] + installed[count(n, v)]);
        }
        return sum;
    }
}
