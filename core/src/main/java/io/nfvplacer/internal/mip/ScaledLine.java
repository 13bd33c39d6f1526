package io.nfvplacer.internal.mip;

import io.nfvplacer.internal.simplex.SparseVector;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** A row or a column, with the power of two by which its coefficients are multiplied. Such a scale rounds nothing. */
final class ScaledLine {
    private static final int PASSES = 4;

    final double cost;
    double lower;
    double upper;
    double scale = 1;

    /** Its number in the simplex method, or −1 while it is new. */
    int number = -1;

    /** Its entries, which it needs only while it is new. */
    private List<Crossing> crossings = new ArrayList<>();

    private record Crossing(ScaledLine other, double coefficient) {
        double scaled() {
            return coefficient * other.scale;
        }
    }

    ScaledLine(double lower, double upper, double cost) {
        this.lower = lower;
        this.upper = upper;
        this.cost = cost;
    }

    boolean isNew() {
        return number < 0;
    }

    /** Gives this new line an entry where it crosses another. */
    void cross(ScaledLine other, double coefficient) {
        if (coefficient != 0) {
            crossings.add(new Crossing(other, coefficient));
            if (other.isNew()) {
                other.crossings.add(new Crossing(this, coefficient));
            }
        }
    }

    /** Geometric scaling of new lines: rows and columns in turn centre their entries on 1. Older lines keep their scale. */
    static void equilibrate(List<ScaledLine> rows, List<ScaledLine> columns) {
        for (int pass = 0; pass < PASSES; pass++) {
            rows.forEach(ScaledLine::centre);
            columns.forEach(ScaledLine::centre);
        }
    }

    private void centre() {
        scale = centring(crossings.stream().mapToDouble(Crossing::scaled));
    }

    /** The power of two that brings the geometric mean of the least and the greatest magnitude near 1. Zeros do not count. */
    static double centring(DoubleStream numbers) {
        var range = numbers.map(Math::abs).filter(number -> number > 0).summaryStatistics();
        return range.getCount() == 0
                ? 1
                : Math.scalb(1.0, -(Math.getExponent(range.getMin()) + Math.getExponent(range.getMax())) / 2);
    }

    /** Its scaled entries in the lines that the simplex method has. A line that is still new brings that entry itself. */
    SparseVector takeEntries() {
        var entries = new SparseVector();
        for (Crossing crossing : crossings) {
            if (!crossing.other().isNew()) {
                entries.add(crossing.other().number, scale * crossing.scaled());
            }
        }
        crossings = List.of();
        return entries;
    }
}
