package io.nfvplacer.internal.bilevel.strategy;

import java.util.List;

/**
 * The ways of a routing, with its capacities left for the attacks to divide as suits them. Against any plan it delivers
 * the optimum of a linear program, which is at least what any fixed shares deliver.
 *
 * @param losses by stage; a stage that no way leaves is a victim
 */
public record FreeShareNetwork(List<FilteringLoss.Capped> losses, List<Way> ways, List<Limit> limits) {
    /**
     * An arc between stages.
     *
     * @param from a stage, or {@link FixedShareNetwork#SOURCE}
     * @param most what it can carry at best
     */
    public record Way(int from, int to, double most) {}

    /** A capacity that these ways share. */
    public record Limit(List<Integer> ways, double capacity) {}
}
