package io.nfvplacer.internal.plan;

import io.nfvplacer.internal.network.Flood;
import io.nfvplacer.internal.network.Pool;
import io.nfvplacer.internal.network.Problem;
import io.nfvplacer.internal.numeric.Tolerance;
import java.util.ArrayList;
import java.util.List;

/** Checks a plan against the problem itself, whatever produced it. */
public final class Checker {
    private Checker() {}

    /** A constraint that a plan breaks at a node. */
    public sealed interface Breach {
        /** (1.1): the started NFVs use more than is spare. */
        record Resource(int node, int resource, double used, double spare) implements Breach {}

        /** (1.2): a pool's floods are given more than its types can filter. */
        record Capacity(int node, Pool pool, double load, double capacity) implements Breach {}

        /** A flood is filtered at an end where that is barred. */
        record BarredEnd(int node, int flood) implements Breach {}
    }

    /** What a plan with no negative entry breaks of the rows that all models share. */
    public static List<Breach> breaches(Problem problem, Defence defence) {
        List<Breach> breaches = new ArrayList<>();
        for (Site site : Site.of(problem, defence).values()) {
            double[] spare = problem.supply().spare()[site.node()];
            for (int r = 0; r < spare.length; r++) {
                if (Tolerance.exceeds(site.used(r), spare[r])) {
                    breaches.add(new Breach.Resource(site.node(), r, site.used(r), spare[r]));
                }
            }
            for (int p = 0; p < problem.pools().size(); p++) {
                if (Tolerance.exceeds(site.load(p), site.capacity(p))) {
                    breaches.add(
                            new Breach.Capacity(site.node(), problem.pools().get(p), site.load(p), site.capacity(p)));
                }
            }
        }
        for (Defence.Share share : defence.shares()) {
            if (share.amount() > 0 && problem.isBarred(share.flood(), share.node())) {
                breaches.add(new Breach.BarredEnd(share.node(), share.flood()));
            }
        }
        return breaches;
    }

    /** Whether no entry is negative or infinite, and (1.1) and (1.2) hold. */
    public static boolean fits(Problem problem, Defence defence) {
        for (Defence.Start start : defence.starts()) {
            if (start.count() < 0) {
                return false;
            }
        }
        for (Defence.Share share : defence.shares()) {
            if (!(share.amount() >= 0 && Double.isFinite(share.amount()))) {
                return false;
            }
        }
        return breaches(problem, defence).isEmpty();
    }

    /** Whether the plan {@link #fits}, and (1.3) holds too. */
    public static boolean stopsEverything(Problem problem, Defence defence) {
        if (!fits(problem, defence)) {
            return false;
        }
        var oracle = new LightestPathOracle(problem.graph());
        for (int k : problem.threats()) {
            Flood flood = problem.flood(k);
            double[] filtering = defence.filtering(k, problem.nodeCount());
            double enough = flood.volume() * (1 - Tolerance.PLAN);
            if (oracle.lighterThan(enough, flood.source(), flood.target(), filtering)
                    .isPresent()) {
                return false;
            }
        }
        return true;
    }
}
