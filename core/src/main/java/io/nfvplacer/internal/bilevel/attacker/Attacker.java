package io.nfvplacer.internal.bilevel.attacker;

import io.nfvplacer.internal.bilevel.strategy.AttackerRouting;
import io.nfvplacer.internal.bilevel.strategy.AttackerStrategy;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.solve.SolveContext;
import java.util.List;
import java.util.function.DoubleConsumer;

/** The attacker of one of the two bilevel models. Immutable. */
public sealed interface Attacker permits NodeArcAttacker, ArcPathAttacker {
    /** The instance whose attacks the defender dedicates capacity to. All plans and routings here are in its terms. */
    IndexedInstance instance();

    /** The instance with its own attacks. */
    IndexedInstance network();

    /** A plan for the {@link #network()} in terms of {@link #instance()}, with the same load on every NFV. */
    IndexedPlan dedicated(IndexedPlan plan);

    /** Whether the leak of every plan is just what the weakest paths of {@link #instance()} let through. */
    boolean takesWeakestPaths();

    /** Bad routings against a plan, found without a solver, the worst first. There is at least one. */
    List<AttackerRouting> heuristicRoutings(IndexedPlan plan, SolveContext context);

    /** An upper bound on the leak, found without a solver. */
    double upperBound(IndexedPlan plan, SolveContext context);

    /**
     * Solves the attacker's program.
     *
     * @param known a routing against this plan, and an upper bound on the leak
     * @param light whether to spare the backend its costly presolving and heuristics
     * @param onBound hears of upper bounds on the leak as the backend gives them
     */
    WorstCase worst(IndexedPlan plan, WorstCase known, SolveContext context, boolean light, DoubleConsumer onBound);

    /** What the default method keeps of a routing. */
    AttackerStrategy strategy(AttackerRouting routing);

    /** What the plain method keeps of a routing. */
    AttackerStrategy plainStrategy(AttackerRouting routing);

    /** A plan in terms of the instance's attacks. */
    IndexedPlan published(IndexedPlan plan);

    /** The attack to which one of {@link #instance()}'s attacks belongs. */
    int attack(int attack);

    /** What is known of a plan's worst case without a solver. */
    default WorstCase estimate(IndexedPlan plan, SolveContext context) {
        return WorstCase.of(heuristicRoutings(plan, context).get(0), upperBound(plan, context));
    }

    /** The worst case of any plan, which need not pass the checker. */
    default WorstCase evaluate(IndexedPlan plan, SolveContext context) {
        return evaluate(plan, heuristicRoutings(plan, context).get(0), context);
    }

    /** The same, given a routing against the plan. The program is solved only if that is below the upper bound. */
    default WorstCase evaluate(IndexedPlan plan, AttackerRouting known, SolveContext context) {
        WorstCase quick = WorstCase.of(known, upperBound(plan, context));
        return quick.isExact() ? quick : worst(plan, quick, context, true, bound -> {});
    }
}
