package io.nfvplacer.internal.greedy;

import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.instance.NfvCatalogue;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.SideRows;
import io.nfvplacer.internal.plan.Site;
import java.util.BitSet;

/** Chooses the NFVs for one node, greedily. With one type the choice is the best there is. */
public final class GreedyMix {
    private GreedyMix() {}

    /**
     * Starts NFVs until a site has this much idle capacity for an attack, or the room or a side row allows no more. The
     * amount is finite. The tally counts what it starts.
     */
    static void provide(IndexedInstance instance, Site site, int k, double amount, SideRows.Tally tally) {
        double missing = amount - site.idle(k);
        for (int n = thriftiest(instance, site, k, tally);
                n >= 0 && missing > Tolerance.NOISE * amount;
                n = thriftiest(instance, site, k, tally)) {
            double wanted = Tolerance.ceil(missing / instance.catalogue().capacity()[n]);
            long count = (long) Math.min(Math.min(site.room(n), tally.room(n, site.node())), wanted);
            site.start(n, count);
            tally.add(n, site.node(), (double) count);
            missing = amount - site.idle(k);
        }
    }

    /** How much of an amount of an attack {@link #provide} could make a site filter. */
    public static double reach(IndexedInstance instance, Site site, int k, double amount, SideRows.Tally tally) {
        Site trial = site.copy();
        provide(instance, trial, k, amount, tally.copy());
        return Math.min(amount, trial.idle(k));
    }

    /** The type with the least price per unit that can still start, or −1. */
    static int thriftiest(IndexedInstance instance, Site site, int k, SideRows.Tally tally) {
        NfvCatalogue catalogue = instance.catalogue();
        BitSet types = instance.attack(k).types();
        int best = -1;
        for (int n = types.nextSetBit(0); n >= 0; n = types.nextSetBit(n + 1)) {
            if ((best < 0 || catalogue.rate(n, site.node()) < catalogue.rate(best, site.node()))
                    && tally.room(n, site.node()) > 0
                    && site.room(n) > 0) {
                best = n;
            }
        }
        return best;
    }
}
