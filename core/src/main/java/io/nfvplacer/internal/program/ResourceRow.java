package io.nfvplacer.internal.program;

import io.nfvplacer.internal.instance.NfvCatalogue;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.spi.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Σ_n size_n x^n_v ≤ room at one node: a row (1.1), or a rounding of one. */
public record ResourceRow(int node, double[] size, double room) {

    /** The rows (1.1) of a node that these upper bounds on x do not imply. */
    public static List<ResourceRow> at(NfvCatalogue catalogue, int v, double[] upper) {
        List<ResourceRow> rows = new ArrayList<>();
        for (int r = 0; r < catalogue.spare()[v].length; r++) {
            double[] size = new double[upper.length];
            for (int n = 0; n < size.length; n++) {
                size[n] = catalogue.need()[n][r];
            }
            var row = new ResourceRow(v, size, catalogue.spare()[v][r]);
            if (row.canBind(upper)) {
                rows.add(row);
            }
        }
        return rows;
    }

    /**
     * The Chvátal–Gomory roundings of these rows after division by each size. They know, for one, that a node with room
     * for two and a half medium NFVs holds only two, or one large.
     */
    static List<ResourceRow> rounded(List<ResourceRow> rows, double[] upper) {
        List<ResourceRow> roundings = new ArrayList<>();
        for (ResourceRow row : rows) {
            for (int by = 0; by < upper.length; by++) {
                double divisor = row.size[by];
                if (divisor > 0
                        && upper[by] > 0
                        && Tolerance.exceeds(row.room / divisor, Tolerance.floor(row.room / divisor))) {
                    double[] size = new double[upper.length];
                    Arrays.setAll(size, n -> Math.floor(row.size[n] / divisor));
                    var rounding = new ResourceRow(row.node, size, Tolerance.floor(row.room / divisor));
                    if (rounding.canBind(upper)) {
                        roundings.add(rounding);
                    }
                }
            }
        }
        return roundings;
    }

    /** Whether this row, with x ≥ 0, makes the other needless for the types that can start. */
    private boolean implies(ResourceRow other, double[] upper) {
        for (int n = 0; n < size.length; n++) {
            if (upper[n] > 0 && other.size[n] * room > size[n] * other.room * (1 + Tolerance.NOISE)) {
                return false;
            }
        }
        return true;
    }

    /** The rows (1.1) of a node and their roundings, without those that another implies. */
    public static List<ResourceRow> strongest(NfvCatalogue catalogue, int v, double[] upper) {
        List<ResourceRow> rows = at(catalogue, v, upper);
        rows.addAll(rounded(rows, upper));
        for (int i = rows.size() - 1; i >= 0; i--) {
            ResourceRow row = rows.remove(i);
            if (rows.stream().noneMatch(other -> other.implies(row, upper))) {
                rows.add(row);
            }
        }
        return rows;
    }

    private boolean canBind(double[] upper) {
        double most = 0;
        for (int n = 0; n < size.length; n++) {
            most += size[n] * upper[n];
        }
        return Tolerance.exceeds(most, room);
    }

    /** The row in a program that has the node's columns. */
    Row in(PlacementProgram program) {
        Row.Builder row = Row.builder();
        for (int n = 0; n < size.length; n++) {
            row.add(program.countColumn(n, node), size[n]);
        }
        return row.atMost(room);
    }
}
