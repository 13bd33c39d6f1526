package io.nfvplacer.internal.auto.cut;

import io.nfvplacer.internal.numeric.Tolerance;
import java.util.Optional;

/**
 * An inequality Σ_n typeWeight_n y_n + filterWeight s ≥ side that holds for all whole y ≥ 0 and real s ≥ 0 with
 * Σ_n φ^n y_n + s ≥ Ψ.
 */
public record Rounding(double[] typeWeight, double filterWeight, double side) {
    /** {@link #mixedInteger}, unless Ψ is so near a multiple of the divisor that rounding is unsafe or gains nothing. */
    static Optional<Rounding> ifWorthwhile(double[] capacity, double volume, double divisor) {
        double quotient = volume / divisor;
        double remainder = quotient - Math.floor(quotient);
        return quotient == 1 || (remainder > Tolerance.HAIR * quotient && remainder < 1 - Tolerance.SOLVER)
                ? Optional.of(mixedInteger(capacity, volume, divisor))
                : Optional.empty();
    }

    /**
     * The mixed-integer rounding after division (Nemhauser and Wolsey, Math. Program. 46, 1990). With one type, s = 0
     * and the divisor φ it is y ≥ ⌈Ψ / φ⌉.
     */
    public static Rounding mixedInteger(double[] capacity, double volume, double divisor) {
        double side = Math.ceil(volume / divisor);
        double remainder = volume / divisor - (side - 1);
        double[] weight = new double[capacity.length];
        for (int n = 0; n < weight.length; n++) {
            double ratio = capacity[n] / divisor;
            weight[n] = Math.min(side, Math.floor(ratio) + Math.min(1, (ratio - Math.floor(ratio)) / remainder));
        }
        return new Rounding(weight, 1 / (divisor * remainder), side);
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
