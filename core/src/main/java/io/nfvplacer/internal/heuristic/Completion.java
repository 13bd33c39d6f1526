package io.nfvplacer.internal.heuristic;

import io.nfvplacer.internal.network.Flood;
import io.nfvplacer.internal.network.Problem;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.Defence;
import io.nfvplacer.internal.plan.LightestPathOracle;
import io.nfvplacer.internal.plan.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Extends a partial plan, without regard to cost: each flood in turn takes all the room nearest to its source. */
public final class Completion {
    private final Problem problem;
    private final Defence partial;
    private final Map<Integer, Site> sites;
    private final List<Defence.Share> shares = new ArrayList<>();
    private final LightestPathOracle oracle;

    public Completion(Problem problem, Defence partial) {
        this.problem = problem;
        this.partial = partial;
        sites = Site.of(problem, partial);
        oracle = new LightestPathOracle(problem.graph());
    }

    /** For each node, the flood's filtering if it took all the room that is left. */
    public double[] utmost(int k) {
        double[] utmost = partial.filtering(k, problem.nodeCount());
        for (int v = 0; v < utmost.length; v++) {
            if (problem.mayFilter(k, v)) {
                Site site = sites.containsKey(v) ? Site.at(sites, problem, v) : new Site(problem, v);
                utmost[v] += Math.max(
                        0, Outfitter.reach(problem, site, k, problem.flood(k).volume()));
            }
        }
        return utmost;
    }

    /** Filters this volume of a flood on every path, or else returns a path on which there is no room for it. */
    public Optional<int[]> stop(int k, double volume) {
        Flood flood = problem.flood(k);
        double[] utmost = utmost(k);
        var open = oracle.lighterThan(
                volume - flood.volume() * Tolerance.PLAN / 2, flood.source(), flood.target(), utmost);
        if (open.isPresent()) {
            return Optional.of(open.get().nodes());
        }
        double[] had = partial.filtering(k, utmost.length);
        double[] distance = oracle.distances(flood.source(), utmost);
        for (int v = 0; v < utmost.length; v++) {
            double amount = Math.max(0, Math.min(utmost[v], volume - (distance[v] - utmost[v])));
            if (amount > 0 || had[v] > 0) {
                Site site = Site.at(sites, problem, v);
                if (amount > had[v]) {
                    Outfitter.provide(problem, site, k, amount - had[v]);
                }
                site.filter(k, amount - had[v]);
                shares.add(new Defence.Share(k, v, amount));
            }
        }
        return Optional.empty();
    }

    /** The unchecked plan for the floods that were stopped. */
    public Defence defence() {
        return Site.defence(sites.values(), shares);
    }
}
