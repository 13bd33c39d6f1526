package io.nfvplacer.backend.ojalgo;

import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.spi.Row;
import java.util.List;

/** Checks a certificate of infeasibility (Farkas' lemma): a sum of rows that no point within the bounds satisfies. */
final class FarkasCheck {
    private FarkasCheck() {}

    /** A positive multiplier takes its row's upper side, and a negative one the lower. */
    static boolean proves(double[] multipliers, List<Row> rows, double[] lower, double[] upper) {
        double[] coefficients = new double[lower.length];
        double[] magnitudes = new double[lower.length];
        double excess = 0;
        double magnitude = 0;
        for (int i = 0; i < multipliers.length; i++) {
            if (multipliers[i] != 0) {
                Row row = rows.get(i);
                for (int term = 0; term < row.size(); term++) {
                    double product = multipliers[i] * row.coefficient(term);
                    coefficients[row.column(term)] += product;
                    magnitudes[row.column(term)] += Math.abs(product);
                }
                double side = multipliers[i] * (multipliers[i] > 0 ? row.upper() : row.lower());
                excess -= side;
                magnitude += Math.abs(side);
            }
        }
        for (int j = 0; j < lower.length; j++) {
            double end = coefficients[j] > 0 ? lower[j] : upper[j];
            if (Double.isFinite(end)) {
                excess += coefficients[j] * end;
                magnitude += Math.abs(coefficients[j] * end);
            } else if (Math.abs(coefficients[j]) > Tolerance.CANCELLATION * magnitudes[j]) {
                return false;
            }
        }
        return excess > Tolerance.CANCELLATION * magnitude;
    }
}
