package io.nfvplacer.internal.auto;

import io.nfvplacer.internal.auto.branch.ReliabilityBranching;
import io.nfvplacer.internal.auto.branch.ReliabilityBranching.Child;
import io.nfvplacer.internal.auto.master.BranchingBound;
import io.nfvplacer.internal.auto.master.ColumnGeneration;
import io.nfvplacer.internal.auto.master.ColumnGeneration.Result;
import io.nfvplacer.internal.auto.master.Inequality;
import io.nfvplacer.internal.auto.master.MasterPoint;
import io.nfvplacer.internal.plan.Incumbent;
import io.nfvplacer.internal.solve.SolveContext;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Branch, price and cut (Barnhart, Johnson, Nemhauser, Savelsbergh and Vance, 1998), by best bound with short plunges.
 * Not thread-safe.
 */
final class BranchAndPrice {
    /** So many subproblems are taken depth first, since the basis of a parent is a good start. */
    private static final int PLUNGE = 10;

    /** Pricing ends once it can lower the objective by only this share of its distance from the cutoff. */
    private static final double PRICING_TOLERANCE = 0.05;

    /** The root is cut until so many rounds in a row have closed less than this share of that distance. */
    private static final int ROOT_PATIENCE = 5;

    private static final double ROOT_PROGRESS = 0.01;

    /** Any other subproblem gets so many rounds at most, while each closes this share. */
    private static final int NODE_ROUNDS = 2;

    private static final double NODE_PROGRESS = 0.1;

    private final ColumnGeneration relaxation;
    private final Separation separation;
    private final HeuristicSchedule heuristics;
    private final ReliabilityBranching branching;
    private final Incumbent incumbent;
    private final SolveContext context;
    private final DebugSolution debug;
    private final NavigableSet<Subproblem> open = new TreeSet<>(
            Comparator.comparingDouble(Subproblem::bound).thenComparingLong(subproblem -> -subproblem.number()));
    private final Deque<Subproblem> plunge = new ArrayDeque<>();

    /** The least bound of the subproblems that were pruned, or given up over numerical trouble. */
    private double closedBound = Double.POSITIVE_INFINITY;

    private long created;
    private long visited;
    private boolean abandoned;

    /** A part of the search, with the last branch that led to it. The root has none. */
    private record Subproblem(
            List<BranchingBound> bounds,
            double bound,
            double parentValue,
            @Nullable Child branch,
            long number) {}

    BranchAndPrice(
            ColumnGeneration relaxation,
            Separation separation,
            HeuristicSchedule heuristics,
            ReliabilityBranching branching,
            Incumbent incumbent,
            SolveContext context,
            DebugSolution debug) {
        this.relaxation = relaxation;
        this.separation = separation;
        this.heuristics = heuristics;
        this.branching = branching;
        this.incumbent = incumbent;
        this.context = context;
        this.debug = debug;
        open.add(new Subproblem(List.of(), 0, 0, null, created++));
    }

    /**
     * Goes on until so many subproblems have been visited in all, none is left, or the call must stop.
     *
     * @param abandon is shown each whole point that gave no plan, and tells whether the search should end for good
     */
    void search(long most, Predicate<MasterPoint> abandon) {
        while (!open.isEmpty() && visited < most && !abandoned && !context.shouldStop()) {
            if (visited % PLUNGE == 0) {
                plunge.clear();
            }
            Subproblem next = plunge.isEmpty() ? open.first() : plunge.pop();
            open.remove(next);
            if (next.bound() >= incumbent.cutoff()) {
                close(next.bound());
            } else {
                visited++;
                context.counters().searchNodes().incrementAndGet();
                visit(next, abandon);
            }
            report(
                    open.isEmpty()
                            ? closedBound
                            : Math.min(closedBound, open.first().bound()));
        }
    }

    /** Whether the search has proven that there is no plan. */
    boolean isInfeasible() {
        return open.isEmpty()
                && closedBound == Double.POSITIVE_INFINITY
                && incumbent.best().isEmpty();
    }

    boolean isAbandoned() {
        return abandoned;
    }

