package io.nfvplacer.internal.mip;

import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.spi.Column;
import io.nfvplacer.spi.Outcome;
import io.nfvplacer.spi.Row;
import io.nfvplacer.spi.SolveRequest;
import io.nfvplacer.spi.SolveResult;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Best-first branch and bound with plunging, upward branches first, and reduced-cost fixing. It has no cuts. A node whose
 * LP cannot be solved keeps the bound known for it, so numerical trouble can leave a gap but never a false bound. Not
 * thread-safe.
 */
public final class BranchAndBound {
    /** A column's bounds in a subtree, on top of the earlier restrictions. */
    private record Restriction(
            int column,
            double lower,
            double upper,
            @Nullable Restriction earlier) {}

    /** An open node. The distance is how far its last restriction moves a column from the parent's LP optimum. */
    private record Subtree(@Nullable Restriction restrictions, double bound, double distance, long order) {}

    private final SolveRequest request;
    private final List<Column> columns;
    private final int[] integers;
    private final BooleanSupplier stop;
    private final NodeLp lp;
    private final boolean exact;
    private final double[] lower;
    private final double[] upper;
    private final ObjectiveGranularity step;
    private final ColumnPseudocosts pseudocosts;
    private final PriorityQueue<Subtree> open;

    private double @Nullable [] incumbent;
    private double best = Double.POSITIVE_INFINITY;
    /** The least bound among the subtrees that were given up: within the gap, or unsolvable. */
    private double dropped = Double.POSITIVE_INFINITY;

    private double reported = Double.NEGATIVE_INFINITY;
    private long nodes;

    private BranchAndBound(SolveRequest request, NodeLp lp, BooleanSupplier stop, boolean exact) {
        this.request = request;
        this.lp = lp;
        this.stop = stop;
        this.exact = exact;
        columns = request.program().columns();
        integers = IntStream.range(0, columns.size())
                .filter(j -> columns.get(j).integer())
                .toArray();
        lower = new double[columns.size()];
        upper = new double[columns.size()];
        step = ObjectiveGranularity.of(columns);
        pseudocosts = new ColumnPseudocosts(columns.size());
        open = new PriorityQueue<>(
                Comparator.comparingDouble(Subtree::bound).thenComparingLong(subtree -> -subtree.order()));
    }

    /** Searches as any solver does: an LP optimum that is whole within the request's tolerance is a solution. */
    public static SolveResult solve(SolveRequest request, NodeLp lp, BooleanSupplier stop) {
        return new BranchAndBound(request, lp, stop, false).run();
    }

    /**
     * Searches with every bound from a {@link SafeLp} (Cook, Koch, Steffy and Wolter, Math. Program. Comput. 5, 2013),
     * until the request's monitor says to stop. Even a count of 1e-9 is branched on, since with a huge capacity it stands
     * for real filtering.
     */
    public static SolveResult prove(SolveRequest request) {
        return new BranchAndBound(request, new SafeLp(request), request.monitor()::shouldStop, true).run();
    }

    private SolveResult run() {
        request.start().filter(this::keepsLazyRows).ifPresent(this::offerRounded);
        return search().withSearchNodes(nodes);
    }

    private SolveResult search() {
        open.add(new Subtree(null, Double.NEGATIVE_INFINITY, 0, 0));
        while (!open.isEmpty() && !isCloseEnough(open.element().bound()) && mayGoOn()) {
            Subtree next = open.remove();
            // Limited, since a column with no upper bound can be rounded up for ever.
            for (int depth = 0; next != null && depth <= 2 * integers.length && mayGoOn(); depth++) {
                next = explore(next);
            }
            if (next != null) {
                open.add(next);
            }
            double bound = bound();
            if (bound > reported && Double.isFinite(bound)) {
                reported = bound;
                request.monitor().boundRaised(bound);
            }
        }
        double bound = bound();
        if (incumbent != null && isCloseEnough(bound)) {
            return SolveResult.solved(incumbent, bound);
        }
        return bound == Double.POSITIVE_INFINITY ? SolveResult.infeasible() : SolveResult.stopped(incumbent, bound);
    }

    private boolean mayGoOn() {
        return nodes < request.nodeLimit() && !stop.getAsBoolean();
    }

    private double bound() {
        return Math.min(
                best,
                step.roundUp(
                        open.isEmpty()
                                ? dropped
                                : Math.min(dropped, open.element().bound())));
    }

    private boolean isCloseEnough(double bound) {
        double allowed =
                Math.max(request.absoluteGap(), Math.max(request.relativeGap(), Tolerance.NOISE) * Math.abs(best));
        return incumbent != null && best - step.roundUp(bound) <= Math.max(allowed, Tolerance.NOISE);
    }

