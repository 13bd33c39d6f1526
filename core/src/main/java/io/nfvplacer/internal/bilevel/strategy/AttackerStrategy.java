package io.nfvplacer.internal.bilevel.strategy;

import io.nfvplacer.internal.plan.IndexedPlan;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A restriction of the attacker's problem to the support of one routing, so that every plan leaks at least what it
 * delivers. Its networks, one for each victim or attack, fit into the capacities side by side, and their leaks add up.
 *
 * @param freeShares the same support with no fixed shares, if the networks had to divide a capacity
 */
public record AttackerStrategy(List<FixedShareNetwork> networks, Optional<FreeShareNetwork> freeShares) {
    public AttackerStrategy(List<FixedShareNetwork> networks) {
        this(networks, Optional.empty());
    }

    /** What the networks deliver against a plan. */
    public double leak(IndexedPlan plan) {
        Map<FilteringLoss.Filter, Double> filtering = new HashMap<>();
        plan.shares()
                .forEach(share -> filtering.merge(
                        new FilteringLoss.Filter(share.attack(), share.node()), share.amount(), Double::sum));
        double sum = 0;
        for (FixedShareNetwork network : networks) {
            sum += network.cut(filter -> filtering.getOrDefault(filter, 0.0)).leak();
        }
        return sum;
    }
}
