package io.nfvplacer.internal.bilevel;

import io.nfvplacer.internal.bilevel.attacker.Attacker;
import io.nfvplacer.internal.bilevel.master.BilevelMaster.Integrality;
import io.nfvplacer.internal.bilevel.master.MasterSolution;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.Incumbent;
import io.nfvplacer.internal.solve.SolveContext;
import java.util.Optional;

/**
 * Column-and-constraint generation (Zeng and Zhao, Oper. Res. Lett. 41, 2013), the default method. A full master is
 * costly, so it is solved seldom, on few strategies, and only as closely as the present gap calls for. Between two of
 * them {@link FixAndOptimise} gathers strategies and plans. Integrality is enforced step by step, once fractions of
 * NFVs are all that keeps the gap open. Not thread-safe.
 */
final class ColumnAndConstraintGeneration {
    private final StrategyPool pool;
    private final BilevelSearch search;
    private final Incumbent incumbent;
    private final SolveContext context;
    private Integrality integrality = Integrality.TOTAL;

    // The part of the present gap that a full master may leave open.
    private double looseness = 0.2;

    ColumnAndConstraintGeneration(BilevelSearch search) {
        this.search = search;
        pool = search.pool();
        incumbent = search.incumbent();
        context = search.context();
    }

    /** Runs until the gap is closed, the call must stop, or the backend's precision allows no further step. */
    void close() {
        Attacker attacker = pool.attacker();
        // On a huge network the exact attacker could use up all the time, and leave none for a bound.
        search.offer(search.best().plan(), plan -> attacker.evaluate(plan, context.within(context.remaining() / 4)));
        // With thousands of attacks a strategy takes seconds to build, so none is begun for nothing.
        if (search.isOpen()) {
            pool.activate(attacker.strategy(search.best().worstCase().routing()), context);
            search.repeat(this::round);
        }
    }

    private boolean round(double tolerance) {
        double gap = Math.max(search.finestGap(), looseness * incumbent.gap());
        int known = pool.strategies().size();
        double before = incumbent.value();
        Optional<MasterSolution> solution = search.relax(
                search.master(search.best().plan()).integrality(integrality),
                request -> request.tolerance(tolerance).relativeGap(gap).light(integrality != Integrality.NODES));
        boolean exact = gap == search.finestGap()
                || solution.filter(found -> meetsBound(found.objective())).isPresent();
        var localSearch = new FixAndOptimise(search, integrality, tolerance);
        solution.ifPresent(localSearch::from);

        boolean stalled = pool.strategies().size() == known && incumbent.value() == before;
        if (!stalled && search.isOpen()) {
            pool.deactivateUnless(localSearch::needs);
        }
        if (integrality != Integrality.NODES && exact && (stalled || meetsBound(localSearch.unrefuted()))) {
            integrality = integrality == Integrality.TOTAL ? Integrality.ROUTES : Integrality.NODES;
        } else if (stalled && !exact) {
            looseness = 0;
        } else if (stalled) {
            return false;
        }
        return true;
    }

    private boolean meetsBound(double objective) {
        return Tolerance.gap(objective, incumbent.bound()) <= search.finestGap();
    }
}