    /** Solves a subtree's LP and branches. Returns the child to dive into, if any. */
    private @Nullable Subtree explore(Subtree subtree) {
        nodes++;
        restrictTo(subtree.restrictions());
        Outcome outcome = lp.solve();
        if (outcome == Outcome.INFEASIBLE) {
            return null;
        }
        double bound = Math.max(subtree.bound(), lp.bound());
        if (outcome == Outcome.STOPPED) {
            return drop(bound);
        }
        if (subtree.restrictions() != null && Double.isFinite(subtree.bound())) {
            pseudocosts.observe(subtree.restrictions().column(), subtree.distance(), bound - subtree.bound());
        }
        if (isCloseEnough(bound)) {
            return drop(bound);
        }
        double[] values = lp.values();
        int column = branchingColumn(values, request.tolerance());
        if (exact) {
            offerRounded(values);
            column = column < 0 ? branchingColumn(values, 0) : column;
            if (column < 0 || isCloseEnough(bound)) {
                return drop(bound);
            }
        } else if (column < 0) {
            offer(values);
            return null;
        }
        Restriction inherited = fixByReducedCosts(subtree.restrictions());
        double floor = Math.floor(values[column]);
        open.add(new Subtree(
                new Restriction(column, Double.NEGATIVE_INFINITY, floor, inherited),
                bound,
                floor - values[column],
                nodes));
        return new Subtree(
                new Restriction(column, floor + 1, Double.POSITIVE_INFINITY, inherited),
                bound,
                floor + 1 - values[column],
                nodes);
    }

    private @Nullable Subtree drop(double bound) {
        dropped = Math.min(dropped, bound);
        return null;
    }

    private void restrictTo(@Nullable Restriction restrictions) {
        for (int j : integers) {
            lower[j] = Math.ceil(columns.get(j).lower() - request.tolerance());
            upper[j] = Math.floor(columns.get(j).upper() + request.tolerance());
        }
        for (Restriction each = restrictions; each != null; each = each.earlier()) {
            lower[each.column()] = Math.max(lower[each.column()], each.lower());
            upper[each.column()] = Math.min(upper[each.column()], each.upper());
        }
        for (int j : integers) {
            lp.setBounds(j, lower[j], upper[j]);
        }
    }

    // A column that the LP leaves at its lower bound stays there if one unit more would not beat the incumbent.
    private @Nullable Restriction fixByReducedCosts(@Nullable Restriction restrictions) {
        Restriction all = restrictions;
        for (int j : integers) {
            if (lower[j] < upper[j] && lp.reducedCost(j) > 0 && step.roundUp(lp.bound() + lp.reducedCost(j)) >= best) {
                all = new Restriction(j, lower[j], lower[j], all);
            }
        }
        return all;
    }

    private int branchingColumn(double[] values, double tolerance) {
        int chosen = -1;
        double highest = 0;
        for (int j : integers) {
            double score =
                    Math.abs(values[j] - Math.rint(values[j])) <= tolerance ? 0 : pseudocosts.score(j, values[j]);
            if (score > highest) {
                highest = score;
                chosen = j;
            }
        }
        return chosen;
    }

    private boolean keepsLazyRows(double[] values) {
        return request.separator()
                .map(rows -> rows.separate(values, true).isEmpty())
                .orElse(true);
    }

    private void offerRounded(double[] values) {
        double[] rounded = new double[columns.size()];
        Arrays.setAll(rounded, j -> nearest(columns.get(j), values[j]));
        if (request.program().objective(rounded) < best
                && Arrays.stream(integers).allMatch(j -> rounded[j] == Math.rint(rounded[j]))
                && request.program().rows().stream().allMatch(row -> holds(row, rounded))) {
            offer(rounded);
        }
    }

    /** The value that a column allows and that is nearest to this one. */
    public static double nearest(Column column, double value) {
        return Math.max(column.lower(), Math.min(column.upper(), column.integer() ? Math.rint(value) : value));
    }

    private boolean holds(Row row, double[] values) {
        double size = 0;
        for (int term = 0; term < row.size(); term++) {
            size += Math.abs(row.coefficient(term) * values[row.column(term)]);
        }
        return row.violation(values) <= request.tolerance() + Tolerance.NOISE * size;
    }

    private void offer(double[] values) {
        double objective = request.program().objective(values);
        if (objective < best) {
            best = objective;
            incumbent = values;
            request.monitor().solutionFound(values.clone());
        }
    }
}
