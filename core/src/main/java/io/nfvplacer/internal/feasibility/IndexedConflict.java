package io.nfvplacer.internal.feasibility;

import io.nfvplacer.internal.graph.WeightedPath;
import java.util.List;

/**
 * Why an instance has no plan.
 *
 * @param attacks attacks that cannot all be stopped
 * @param nodes the nodes whose capacity runs out
 * @param soldOut the types whose licences run out
 * @param shortfall the least total volume by which the attacks must shrink
 * @param leak a lower bound on what gets through of all attacks, those outside the conflict included
 * @param routes for each of the attacks, its weakest path under a best plan
 * @param minimal whether each attack is proven to be needed, and the shortfall to be the least
 */
public record IndexedConflict(
        List<Integer> attacks,
        int[] nodes,
        int[] soldOut,
        double shortfall,
        double leak,
        List<WeightedPath> routes,
        boolean minimal) {}
