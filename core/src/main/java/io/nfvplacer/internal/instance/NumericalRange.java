package io.nfvplacer.internal.instance;

import io.nfvplacer.internal.numeric.Tolerance;
import java.util.Arrays;

/** The instances on which a solver's tolerances, which are about a millionth, cannot swallow a whole NFV or attack. */
public final class NumericalRange {
    private NumericalRange() {}

    /**
     * Whether the ratio of largest to smallest is at most {@link Tolerance#TRUSTED_RATIO} among filtering capacities
     * and volumes together, among prices, and among the needs of each resource. Zeros do not count.
     */
    public static boolean covers(IndexedInstance instance) {
        NfvCatalogue catalogue = instance.catalogue();
        double[] volumes = new double[instance.attacks().size()];
        Arrays.setAll(volumes, k -> instance.attack(k).volume());
        // Needs are scaled so that the largest of each resource is 1.
        return isNarrow(catalogue.capacity(), volumes) && isNarrow(catalogue.cost()) && isNarrow(catalogue.need());
    }

    private static boolean isNarrow(double[]... figures) {
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (double[] some : figures) {
            for (double figure : some) {
                least = figure > 0 ? Math.min(least, figure) : least;
                most = Math.max(most, figure);
            }
        }
        return !Tolerance.exceeds(most / least, Tolerance.TRUSTED_RATIO);
    }
}
