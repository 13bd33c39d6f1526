package io.nfvplacer.internal.standing;

import io.nfvplacer.internal.simplex.Simplex;
import io.nfvplacer.internal.simplex.SparseVector;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * The linear program on the counts alone: (1.0), (1.1) and the cuts in force. Its bounds are Lagrangian, so they hold
 * whatever the simplex method's duals are. Not thread-safe.
 */
final class BendersMaster {
    private static final int MOST_AGE = 8;

    private final StandingProblem problem;
    private final Simplex lp;
    private final double money;
    private final double[] lower;
    private final double[] upper;
    private final double[] reducedCost;
    private final Map<CountRow, RowInForce> rows = new LinkedHashMap<>();
    private double bound;

    private static final class RowInForce {
        final int number;
        int age;

        RowInForce(int number) {
            this.number = number;
        }
    }

    /** The columns are numbered as the counts are. */
    BendersMaster(StandingProblem problem, BooleanSupplier stop) {
        this.problem = problem;
        lp = new Simplex(stop);
        lower = new double[problem.size()];
        upper = new double[lower.length];
        reducedCost = new double[lower.length];
        Arrays.setAll(upper, problem::upper);
        money = IntStream.range(0, lower.length)
                .mapToDouble(problem::cost)
                .filter(cost -> cost > 0)
                .min()
                .orElse(1);
        for (int j = 0; j < lower.length; j++) {
            lp.addColumn(problem.cost(j) / money, 0, upper[j], new SparseVector());
        }
    }

    /** Puts a row in force, and tells whether it is new. */
    boolean add(CountRow row) {
        if (rows.containsKey(row)) {
            return false;
        }
        var terms = new SparseVector();
        for (int i = 0; i < row.counts.length; i++) {
            if (row.weights[i] != 0) {
                terms.add(row.counts[i], row.weights[i]);
            }
        }
        rows.put(row, new RowInForce(lp.addRow(terms, row.side, Double.POSITIVE_INFINITY)));
        return true;
    }

    double lower(int count) {
        return lower[count];
    }

    double upper(int count) {
        return upper[count];
    }

    void setRange(int count, double low, double high) {
        lower[count] = low;
        upper[count] = high;
        lp.setBounds(count, low, high);
    }

    /** The optimal point, unless there is none or the solve had to stop. Either way, {@link #bound} is then true. */
    Optional<double[]> solve() {
        Simplex.Termination termination = lp.solve();
        if (termination == Simplex.Termination.INFEASIBLE) {
            bound = lagrangian(0) > 0 ? Double.POSITIVE_INFINITY : 0;
            return Optional.empty();
        }
        bound = money * lagrangian(1 / money);
        if (termination == Simplex.Termination.STOPPED) {
            return Optional.empty();
        }
        double[] point = new double[lower.length];
        for (int j = 0; j < point.length; j++) {
            point[j] = Math.max(lower[j], Math.min(upper[j], lp.value(j)));
        }
        return Optional.of(point);
    }

    // y·b + min (c − yA)·x over the bounds, less what rounding errors can have added.
    private double lagrangian(double costWeight) {
        Arrays.setAll(reducedCost, j -> costWeight * problem.cost(j));
        double sum = 0;
        double size = 0;
        for (Map.Entry<CountRow, RowInForce> entry : rows.entrySet()) {
            double dual = lp.reducedCost(entry.getValue().number);
            if (dual > 0) {
                CountRow row = entry.getKey();
                sum += dual * row.side;
                size += dual * Math.abs(row.side);
                for (int i = 0; i < row.counts.length; i++) {
                    reducedCost[row.counts[i]] -= dual * row.weights[i];
                }
            }
        }
        for (int j = 0; j < reducedCost.length; j++) {
            double term = reducedCost[j] * (reducedCost[j] > 0 ? lower[j] : upper[j]);
            sum += term;
            size += Math.abs(term);
        }
        return Double.isFinite(sum) ? sum - CountRow.ROUNDING_ERROR * size : 0;
    }

    /** A lower bound under the present ranges. It is infinite if they hold no solution. */
    double bound() {
        return bound;
    }

    /** By how much the bound rises for each step of a count from its lower end or, if negative, from its upper. */
    double reducedCost(int count) {
        return money * reducedCost[count];
    }

    /** Estimates the optimum with one count in a narrower range, and returns to the present basis. */
    double estimate(int count, double low, double high, int pivots, double cutoff) {
        Simplex.Snapshot basis = lp.snapshot();
        lp.setBounds(count, low, high);
        double value = money * lp.estimate(pivots, cutoff / money);
        lp.setBounds(count, lower[count], upper[count]);
        lp.restore(basis);
        return value;
    }

    /** After a solve, drops the rows that have long been slack. */
    void age() {
        var gone = new BitSet();
        for (RowInForce row : rows.values()) {
            row.age = lp.isBasic(row.number) ? row.age + 1 : 0;
            gone.set(row.number, row.age > MOST_AGE);
        }
        if (gone.cardinality() > 10 + rows.size() / 5) {
            rows.values().removeIf(row -> gone.get(row.number));
            lp.remove(gone);
        }
    }

    long work() {
        return lp.work();
    }
}
