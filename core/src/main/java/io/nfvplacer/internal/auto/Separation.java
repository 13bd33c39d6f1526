package io.nfvplacer.internal.auto;

import io.nfvplacer.internal.auto.cut.CutPool;
import io.nfvplacer.internal.auto.cut.CutSeparator;
import io.nfvplacer.internal.auto.master.ColumnGeneration;
import io.nfvplacer.internal.auto.master.Inequality;
import io.nfvplacer.internal.auto.master.MasterPoint;
import io.nfvplacer.internal.solve.SolveContext;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * One round of cuts: from the pool if that has enough, and otherwise from the separators. A separator that supplies few
 * of the chosen cuts sits out more and more rounds, as with SCIP's exponential back-off. Not thread-safe.
 */
final class Separation {
    /** A round adds this many cuts, and one more for every second attack. At the root it adds three times as many. */
    private static final int CUTS_PER_ROUND = 30;

    private static final int ENOUGH_FROM_POOL = 3;

    /** A separator backs off unless it is the first to find more than this share of a round's cuts. */
    private static final double LEAST_CONTRIBUTION = 0.25;

    private static final int LONGEST_PAUSE = 32;

    /** The separators' shares are counted as if the linear programs had already taken this much work. */
    private static final double HEAD_START = 5e6;

    private final List<ScheduledSeparator> separators;
    private final ColumnGeneration relaxation;
    private final SolveContext context;
    private final DebugSolution debug;
    private final CutPool pool;

    private static final class ScheduledSeparator {
        final CutSeparator separator;
        final Set<Inequality> found = new HashSet<>();
        int pause;
        int waited;
        long work;

        ScheduledSeparator(CutSeparator separator) {
            this.separator = separator;
        }
    }

    Separation(Plugins plugins, ColumnGeneration relaxation, SolveContext context, DebugSolution debug) {
        separators = plugins.separators().stream().map(ScheduledSeparator::new).toList();
        pool = plugins.pool();
        this.relaxation = relaxation;
        this.context = context;
        this.debug = debug;
    }

    /** Some cuts that a point violates. */
    List<Inequality> cuts(MasterPoint point, boolean root) {
        int most = (root ? 3 : 1) * (CUTS_PER_ROUND + point.problem().attacks().length / 2);
        List<Inequality> cuts = root ? List.of() : pool.violatedBy(point, most);
        if (cuts.size() < ENOUGH_FROM_POOL) {
            cuts = separate(point, most, false);
        }
        if (cuts.isEmpty() && root) {
            cuts = separate(point, most, true);
        }
        return cuts;
    }

    /** Runs the separators that are due, or else those that are pausing. */
    private List<Inequality> separate(MasterPoint point, int most, boolean pausing) {
        List<ScheduledSeparator> running = separators.stream()
                .filter(one -> pausing ? one.waited > 0 : one.waited++ >= one.pause)
                .toList();
        for (int i = 0; i < running.size() && !context.shouldStop(); i++) {
            ScheduledSeparator one = running.get(i);
            String before = context.log().turnTo(one.separator.name());
            double allowed = one.separator.effort() * (relaxation.work() + HEAD_START) - one.work;
            allowed = Math.max(allowed, pausing ? one.separator.effort() * HEAD_START : 0);
            one.work += allowed <= 0
                    ? 0
                    : one.separator.separate(point, relaxation.congestion(), allowed, cut -> {
                        debug.checkCut(cut);
                        if (pool.add(cut, point.problem())) {
                            one.found.add(cut);
                        }
                    });
            context.log().turnTo(before);
        }
        String before = context.log().turnTo("cut pool");
        List<Inequality> cuts = pool.violatedBy(point, most);
        context.log().turnTo(before);
        for (ScheduledSeparator one : running) {
            boolean useful = cuts.stream().filter(one.found::contains).count() > LEAST_CONTRIBUTION * cuts.size();
            one.pause = useful || one.equals(separators.get(0)) ? 0 : Math.min(LONGEST_PAUSE, 2 * one.pause + 1);
            one.waited = 0;
            one.found.clear();
        }
        return cuts;
    }
}
