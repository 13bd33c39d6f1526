package io.nfvplacer.internal.standing;

import io.nfvplacer.internal.instance.IndexedCase;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.Incumbent;
import io.nfvplacer.internal.solve.SolveContext;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The method {@code auto} for a standing defence: one search tree on the counts alone, in which the cases appear only
 * through their cuts (Rahmaniani, Crainic, Gendreau and Rei, Eur. J. Oper. Res. 259, 2017). Not thread-safe.
 */
final class BranchAndBendersCut {
    /** After so many nodes of depth-first search, the one with the least bound is next. */
    private static final int PLUNGE = 10;

    /** A round of cuts makes progress if it closes this much of the gap, at the root and below it. */
    private static final double ROOT_PROGRESS = 0.01;

    private static final double NODE_PROGRESS = 0.1;

    /** The rounds without progress after which the search branches. */
    private static final int ROOT_PATIENCE = 5;

    private static final int NODE_PATIENCE = 1;

    /** The work that each heuristic may take for each unit that the bound takes. Unlike seconds, work is repeatable. */
    private static final double LOCAL_SEARCH_EFFORT = 0.3;

    private static final double ROUNDING_EFFORT = 0.1;

    /** The root's point is worth rounding once a round of cuts raises the bound by no more than this part of it. */
    private static final double SETTLED = 0.02;

    private static final int MOST_BROKEN = 3;

    private final StandingSearch search;
    private final StandingProblem problem;
    private final Incumbent incumbent;
    private final SolveContext context;
    private final BendersMaster master;
    private final CaseSeparation separation;
    private final CountBranching branching;
    private final RowWeighting localSearch;
    private final Augmentation augmentation;
    private final TreeSet<OpenNode> open = new TreeSet<>();

    /** The least bound of the nodes that a limit or rounding errors left undecided. */
    private double abandoned = Double.POSITIVE_INFINITY;

    private long nodes;
    private long localSearchWork;
    private long roundingWork;

    /** The range of one of the master's variables, on top of those of a parent. */
    private record CountRange(
            int variable, double low, double high, @Nullable CountRange parent) {}

    /** A subproblem, whose last range moved its variable by this much from the parent's point. */
    private record OpenNode(double bound, @Nullable CountRange ranges, double moved, long number)
            implements Comparable<OpenNode> {
        @Override
        public int compareTo(OpenNode other) {
            return bound != other.bound ? Double.compare(bound, other.bound) : Long.compare(other.number, number);
        }
    }

    BranchAndBendersCut(StandingSearch search) {
        this.search = search;
        problem = search.problem();
        incumbent = search.incumbent();
        context = search.context();
        master = new BendersMaster(problem, context::shouldStop);
        branching = new CountBranching(problem, master.size());
        separation = new CaseSeparation(search, master);
        localSearch = new RowWeighting(search, separation::offer);
        augmentation = new Augmentation(search);
    }

    /** Works until the incumbent is closed or the call must stop. Returns cases that no plan stops, if there are such. */
    static List<IndexedCase> search(StandingSearch search) {
        List<IndexedCase> impossible = new Augmentation(search).findPlan();
        return impossible.isEmpty() ? new BranchAndBendersCut(search).run() : impossible;
    }

    /** The same with no first plan. */
    List<IndexedCase> run() {
        open.add(new OpenNode(0, null, 0, 0));
        Deque<OpenNode> recent = new ArrayDeque<>();
        while (!open.isEmpty() && !context.shouldStop()) {
            if (nodes % PLUNGE == 0) {
                recent.clear();
            }
            OpenNode next = recent.isEmpty() ? open.first() : recent.pop();
            open.remove(next);
            if (!incumbent.rulesOut(next.bound())) {
                nodes++;
                context.counters().searchNodes().incrementAndGet();
                for (OpenNode child : visit(next)) {
                    open.add(child);
                    recent.push(child);
                }
            }
            double bound = Math.min(
                    abandoned, open.isEmpty() ? abandoned : open.first().bound());
            bound = Math.min(bound, incumbent.value());
            if (Double.isInfinite(bound)) {
                return IndexedCase.all(problem.instance(), problem.hasFailures());
            }
            incumbent.raiseBound(bound);
        }
        return List.of();
    }

