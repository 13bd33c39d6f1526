package io.nfvplacer.internal.bilevel;

import io.nfvplacer.internal.bilevel.attacker.Attacker;
import io.nfvplacer.internal.bilevel.master.Proposal;
import io.nfvplacer.internal.bilevel.master.ScenarioMaster.Grain;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.solve.SolveContext;
import java.util.Optional;

/**
 * The default method. A full master is costly, so it is solved seldom, on few scenarios, and only as closely as the
 * present gap calls for. Between two of them a {@link Dive} gathers scenarios and plans. Counts of NFVs are made whole
 * step by step, as their fractions become all that keeps the gap open. Not thread-safe.
 */
final class Alternation {
    private final Lore lore;
    private final Standing standing;
    private final SolveContext context;
    private Grain grain = Grain.TOTAL;
    private double tolerance = Tolerance.SOLVER;

    // The part of the present gap that a full master may leave open.
    private double looseness = 0.2;

    Alternation(Lore lore, Standing standing, SolveContext context) {
        this.lore = lore;
        this.standing = standing;
        this.context = context;
    }

    /** Runs until the gap is closed, the run must stop, or the backend's precision allows no further step. */
    void close() {
        Attacker attacker = lore.attacker();
        // On a huge network the exact attacker could use up all the time, and leave none for a bound.
        lore.examine(standing.best().plan(), plan -> attacker.expose(plan, context.within(context.remaining() / 4)))
                .ifPresent(standing::offer);
        lore.learn(attacker.scenario(standing.best().exposure().assault()), context);
        boolean moving = true;
        while (moving && standing.isOpen()) {
            moving = round();
        }
    }

    private boolean round() {
        double gap = Math.max(standing.finestGap(), looseness * standing.gap());
        int known = lore.scenarios().size();
        double before = standing.objective();
        Optional<Proposal> proposal = standing.relax(
                standing.master(standing.best().plan()).grain(grain),
                request -> request.tolerance(tolerance).relativeGap(gap).light(grain != Grain.NODES));
        boolean exact = gap == standing.finestGap()
                || proposal.filter(found -> meetsBound(found.objective())).isPresent();
        var dive = new Dive(lore, standing, context, grain, tolerance);
        proposal.ifPresent(dive::from);

        boolean stalled = lore.scenarios().size() == known && standing.objective() == before;
        if (!stalled && standing.isOpen()) {
            lore.shelveUnless(dive::needs);
        }
        if (grain != Grain.NODES && exact && (stalled || meetsBound(dive.unrefuted()))) {
            grain = grain == Grain.TOTAL ? Grain.ROUTES : Grain.NODES;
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
