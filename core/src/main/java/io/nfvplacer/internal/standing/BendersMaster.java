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
 * The linear program on the counts alone: (1.0), (1.1) and the cuts in force. Its variables are the counts and
 * then each type's total, which is the value of a row. Its bounds are Lagrangian, so they hold whatever the simplex
 * method's duals are. Not thread-safe.
 */
final class BendersMaster {
    private static final int MOST_AGE = 8;

    private final StandingProblem problem;
    private final Simplex lp;
    private final double money;
    private final double[] lower;
    private final double[] upper;
    private final double[] widest;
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

    BendersMaster(StandingProblem problem, BooleanSupplier stop) {
        this.problem = problem;
        lp = new Simplex(stop);
        lower = new double[problem.size() + problem.typeCount()];
        upper = new double[lower.length];
        reducedCost = new double[lower.length];
        money = IntStream.range(0, problem.size())
                .mapToDouble(problem::cost)
                .filter(cost -> cost > 0)
                .min()
                .orElse(1);
        var totals = new SparseVector[problem.typeCount()];
        Arrays.setAll(totals, n -> new SparseVector());
        for (int j = 0; j < problem.size(); j++) {
            upper[j] = problem.upper(j);
            upper[totalOf(j)] += upper[j];
            totals[problem.typeOf(j)].add(lp.addColumn(problem.cost(j) / money, 0, upper[j], new SparseVector()), 1);
        }
        for (int n = 0; n < totals.length; n++) {
            lp.addRow(totals[n], 0, upper[problem.size() + n]);
        }
        widest = upper.clone();
    }

    private int totalOf(int count) {
        return problem.size() + problem.typeOf(count);
    }

    /** How many variables there are. */
    int size() {
        return lower.length;
    }

    /** Every variable's value at a point. */
    double[] values(double[] point) {
        double[] values = Arrays.copyOf(point, size());
        for (int j = 0; j < point.length; j++) {
            values[totalOf(j)] += point[j];
        }
        return values;
    }

    /** Gives every variable the range that it has at the root. */
    void clearRanges() {
        for (int j = 0; j < size(); j++) {
            setRange(j, 0, widest[j]);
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

    double lower(int variable) {
        return lower[variable];
    }

    double upper(int variable) {
        return upper[variable];
    }

    void setRange(int variable, double low, double high) {
        lower[variable] = low;
        upper[variable] = high;
        lp.setBounds(variable, low, high);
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
        double[] point = new double[problem.size()];
        for (int j = 0; j < point.length; j++) {
            point[j] = Math.max(lower[j], Math.min(upper[j], lp.value(j)));
        }
        return Optional.of(point);
    }

    // y·b + min (c − yA)·x over the bounds, less what rounding errors can have added.
    private double lagrangian(double costWeight) {
        // The totals first: a total's reduced cost is the dual of its row.
        for (int j = size() - 1; j >= 0; j--) {
            reducedCost[j] =
                    j < problem.size() ? costWeight * problem.cost(j) - reducedCost[totalOf(j)] : lp.reducedCost(j);
        }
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

    /** By how much the bound rises for each step of a variable from its lower end or, if negative, from its upper. */
    double reducedCost(int variable) {
        return money * reducedCost[variable];
    }

    /** Estimates the optimum with one variable in a narrower range, and returns to the present basis. */
    double estimate(int variable, double low, double high, int pivots, double cutoff) {
        Simplex.Snapshot basis = lp.snapshot();
        lp.setBounds(variable, low, high);
        double value = money * lp.estimate(pivots, cutoff / money);
        lp.setBounds(variable, lower[variable], upper[variable]);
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
