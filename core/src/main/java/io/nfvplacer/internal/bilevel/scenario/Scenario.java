package io.nfvplacer.internal.bilevel.scenario;

import io.nfvplacer.internal.plan.IndexedPlan;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Cascades that fit into the network side by side. Every plan leaks at least the sum of their leaks.
 *
 * @param contest the same ways with no fixed shares, if the cascades had to divide a capacity
 */
public record Scenario(List<Cascade> cascades, Optional<Contest> contest) {
    public Scenario(List<Cascade> cascades) {
        this(cascades, Optional.empty());
    }

    /** What the cascades deliver against a plan. */
    public double leak(IndexedPlan plan) {
        Map<Toll.Filter, Double> filtering = new HashMap<>();
        plan.shares()
                .forEach(share ->
                        filtering.merge(new Toll.Filter(share.attack(), share.node()), share.amount(), Double::sum));
        double sum = 0;
        for (Cascade cascade : cascades) {
            sum += cascade.cut(filter -> filtering.getOrDefault(filter, 0.0)).leak();
        }
        return sum;
    }
}
