package io.nfvplacer.internal.bilevel.attacker;

import io.nfvplacer.internal.network.Flood;
import io.nfvplacer.internal.network.Problem;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.Defence;
import io.nfvplacer.internal.plan.LightestPathOracle;
import java.util.ArrayList;
import java.util.List;

/**
 * A flood that a plan does not stop on every route.
 *
 * @param filtering ϕ^k by node
 * @param most its volume less the filtering on its lightest path, which bounds its leak
 */
record Threat(int index, Flood flood, double[] filtering, double most) {
    static List<Threat> against(Problem problem, Defence plan) {
        var oracle = new LightestPathOracle(problem.graph());
        List<Threat> threats = new ArrayList<>();
        for (int k : problem.threats()) {
            Flood flood = problem.flood(k);
            double[] filtering = plan.filtering(k, problem.nodeCount());
            oracle.lighterThan(flood.volume() * (1 - Tolerance.PLAN), flood.source(), flood.target(), filtering)
                    .ifPresent(route -> threats.add(new Threat(k, flood, filtering, flood.volume() - route.weight())));
        }
        return threats;
    }
}
