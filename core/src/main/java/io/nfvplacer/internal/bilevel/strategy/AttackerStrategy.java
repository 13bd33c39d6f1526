package io.nfvplacer.internal.bilevel.strategy;

import io.nfvplacer.internal.plan.IndexedPlan;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Networks that fit into the network side by side. Every plan leaks at least the sum of their leaks.
 *
 * @param contest the same ways with no fixed shares, if the networks had to divide a capacity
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
