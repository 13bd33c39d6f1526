package io.nfvplacer.internal.program;

import io.nfvplacer.internal.network.Supply;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.spi.Row;
import java.util.ArrayList;
import java.util.List;

/** Σ_n size_n x^n_v ≤ room at one node: a row (1.1), or a rounding of one. */
public record Packing(int node, double[] size, double room) {

    /** The rows (1.1) of a node that these upper bounds on x do not imply. */
    public static List<Packing> at(Supply supply, int v, double[] upper) {
        List<Packing> rows = new ArrayList<>();
        for (int r = 0; r < supply.spare()[v].length; r++) {
            double[] size = new double[upper.length];
            for (int n = 0; n < size.length; n++) {
                size[n] = supply.need()[n][r];
            }
            var row = new Packing(v, size, supply.spare()[v][r]);
            if (row.canBind(upper)) {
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
    public Row in(Layout layout) {
        Row.Builder row = Row.builder();
        for (int n = 0; n < size.length; n++) {
            row.add(layout.countColumn(n, node), size[n]);
        }
        return row.atMost(room);
    }
}
