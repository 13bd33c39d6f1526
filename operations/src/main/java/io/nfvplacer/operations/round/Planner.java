package io.nfvplacer.operations.round;

import io.nfvplacer.AttackLeak;
import io.nfvplacer.Audit;
import io.nfvplacer.Filtering;
import io.nfvplacer.Instance;
import io.nfvplacer.Node;
import io.nfvplacer.Options;
import io.nfvplacer.Placer;
import io.nfvplacer.Plan;
import io.nfvplacer.PriorityLeak;
import io.nfvplacer.Solution;
import io.nfvplacer.Status;
import io.nfvplacer.operations.rollout.Counts;
import java.util.List;
import java.util.Optional;

/**
 * Chooses a round's plan among two. One adds to the filters that run, which is fast and steady, but drifts away from the
 * least cost. The other starts afresh with every filter priced, and is taken only where it is better.
 */
final class Planner {
    /** Wider than the 1e-4 to which a leak is proven. */
    private static final double SAME_LEAK = 1e-3;

    /** A smaller share of a volume is an error of rounding. */
    private static final double NO_LEAK = 1e-5;

    /** Filters give way before their successors are ready only if that stops this share more of a priority's volume. */
    private static final double WORTH_A_GAP = 0.05;

    private static final double SAME_PRICE = 1e-9;

    /** Why a plan was taken. */
    enum Reason {
        ADDS_TO_RUNNING,
        BETTER_AFRESH,
        /** It is better afresh, but does not fit beside the filters that run. */
        DISPLACES
    }

    /**
     * The plan.
     *
     * @param filters all that it needs, running or not
     * @param settled whether the solve that adds to the running filters ended in time
     */
    record Choice(Solution solution, Counts filters, Reason reason, boolean settled) {}

    private final Instance instance;
    private final Room room;
    private final Counts running;
    private final Counts lastPlan;
    private final List<Filtering> lastShares;
    private final TimeShares time;

    Planner(Instance instance, Room room, Memory last, TimeShares time) {
        this.instance = instance;
        this.room = room;
        lastPlan = room.known(last.planned);
        lastShares = last.shares;
        this.time = time;
        running = Counts.of(instance, Node::installed);
    }

    /** Solves. While the measurements are in doubt, no plan may displace a filter. */
    Choice choose(boolean inDoubt) {
        boolean first = running.isEmpty() && lastPlan.isEmpty();
        Choice added = added(first ? 1 : 0.5);
        if (first || instance.attacks().isEmpty()) {
            return added;
        }
        var repricing = new Repricing(instance, lastPlan, running, time.budget().isPresent());
        return afresh(
                added.settled() && added.filters().equals(lastPlan) ? added : lastOr(added, repricing),
                repricing,
                inDoubt);
    }

    /** The last plan, if it is no worse. A solve that is cut short may buy or keep other filters in each round. */
    private Choice lastOr(Choice added, Repricing repricing) {
        Shares shares = Shares.fitted(instance, lastPlan, lastShares);
        if (shares.filtering().isEmpty() || !fits(lastPlan) || room.exceedsBudget(lastPlan)) {
            return added;
        }
        Audit audit = Placer.audit(
                instance, plan(lastPlan, shares.filtering()), Options.defaults().withBestEffort(true));
        Solution last = solution(added.solution().status(), added.solution(), lastPlan, shares.filtering())
                .leak(audit.leak())
                .priorities(audit.priorities())
                .leaks(shares.leaks().entrySet().stream()
                        .map(leak -> new AttackLeak(leak.getKey(), leak.getValue(), Optional.empty()))
                        .toList())
                .floodedLinks(audit.floodedLinks())
                .build();
        double gain = gain(added.solution(), last);
        return gain > 0 || (gain == 0 && repricing.price(lastPlan) <= repricing.price(added.filters()))
                ? new Choice(last, lastPlan, Reason.ADDS_TO_RUNNING, added.settled())
                : added;
    }

    private boolean fits(Counts filters) {
        return room.fill(running, filters).covers(filters);
    }

    /** The plan that starts afresh, if it is better than the other. */
    private Choice afresh(Choice added, Repricing repricing, boolean inDoubt) {
        Solution fresh = Placer.solve(repricing.copy(), time.take(0.6));
        if (!fresh.hasPlan()) {
            return added;
        }
        Counts filters = repricing.filters(fresh);
        boolean proven = fresh.status() == Status.OPTIMAL;
        if (!fits(filters) || room.exceedsBudget(added.filters())) {
            boolean needed = gain(added.solution(), fresh) > WORTH_A_GAP || room.exceedsBudget(added.filters());
            return needed && proven && added.settled() && !inDoubt
                    ? new Choice(translated(fresh, filters), filters, Reason.DISPLACES, true)
                    : added;
        }
        double gain = gain(added.solution(), fresh);
        boolean cheaper = repricing.price(filters) < repricing.price(added.filters()) * (1 - SAME_PRICE);
        // A search that is cut short finds another plan each time. Its moves wait until the last ones are over.
        boolean steady =
                proven || lastPlan.covers(running) || lastPlan.max(running).covers(filters);
        return gain > 0 || (gain == 0 && cheaper && steady)
                ? new Choice(translated(fresh, filters), filters, Reason.BETTER_AFRESH, added.settled())
                : added;
    }

    private Choice added(double shareOfTime) {
        Options options = time.take(shareOfTime);
        if (time.budget().isPresent()) {
            options = options.withBudget(Math.max(0, time.budget().getAsDouble() - room.price(running)));
        }
        Solution solution = Placer.solve(instance, options);
        Counts filters = running.plus(Counts.of(solution.placement())).minus(Counts.of(solution.unneeded()));
        return new Choice(solution, filters, Reason.ADDS_TO_RUNNING, solution.status() == Status.OPTIMAL);
    }

    /** The share of its volume that the second plan stops more, of the first priority in which they differ; or 0. */
    private static double gain(Solution one, Solution other) {
        for (int p = 0; p < one.priorities().size(); p++) {
            PriorityLeak level = one.priorities().get(p);
            double less = level.leak() - other.priorities().get(p).leak();
            if (Math.abs(less) > SAME_LEAK * level.leak() + NO_LEAK * level.volume()) {
                return less / level.volume();
            }
        }
        return 0;
    }

    /** The copy's solution as one of the real instance. Its status is that of the search for the least running cost. */
    private Solution translated(Solution fresh, Counts filters) {
        return solution(fresh.status(), fresh, filters, fresh.filtering())
                .leak(fresh.leak())
                .priorities(fresh.priorities())
                .leaks(fresh.leaks())
                .floodedLinks(fresh.floodedLinks())
                .build();
    }

    /** A solution with these filters, which still lacks its leaks. */
    private Solution.Builder solution(Status status, Solution solved, Counts filters, List<Filtering> filtering) {
        double cost = room.price(filters.minus(running));
        return Solution.builder(status)
                .model(solved.model())
                .method(solved.method())
                .backend(solved.backend())
                .bestEffort(true)
                .plan(plan(filters, filtering))
                .objective(cost)
                .cost(cost)
                .bound(status == Status.OPTIMAL ? cost : 0)
                .runningCost(room.price(filters))
                .unreachable(solved.unreachable())
                .statistics(solved.statistics());
    }

    private Plan plan(Counts filters, List<Filtering> filtering) {
        return Plan.of(filters.minus(running).entries())
                .withFiltering(filtering)
                .withInstalled(running.entries())
                .withUnneeded(running.minus(filters).entries());
    }
}
