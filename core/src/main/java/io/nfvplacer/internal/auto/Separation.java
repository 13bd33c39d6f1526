package io.nfvplacer.internal.auto;

import io.nfvplacer.internal.auto.cut.CutPool;
import io.nfvplacer.internal.auto.cut.CutSeparator;
import io.nfvplacer.internal.auto.master.ColumnGeneration;
import io.nfvplacer.internal.auto.master.Inequality;
import io.nfvplacer.internal.auto.master.Point;
import io.nfvplacer.internal.solve.SolveContext;
import java.util.List;

/** One round of cuts: from the pool if that has enough, and otherwise from the separators. Not thread-safe. */
final class Separation {
    /** A round adds this many cuts, and one more for every second attack. At the root it adds three times as many. */
    private static final int CUTS_PER_ROUND = 30;

    private static final int ENOUGH_FROM_POOL = 3;

    private final List<CutSeparator> separators;
    private final ColumnGeneration relaxation;
    private final SolveContext context;
    private final DebugSolution debug;
    private final CutPool pool = new CutPool();
    private long work;

    Separation(List<CutSeparator> separators, ColumnGeneration relaxation, SolveContext context, DebugSolution debug) {
        this.separators = separators;
        this.relaxation = relaxation;
        this.context = context;
        this.debug = debug;
    }

    /** Adds cuts that a point violates to the master, and tells whether there were any. */
    boolean cutOff(Point point, boolean root) {
        int most = (root ? 3 : 1) * (CUTS_PER_ROUND + point.problem().attacks().length / 2);
        List<Inequality> cuts = root ? List.of() : pool.violatedBy(point, most);
        if (cuts.size() < ENOUGH_FROM_POOL) {
            for (int i = 0; i < separators.size() && !context.shouldStop(); i++) {
                separators.get(i).separate(point, relaxation.congestion(), cut -> {
                    debug.checkCut(cut);
                    pool.add(cut);
                });
            }
            work += 100L * point.sites().length * point.problem().nodeCount();
            cuts = pool.violatedBy(point, most);
        }
        long added = cuts.stream().filter(relaxation.master()::addCut).count();
        context.counters().cuts().addAndGet(added);
        return added > 0;
    }

    long work() {
        return work;
    }
}
