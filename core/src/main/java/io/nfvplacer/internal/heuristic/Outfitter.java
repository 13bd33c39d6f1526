package io.nfvplacer.internal.heuristic;

import io.nfvplacer.internal.network.Problem;
import io.nfvplacer.internal.network.Supply;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.Site;
import java.util.BitSet;

/** Chooses the NFVs for one node, greedily. With one type the choice is the best there is. */
public final class Outfitter {
    private Outfitter() {}

    /** Starts NFVs until a site has this much idle capacity for a flood, or is full. The amount is finite. */
    public static void provide(Problem problem, Site site, int k, double amount) {
        double missing = amount - site.idle(k);
        for (int n = thriftiest(problem, site, k);
                n >= 0 && missing > Tolerance.NOISE * amount;
                n = thriftiest(problem, site, k)) {
            site.start(n, (long) Math.min(
                    site.room(n), Tolerance.ceil(missing / problem.supply().capacity()[n])));
            missing = amount - site.idle(k);
        }
    }

    /** How much of an amount of a flood {@link #provide} could make a site filter. */
    public static double reach(Problem problem, Site site, int k, double amount) {
        Site trial = site.copy();
        provide(problem, trial, k, amount);
        return Math.min(amount, trial.idle(k));
    }

    private static int thriftiest(Problem problem, Site site, int k) {
        Supply supply = problem.supply();
        BitSet types = problem.flood(k).types();
        int best = -1;
        for (int n = types.nextSetBit(0); n >= 0; n = types.nextSetBit(n + 1)) {
            if ((best < 0 || rate(supply, n, site.node()) < rate(supply, best, site.node())) && site.room(n) > 0) {
                best = n;
            }
        }
        return best;
    }

    private static double rate(Supply supply, int n, int v) {
        return supply.cost()[n][v] / supply.capacity()[n];
    }
}
