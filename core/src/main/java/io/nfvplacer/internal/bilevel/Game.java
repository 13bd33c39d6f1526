package io.nfvplacer.internal.bilevel;

import io.nfvplacer.internal.bilevel.attacker.Attacker;
import io.nfvplacer.internal.bilevel.attacker.Exposure;
import io.nfvplacer.internal.bilevel.attacker.NodeArcAttacker;
import io.nfvplacer.internal.bilevel.master.Goal;
import io.nfvplacer.internal.full.FullModel;
import io.nfvplacer.internal.network.Flood;
import io.nfvplacer.internal.network.Problem;
import io.nfvplacer.internal.network.Supply;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.Defence;
import io.nfvplacer.internal.plan.Observer;
import io.nfvplacer.internal.run.Run;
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
    public Game(Attacker attacker, boolean plain, double gap, Run run) {
        lore = new Lore(attacker);
        this.plain = plain;
        this.gap = gap;
        fullPlanTried = plain || !(attacker instanceof NodeArcAttacker);
        lore.examine(
                Defence.NONE,
                plan -> plain
                        ? expose(plan, run)
                        : Exposure.of(attacker.guesses(plan, run).get(0), attacker.ceiling(plan, run)));
    }

    private Exposure expose(Defence plan, Run run) {
        return plain
                ? PlainAlternation.expose(lore.attacker(), plan, run)
                : lore.attacker().expose(plan, run);
    }

    /** The least cost + penalty × leak within a budget, which may be infinite. */
    public Finding weighed(double penalty, double budget, Run run, Observer observer) {
        Standing standing = close(Goal.weighed(penalty, budget), run, observer);
        Candidate best = lean(standing.best(), run);
        return finding(best, best.cost() + penalty * best.leak(), standing.bound(), true);
    }

    /** The least leak within a budget, which may be infinite, and among equals the cheapest plan. */
    public Finding leastLeak(double budget, Run run, Observer observer) {
        if (!plain) {
            lore.shelve();
        }
        Standing leak = close(Goal.leastLeak(budget), run.within(0.9 * run.remaining()), observer);
        Standing cost = close(Goal.leastCost(leak.objective()), run, Observer.NONE);
        Candidate best = lean(cost.best(), run);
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

    private Standing close(Goal goal, Run run, Observer observer) {
        var standing = new Standing(lore, goal, run, gap, observer);
        if (plain) {
            PlainAlternation.close(lore, standing, run);
        } else {
            tryFullPlan(standing, run);
            new Alternation(lore, standing, run).close();
        }
        return standing;
    }

    private Candidate lean(Candidate candidate, Run run) {
        return plain ? candidate : Paring.lean(lore, candidate, run);
    }

    // A plan of Model 1 leaks nothing. It is worth finding if filtering each attack just once might beat the best plan.
    private void tryFullPlan(Standing standing, Run run) {
        Problem problem = lore.problem();
        double cost = leastCostOfStopping(problem);
        Goal goal = standing.goal();
        if (!fullPlanTried
                && !standing.isClosed()
                && cost <= goal.budget()
                && goal.costWeight() * cost < standing.objective()) {
            fullPlanTried = true;
            FullModel.solve(problem, run.within(run.remaining() / 4), 0.02, Observer.NONE)
                    .plan()
                    .flatMap(found -> lore.examine(found, plan -> expose(plan, run)))
                    .ifPresent(standing::offer);
        }
    }

    private static double leastCostOfStopping(Problem problem) {
        Supply supply = problem.supply();
        double price = Double.POSITIVE_INFINITY;
        double missing = problem.floods().stream().mapToDouble(Flood::volume).sum();
        for (int n = 0; n < supply.typeCount(); n++) {
            if (supply.capacity()[n] > 0) {
                price = Math.min(price, Arrays.stream(supply.cost()[n]).min().orElse(0) / supply.capacity()[n]);
                missing -= supply.capacity()[n]
                        * Arrays.stream(supply.installed()[n]).asDoubleStream().sum();
            }
        }
        return Tolerance.exceeds(missing, 0) ? price * missing : 0;
    }
}
