package io.nfvplacer.internal.full;

import io.nfvplacer.internal.cut.Inequality;
import io.nfvplacer.internal.cut.TreeCutSeparator;
import io.nfvplacer.internal.master.Master;
import io.nfvplacer.internal.master.Pricing;
import io.nfvplacer.internal.master.Range;
import io.nfvplacer.internal.master.Relaxed;
import io.nfvplacer.internal.network.Problem;
import io.nfvplacer.internal.run.Log;
import io.nfvplacer.internal.run.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Branch, price and cut on the master. Every bound comes from {@link Pricing} and so holds for the whole network. The
 * search takes the subproblem of the least bound, and follows its children for as long as they stay near that bound.
 */
final class BranchAndPrice {
    static final boolean V = Boolean.getBoolean("v");
    private final Problem problem;
    private final Run run;
    private final Incumbent incumbent;
    private final Master master;
    private final Relaxer relaxer;
    private final Pricing pricing;
    private final Dive dive;
    private final Branching branching;
    private final PriorityQueue<Subproblem> open = new PriorityQueue<>();
    private double unresolved = Double.POSITIVE_INFINITY;
    private long visited;
    private double bound;

    /** Ranges, of which a later one overrides an earlier, and a lower bound on the plans within them. */
    private record Subproblem(List<Range> ranges, double bound, Branching.@Nullable Step step)
            implements Comparable<Subproblem> {
        @Override
        public int compareTo(Subproblem other) {
            return Double.compare(bound, other.bound);
        }
    }

    BranchAndPrice(Problem problem, Run run, Incumbent incumbent, Master master) {
        this.problem = problem;
        this.run = run;
        this.incumbent = incumbent;
        this.master = master;
        relaxer = new Relaxer(problem, master, incumbent);
        pricing = new Pricing(problem, master);
        dive = new Dive(master, relaxer, incumbent);
        branching = new Branching(master, incumbent);
    }

    /** Searches until the incumbent is closed, the run stops, or only subproblems are left that defeat the solver. */
    void search() {
        Subproblem next = new Subproblem(List.of(), 0, null);
        while (next != null && !run.shouldStop()) {
            Subproblem child = visit(next);
            if (child != null) {
                open.add(child);
            }
            double least = Math.min(
                    unresolved,
                    open.isEmpty() ? Double.POSITIVE_INFINITY : open.element().bound());
            incumbent.raiseBound(Math.min(least, incumbent.cost()));
            if (V && visited % 100 == 0) {
                Log.get().debug("");
                System.err.printf(
                        "%.2f n%d open %d lb %.3f ub %.0f %s%n",
                        run.elapsed(), visited, open.size(), least, incumbent.cost(), master);
            }
            boolean plunge = child != null
                    && child.bound()
                            <= least + Double.parseDouble(System.getProperty("pl", "0.5")) * (incumbent.cost() - least)
                    && open.remove(child);
            next = plunge ? child : open.poll();
        }
    }

    // Returns the child to follow, if any.
    private @Nullable Subproblem visit(Subproblem subproblem) {
        bound = subproblem.bound();
        if (incumbent.rulesOut(bound)) {
            return null;
        }
        visited++;
        run.tally().searchNodes().incrementAndGet();
        master.restrict(subproblem.ranges());
        Relaxed relaxed = tighten(subproblem.ranges().isEmpty()).orElse(null);
        if (subproblem.step() != null) {
            branching.learn(subproblem.step(), Math.min(bound, incumbent.cost()));
        }
        if (incumbent.rulesOut(bound)) {
            return null;
        }
        if (relaxed != null && relaxed.holds() && (visited == 1 || visited % Integer.getInteger("df", 50) == 0)) {
            dive.from(relaxed);
        }
        List<Branching.Step> steps = relaxed == null || run.shouldStop() ? List.of() : branching.split(relaxed);
        if (steps.isEmpty()) {
            unresolved = Math.min(unresolved, bound);
            return null;
        }
        open.add(child(subproblem, steps.get(1)));
        return child(subproblem, steps.get(0));
    }

    private Subproblem child(Subproblem parent, Branching.Step step) {
        List<Range> ranges = new ArrayList<>(parent.ranges());
        ranges.add(step.range());
        return new Subproblem(ranges, bound, step);
    }

    // Alternates pricing and cuts, while the cuts still pay.
    private Optional<Relaxed> tighten(boolean isRoot) {
        int patience = isRoot ? Integer.getInteger("rp", 8) : Integer.getInteger("np", 1);
        boolean cutting = !isRoot;
        double highest = Double.NEGATIVE_INFINITY;
        int nextDive = 3;
        for (int round = 0, stalled = 0; ; round++) {
            Relaxed relaxed = relaxer.solve().orElse(null);
            if (relaxed == null) {
                return Optional.empty();
            }
            Pricing.Result priced = pricing.price();
            bound = Math.max(bound, priced.bound());
            if (isRoot) {
                incumbent.raiseBound(bound);
            }
            if (incumbent.rulesOut(bound)) {
                return Optional.of(relaxed);
            }
            master.retire(Integer.getInteger("age", 10));
            if (!priced.grew()) {
                cutting = true;
                stalled = relaxed.value() > highest + 0.01 * Math.max(0, incumbent.cost() - bound) ? 0 : stalled + 1;
                highest = Math.max(highest, relaxed.value());
            }
            List<Inequality> cuts =
                    cutting && stalled < patience && relaxed.holds() && !incumbent.rulesOut(relaxed.value())
                            ? TreeCutSeparator.separate(problem, relaxed.point(), pricing.congestion(), run)
                            : List.of();
            if (V && isRoot) {
                System.err.printf(
                        "%.3f r%d lp %.3f lag %.3f ub %.0f cuts %d %s%n",
                        run.elapsed(), round, relaxed.value(), priced.bound(), incumbent.cost(), cuts.size(), master);
            }
            if (cuts.isEmpty() && !priced.grew()) {
                return Optional.of(relaxed);
            }
            master.add(cuts);
            if (isRoot && cutting && round >= nextDive) {
                dive.from(relaxed);
                nextDive = 2 * round;
            }
        }
    }
}
