package io.nfvplacer.internal.cut;

import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.instance.NfvCatalogue;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.program.ColumnLayout;
import java.util.Arrays;

/**
 * Values of x and ϕ that need not be whole. No array is ever changed.
 *
 * @param sites the nodes with columns x
 * @param counts x, by type and then node
 * @param nodes for each attack, the nodes with a column ϕ, ascending
 * @param amounts ϕ at each of those
 */
public record Point(int[] sites, double[][] counts, int[][] nodes, double[][] amounts) {

    /** Reads a solution of a program that has columns at these nodes. */
    public static Point of(IndexedInstance instance, ColumnLayout layout, int[] sites, int[][] nodes, double[] values) {
        double[][] counts = new double[instance.catalogue().typeCount()][instance.nodeCount()];
        for (int n = 0; n < counts.length; n++) {
            for (int v : sites) {
                counts[n][v] = clean(values[layout.countColumn(n, v)]);
            }
        }
        double[][] amounts = new double[nodes.length][];
        for (int k = 0; k < nodes.length; k++) {
            amounts[k] = new double[nodes[k].length];
            for (int i = 0; i < nodes[k].length; i++) {
                amounts[k][i] = clean(values[layout.filterColumn(k, nodes[k][i])]) * layout.unit(k);
            }
        }
        return new Point(sites, counts, nodes, amounts);
    }

    private static double clean(double value) {
        return value > Tolerance.NOISE ? value : 0;
    }

    /** (1.0). */
    public double cost(NfvCatalogue catalogue) {
        double sum = 0;
        for (int n = 0; n < counts.length; n++) {
            for (int v : sites) {
                sum += counts[n][v] * catalogue.cost()[n][v];
            }
        }
        return sum;
    }

    /** ϕ^k_v. */
    public double filtering(int k, int v) {
        int i = Arrays.binarySearch(nodes[k], v);
        return i < 0 ? 0 : amounts[k][i];
    }

    /** Whether x^n_v is not whole. */
    public boolean isFractional(int n, int v) {
        return Math.abs(counts[n][v] - Math.rint(counts[n][v])) > Tolerance.SOLVER;
    }

    /** Whether some x at a node is not whole. */
    public boolean isFractional(int v) {
        for (int n = 0; n < counts.length; n++) {
            if (isFractional(n, v)) {
                return true;
            }
        }
        return false;
    }
}
