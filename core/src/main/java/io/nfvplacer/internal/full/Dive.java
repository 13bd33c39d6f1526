package io.nfvplacer.internal.full;

import io.nfvplacer.internal.cut.Point;
import io.nfvplacer.internal.master.Master;
import io.nfvplacer.internal.master.Range;
import io.nfvplacer.internal.master.Relaxed;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Looks for a plan on the kernel: rounds up the x that is nearest to it, solves again, and so on. */
final class Dive {
    private final Master master;
    private final Relaxer relaxer;
    private final Incumbent incumbent;

    Dive(Master master, Relaxer relaxer, Incumbent incumbent) {
        this.master = master;
        this.relaxer = relaxer;
        this.incumbent = incumbent;
    }

    /** Dives from a point within the master's present ranges, and restores them. */
    void from(Relaxed start) {
        List<Range> before = master.ranges();
        List<Range> ranges = new ArrayList<>(before);
        for (Relaxed relaxed = start; isPromising(relaxed); ) {
            Point point = Objects.requireNonNull(relaxed).point();
            int type = -1;
            int node = -1;
            double most = 0;
            for (int v : point.sites()) {
                for (int n = 0; n < point.counts().length; n++) {
                    if (point.isFractional(n, v) && point.counts()[n][v] % 1 > most) {
                        most = point.counts()[n][v] % 1;
                        type = n;
                        node = v;
                    }
                }
            }
            if (node < 0) {
                break;
            }
            Range down = master.domain().below(type, node, point.counts()[type][node]);
            ranges.add(master.domain().above(type, node, point.counts()[type][node]));
            relaxed = solve(ranges);
            if (!isPromising(relaxed)) {
                ranges.set(ranges.size() - 1, down);
                relaxed = solve(ranges);
            }
        }
        master.restrict(before);
    }

    private @Nullable Relaxed solve(List<Range> ranges) {
        master.restrict(ranges);
        return relaxer.solve().orElse(null);
    }

    private boolean isPromising(@Nullable Relaxed relaxed) {
        return relaxed != null && relaxed.holds() && !incumbent.rulesOut(relaxed.value());
    }
}
