package io.nfvplacer.internal.auto;

import io.nfvplacer.internal.auto.SearchTree.Parent;
import io.nfvplacer.internal.auto.SearchTree.Subproblem;
import io.nfvplacer.internal.auto.branch.ReliabilityBranching;
import io.nfvplacer.internal.auto.branch.ReliabilityBranching.Child;
import io.nfvplacer.internal.auto.master.BranchingBound;
import io.nfvplacer.internal.auto.master.ColumnGeneration;
import io.nfvplacer.internal.auto.master.ColumnGeneration.Result;
import io.nfvplacer.internal.auto.master.Inequality;
import io.nfvplacer.internal.auto.master.MasterPoint;
import io.nfvplacer.internal.auto.master.WarmStart;
import io.nfvplacer.internal.plan.Incumbent;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.solve.SolveContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Branch, price and cut (Barnhart, Johnson, Nemhauser, Savelsbergh and Vance, 1998), by best bound with short plunges.
 * On a master with no attacks there is nothing to price, and it is branch and cut. Not thread-safe.
 */
public final class BranchAndPrice {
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
    private final Plugins plugins;
    private final Separation separation;
    private final HeuristicSchedule heuristics;
    private final ReliabilityBranching branching;
    private final Incumbent incumbent;
    private final SolveContext context;
    private final DebugSolution debug;
    private final SearchTree tree;
    private final Deque<Subproblem> plunge = new ArrayDeque<>();

    /** What reduced costs have fixed in the last solve. */
    private List<BranchingBound> fixings = List.of();

    /** The subproblem whose basis the master has. */
    private @Nullable Parent current;

    private long visited;

    /** Prepares one thread's part of a search. Tests may give it an optimal plan, for {@link DebugSolution}. */
    public BranchAndPrice(
            SearchTree tree,
            ColumnGeneration relaxation,
            Plugins plugins,
            Incumbent incumbent,
            SolveContext context,
            Optional<IndexedPlan> optimum) {
        this.tree = tree;
        this.relaxation = relaxation;
        this.incumbent = incumbent;
        this.context = context;
        debug = new DebugSolution(relaxation.master().problem(), optimum);
        this.plugins = plugins;
        separation = new Separation(plugins, relaxation, context, debug);
        heuristics = new HeuristicSchedule(plugins.heuristics(), relaxation, context);
        branching = plugins.branching();
    }

    /** Goes on until so many subproblems have been visited in all, none is left, or the call must stop. */
    public void search(long most) {
        while (!tree.isOver() && tree.visited() < most && !context.shouldStop()) {
            if (visited % PLUNGE == 0) {
                plunge.clear();
            }
            Subproblem next = tree.take(plunge);
            if (next != null) {
                visited++;
                visit(next);
            }
        }
    }

    private void visit(Subproblem subproblem) {
        Parent parent = subproblem.parent();
        if (!relaxation.master().restrict(subproblem.bounds())) {
            debug.checkBound(subproblem.bounds(), Double.POSITIVE_INFINITY);
            tree.finish(subproblem, Double.POSITIVE_INFINITY);
            return;
        } else if (parent.basis() != null && !parent.equals(current)) {
            relaxation.master().startFrom(parent.basis());
        }
        current = null;
        Result result = solve(subproblem.bound(), PRICING_TOLERANCE);
        if (subproblem.branch() != null) {
            double reached = Math.min(result.value(), Math.min(incumbent.cutoff(), 2 * parent.value() + 1));
            branching.learn(subproblem.branch(), reached - parent.value());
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
            if (plugins.constraints().needsRestart(point)) {
                tree.abandon();
            }
            children = branching.splitTinyFraction(point);
        }
        if (children.isEmpty() || point == null) {
            tree.finish(subproblem, result.bound());
        } else {
            branch(subproblem, result, children);
            heuristics.runDue(point);
        }
    }

    private void branch(Subproblem subproblem, Result result, List<Child> children) {
        debug.checkBranch(children.stream().map(Child::bound).toList());
        List<BranchingBound> inherited = new ArrayList<>(subproblem.bounds());
        inherited.addAll(fixings);
        WarmStart basis = tree.keepsBases() ? relaxation.master().warmStart() : null;
        var parent = new Parent(result.bound(), result.value(), basis);
        current = parent;
        for (Child child : List.of(children.get(1), children.get(0))) {
            plunge.push(tree.add(child.bound().after(inherited), parent, child));
        }
        tree.finish(subproblem, Double.POSITIVE_INFINITY);
    }

    /** Solves the relaxation, given a bound that is already known. The result has no point if it can be pruned. */
    private Result solve(double known, double tolerance) {
        double bound = known;
        while (true) {
            Result result = relaxation.solve(incumbent.cutoff(), tolerance);
            debug.checkBound(relaxation.master().bounds(), result.bound());
            bound = Math.max(bound, result.bound());
            if (result.point() == null || !enforce(result.point())) {
                return new Result(bound, result.value(), bound < incumbent.cutoff() ? result.point() : null);
            }
        }
    }

    /** Takes a new point, and tells whether the master has gained rows that it violates. */
    private boolean enforce(MasterPoint point) {
        if (plugins.reducedCostFixing()) {
            fixings = relaxation.fixings(incumbent.cutoff(0));
            debug.checkFixings(relaxation.master().bounds(), fixings, incumbent.cutoff(0));
        }
        List<Inequality> violated = plugins.constraints().enforce(point);
        violated.forEach(debug::checkCut);
        relaxation.master().age();
        return add(violated);
    }

    private Result cutRoot(Result first) {
        Result result = first;
        double highest = 0;
        for (int stalled = 0; result.point() != null; ) {
            tree.report(result.bound());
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
        tree.report(result.bound());
        incumbent.log("root");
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
        if (point == null) {
            return List.of();
        }
        String before = context.log().turnTo("branching");
        List<Child> children = branching.split(relaxation, point, result.value(), incumbent.cutoff());
        context.log().turnTo(before);
        return children;
    }
}
