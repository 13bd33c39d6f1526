package io.nfvplacer.backend.ojalgo;

import io.nfvplacer.backend.bridge.NativeLpSolver;
import io.nfvplacer.spi.Column;
import java.util.List;

/**
 * What every solution's objective is a multiple of, so that a bound can be rounded up to the next one.
 *
 * @param size the step, or 0 if there is none
 */
record ObjectiveGranularity(double size) {
    /** A smaller step than this share of the greatest cost is not worth the risk of rounding noise. */
    private static final double FINEST = 1e-5;

    private static final double NOISE = 1e-12;

    /** The greatest common divisor of the costs, if only integer columns have one. */
    static ObjectiveGranularity of(List<Column> columns) {
        double greatest = columns.stream()
                .mapToDouble(column -> Math.abs(column.cost()))
                .max()
                .orElse(0);
        double divisor = 0;
        for (Column column : columns) {
            double rest = Math.abs(column.cost());
            while (rest > FINEST * greatest) {
                double next = Math.abs(Math.IEEEremainder(divisor, rest));
                divisor = rest;
                rest = next;
            }
        }
        double step = divisor == 0 ? 0 : greatest / Math.rint(greatest / divisor);
        boolean divides = columns.stream()
                .allMatch(column -> column.cost() == 0
                        || (column.integer()
                                && Math.abs(Math.IEEEremainder(column.cost(), step))
                                        <= NOISE * Math.abs(column.cost())));
        return new ObjectiveGranularity(divides ? step : 0);
    }

    double roundUp(double bound) {
        if (size == 0 || Double.isInfinite(bound)) {
            return bound;
        }
        double steps = bound / size;
        return Math.max(bound, size * Math.ceil(steps - FINEST - NativeLpSolver.TOLERANCE * Math.abs(steps)));
    }
}
