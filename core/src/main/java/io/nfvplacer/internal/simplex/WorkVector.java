package io.nfvplacer.internal.simplex;

import io.nfvplacer.internal.numeric.Tolerance;
import java.util.Arrays;

/** The dense vector on which triangular solves work. Between solves it is 0. */
final class WorkVector {
    private double[] value = {};

    /** About how many entries it has touched. */
    long work;

    void reserve(int length) {
        value = Arrays.copyOf(value, length);
    }

    /** Takes the entries of a sparse vector, each at the position of its index. */
    void load(SparseVector vector, int[] positionOf) {
        for (int at = 0; at < vector.size; at++) {
            value[positionOf[vector.index[at]]] = vector.value[at];
        }
    }

    /** Solves with a triangular matrix whose lines point to later positions, given its diagonal's inverse. */
    void solveForward(PackedMatrix matrix, double[] inverse) {
        for (int p = 0; p < matrix.lines; p++) {
            if (value[p] != 0) {
                eliminate(p, inverse[p], matrix, p);
            }
        }
    }

    /** The same where the lines point to earlier positions. */
    void solveBackward(PackedMatrix matrix, double[] inverse) {
        for (int p = matrix.lines - 1; p >= 0; p--) {
            if (value[p] != 0) {
                eliminate(p, inverse[p], matrix, p);
            }
        }
    }

    /** Multiplies entry p by a factor, and subtracts that multiple of a line. */
    void eliminate(int p, double factor, PackedMatrix matrix, int line) {
        double[] dense = value;
        double x = dense[p] * factor;
        if (Math.abs(x) <= Tolerance.SIMPLEX_ZERO) {
            dense[p] = 0;
            return;
        }
        dense[p] = x;
        int[] index = matrix.entries.index;
        double[] entry = matrix.entries.value;
        int end = matrix.start[line + 1];
        work += 4 + end - matrix.start[line];
        for (int at = matrix.start[line]; at < end; at++) {
            dense[index[at]] -= x * entry[at];
        }
    }

    /** Subtracts from entry p this vector's product with a line, and multiplies the result by a factor. */
    void gather(int p, double factor, PackedMatrix matrix, int line) {
        int[] index = matrix.entries.index;
        double[] entry = matrix.entries.value;
        double[] dense = value;
        double x = dense[p];
        int end = matrix.start[line + 1];
        work += 2 + end - matrix.start[line];
        for (int at = matrix.start[line]; at < end; at++) {
            x -= entry[at] * dense[index[at]];
        }
        dense[p] = x * factor;
    }

    /** Copies the entries at so many first positions into a sparse vector, under the indices that are not negative. */
    void copyTo(SparseVector copy, int[] indexAt, int length) {
        copy.reserve(value.length);
        int size = 0;
        for (int p = 0; p < length; p++) {
            if (Math.abs(value[p]) > Tolerance.SIMPLEX_ZERO && indexAt[p] >= 0) {
                copy.index[size] = indexAt[p];
                copy.value[size++] = value[p];
            }
        }
        copy.size = size;
        work += length + 2L * size;
    }

    /** Sets so many first positions to 0. */
    void clear(int length) {
        Arrays.fill(value, 0, length, 0);
    }
}
