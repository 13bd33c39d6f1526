package io.nfvplacer.internal.auto.cut;

import io.nfvplacer.internal.numeric.Tolerance;
import java.util.Optional;

/**
 * An inequality Σ_n typeWeight_n y_n + filterWeight s ≥ side that holds for all whole y ≥ 0 and real s ≥ 0 with
 * Σ_n φ^n y_n + s ≥ Ψ.
 */
record Rounding(double[] typeWeight, double filterWeight, double side) {
    /**
     * Nemhauser and Wolsey's mixed-integer rounding after division by one capacity. With one type and s = 0 it is
     * y ≥ ⌈Ψ / φ⌉. There is none if Ψ is about a multiple of the divisor.
     */
    static Optional<Rounding> mixedInteger(double[] capacity, double volume, double divisor) {
        double quotient = volume / divisor;
        double remainder = quotient - Math.floor(quotient);
        if (quotient == 1) {
            remainder = 1;
        } else if (remainder <= Tolerance.HAIR * quotient || remainder >= 1 - Tolerance.SOLVER) {
            return Optional.empty();
        }
        double side = Math.ceil(quotient);
        double[] weight = new double[capacity.length];
        for (int n = 0; n < weight.length; n++) {
            double ratio = capacity[n] / divisor;
            weight[n] = Math.min(side, Math.floor(ratio) + Math.min(1, (ratio - Math.floor(ratio)) / remainder));
        }
        return Optional.of(new Rounding(weight, 1 / (divisor * remainder), side));
    }

    /** By how many NFVs of its heaviest type a point (y, s) misses the inequality. */
    double violation(double[] counts, double real) {
        double missed = side - filterWeight * real;
        double heaviest = 0;
        for (int n = 0; n < counts.length; n++) {
            missed -= typeWeight[n] * counts[n];
            heaviest = Math.max(heaviest, typeWeight[n]);
        }
        return missed / heaviest;
    }
}
