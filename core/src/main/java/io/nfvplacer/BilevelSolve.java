package io.nfvplacer;

import io.nfvplacer.internal.bilevel.Candidate;
import io.nfvplacer.internal.bilevel.Curve;
import io.nfvplacer.internal.bilevel.Finding;
import io.nfvplacer.internal.instance.IndexedAttack;
import io.nfvplacer.internal.plan.Observer;
import java.util.ArrayList;
import java.util.List;

/** Model 2, from a call to its solution or its frontier. */
final class BilevelSolve {
    private static final int MOST_POINTS = 1000;

    private BilevelSolve() {}

    static Solution solve(Call call) {
        Options options = call.options();
        if (options.penalty().isEmpty() && options.budget().isEmpty()) {
            throw new InvalidInputException(
                    "penalty",
                    "the model " + options.model().id()
                            + " weighs cost against leak, so it needs a penalty or a budget. Give a penalty, the cost of each unit of"
                            + " traffic that reaches its victim, or a budget, the most that the plan may cost.");
        }
        Units units = call.indexer().units();
        boolean weighed = options.penalty().isPresent();
        double penalty = options.penalty().orElse(0) * units.traffic() / units.money();
        if (Double.isInfinite(penalty
                * (1
                        + call.indexed().attacks().stream()
                                .mapToDouble(IndexedAttack::volume)
                                .sum())
                * Math.max(1, units.money()))) {
            throw new InvalidInputException(
                    "penalty", "it is too large to multiply by the attacks' volumes. Give a smaller one.");
        }
        double unit = weighed ? units.money() : units.traffic();
        Arena arena = Arena.of(call, options.model(), call.indexed());
        Observer listener = call.observer(unit);
        Observer observer =
                (best, objective, bound) -> listener.improved(best.map(arena.attacker()::published), objective, bound);
        Finding finding = weighed
                ? arena.game().weighed(penalty, arena.budget(), call.context(), observer)
                : arena.game().leastLeak(arena.budget(), call.context(), observer);

        Candidate best = finding.best();
        Solution.Builder solution = call.solution(
                        finding.proven() ? Status.OPTIMAL : Status.FEASIBLE,
                        arena.attacker().published(best.plan()))
                .objective(Units.tidy(finding.objective() * unit))
                .bound(Units.tidy(finding.bound() * unit))
                .leak(call.indexer().traffic(best.leak()))
                .routing(arena.routing(best.exposure().assault()));
        options.penalty().ifPresent(solution::penalty);
        options.budget().ifPresent(solution::budget);
        return solution.statistics(call.statistics()).build();
    }

    static Frontier frontier(Call call, int most) {
        if (most < 2 || most > MOST_POINTS) {
            throw new InvalidInputException(
                    "points",
                    "a frontier has its two ends and the points between them. Give 2 to " + MOST_POINTS + ", not "
                            + most + ".");
        }
        Arena arena = Arena.of(call, call.options().model(), call.indexed());
        Curve curve = Curve.trace(arena.game(), most, arena.budget(), call.context());
        List<Frontier.Point> points = new ArrayList<>();
        for (Curve.Point point : curve.points()) {
            Candidate candidate = point.candidate();
            points.add(new Frontier.Point(
                    arena.plan(candidate.plan()),
                    call.indexer().money(candidate.cost()),
                    call.indexer().traffic(candidate.leak()),
                    arena.routing(candidate.exposure().assault()),
                    point.proven()));
        }
        return new Frontier(
                arena.model(), call.context().backend().name(), points, curve.complete(), call.statistics());
    }
}
