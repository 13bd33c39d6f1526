package io.nfvplacer.internal.auto.cut;

import io.nfvplacer.internal.auto.master.Inequality;
import io.nfvplacer.internal.auto.master.MasterPoint;
import io.nfvplacer.internal.auto.master.MasterProblem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The {@link CutSet} of each single node. With one attack below one NFV's capacity, it is facility location's y ≤ x. */
public final class NodeHullSeparator implements CutSeparator {
    @Override
    public String name() {
        return "node hulls";
    }

    @Override
    public long separate(MasterPoint point, double[] congestion, double allowed, Consumer<Inequality> cuts) {
        MasterProblem problem = point.problem();
        for (int v : point.sites()) {
            for (int p = 0; p < problem.poolCount() && point.isFractionalAt(v); p++) {
                List<Demand> demands = new ArrayList<>();
                for (int k : point.attacksAt(v)) {
                    double share = point.share(k, v);
                    if (share > 0 && problem.serves(p, k)) {
                        demands.add(Demand.at(k, v, share));
                    }
                }
                CutSet.onLeastSlack(point, p, demands).inequality().ifPresent(cuts);
            }
        }
        return 0;
    }
}
