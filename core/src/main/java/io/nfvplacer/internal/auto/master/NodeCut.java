package io.nfvplacer.internal.auto.master;

import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.PathConstraints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Nodes that meet every path of an attack, and the share λ of it that each of them filters.
 *
 * @param nodes ascending; never changed
 */
public record NodeCut(int attack, int[] nodes, double share) {
    /**
     * An attack's filtering in a plan as node cuts whose shares add up to 1, the leak included (Fulkerson, Networks,
     * frames, blocking systems, 1968). Each node covers an interval of the distance from the source, and the nodes that
     * cover any one distance form a cut.
     */
    static List<NodeCut> decompose(MasterProblem problem, PathConstraints paths, IndexedPlan plan, int k) {
        List<IndexedPlan.Share> shares = plan.sharesOf(k);
        double volume = problem.volume(k);
        double whole = volume * (1 - Tolerance.PLAN);
        // Most small attacks are filtered whole on one cut, which spares a search of the whole network.
        if (shares.stream().allMatch(share -> share.amount() >= whole) && paths.filtered(k, shares, whole) >= whole) {
            return List.of(new NodeCut(
                    k,
                    shares.stream().mapToInt(IndexedPlan.Share::node).distinct().toArray(),
                    1));
        } else if (shares.isEmpty()) {
            return List.of(new NodeCut(k, new int[] {problem.leakNode()}, 1));
        }
        double[] filtering = plan.filtering(k, problem.nodeCount());
        double[] distance = paths.fromSource(k, filtering);
        double stopped = Math.min(volume, distance[problem.instance().attack(k).target()]);
        int[] nodes = shares.stream()
                .mapToInt(IndexedPlan.Share::node)
                .distinct()
                .filter(v -> filtering[v] > 0)
                .toArray();
        double[] levels = Arrays.stream(nodes)
                .mapToDouble(v -> Math.min(stopped, distance[v]))
                .sorted()
                .toArray();
        List<NodeCut> cuts = new ArrayList<>();
        double last = 0;
        for (double level : levels) {
            if (level - last > Tolerance.NOISE * stopped) {
                double middle = (level + last) / 2;
                int[] cut = Arrays.stream(nodes)
                        .filter(v -> distance[v] - filtering[v] < middle && middle <= distance[v])
                        .toArray();
                cuts.add(new NodeCut(k, cut, (level - last) / volume));
                last = level;
            }
        }
        if (Tolerance.exceeds(volume, last)) {
            cuts.add(new NodeCut(k, new int[] {problem.leakNode()}, 1 - last / volume));
        }
        return cuts;
    }

    public boolean leaks(MasterProblem problem) {
        return nodes[nodes.length - 1] == problem.leakNode();
    }
}
