package io.nfvplacer.internal.auto.heuristic;

import io.nfvplacer.internal.auto.master.MasterProblem;
import io.nfvplacer.internal.plan.IndexedPlan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A plan as parts of attacks on node cuts, in which each node runs the cheapest mix for its load. Mutable. */
final class CutAssignment {
    private final MasterProblem problem;
    private final LoadedNode[] nodes;
    private final List<List<Part>> parts = new ArrayList<>();
    private double cost;
    private double linearCost;
    private double leak;
    private long work;

    /** So much of an attack is filtered at every node of a cut. */
    record Part(CandidateCut cut, double amount) {}

    CutAssignment(MasterProblem problem, LoadedNode[] nodes) {
        this.problem = problem;
        this.nodes = nodes;
        for (int k = 0; k < problem.attackCount(); k++) {
            parts.add(new ArrayList<>());
        }
    }

    /** Assigns nothing, and forgets the rounding errors so far. */
    void clear() {
        Arrays.stream(nodes).forEach(LoadedNode::clear);
        parts.forEach(List::clear);
        cost = 0;
        linearCost = 0;
        leak = 0;
    }

    double cost() {
        return cost;
    }

    /** The cost if NFVs could be divided. */
    double linearCost() {
        return linearCost;
    }

    double leak() {
        return leak;
    }

    /** Do not change the list. */
    List<Part> parts(int k) {
        return parts.get(k);
    }

    /** Assigns more of an attack to a cut, or less if the amount is negative. */
    void assign(int k, CandidateCut cut, double amount) {
        List<Part> own = parts.get(k);
        int at = 0;
        while (at < own.size() && !own.get(at).cut().equals(cut)) {
            at++;
        }
        double sum = amount + (at < own.size() ? own.remove(at).amount() : 0);
        if (sum > 0) {
            own.add(at, new Part(cut, sum));
        }
        load(k, cut, amount, sum > 0);
    }

    /** Takes an attack out, and returns its parts. */
    List<Part> remove(int k) {
        List<Part> own = parts.set(k, new ArrayList<>(4));
        for (Part part : own) {
            load(k, part.cut(), -part.amount(), false);
        }
        return own;
    }

    private void load(int k, CandidateCut cut, double amount, boolean inUse) {
        for (LoadedNode node : cut.nodes) {
            cost += node.add(problem.poolsOf(k), amount);
            node.attacks().set(k, inUse);
        }
        linearCost += cut.rate * amount;
        leak += cut.isLeak() ? amount : 0;
        work += 30 + 20L * cut.nodes.length;
    }

    /** The mean cost of the nodes that start anything. */
    double meanSiteCost() {
        int sites = 0;
        for (LoadedNode node : nodes) {
            sites += node.cost() > 0 ? 1 : 0;
        }
        return cost / Math.max(1, sites);
    }

    /** Whether some node has a load for which no mix was found. */
    boolean isOverloaded() {
        return Arrays.stream(nodes).anyMatch(LoadedNode::isOverloaded);
    }

    IndexedPlan plan() {
        List<IndexedPlan.Start> starts = new ArrayList<>();
        for (int v = 0; v < nodes.length; v++) {
            for (int n = 0; n < problem.typeCount(); n++) {
                if (nodes[v].count(n) > 0) {
                    starts.add(new IndexedPlan.Start(v, n, nodes[v].count(n)));
                }
            }
        }
        List<IndexedPlan.Share> shares = new ArrayList<>();
        for (int k : problem.attacks()) {
            Map<Integer, Double> filtering = new TreeMap<>();
            for (Part part : parts.get(k)) {
                for (int v : part.cut().numbers) {
                    filtering.merge(v, part.amount(), Double::sum);
                }
            }
            filtering.forEach((v, amount) -> shares.add(new IndexedPlan.Share(k, v, amount)));
        }
        return new IndexedPlan(starts, shares);
    }

    long work() {
        return work;
    }
}
