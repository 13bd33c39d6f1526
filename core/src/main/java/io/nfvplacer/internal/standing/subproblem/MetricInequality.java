package io.nfvplacer.internal.standing.subproblem;

import io.nfvplacer.internal.auto.master.Inequality;
import io.nfvplacer.internal.instance.IndexedAttack;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.numeric.Tolerance;
import java.util.ArrayList;
import java.util.List;

/**
 * A metric inequality (Onaga and Kakusho, IEEE Trans. Circuit Theory 18, 1971): what the NFVs must offer to one scenario.
 *
 * <p>Give each attack any flow f_k from its source to its target. Adding up (1.3) along it gives Σ_v f_kv ϕ^k_v ≥ |f_k|
 * ψ_k. One NFV adds no more to the left sides than if it served the attacks in the order of falling f_kv, each up to
 * ψ_k. So the inequality holds whatever chose the flows, and it still does when one node's terms are left out for its
 * failure.
 *
 * @param running the inequality on all NFVs that run, started or installed
 */
public record MetricInequality(Inequality running) {
    /** An attack's flow: its value, and what passes each node that may filter the attack. */
    record NodeFlow(IndexedAttack attack, double value, double[] through) {}

    static MetricInequality of(StandingProblem problem, List<NodeFlow> flows) {
        double[] weights = new double[problem.size()];
        List<NodeFlow> passing = new ArrayList<>();
        for (int v = 0; v < problem.instance().nodeCount(); v++) {
            int node = v;
            passing.clear();
            for (NodeFlow flow : flows) {
                if (flow.through()[v] > 0) {
                    passing.add(flow);
                }
            }
            if (passing.size() > 1) {
                passing.sort((a, b) -> Double.compare(b.through()[node], a.through()[node]));
            }
            for (int n = 0; n < problem.typeCount() && !passing.isEmpty(); n++) {
                int count = problem.count(n, v);
                weights[count] = problem.isUsable(count) ? weight(passing, n, v, problem.capacity(n)) : 0;
            }
        }
        double side = 0;
        for (NodeFlow flow : flows) {
            side += flow.value() * flow.attack().volume();
        }
        return new MetricInequality(Inequality.sparse(weights, side * (1 - Tolerance.NOISE)));
    }

    /** The inequality of one attack on one path. */
    static MetricInequality ofPath(StandingProblem problem, int k, int[] path) {
        double[] through = new double[problem.nodeCount()];
        for (int v : path) {
            through[v] = 1;
        }
        IndexedInstance instance = problem.instance();
        return of(problem, List.of(new NodeFlow(instance.attack(k), 1, instance.setBarred(k, through, 0))));
    }

    private static double weight(List<NodeFlow> passing, int n, int v, double capacity) {
        double weight = 0;
        double left = capacity;
        for (NodeFlow flow : passing) {
            double served =
                    flow.attack().types().get(n) ? Math.min(left, flow.attack().volume()) : 0;
            weight += served * flow.through()[v];
            left -= served;
        }
        return weight;
    }

    /** Whether a point with a node failed misses it by more than a solver's tolerance. */
    boolean cutsOff(StandingProblem problem, double[] point, int failed) {
        double offered = 0;
        for (int i = 0; i < running.counts().length; i++) {
            int j = running.counts()[i];
            offered += problem.nodeOf(j) == failed ? 0 : running.weights()[i] * (point[j] + problem.installed(j));
        }
        return offered < running.side() * (1 - Tolerance.SOLVER);
    }

    /** What a point offers beyond the side, in the worst case. */
    public double surplus(StandingProblem problem, double[] point) {
        double sum = 0;
        double heaviest = 0;
        double atNode = 0;
        int endOfNode = 0;
        for (int i = 0; i < running.counts().length; i++) {
            int j = running.counts()[i];
            double offered = running.weights()[i] * (point[j] + problem.installed(j));
            if (offered > 0) {
                if (j >= endOfNode) {
                    endOfNode = problem.count(0, problem.nodeOf(j) + 1);
                    atNode = 0;
                }
                sum += offered;
                atNode += offered;
                heaviest = atNode > heaviest ? atNode : heaviest;
            }
        }
        return sum - (problem.hasFailures() ? heaviest : 0) - running.side();
    }

    public double largestWeight() {
        double largest = 0;
        for (double weight : running.weights()) {
            largest = weight > largest ? weight : largest;
        }
        return largest;
    }
}
