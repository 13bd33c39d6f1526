package io.nfvplacer.backend.ojalgo;

import io.nfvplacer.backend.bridge.NativeLpSolver;
import io.nfvplacer.backend.bridge.Supervisor;
import io.nfvplacer.spi.Column;
import io.nfvplacer.spi.Outcome;
import io.nfvplacer.spi.SolveRequest;
import io.nfvplacer.spi.SolveResult;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Best-first branch and bound with plunging, upward branches first, and reduced-cost fixing. A node whose LP cannot be
 * solved keeps its parent's bound, so numerical trouble can leave a gap but never a false bound.
 */
final class OjAlgoSearch {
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
    private final Supervisor supervisor;
    private final CheckedLp lp;
    private final ObjectiveGranularity step;
    private final OjAlgoPseudocosts pseudocosts;
    private final PriorityQueue<Subtree> open;

    private double @Nullable [] incumbent;
    private double best = Double.POSITIVE_INFINITY;
    /** The least bound among the subtrees that were given up: within the gap, or unsolvable. */
    private double dropped = Double.POSITIVE_INFINITY;

    private double reported = Double.NEGATIVE_INFINITY;
    private long nodes;

    OjAlgoSearch(SolveRequest request) {
        this.request = request;
        supervisor = new Supervisor(request.seconds(), request.monitor());
        columns = request.program().columns();
        integers = IntStream.range(0, columns.size())
                .filter(j -> columns.get(j).integer())
                .toArray();
        lp = new CheckedLp(columns, request.program().rows());
        step = ObjectiveGranularity.of(columns);
        pseudocosts = new OjAlgoPseudocosts(columns.size());
        open = new PriorityQueue<>(
                Comparator.comparingDouble(Subtree::bound).thenComparingLong(subtree -> -subtree.order()));
    }

    SolveResult run() {
        request.start().filter(this::isSolution).ifPresent(this::offer);
        SolveResult result = search();
        supervisor.rethrow();
        return result.withSearchNodes(nodes);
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
        return nodes < request.nodeLimit() && !supervisor.shouldStop();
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
        double allowed = Math.max(
                request.absoluteGap(), Math.max(request.relativeGap(), NativeLpSolver.TOLERANCE) * Math.abs(best));
        return incumbent != null && best - step.roundUp(bound) <= Math.max(allowed, NativeLpSolver.TOLERANCE);
    }

    /** Solves a subtree's LP and branches. Returns the child to dive into, if any. */
    private @Nullable Subtree explore(Subtree subtree) {
        nodes++;
        restrictTo(subtree.restrictions());
        Outcome outcome = lp.solve(supervisor);
        if (outcome != Outcome.SOLVED) {
            return outcome == Outcome.INFEASIBLE ? null : drop(subtree.bound());
        }
        double bound = Math.max(subtree.bound(), lp.bound());
        if (subtree.restrictions() != null) {
            pseudocosts.observe(subtree.restrictions().column(), subtree.distance(), bound - subtree.bound());
        }
        if (isCloseEnough(bound)) {
            return drop(bound);
        }
        double[] values = lp.values();
        int column = branchingColumn(values);
        if (column < 0) {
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
        double[] lower = new double[columns.size()];
        double[] upper = new double[columns.size()];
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
            double lower = lp.lower(j);
            if (lower < lp.upper(j) && lp.reducedCost(j) > 0 && step.roundUp(lp.bound() + lp.reducedCost(j)) >= best) {
                all = new Restriction(j, lower, lower, all);
            }
        }
        return all;
    }

    private int branchingColumn(double[] values) {
        int chosen = -1;
        double highest = 0;
        for (int j : integers) {
            double score = isWhole(values[j]) ? 0 : pseudocosts.score(j, values[j]);
            if (score > highest) {
                highest = score;
                chosen = j;
            }
        }
        return chosen;
    }

    private boolean isWhole(double value) {
        return Math.abs(value - Math.rint(value)) <= request.tolerance();
    }

    private boolean isSolution(double[] values) {
        for (int j = 0; j < columns.size(); j++) {
            Column column = columns.get(j);
            double excess = Math.max(column.lower() - values[j], values[j] - column.upper());
            if (excess > request.tolerance() || (column.integer() && !isWhole(values[j]))) {
                return false;
            }
        }
        return request.program().rows().stream().allMatch(row -> row.violation(values) <= request.tolerance());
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