    private void report(double bound) {
        double proven = Math.min(bound, incumbent.value());
        if (Double.isFinite(proven)) {
            incumbent.raiseBound(proven);
        }
    }

    private void close(double bound) {
        closedBound = Math.min(closedBound, bound);
    }

    private void visit(Subproblem subproblem, Predicate<MasterPoint> abandon) {
        if (!relaxation.master().restrict(subproblem.bounds())) {
            debug.checkBound(subproblem.bounds(), Double.POSITIVE_INFINITY);
            return;
        }
        Result result = solve(subproblem.bound(), PRICING_TOLERANCE);
        if (subproblem.branch() != null) {
            double reached = Math.min(result.value(), Math.min(incumbent.cutoff(), 2 * subproblem.parentValue() + 1));
            branching.learn(subproblem.branch(), reached - subproblem.parentValue());
        }
        result = subproblem.branch() == null ? cutRoot(result) : cut(result);
        List<Child> children = split(result);
        if (children.isEmpty() && result.point() != null) {
            // The point is whole, so only columns that were not priced can keep the bound below it.
            result = solve(result.bound(), 0);
            children = split(result);
        }
        MasterPoint point = result.point();
        if (children.isEmpty() && point != null) {
            abandoned = abandon.test(point);
            children = branching.splitTinyFraction(point);
        }
        if (children.isEmpty() || point == null) {
            close(result.bound());
            return;
        }
        debug.checkBranch(children.stream().map(Child::bound).toList());
        for (Child child : List.of(children.get(1), children.get(0))) {
            List<BranchingBound> bounds = child.bound().after(subproblem.bounds());
            var part = new Subproblem(bounds, result.bound(), result.value(), child, created++);
            open.add(part);
            plunge.push(part);
        }
        heuristics.runDue(point);
    }

    /** Solves the relaxation, given a bound that is already known. The result has no point if it can be pruned. */
    private Result solve(double known, double tolerance) {
        Result result = relaxation.solve(incumbent.cutoff(), tolerance);
        debug.checkBound(relaxation.master().bounds(), result.bound());
        double bound = Math.max(known, result.bound());
        if (result.point() != null) {
            result.point().offerRoundedUp(incumbent);
            relaxation.master().age();
        }
        return new Result(bound, result.value(), bound < incumbent.cutoff() ? result.point() : null);
    }

    private Result cutRoot(Result first) {
        Result result = first;
        double highest = 0;
        for (int stalled = 0; result.point() != null; ) {
            report(result.bound());
            boolean progressed = result.value() > highest + ROOT_PROGRESS * result.room(incumbent.cutoff());
            highest = progressed ? result.value() : highest;
            stalled = progressed ? 0 : stalled + 1;
            if (stalled >= ROOT_PATIENCE) {
                break;
            }
            List<Inequality> cuts = separation.cuts(result.point(), true);
            if (cuts.isEmpty()) {
                break;
            }
            // Before the cuts enter: until the next pricing, the master lacks the columns to meet them cheaply.
            heuristics.runDue(result.point());
            if (!add(cuts)) {
                break;
            }
            result = solve(result.bound(), PRICING_TOLERANCE);
        }
        return result;
    }

    private Result cut(Result first) {
        Result result = first;
        for (int round = 0; round < NODE_ROUNDS && result.point() != null; round++) {
            if (!add(separation.cuts(result.point(), false))) {
                break;
            }
            double before = result.value();
            result = solve(result.bound(), PRICING_TOLERANCE);
            if (result.value() <= before + NODE_PROGRESS * result.room(incumbent.cutoff())) {
                break;
            }
        }
        return result;
    }

    /** Tells whether any of the cuts is new to the master. */
    private boolean add(List<Inequality> cuts) {
        long added = cuts.stream().filter(relaxation.master()::addCut).count();
        context.counters().cuts().addAndGet(added);
        return added > 0;
    }

    private List<Child> split(Result result) {
        MasterPoint point = result.point();
        return point == null ? List.of() : branching.split(relaxation, point, result.value(), incumbent.cutoff());
    }
}
