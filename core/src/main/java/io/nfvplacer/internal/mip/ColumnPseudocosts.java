package io.nfvplacer.internal.mip;

import io.nfvplacer.internal.numeric.Tolerance;

/** Pseudocosts for branching: each column's mean gain in the bound per unit moved, scored by the product rule. */
final class ColumnPseudocosts {
    // Indexed by direction, then by column; the last place sums up all columns.
    private final double[][] gains;
    private final int[][] counts;
    private final int all;

    ColumnPseudocosts(int columns) {
        gains = new double[2][columns + 1];
        counts = new int[2][columns + 1];
        all = columns;
    }

    /** Notes that moving a column by a distance, negative for down, raised the bound by a gain. */
    void observe(int column, double distance, double gain) {
        int direction = distance < 0 ? 0 : 1;
        for (int place : new int[] {column, all}) {
            gains[direction][place] += Math.max(0, gain) / Math.abs(distance);
            counts[direction][place]++;
        }
    }

    /** The product of the gains expected in both children. */
    double score(int column, double value) {
        double fraction = value - Math.floor(value);
        return Math.max(Tolerance.LEAST_PSEUDOCOST_GAIN, fraction * mean(0, column))
                * Math.max(Tolerance.LEAST_PSEUDOCOST_GAIN, (1 - fraction) * mean(1, column));
    }

    private double mean(int direction, int column) {
        int place = counts[direction][column] > 0 ? column : all;
        return counts[direction][place] == 0 ? 1 : gains[direction][place] / counts[direction][place];
    }
}
