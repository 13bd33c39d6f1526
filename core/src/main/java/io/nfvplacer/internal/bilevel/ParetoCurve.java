package io.nfvplacer.internal.bilevel;

import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.IncumbentListener;
import io.nfvplacer.internal.plan.Objective;
import io.nfvplacer.internal.solve.SolveContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Cost against leak by the ε-constraint method (Haimes, Lasdon and Wismer, IEEE Trans. SMC 1, 1971): both ends, then
 * the best plan at evenly spaced budgets. Where several budgets buy the same plan, it bisects the widest ranges of cost
 * that are still unexplored.
 *
 * @param points by rising cost and falling leak
 * @param complete whether every point is proven, and the last one ends the curve
 */
public record ParetoCurve(List<ParetoPoint> points, boolean complete) {
    private static final int MOST_SKETCHED = 16;

    /** A plan, and whether it is proven that no other dominates it. */
    public record ParetoPoint(EvaluatedPlan candidate, boolean proven) {}

    /** No plan that costs more than the result's and at most the budget was found to be better. */
    private record Probe(double budget, BilevelResult result) {}

    /** Runs the probes of one curve. */
    private record Prober(BilevelSolver solver, SolveContext context, IncumbentListener listener) {
        Probe at(double budget, int sharers) {
            return new Probe(budget, solver.leastLeak(budget, context.within(context.remaining() / sharers), listener));
        }
    }

    /**
     * Finds at most this many points, at least 2, within a budget that may be infinite.
     *
     * @param listener hears of the leak and its bound at one budget after another
     */
    public static ParetoCurve trace(
            BilevelSolver solver, int most, double budget, SolveContext context, IncumbentListener listener) {
        var prober = new Prober(solver, context, listener);
        sketch(solver, most, budget, context);
        List<Probe> probes = new ArrayList<>();
        probes.add(prober.at(0, most));
        // The far end sets the scale of all other points, so it gets a larger share of the time.
        probes.add(prober.at(budget, Math.min(most - 1, 3)));
        double range = probes.get(1).result().best().cost();
        for (int i = most - 2; i > 0; i--) {
            double next = range * i / (most - 1);
            if (next < probes.get(probes.size() - 1).result().best().cost()) {
                probes.add(prober.at(next, i));
            }
        }
        for (int tries = 0; tries < most && !context.shouldStop(); tries++) {
            int missing = most - undominated(solver, probes).size();
            OptionalDouble next = unexplored(probes, range / (8.0 * most));
            if (missing <= 0 || next.isEmpty()) {
                break;
            }
            probes.add(prober.at(next.getAsDouble(), missing));
        }
        retryUnproven(prober, probes);
        List<ParetoPoint> points = undominated(solver, probes);
        boolean ended = probes.stream()
                .anyMatch(probe -> probe.budget() == budget && probe.result().proven());
        return new ParetoCurve(points, ended && points.stream().allMatch(ParetoPoint::proven));
    }

    // Quick plans along the whole curve, so that a call that is cancelled during its first proof still has points.
    private static void sketch(BilevelSolver solver, int most, double budget, SolveContext context) {
        SolveContext part = context.within(context.remaining() / 4);
        double range = solver.firstPlan(Objective.leastLeak(budget), part).cost();
        int count = Math.min(most - 1, MOST_SKETCHED);
        for (int i = count - 1; i > 0; i--) {
            solver.firstPlan(Objective.leastLeak(range * i / count), part);
        }
    }

    // Spends the time that is left on the unproven points. Small budgets are easier to prove, so they come first.
    private static void retryUnproven(Prober prober, List<Probe> probes) {
        probes.sort(Comparator.comparingDouble(Probe::budget));
        long open = probes.stream().filter(probe -> !probe.result().proven()).count();
        SolveContext context = prober.context();
        for (int i = 0; i < probes.size() && Double.isFinite(context.remaining()) && !context.shouldStop(); i++) {
            if (!probes.get(i).result().proven()) {
                probes.set(i, prober.at(probes.get(i).budget(), (int) Math.min(open--, 2)));
            }
        }
    }

    // The middle of the widest range of cost about which nothing is known, if it is wider than the given width.
    private static OptionalDouble unexplored(List<Probe> probes, double narrowest) {
        probes.sort(Comparator.comparingDouble(Probe::budget));
        OptionalDouble middle = OptionalDouble.empty();
        double widest = narrowest;
        for (int i = 1; i < probes.size(); i++) {
            double from = probes.get(i - 1).budget();
            double width = probes.get(i).result().best().cost() - from;
            if (width > widest) {
                widest = width;
                middle = OptionalDouble.of(from + width / 2);
            }
        }
        return middle;
    }

    private static List<ParetoPoint> undominated(BilevelSolver solver, List<Probe> probes) {
        Comparator<EvaluatedPlan> byLeak =
                Comparator.comparingDouble(EvaluatedPlan::leak).thenComparingDouble(EvaluatedPlan::cost);
        List<ParetoPoint> all = new ArrayList<>();
        for (Probe probe : probes) {
            EvaluatedPlan best = probe.result().best();
            // A probe that was cut short may have been overtaken by a plan that a later one came across.
            for (EvaluatedPlan other : probe.result().proven() ? List.<EvaluatedPlan>of() : solver.candidates()) {
                best = other.cost() <= probe.budget() && byLeak.compare(other, best) < 0 ? other : best;
            }
            all.add(new ParetoPoint(best, probe.result().proven()));
        }
        all.sort(Comparator.<ParetoPoint>comparingDouble(
                        point -> point.candidate().cost())
                .thenComparing(point -> !point.proven())
                .thenComparing(ParetoPoint::candidate, byLeak));
        List<ParetoPoint> kept = new ArrayList<>();
        for (ParetoPoint point : all) {
            EvaluatedPlan last =
                    kept.isEmpty() ? null : kept.get(kept.size() - 1).candidate();
            if (last == null
                    || (Tolerance.exceeds(point.candidate().cost(), last.cost())
                            && Tolerance.exceeds(last.leak(), point.candidate().leak()))) {
                kept.add(point);
            }
        }
        return kept;
    }
}
