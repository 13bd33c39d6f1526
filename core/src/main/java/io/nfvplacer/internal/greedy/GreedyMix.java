package io.nfvplacer.internal.greedy;

import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.instance.NfvCatalogue;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.Site;
import java.util.BitSet;

/** Chooses the NFVs for one node, greedily. With one type the choice is the best there is. */
public final class GreedyMix {
    private GreedyMix() {}

    /** Starts NFVs until a site has this much idle capacity for an attack, or is full. The amount is finite. */
    public static void provide(IndexedInstance instance, Site site, int k, double amount) {
        double missing = amount - site.idle(k);
        for (int n = thriftiest(instance, site, k);
                n >= 0 && missing > Tolerance.NOISE * amount;
                n = thriftiest(instance, site, k)) {
            site.start(n, (long) Math.min(
                    site.room(n), Tolerance.ceil(missing / instance.catalogue().capacity()[n])));
            missing = amount - site.idle(k);
        }
    }

    /** How much of an amount of an attack {@link #provide} could make a site filter. */
    public static double reach(IndexedInstance instance, Site site, int k, double amount) {
        Site trial = site.copy();
        provide(instance, trial, k, amount);
        return Math.min(amount, trial.idle(k));
    }

    private static int thriftiest(IndexedInstance instance, Site site, int k) {
        NfvCatalogue catalogue = instance.catalogue();
        BitSet types = instance.attack(k).types();
        int best = -1;
        for (int n = types.nextSetBit(0); n >= 0; n = types.nextSetBit(n + 1)) {
            if ((best < 0 || catalogue.rate(n, site.node()) < catalogue.rate(best, site.node())) && site.room(n) > 0) {
                best = n;
            }
        }
        return best;
    }
}
