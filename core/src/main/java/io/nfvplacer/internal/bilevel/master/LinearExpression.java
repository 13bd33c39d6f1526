package io.nfvplacer.internal.bilevel.master;

import io.nfvplacer.spi.Row;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;

/** A constant plus multiples of columns. Mutable. */
final class LinearExpression {
    private final Map<Integer, Double> terms = new TreeMap<>();
    private double constant;

    static LinearExpression constant(double value) {
        var sum = new LinearExpression();
        sum.constant = value;
        return sum;
    }

    static LinearExpression column(int column) {
        return new LinearExpression().add(column, 1);
    }

    LinearExpression add(int column, double factor) {
        terms.merge(column, factor, Double::sum);
        return this;
    }

    LinearExpression add(LinearExpression other, double factor) {
        constant += factor * other.constant;
        other.terms.forEach((column, coefficient) -> add(column, factor * coefficient));
        return this;
    }

    /** A new sum. */
    LinearExpression minus(LinearExpression other) {
        return new LinearExpression().add(this, 1).add(other, -1);
    }

    /** The number of terms. */
    int size() {
        return terms.size();
    }

    double coefficient(int column) {
        return terms.getOrDefault(column, 0.0);
    }

    boolean isConstant() {
        return terms.isEmpty();
    }

    boolean is(double value) {
        return isConstant() && constant == value;
    }

    double value(IntToDoubleFunction columns) {
        double sum = constant;
        for (var term : terms.entrySet()) {
            sum += term.getValue() * columns.applyAsDouble(term.getKey());
        }
        return sum;
    }

    /** The row that says that this is at least 0. */
    Row notNegative() {
        Row.Builder row = Row.builder();
        terms.forEach(row::add);
        return row.atLeast(-constant);
    }
}
