package io.nfvplacer.internal.full;

import io.nfvplacer.internal.cut.Inequality;
import io.nfvplacer.internal.cut.Point;
import io.nfvplacer.internal.cut.ViolatedPaths;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.master.Master;
import io.nfvplacer.internal.master.Relaxed;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.Incumbent;
import io.nfvplacer.internal.plan.IndexedPlan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Solves the master to a point that stops every attack on every path, and offers the plan that rounding it up gives. */
final class Relaxer {
    private final IndexedInstance instance;
    private final Master master;
    private final Incumbent incumbent;
    private final ViolatedPaths paths;

    Relaxer(IndexedInstance instance, Master master, Incumbent incumbent) {
        this.instance = instance;
        this.master = master;
        this.incumbent = incumbent;
        paths = new ViolatedPaths(instance);
    }

    /** The optimum on the kernel, which may miss its rows under some limits; nothing if the solver gives up. */
    Optional<Relaxed> solve() {
        Relaxed last = null;
        while (true) {
            Relaxed relaxed = master.solve().orElse(null);
            if (relaxed == null || !relaxed.holds()) {
                return Optional.ofNullable(relaxed);
            }
            List<Inequality> violated = paths.at(relaxed.point());
            if (violated.isEmpty()) {
                roundUp(relaxed.point());
                return Optional.of(relaxed);
            } else if (last != null
                    && Arrays.deepEquals(last.point().amounts(), relaxed.point().amounts())) {
                // The backend ignores its new rows.
                return Optional.empty();
            }
            master.add(violated);
            last = relaxed;
        }
    }

    private void roundUp(Point point) {
        List<IndexedPlan.Start> starts = new ArrayList<>();
        for (int v : point.sites()) {
            for (int n = 0; n < point.counts().length; n++) {
                long count = (long) Math.ceil(point.counts()[n][v] - Tolerance.SOLVER);
                if (count > 0) {
                    starts.add(new IndexedPlan.Start(v, n, count));
                }
            }
        }
        List<IndexedPlan.Share> shares = new ArrayList<>();
        for (int k : instance.activeAttacks()) {
            for (int i = 0; i < point.nodes()[k].length; i++) {
                if (point.amounts()[k][i] > 0) {
                    shares.add(new IndexedPlan.Share(k, point.nodes()[k][i], point.amounts()[k][i]));
                }
            }
        }
        incumbent.offer(new IndexedPlan(starts, shares));
    }
}
