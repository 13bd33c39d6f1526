package io.nfvplacer.internal.mapping;

import io.nfvplacer.Attack;
import io.nfvplacer.Instance;
import io.nfvplacer.NfvType;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.numeric.Tolerance;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * The units in which an {@link IndexedInstance} measures an instance.
 *
 * @param traffic the smallest positive filtering capacity
 * @param money the greatest common divisor of all costs, if they have a useful one, or else the smallest
 * @param wholeCosts whether money is that divisor
 */
public record Units(double traffic, double money, boolean wholeCosts) {
    private static final int MOST_STEPS = 1_000_000;
    private static final MathContext DIGITS = new MathContext(14);

    static Units of(Instance instance) {
        double traffic = Double.POSITIVE_INFINITY;
        var costs = new TreeSet<Double>();
        for (NfvType type : instance.nfvTypes()) {
            if (type.filteringCapacity() > 0) {
                traffic = Math.min(traffic, type.filteringCapacity());
                costs.add(type.cost());
                costs.addAll(type.costAt().values());
            }
        }
        if (Double.isInfinite(traffic)) {
            traffic = instance.attacks().stream()
                    .mapToDouble(Attack::volume)
                    .filter(v -> v > 0)
                    .max()
                    .orElse(1);
        }
        SortedSet<Double> positive = costs.tailSet(0.0, false);
        if (positive.isEmpty()) {
            return new Units(traffic, 1, true);
        }
        double divisor = commonDivisor(positive);
        return new Units(traffic, divisor > 0 ? divisor : positive.first(), divisor > 0);
    }

    // Divides the smallest cost into ever finer steps until every cost is a whole number of steps. Returns 0 if the
    // largest cost would then have more than MOST_STEPS.
    private static double commonDivisor(SortedSet<Double> costs) {
        double step = costs.first();
        for (double cost : costs) {
            int parts = 1;
            while (costs.last() / step * parts <= MOST_STEPS && !isWhole(cost / step * parts)) {
                parts++;
            }
            step /= parts;
            if (costs.last() / step > MOST_STEPS) {
                return 0;
            }
        }
        return step;
    }

    private static boolean isWhole(double value) {
        return Math.abs(value - Math.rint(value)) <= Tolerance.WHOLE_QUOTIENT * value;
    }

    double scaledCost(double cost) {
        return wholeCosts ? Math.rint(cost / money) : cost / money;
    }

    /** Traffic in these units. It is rounded, so that 0.0001 / 0.000016 gives the same as 100 / 16. */
    double scaledTraffic(double amount) {
        return tidy(amount / traffic);
    }

    /** Rounds to 14 significant digits, which drops the noise of a change of units. */
    public static double tidy(double value) {
        if (value * 1024 == Math.rint(value * 1024)) {
            return value;
        }
        // Powers of ten up to 1e22 are exact, so this gives the double nearest to the decimal, and much faster.
        int places = DIGITS.getPrecision() - 1 - (int) Math.floor(Math.log10(Math.abs(value)));
        if (places >= 0 && places <= 22) {
            double scale = Math.pow(10, places);
            return Math.rint(value * scale) / scale;
        }
        return new BigDecimal(value, DIGITS).doubleValue();
    }
}
