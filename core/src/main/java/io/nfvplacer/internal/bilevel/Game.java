package io.nfvplacer.internal.bilevel;

import io.nfvplacer.internal.bilevel.attacker.Attacker;
import io.nfvplacer.internal.bilevel.attacker.Exposure;
import io.nfvplacer.internal.bilevel.attacker.NodeArcAttacker;
import io.nfvplacer.internal.bilevel.master.Goal;
import io.nfvplacer.internal.full.FullModel;
import io.nfvplacer.internal.instance.IndexedAttack;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.instance.NfvCatalogue;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.Observer;
import io.nfvplacer.internal.solve.SolveContext;
import java.util.Arrays;
import java.util.Collection;
import java.util.Optional;

/** The defender's questions about one network. What one answer teaches is used for the next. Not thread-safe. */
public final class Game {
    private final Lore lore;
    private final boolean plain;
    private final double gap;
    private boolean fullPlanTried;

    /**
     * Begins with the plan that buys nothing, so that there is an answer however soon the run stops.
     *
     * @param plain whether to use the baseline method
     * @param gap the relative gap at which an answer will do
     */
    public Game(Attacker attacker, boolean plain, double gap, SolveContext context) {
        lore = new Lore(attacker);
        this.plain = plain;
        this.gap = gap;
        fullPlanTried = plain || !(attacker instanceof NodeArcAttacker);
        lore.examine(
                IndexedPlan.NONE,
                plan -> plain
                        ? expose(plan, context)
                        : Exposure.of(attacker.guesses(plan, context).get(0), attacker.ceiling(plan, context)));
    }

    private Exposure expose(IndexedPlan plan, SolveContext context) {
        return plain
                ? PlainAlternation.expose(lore.attacker(), plan, context)
                : lore.attacker().expose(plan, context);
    }

    /** The least cost + penalty × leak within a budget, which may be infinite. */
    public Finding weighed(double penalty, double budget, SolveContext context, Observer observer) {
        Standing standing = close(Goal.weighed(penalty, budget), context, observer);
        Candidate best = lean(standing.best(), context);
        return finding(best, best.cost() + penalty * best.leak(), standing.bound(), true);
    }

    /** The least leak within a budget, which may be infinite, and among equals the cheapest plan. */
    public Finding leastLeak(double budget, SolveContext context, Observer observer) {
        if (!plain) {
            lore.shelve();
        }
        Standing leak = close(Goal.leastLeak(budget), context.within(0.9 * context.remaining()), observer);
        Standing cost = close(Goal.leastCost(leak.objective()), context, Observer.NONE);
        Candidate best = lean(cost.best(), context);
        if (!best.equals(leak.best()) && best.leak() <= leak.objective()) {
            observer.improved(Optional.of(best.plan()), best.leak(), Math.min(best.leak(), leak.bound()));
        }
        return finding(
                best, best.leak(), leak.bound(), Tolerance.gap(best.cost(), cost.bound()) <= Tolerance.BILEVEL_GAP);
    }

    /** Every plan that has been examined so far. */
    Collection<Candidate> candidates() {
        return lore.candidates();
    }

    private static Finding finding(Candidate best, double objective, double bound, boolean tieBroken) {
        boolean proven = tieBroken && Tolerance.gap(objective, bound) <= Tolerance.BILEVEL_GAP;
        return new Finding(best, objective, Math.min(bound, objective), proven);
    }

    private Standing close(Goal goal, SolveContext context, Observer observer) {
        var standing = new Standing(lore, goal, context, gap, observer);
        if (plain) {
            PlainAlternation.close(lore, standing, context);
        } else {
            tryFullPlan(standing, context);
            new Alternation(lore, standing, context).close();
        }
        return standing;
    }

    private Candidate lean(Candidate candidate, SolveContext context) {
        return plain ? candidate : Paring.lean(lore, candidate, context);
    }

    // A plan of Model 1 leaks nothing. It is worth finding if filtering each attack just once might beat the best plan.
    private void tryFullPlan(Standing standing, SolveContext context) {
        IndexedInstance instance = lore.instance();
        double cost = leastCostOfStopping(instance);
        Goal goal = standing.goal();
        if (!fullPlanTried
                && !standing.isClosed()
                && cost <= goal.budget()
                && goal.costWeight() * cost < standing.objective()) {
            fullPlanTried = true;
            FullModel.solve(instance, context.within(context.remaining() / 4), 0.02, Observer.NONE)
                    .plan()
                    .flatMap(found -> lore.examine(found, plan -> expose(plan, context)))
                    .ifPresent(standing::offer);
        }
    }

    private static double leastCostOfStopping(IndexedInstance instance) {
        NfvCatalogue catalogue = instance.catalogue();
        double price = Double.POSITIVE_INFINITY;
        double missing =
                instance.attacks().stream().mapToDouble(IndexedAttack::volume).sum();
        for (int n = 0; n < catalogue.typeCount(); n++) {
            if (catalogue.capacity()[n] > 0) {
                price = Math.min(
                        price,
                        Arrays.stream(catalogue.cost()[n]).min().orElse(0)
                                / catalogue.capacity()[n]);
                missing -= catalogue.capacity()[n]
                        * Arrays.stream(catalogue.installed()[n])
                                .asDoubleStream()
                                .sum();
            }
        }
        return Tolerance.exceeds(missing, 0) ? price * missing : 0;
    }
}
