package io.nfvplacer.internal.bilevel;

import io.nfvplacer.internal.bilevel.attacker.Attacker;
import io.nfvplacer.internal.bilevel.master.MasterProblem.Integrality;
import io.nfvplacer.internal.bilevel.master.MasterSolution;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.solve.SolveContext;
import java.util.Optional;

/**
 * The default method. A full master is costly, so it is solved seldom, on few strategies, and only as closely as the
 * present gap calls for. Between two of them a {@link FixAndOptimise} gathers strategies and plans. Counts of NFVs are made whole
 * step by step, as their fractions become all that keeps the gap open. Not thread-safe.
 */
final class ColumnAndConstraintGeneration {
    private final StrategyPool pool;
    private final Standing standing;
    private final SolveContext context;
    private Integrality integrality = Integrality.TOTAL;
    private double tolerance = Tolerance.SOLVER;

    // The part of the present gap that a full master may leave open.
    private double looseness = 0.2;

    ColumnAndConstraintGeneration(StrategyPool pool, Standing standing, SolveContext context) {
        this.pool = pool;
        this.standing = standing;
        this.context = context;
    }

    /** Runs until the gap is closed, the run must stop, or the backend's precision allows no further step. */
    void close() {
        Attacker attacker = pool.attacker();
        // On a huge network the exact attacker could use up all the time, and leave none for a bound.
        pool.examine(standing.best().plan(), plan -> attacker.evaluate(plan, context.within(context.remaining() / 4)))
                .ifPresent(standing::offer);
        pool.activate(attacker.strategy(standing.best().worstCase().routing()), context);
        boolean moving = true;
        while (moving && standing.isOpen()) {
            moving = round();
        }
    }

    private boolean round() {
        double gap = Math.max(standing.finestGap(), looseness * standing.gap());
        int known = pool.strategies().size();
        double before = standing.objective();
        Optional<MasterSolution> solution = standing.relax(
                standing.master(standing.best().plan()).integrality(integrality),
                request -> request.tolerance(tolerance).relativeGap(gap).light(integrality != Integrality.NODES));
        boolean exact = gap == standing.finestGap()
                || solution.filter(found -> meetsBound(found.objective())).isPresent();
        var search = new FixAndOptimise(pool, standing, context, integrality, tolerance);
        solution.ifPresent(search::from);

        boolean stalled = pool.strategies().size() == known && standing.objective() == before;
        if (!stalled && standing.isOpen()) {
            pool.deactivateUnless(search::needs);
        }
        if (integrality != Integrality.NODES && exact && (stalled || meetsBound(search.unrefuted()))) {
            integrality = integrality == Integrality.TOTAL ? Integrality.ROUTES : Integrality.NODES;
        } else if (stalled && !exact) {
            looseness = 0;
        } else if (stalled && tolerance > Tolerance.NOISE) {
            tolerance = Tolerance.NOISE;
        } else if (stalled) {
            return false;
        }
        return true;
    }

    private boolean meetsBound(double objective) {
        return Tolerance.gap(objective, standing.bound()) <= standing.finestGap();
    }
}
