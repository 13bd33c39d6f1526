package io.nfvplacer.internal.auto.branch;

import io.nfvplacer.internal.auto.master.Duals;
import io.nfvplacer.internal.auto.master.MasterPoint;
import io.nfvplacer.internal.auto.master.MasterProblem;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.PathConstraints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * The total of a type over an attack's weakest path through a fractional node. The rows (1.3) bind too, but the master
 * has none for {@link RowTotals} to find.
 */
public final class PathTotals implements BranchingRule {
    private static final double PATH_PROMISE = 4;

    /** An attack counts from so many of the largest NFV. The filtering of a smaller one is not spread along its paths. */
    private static final double LEAST_NFVS = 8;

    @Override
    public void propose(MasterPoint point, List<Duals.Priced> pricedRows, Consumer<Proposal> proposals) {
        MasterProblem problem = point.problem();
        double largest = problem.largestCapacity();
        for (int k : problem.attacks()) {
            for (int[] path : problem.volume(k) < LEAST_NFVS * largest ? List.<int[]>of() : weakestPaths(point, k)) {
                for (int n = 0; n < problem.typeCount(); n++) {
                    proposals.accept(
                            new Proposal(problem.counts(n, Arrays.stream(path).sorted()), PATH_PROMISE));
                }
            }
        }
    }

    private static List<int[]> weakestPaths(MasterPoint point, int k) {
        MasterProblem problem = point.problem();
        var constraints = new PathConstraints(problem.instance());
        double[] weight = new double[problem.nodeCount()];
        for (int v : point.sites()) {
            weight[v] = Tolerance.WIDE_TIE_BREAK + point.share(k, v);
        }
        List<int[]> paths = new ArrayList<>();
        for (int v : point.support(k)) {
            if (v != problem.leakNode() && point.isFractionalAt(v)) {
                weight[v] = 0;
                paths.add(constraints.weakestPath(k, weight).nodes());
                weight[v] = Tolerance.WIDE_TIE_BREAK + point.share(k, v);
            }
        }
        return paths;
    }
}
