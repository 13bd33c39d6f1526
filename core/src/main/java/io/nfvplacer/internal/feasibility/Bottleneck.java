package io.nfvplacer.internal.feasibility;

import io.nfvplacer.internal.plan.LightestPathOracle;
import java.util.List;

/**
 * Why a problem has no plan.
 *
 * @param floods floods that cannot all be stopped
 * @param nodes the nodes whose capacity runs out
 * @param shortfall the least total volume by which the floods must shrink
 * @param routes for each of the floods, its weakest path under a best defence
 * @param minimal whether each flood is proven to be needed, and the shortfall to be the least
 */
public record Bottleneck(
        List<Integer> floods, int[] nodes, double shortfall, List<LightestPathOracle.Route> routes, boolean minimal) {}
