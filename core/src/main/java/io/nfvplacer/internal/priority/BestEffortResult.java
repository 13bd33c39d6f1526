package io.nfvplacer.internal.priority;

import io.nfvplacer.internal.advice.Decommissioning;
import java.util.stream.IntStream;

/**
 * What is known at the end of a {@link BestEffort}.
 *
 * @param bounds by priority, a lower bound on its leak in the worst case
 * @param proven by priority, whether its leak over all cases is the least
 * @param costBound a lower bound on the cost of the plans that leak no more of any priority
 */
public record BestEffortResult(Decommissioning advice, double[] bounds, boolean[] proven, double costBound) {
    public boolean leaksAreProven() {
        return IntStream.range(0, proven.length).allMatch(p -> proven[p]);
    }
}
