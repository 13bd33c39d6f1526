package io.nfvplacer.internal.bilevel.strategy;

import java.util.List;

/**
 * The support of an attacker's routing: each attack keeps its arcs, but their shares of the capacities are free.
 * Against any plan it delivers the optimum of a linear program, which is at least what any fixed shares deliver.
 *
 * @param losses by stage; a stage that no arc leaves is a victim
 */
public record FreeShareNetwork(List<FilteringLoss.Capped> losses, List<Arc> arcs, List<SharedCapacity> limits) {
    /**
     * An arc between stages.
     *
     * @param from a stage, or {@link FixedShareNetwork#SOURCE}
     * @param most what it can carry at best
     */
    public record Arc(int from, int to, double most) {}

    /** A capacity that these arcs share. */
    public record SharedCapacity(List<Integer> arcs, double capacity) {}
}