    private List<OpenNode> visit(OpenNode node) {
        CountRange ranges = node.ranges();
        restrict(ranges);
        boolean root = ranges == null;
        double bound = node.bound();
        double highest = 0;
        for (int round = 0, stalled = 0; ; round++) {
            double[] point = master.solve().orElse(null);
            double previous = bound;
            bound = Math.max(bound, master.bound());
            if (ranges == null && Double.isFinite(bound)) {
                incumbent.raiseBound(Math.min(bound, incumbent.value()));
            } else if (ranges != null && round == 0) {
                double capped = Math.min(bound, Math.min(incumbent.value(), 2 * node.bound() + 1));
                branching.learn(ranges.variable(), node.moved(), capped - node.bound());
            }
            if (incumbent.rulesOut(bound)) {
                return List.of();
            } else if (point == null || context.shouldStop()) {
                return abandon(bound);
            }
            master.age();
            double gap = Math.min(incumbent.value(), 1.1 * bound) - bound;
            stalled = bound > highest + (root ? ROOT_PROGRESS : NODE_PROGRESS) * gap ? 0 : stalled + 1;
            highest = stalled == 0 ? bound : highest;
            if (root && round == 1) {
                // On a large network this takes seconds, so it waits until there is a bound to report.
                augmentation.thinOutBest();
            }
            runHeuristics(point, !root || (round > 0 && bound <= (1 + SETTLED) * previous));
            boolean whole = isWhole(point);
            boolean cutting = whole || stalled < (root ? ROOT_PATIENCE : NODE_PATIENCE + 1);
            if (separation.add(separation.violatedResourceRows(point), point)
                    || (cutting && separation.addCuts(point, root))) {
                continue;
            } else if (!whole) {
                double[] values = master.values(point);
                int variable = branching.choose(master, values, incumbent.value());
                return split(bound, fixByReducedCost(ranges, point), variable, values[variable]);
            }
            double[] counts = Arrays.stream(point).map(Math::rint).toArray();
            List<CountRow> violated = offerOrRefute(counts);
            if (incumbent.rulesOut(bound)) {
                return List.of();
            } else if (!separation.add(violated, counts)) {
                return violated.isEmpty()
                        ? splitRoundingError(bound, ranges, point)
                        : exclude(bound, ranges, counts, violated.get(0));
            }
        }
    }

    // Returns the rows that a whole point violates.
    private List<CountRow> offerOrRefute(double[] counts) {
        List<CaseOracle.BrokenCase> broken = search.oracle().check(counts, MOST_BROKEN);
        if (broken.isEmpty()) {
            search.offer(counts);
            return separation.violatedResourceRows(counts);
        }
        return separation.cuts(broken, counts);
    }

    private void restrict(@Nullable CountRange ranges) {
        master.clearRanges();
        for (CountRange range = ranges; range != null; range = range.parent()) {
            int j = range.variable();
            master.setRange(j, Math.max(master.lower(j), range.low()), Math.min(master.upper(j), range.high()));
        }
    }

    private static boolean isWhole(double[] point) {
        for (double count : point) {
            if (Math.abs(count - Math.rint(count)) > Tolerance.SOLVER) {
                return false;
            }
        }
        return true;
    }

    private void runHeuristics(double[] point, boolean worthRounding) {
        long earned = master.work() + separation.work();
        if (worthRounding && roundingWork < ROUNDING_EFFORT * earned) {
            roundingWork -= search.oracle().work();
            augmentation.round(point);
            roundingWork += search.oracle().work();
        }
        localSearchWork += localSearch.run((long) (LOCAL_SEARCH_EFFORT * earned) - localSearchWork);
    }

    // A count stays at the end of its range if one step from there would cost more than the gap.
    private @Nullable CountRange fixByReducedCost(@Nullable CountRange ranges, double[] point) {
        CountRange fixed = ranges;
        for (int j = 0; j < problem.size(); j++) {
            double slope = master.reducedCost(j);
            double end = slope > 0 ? master.lower(j) : master.upper(j);
            if (point[j] == end
                    && master.lower(j) < master.upper(j)
                    && incumbent.rulesOut(master.bound() + Math.abs(slope))) {
                fixed = new CountRange(j, end, end, fixed);
            }
        }
        return fixed;
    }

    private List<OpenNode> split(double bound, @Nullable CountRange ranges, int variable, double value) {
        double floor = Math.floor(value);
        return List.of(
                new OpenNode(bound, new CountRange(variable, 0, floor, ranges), floor - value, 2 * nodes),
                new OpenNode(
                        bound,
                        new CountRange(variable, floor + 1, master.upper(variable), ranges),
                        floor + 1 - value,
                        2 * nodes + 1));
    }

    // For a row that a whole point misses by less than the master can see. Any plan moves one of its counts.
    private List<OpenNode> exclude(double bound, @Nullable CountRange ranges, double[] counts, CountRow violated) {
        for (int i = 0; i < violated.counts.length; i++) {
            int j = violated.counts[i];
            double towards = counts[j] + Math.signum(violated.weights[i]) / 2;
            if (towards != counts[j] && master.lower(j) < towards && towards < master.upper(j)) {
                return split(bound, ranges, j, towards);
            }
        }
        return List.of();
    }

    // The last millionth of a dear NFV can be all that keeps the bound from the cost.
    private List<OpenNode> splitRoundingError(double bound, @Nullable CountRange ranges, double[] point) {
        for (int j = 0; j < problem.size(); j++) {
            if (problem.cost(j) * Math.abs(point[j] - Math.rint(point[j])) > Tolerance.NOISE * bound) {
                return split(bound, ranges, j, point[j]);
            }
        }
        return abandon(bound);
    }

    private List<OpenNode> abandon(double bound) {
        abandoned = Math.min(abandoned, bound);
        return List.of();
    }
}
