package io.nfvplacer.internal.call;

import io.nfvplacer.InvalidInputException;
import io.nfvplacer.Model;
import io.nfvplacer.Options;
import io.nfvplacer.Solution;
import io.nfvplacer.Status;
import io.nfvplacer.internal.advice.Decommissioning;
import io.nfvplacer.internal.bilevel.BilevelResult;
import io.nfvplacer.internal.bilevel.EvaluatedPlan;
import io.nfvplacer.internal.bilevel.ParetoCurve;
import io.nfvplacer.internal.bilevel.attacker.WorstCase;
import io.nfvplacer.internal.mapping.Units;
import io.nfvplacer.internal.mapping.UnreachableAttacks;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.Checker;
import io.nfvplacer.internal.plan.IncumbentListener;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.solve.SolveContext;
import java.util.ArrayList;
import java.util.List;

/** Model 2, from a call to its solution or its frontier. */
public final class BilevelSolve {
    private static final int MOST_POINTS = 1000;

    private BilevelSolve() {}

    public static Solution solve(PlacerCall call) {
        Options options = call.options();
        StandingSolve.refuse(call, "the model " + options.model().id());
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
        if (Double.isInfinite(penalty * (1 + call.indexed().totalVolume()) * Math.max(1, units.money()))) {
            throw new InvalidInputException(
                    "penalty", "it is too large to multiply by the attacks' volumes. Give a smaller one.");
        }
        double unit = weighed ? units.money() : units.traffic();
        BilevelMapping mapping = BilevelMapping.of(call, options.model(), call.indexed());
        IncumbentListener listener = mapping.listener(unit);
        SolveContext search = Decommissioning.before(call.indexed(), call.context());
        BilevelResult result = weighed
                ? mapping.solver().weighed(penalty, call.budget(), search, listener)
                : mapping.solver().leastLeak(call.budget(), search, listener);

        EvaluatedPlan best = result.best();
        IndexedPlan plan = mapping.attacker().published(best.plan());
        Decommissioning advice = leakIsLeastAtItsCost(call, result, weighed ? penalty : 1)
                ? advice(call, mapping, plan)
                : new Decommissioning(plan, List.of());
        WorstCase worstCase = advice.plan().equals(plan)
                ? best.worstCase()
                : mapping.attacker().estimate(advice.plan(), call.context().lasting(Double.POSITIVE_INFINITY));
        Solution.Builder solution = call.solution(result.proven() ? Status.OPTIMAL : Status.FEASIBLE, advice)
                .objective(Units.tidy(result.objective() * unit))
                .bound(Units.tidy(result.bound() * unit))
                .leak(call.indexer().traffic(best.leak()))
                .routing(mapping.routing(worstCase.routing()));

        options.penalty().ifPresent(solution::penalty);
        options.budget().ifPresent(solution::budget);
        return solution.statistics(call.statistics()).build();
    }

    // Where a bandwidth holds back part of an attack, another filtering with the same weakest paths may leak more.
    private static Decommissioning advice(PlacerCall call, BilevelMapping mapping, IndexedPlan plan) {
        boolean movable = mapping.model() == Model.NODE_ARC
                && (mapping.attacker().takesWeakestPaths() || Checker.stopsEverything(call.indexed(), plan));
        return movable
                ? Decommissioning.cheapest(
                        call.indexed(),
                        false,
                        plan,
                        call.context(),
                        call.options().gap())
                : Decommissioning.ofIdle(call.indexed(), plan);
    }

    /**
     * Whether it is proven that no other use of the same NFVs leaks less, so that stopping the idle ones is harmless.
     * Such a plan would cost the same, so it could lower the leak by no more than the open gap over the leak's weight.
     */
    private static boolean leakIsLeastAtItsCost(PlacerCall call, BilevelResult result, double leakWeight) {
        double leak = result.best().leak();
        boolean noLeak = call.indexed().attacks().stream()
                .allMatch(attack -> attack.volume() == 0 || leak <= Tolerance.NOISE * attack.volume());
        return noLeak
                || (leakWeight > 0 && result.objective() - result.bound() <= Tolerance.BILEVEL_GAP * leakWeight * leak);
    }

    public static FrontierResult frontier(PlacerCall call, int most) {
        StandingSolve.refuse(call, "a frontier");
        if (most < 2 || most > MOST_POINTS) {
            throw new InvalidInputException(
                    "points",
                    "a frontier has its two ends and the points between them. Give 2 to " + MOST_POINTS + ", not "
                            + most + ".");
        }
        BilevelMapping mapping = BilevelMapping.of(call, call.options().model(), call.indexed());
        ParetoCurve curve = ParetoCurve.trace(
                mapping.solver(),
                most,
                call.budget(),
                call.context(),
                mapping.listener(call.indexer().units().traffic()));
        List<FrontierResult.PointResult> points = new ArrayList<>();
        for (ParetoCurve.ParetoPoint point : curve.points()) {
            EvaluatedPlan candidate = point.candidate();
            points.add(new FrontierResult.PointResult(
                    mapping.plan(candidate.plan()),
                    call.indexer().money(candidate.cost()),
                    call.indexer().traffic(candidate.leak()),
                    mapping.routing(candidate.worstCase().routing()),
                    point.proven()));
        }
        return new FrontierResult(
                mapping.model(),
                call.context().backend().name(),
                points,
                curve.complete(),
                UnreachableAttacks.of(call.indexer()),
                call.statistics());
    }
}
