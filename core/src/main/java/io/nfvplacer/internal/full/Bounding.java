package io.nfvplacer.internal.full;

import io.nfvplacer.internal.cut.Inequality;
import io.nfvplacer.internal.cut.TreeCutSeparator;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.master.Master;
import io.nfvplacer.internal.master.Pricing;
import io.nfvplacer.internal.master.Relaxed;
import io.nfvplacer.internal.plan.Incumbent;
import io.nfvplacer.internal.solve.Log;
import io.nfvplacer.internal.solve.SolveContext;
import io.nfvplacer.internal.solve.Technique;
import java.util.List;
import java.util.Optional;

/** Bounds the master under its present limits: pricing until the kernel is complete, and cuts while they pay. */
final class Bounding {
    /** The root goes on until so many rounds have each closed less than {@link #PROGRESS} of the gap. */
    private static final int PATIENCE = 8;

    private static final double PROGRESS = 0.01;

    private final IndexedInstance instance;
    private final SolveContext context;
    private final Incumbent incumbent;
    private final Master master;
    private final Relaxer relaxer;
    private final Pricing pricing;
    private final Dive dive;

    /** A lower bound for the whole network and, unless the bound decides or the solver gave up, the master's optimum. */
    record Result(double bound, Optional<Relaxed> relaxed) {}

    Bounding(IndexedInstance instance, SolveContext context, Incumbent incumbent, Master master) {
        this.instance = instance;
        this.context = context;
        this.incumbent = incumbent;
        this.master = master;
        relaxer = new Relaxer(instance, master, incumbent);
        pricing = new Pricing(instance, master, context);
        dive = new Dive(master, relaxer, incumbent);
    }

    /** Unless there is a plan already, grows the kernel until it holds one, or can do no better. */
    void findPlan() {
        while (incumbent.best().isEmpty()) {
            Relaxed relaxed = relaxer.solve().orElse(null);
            if (relaxed == null) {
                return;
            } else if (relaxed.holds() || !pricing.price().grew()) {
                dive.from(relaxed);
                return;
            }
        }
    }

    /** Bounds the whole instance, and dives for plans on the way. */
    Result root() {
        Result result = converge(0);
        double highest = 0;
        for (int round = 0, stalled = 0; result.relaxed().isPresent() && stalled < PATIENCE; round++) {
            Relaxed relaxed = result.relaxed().get();
            Log.get()
                    .debug(
                            "Round {} at {} s: bound {}, plan {}, {}",
                            round,
                            context.elapsed(),
                            result.bound(),
                            incumbent.value(),
                            master);
            stalled = relaxed.value() > highest + PROGRESS * (incumbent.value() - result.bound()) ? 0 : stalled + 1;
            highest = Math.max(highest, relaxed.value());
            // Rounds 0, 1, 3, 7, …, so that dives never take most of the time.
            if (Integer.bitCount(round + 1) == 1) {
                dive.from(relaxed);
            }
            if (!cut(relaxed)) {
                break;
            }
            result = converge(result.bound());
        }
        return result;
    }

    /** Bounds a subproblem with one round of cuts, given the bound of its parent. */
    Result branch(double inherited) {
        Result result = converge(inherited);
        boolean tightened = result.relaxed().isPresent() && cut(result.relaxed().get());
        return tightened ? converge(result.bound()) : result;
    }

    void dive(Relaxed from) {
        dive.from(from);
    }

    /** The rows that carry the last bound. */
    List<Pricing.Binding> binding() {
        return pricing.binding();
    }

    private boolean cut(Relaxed relaxed) {
        if (!relaxed.holds() || !Technique.TREE_CUTS.isOn()) {
            return false;
        }
        List<Inequality> cuts = TreeCutSeparator.separate(instance, relaxed.point(), pricing.congestion(), context);
        master.add(cuts);
        return !cuts.isEmpty();
    }

    private Result converge(double known) {
        double bound = known;
        while (true) {
            Optional<Relaxed> relaxed = relaxer.solve();
            if (relaxed.isEmpty()) {
                return new Result(bound, relaxed);
            }
            Pricing.Result priced = pricing.price();
            bound = Math.max(bound, priced.bound());
            if (master.limits().isEmpty()) {
                incumbent.raiseBound(bound);
            }
            master.retire();
            if (incumbent.rulesOut(bound)) {
                return new Result(bound, Optional.empty());
            } else if (!priced.grew()) {
                return new Result(bound, relaxed);
            }
        }
    }
}
