package io.nfvplacer.internal.mip;

import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.spi.Column;
import java.util.List;

/**
 * What every solution's objective is a multiple of, so that a bound can be rounded up to the next one.
 *
 * @param size the step, or 0 if there is none
 */
record ObjectiveGranularity(double size) {
    /** The greatest common divisor of the costs, if only integer columns have one. */
    static ObjectiveGranularity of(List<Column> columns) {
        double greatest = columns.stream()
                .mapToDouble(column -> Math.abs(column.cost()))
                .max()
                .orElse(0);
        double divisor = 0;
        for (Column column : columns) {
            double rest = Math.abs(column.cost());
            while (rest > Tolerance.FINEST_OBJECTIVE_STEP * greatest) {
                double next = Math.abs(Math.IEEEremainder(divisor, rest));
                divisor = rest;
                rest = next;
            }
        }
        double step = divisor == 0 ? 0 : greatest / Math.rint(greatest / divisor);
        // Whole costs may lie too far apart for their divisor to be found.
        return new ObjectiveGranularity(divides(step, columns) ? step : divides(1, columns) ? 1 : 0);
    }

    private static boolean divides(double step, List<Column> columns) {
        return columns.stream()
                .allMatch(column -> column.cost() == 0
                        || (column.integer()
                                && Math.abs(Math.IEEEremainder(column.cost(), step))
                                        <= Tolerance.CANCELLATION * Math.abs(column.cost())));
    }

    double roundUp(double bound) {
        if (size == 0 || Double.isInfinite(bound)) {
            return bound;
        }
        double steps = bound / size;
        return Math.max(
                bound, size * Math.ceil(steps - Tolerance.FINEST_OBJECTIVE_STEP - Tolerance.NOISE * Math.abs(steps)));
    }
}
