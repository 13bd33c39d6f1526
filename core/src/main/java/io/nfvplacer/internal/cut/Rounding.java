package io.nfvplacer.internal.cut;

import io.nfvplacer.internal.numeric.Tolerance;
import java.util.Optional;

/**
 * An inequality Σ_n typeWeight_n y_n + filterWeight s ≥ side that holds for all whole y ≥ 0 and real s ≥ 0 with
 * Σ_n φ^n y_n + s ≥ Ψ.
 *
 * @param filterWeight infinite if the inequality holds only for s = 0
 */
record Rounding(double[] typeWeight, double filterWeight, double side) {
    /** Below this remainder, the weight of s would be too large for a solver. */
    private static final double LEAST_REMAINDER = 1e-3;

    /**
     * Nemhauser and Wolsey's mixed-integer rounding after division by one capacity. With one type and s = 0 it is
     * y ≥ ⌈Ψ / φ⌉. There is none if Ψ is a multiple of the divisor.
     */
    static Optional<Rounding> mixedInteger(double[] capacity, double volume, double divisor) {
        double quotient = volume / divisor;
        double remainder = quotient - Math.floor(quotient);
        if (remainder <= Tolerance.HAIR * quotient || remainder >= 1 - Tolerance.SOLVER) {
            return Optional.empty();
        }
        double side = Math.ceil(quotient);
        double[] weight = new double[capacity.length];
        for (int n = 0; n < weight.length; n++) {
            double ratio = capacity[n] / divisor;
            weight[n] = Math.min(side, Math.floor(ratio) + Math.min(1, (ratio - Math.floor(ratio)) / remainder));
        }
        double filterWeight = remainder < LEAST_REMAINDER ? Double.POSITIVE_INFINITY : 1 / (divisor * remainder);
        return Optional.of(new Rounding(weight, filterWeight, side));
    }

    /** How much traffic a point (y, s) would have to add, in its most efficient type, to satisfy the inequality. */
    double violation(double[] capacity, double[] counts, double real) {
        double missed = side - (real > 0 ? filterWeight * real : 0);
        double trafficPerWeight = 0;
        for (int n = 0; n < counts.length; n++) {
            missed -= typeWeight[n] * counts[n];
            trafficPerWeight = Math.max(trafficPerWeight, typeWeight[n] > 0 ? capacity[n] / typeWeight[n] : 0);
        }
        return missed * trafficPerWeight;
    }
}
