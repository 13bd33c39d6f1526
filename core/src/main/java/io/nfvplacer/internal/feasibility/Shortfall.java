package io.nfvplacer.internal.feasibility;

import io.nfvplacer.internal.auto.Auto;
import io.nfvplacer.internal.auto.AutoSettings;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.Incumbent;
import io.nfvplacer.internal.plan.IncumbentListener;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.Objective;
import io.nfvplacer.internal.solve.SolveContext;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Whether every attack can be stopped, and if not, by how much they must shrink. Both are searches of {@link Auto} in
 * which NFVs cost nothing, so infeasibility rests on core's own bounds and never on a solver's word.
 */
public final class Shortfall {
    private static final long BOUND_SEARCH_NODES = 20;

    private Shortfall() {}

    /** A plan of least leak, and whether that is proven. */
    record LeastLeak(IndexedPlan plan, boolean proven) {}

    /** Whether every attack of an instance can be stopped. */
    public static Feasibility decide(IndexedInstance instance, SolveContext context) {
        if (hopelessAttack(instance, context).isPresent()) {
            return new Feasibility.Impossible();
        }
        Incumbent any = incumbent(instance, Objective.STOP_EVERYTHING.anyPlan(), context);
        if (Auto.search(instance, context.aside(), any, AutoSettings.DEFAULT)) {
            return new Feasibility.Impossible();
        }
        return any.best().<Feasibility>map(Feasibility.Possible::new).orElseGet(Feasibility.Undecided::new);
    }

    /** The least leak, unless the call has to stop first. */
    static Optional<LeastLeak> measure(IndexedInstance instance, SolveContext context) {
        Incumbent least = incumbent(instance, Objective.leastLeak(Double.POSITIVE_INFINITY), context);
        Auto.search(instance, context.aside(), least, AutoSettings.DEFAULT);
        boolean proven = least.gap() <= Tolerance.SOLVER;
        return least.best().filter(plan -> proven || !context.shouldStop()).map(plan -> new LeastLeak(plan, proven));
    }

    /** A lower bound on the least leak. It is mostly exact, but the search for it is kept short. */
    static double bound(IndexedInstance instance, SolveContext context) {
        IndexedInstance stoppable = StoppableVolume.capped(instance, context);
        Incumbent least = incumbent(stoppable, Objective.leastLeak(Double.POSITIVE_INFINITY), context);
        Auto.search(stoppable, context.aside().withinSearchNodes(BOUND_SEARCH_NODES), least, AutoSettings.DEFAULT);
        return instance.totalVolume() - stoppable.totalVolume() + least.bound();
    }

    private static Incumbent incumbent(IndexedInstance instance, Objective objective, SolveContext context) {
        return new Incumbent(instance, objective, context.aside(), 0, IncumbentListener.NONE);
    }

    /** The commonest conflict needs no search: an attack with a path that is too weak even if it comes alone. */
    static OptionalInt hopelessAttack(IndexedInstance instance, SolveContext context) {
        var alone = new StoppableVolume(instance);
        return Arrays.stream(instance.activeAttacks())
                .takeWhile(k -> !context.shouldStop())
                .filter(k -> alone.of(k) < instance.attack(k).volume())
                .findFirst();
    }
}
