package io.nfvplacer.internal.auto;

import io.nfvplacer.internal.auto.branch.ReliabilityBranching.Child;
import io.nfvplacer.internal.auto.master.BranchingBound;
import io.nfvplacer.internal.auto.master.WarmStart;
import io.nfvplacer.internal.plan.Incumbent;
import io.nfvplacer.internal.solve.SolveContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The open subproblems of one search, which any number of threads may work on. Thread-safe. */
public final class SearchTree {
    /** The open subproblems keep bases of at most this size in all. Later ones start from whatever basis is there. */
    private static final long MOST_BASES = 8_000_000;

    private static final long WAITING_MILLISECONDS = 2;

    private final Incumbent incumbent;
    private final SolveContext context;
    private final NavigableSet<Subproblem> open = new TreeSet<>(
            Comparator.comparingDouble(Subproblem::bound).thenComparingLong(subproblem -> -subproblem.number()));
    private final List<Subproblem> active = new ArrayList<>();

    /** The least bound of the subproblems that were pruned, or given up over numerical trouble. */
    private double closedBound = Double.POSITIVE_INFINITY;

    private long created;
    private long bases;
    private volatile long visited;
    private volatile boolean abandoned;

    /**
     * A part of the search.
     *
     * @param branch the last branch that led to it; none for the root
     */
    record Subproblem(
            List<BranchingBound> bounds,
            Parent parent,
            @Nullable Child branch,
            long number) {
        double bound() {
            return parent.bound();
        }
    }

    /** What a subproblem starts from: its parent's bound, objective and basis. */
    record Parent(double bound, double value, @Nullable WarmStart basis) {
        long size() {
            return basis == null ? 0 : basis.size();
        }
    }

    public SearchTree(Incumbent incumbent, SolveContext context) {
        this.incumbent = incumbent;
        this.context = context;
        add(List.of(), new Parent(0, 0, null), null);
    }

    synchronized Subproblem add(List<BranchingBound> bounds, Parent parent, @Nullable Child branch) {
        var subproblem = new Subproblem(bounds, parent, branch, created++);
        open.add(subproblem);
        bases += parent.size();
        notifyAll();
        return subproblem;
    }

    /** Whether there is room for the basis of another subproblem. */
    synchronized boolean keepsBases() {
        return bases < MOST_BASES;
    }

    /**
     * Hands out the first of some subproblems that is still open, or else the one with the least bound. If all are being
     * worked on, it waits a moment and returns none.
     */
    @SuppressWarnings("WaitNotInLoop") // The caller loops, and looks at the clock in between.
    synchronized @Nullable Subproblem take(Deque<Subproblem> preferred) {
        while (!open.isEmpty()) {
            Subproblem next = preferred.isEmpty() ? open.first() : preferred.pop();
            if (open.remove(next)) {
                bases -= next.parent().size();
                if (next.bound() < incumbent.cutoff()) {
                    active.add(next);
                    visited++;
                    context.counters().searchNodes().incrementAndGet();
                    return next;
                }
                closedBound = Math.min(closedBound, next.bound());
            }
        }
        report(bound());
        try {
            if (!active.isEmpty()) {
                wait(WAITING_MILLISECONDS);
            }
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
        }
        return null;
    }

    /** Takes a subproblem back, with the bound of whatever part of it has not been added again. */
    synchronized void finish(Subproblem subproblem, double bound) {
        active.removeIf(one -> one.number() == subproblem.number());
        closedBound = Math.min(closedBound, bound);
        report(bound());
        notifyAll();
    }

    /** The least bound of any part of the tree. */
    synchronized double bound() {
        double bound = open.isEmpty()
                ? closedBound
                : Math.min(closedBound, open.first().bound());
        for (Subproblem subproblem : active) {
            bound = Math.min(bound, subproblem.bound());
        }
        return bound;
    }

    /** Passes a bound for the whole tree on to the incumbent. */
    synchronized void report(double bound) {
        double proven = Math.min(bound, incumbent.value());
        if (Double.isFinite(proven)) {
            incumbent.raiseBound(proven);
        }
        if (context.log().isProgressDue(open.size())) {
            incumbent.log("");
        }
    }

    /** How many subproblems have been handed out. */
    long visited() {
        return visited;
    }

    synchronized boolean hasBranched() {
        return created > 1;
    }

    /** Ends the search on all threads. */
    void abandon() {
        abandoned = true;
    }

    synchronized boolean isOver() {
        return abandoned || (open.isEmpty() && active.isEmpty());
    }

    /** Whether the search has proven that there is no plan. */
    public synchronized boolean isInfeasible() {
        return open.isEmpty()
                && active.isEmpty()
                && closedBound == Double.POSITIVE_INFINITY
                && incumbent.best().isEmpty();
    }
}
