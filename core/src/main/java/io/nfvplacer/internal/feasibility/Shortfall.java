package io.nfvplacer.internal.feasibility;

import io.nfvplacer.internal.auto.Auto;
import io.nfvplacer.internal.auto.AutoSettings;
import io.nfvplacer.internal.graph.Indices;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.instance.NfvCatalogue;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.Incumbent;
import io.nfvplacer.internal.plan.IncumbentListener;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.Objective;
import io.nfvplacer.internal.plan.PathConstraints;
import io.nfvplacer.internal.solve.SolveContext;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Whether every attack can be stopped, and if not, by how much they must shrink. Both are searches of {@link Auto} in
 * which NFVs cost nothing, so infeasibility rests on core's own bounds and never on a solver's word.
 */
public final class Shortfall {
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

    private static Incumbent incumbent(IndexedInstance instance, Objective objective, SolveContext context) {
        return new Incumbent(instance, objective, context.aside(), 0, IncumbentListener.NONE);
    }

    /** The commonest conflict needs no search: an attack with a path that is too weak even if it comes alone. */
    static OptionalInt hopelessAttack(IndexedInstance instance, SolveContext context) {
        var constraints = new PathConstraints(instance);
        NfvCatalogue catalogue = instance.catalogue();
        Map<BitSet, double[]> most = new HashMap<>();
        for (int k : instance.activeAttacks()) {
            if (context.shouldStop()) {
                break;
            }
            double[] utmost = most.computeIfAbsent(instance.attack(k).types(), able -> {
                int[] types = Indices.of(able);
                return IntStream.range(0, instance.nodeCount())
                        .mapToDouble(v -> catalogue.installedCapacity(types, v) + catalogue.mostCapacity(types, v))
                        .toArray();
            });
            if (constraints
                    .violatedPath(k, instance.setBarred(k, utmost.clone(), 0))
                    .isPresent()) {
                return OptionalInt.of(k);
            }
        }
        return OptionalInt.empty();
    }
}
