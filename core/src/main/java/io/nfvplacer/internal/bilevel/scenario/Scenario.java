package io.nfvplacer.internal.bilevel.scenario;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** Cascades that fit into the network side by side. Every plan leaks at least the sum of their leaks. */
public record Scenario(List<Cascade> cascades) {
    /** What the scenario delivers against these values of ϕ. */
    public double leak(ToDoubleFunction<Toll.Filter> filtering) {
        double sum = 0;
        for (Cascade cascade : cascades) {
            sum += cascade.cut(filtering).leak();
        }
        return sum;
    }
}
