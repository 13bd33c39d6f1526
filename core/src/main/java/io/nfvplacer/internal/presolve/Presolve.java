package io.nfvplacer.internal.presolve;

import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.plan.Objective;
import io.nfvplacer.internal.solve.SearchLog;

/** The exact reductions, in the order in which they help each other. */
public final class Presolve {
    private Presolve() {}

    public static Reduction of(IndexedInstance instance, Objective objective, SearchLog log) {
        var types = new TypeDominance(instance, objective);
        Reduction reduction = types;
        if (objective.ignoresCost()) {
            reduction = reduction.then(new MaxCapacityMix(reduction.reduced()));
        }
        reduction = reduction.then(new AttackMerging(reduction.reduced(), objective));
        reduction = reduction.then(new NetworkReduction(reduction.reduced()));
        log.say(
                "Presolve leaves {} of {} attacks, {} of {} nodes and {} of {} types.",
                reduction.reduced().activeAttacks().length,
                instance.attacks().size(),
                reduction.reduced().nodeCount(),
                instance.nodeCount(),
                instance.catalogue().typeCount() - types.dominated(),
                instance.catalogue().typeCount());
        return reduction;
    }

    /** The reduction that changes nothing. */
    public static Reduction none(IndexedInstance instance) {
        return new NodeAggregation(instance, Objective.STOP_EVERYTHING);
    }
}
