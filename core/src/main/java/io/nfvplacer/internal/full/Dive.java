package io.nfvplacer.internal.full;

import io.nfvplacer.internal.cut.Point;
import io.nfvplacer.internal.master.Limit;
import io.nfvplacer.internal.master.Master;
import io.nfvplacer.internal.master.Relaxed;
import io.nfvplacer.internal.plan.Incumbent;
import io.nfvplacer.internal.solve.Technique;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Looks for a plan on the kernel: rounds up the x that are nearest to it, solves again, and so on. */
final class Dive {
    /** One in so many fractional x is rounded at a time, so that a large dive takes few more steps than a small one. */
    private static final int BATCH = 8;

    private final Master master;
    private final Relaxer relaxer;
    private final Incumbent incumbent;

    private record Fraction(int type, int node, double count) implements Comparable<Fraction> {
        Limit limit(boolean up) {
            var only = new BitSet();
            only.set(node);
            return up ? Limit.above(type, only, count) : Limit.below(type, only, count);
        }

        @Override
        public int compareTo(Fraction other) {
            return Double.compare(other.count % 1, count % 1);
        }
    }

    Dive(Master master, Relaxer relaxer, Incumbent incumbent) {
        this.master = master;
        this.relaxer = relaxer;
        this.incumbent = incumbent;
    }

    /** Dives from a point within the master's present limits, and restores them. */
    void from(Relaxed start) {
        List<Limit> before = master.limits();
        Relaxed relaxed = Technique.DIVING.isOn() && isPromising(start) ? start : null;
        while (relaxed != null) {
            List<Fraction> fractions = fractions(relaxed.point());
            if (fractions.isEmpty()) {
                break;
            }
            List<Limit> limits = master.limits();
            relaxed = round(limits, fractions.subList(0, 1 + fractions.size() / BATCH), true);
            if (relaxed == null) {
                relaxed = round(limits, fractions.subList(0, 1), false);
            }
        }
        master.restrict(before);
    }

    private static List<Fraction> fractions(Point point) {
        List<Fraction> fractions = new ArrayList<>();
        for (int v : point.sites()) {
            for (int n = 0; n < point.counts().length; n++) {
                if (point.isFractional(n, v)) {
                    fractions.add(new Fraction(n, v, point.counts()[n][v]));
                }
            }
        }
        Collections.sort(fractions);
        return fractions;
    }

    private @Nullable Relaxed round(List<Limit> before, List<Fraction> fractions, boolean up) {
        List<Limit> limits = new ArrayList<>(before);
        for (Fraction fraction : fractions) {
            Limit limit = fraction.limit(up);
            if (limits.contains(limit)) {
                // The backend ignores its bounds.
                return null;
            }
            limits.add(limit);
        }
        master.restrict(limits);
        Relaxed relaxed = relaxer.solve().orElse(null);
        return relaxed != null && isPromising(relaxed) ? relaxed : null;
    }

    private boolean isPromising(Relaxed relaxed) {
        return relaxed.holds() && !incumbent.rulesOut(relaxed.value());
    }
}
