package io.nfvplacer.internal.plan;

import io.nfvplacer.internal.network.Flood;
import io.nfvplacer.internal.network.Problem;
import io.nfvplacer.internal.numeric.Tolerance;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;

/** Takes from a plan what it does not need. */
public final class Trimming {
    private Trimming() {}

    /** Lowers each ϕ of a Model 1 plan until a path through its node is tight, and then drops idle NFVs. */
    public static Defence minimal(Problem problem, Defence defence, BooleanSupplier stop) {
        var forward = new LightestPathOracle(problem.graph());
        var backward = new LightestPathOracle(problem.reversedGraph());
        List<Defence.Share> kept = new ArrayList<>();
        double[] filtering = {};
        double[] before = {};
        double[] after = {};
        int current = -1;
        boolean stale = true;
        for (Defence.Share share : defence.shares()) {
            Flood flood = problem.flood(share.flood());
            int v = share.node();
            if (stop.getAsBoolean()) {
                kept.add(share);
                continue;
            }
            if (share.flood() != current) {
                current = share.flood();
                filtering = defence.filtering(current, problem.nodeCount());
                stale = true;
            }
            if (stale) {
                before = forward.distances(flood.source(), filtering);
                after = backward.distances(flood.target(), filtering);
            }
            double surplus = before[v] + after[v] - filtering[v] - flood.volume();
            double noise = Tolerance.NOISE * flood.volume() / 1000;
            stale = surplus > noise;
            if (stale) {
                filtering[v] = filtering[v] - surplus > noise ? filtering[v] - surplus : 0;
            }
            if (filtering[v] > 0) {
                kept.add(share.withAmount(filtering[v]));
            }
        }
        return withoutIdleStarts(problem, new Defence(defence.starts(), kept));
    }

    /** The same filtering, with no NFV started that it can do without. */
    public static Defence withoutIdleStarts(Problem problem, Defence defence) {
        Collection<Site> sites = Site.of(problem, defence).values();
        for (Site site : sites) {
            for (int n = 0; n < problem.supply().typeCount(); n++) {
                site.stopIdle(n, site.started(n));
            }
        }
        return Site.defence(sites, defence.shares());
    }

    /** The installed NFVs that can all be stopped without touching the plan's filtering. */
    public static List<Defence.Start> unneeded(Problem problem, Defence defence) {
        Map<Integer, Site> sites = Site.of(problem, defence);
        List<Defence.Start> unneeded = new ArrayList<>();
        long[][] installed = problem.supply().installed();
        for (int v = 0; v < problem.nodeCount(); v++) {
            for (int n = 0; n < installed.length; n++) {
                long count = installed[n][v] > 0 ? Site.at(sites, problem, v).stopIdle(n, installed[n][v]) : 0;
                if (count > 0) {
                    unneeded.add(new Defence.Start(v, n, count));
                }
            }
        }
        return unneeded;
    }
}
