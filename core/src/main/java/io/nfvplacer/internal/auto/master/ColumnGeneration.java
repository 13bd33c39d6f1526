package io.nfvplacer.internal.auto.master;

import io.nfvplacer.internal.simplex.Simplex;
import io.nfvplacer.internal.simplex.Simplex.Termination;
import io.nfvplacer.internal.solve.SolveContext;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Solves the master under its present bounds, over all columns (Lübbecke and Desrosiers, 2005). Not thread-safe. */
public final class ColumnGeneration {
    /** Pricing is dear once it has taken so many times the work of the simplex method, as on a large network. */
    private static final double DEAR_PRICING = 2;

    /** The dual simplex method goes this fraction past the cutoff, since missing columns will take some of it back. */
    private static final double EARLY_MARGIN = 0.002;

    private final RestrictedMaster master;
    private final Pricing pricing;
    private final SolveContext context;

    /**
     * The outcome of a solve.
     *
     * @param bound a lower bound for the whole network; infinite if there is no solution
     * @param value the objective of the point
     * @param point none if the bound reached the cutoff, or the solve had to stop
     */
    public record Result(
            double bound, double value, @Nullable MasterPoint point) {
        /** How far the objective is from the cutoff, or from a tenth above itself if that is nearer. */
        public double room(double cutoff) {
            return ColumnGeneration.room(value, cutoff);
        }
    }

    public ColumnGeneration(RestrictedMaster master, SolveContext context) {
        this.master = master;
        this.context = context;
        pricing = new Pricing(master, context::shouldStop);
    }

    public RestrictedMaster master() {
        return master;
    }

    /**
     * Prices until no column is missing or the bound reaches the cutoff. With a positive tolerance it ends sooner: once
     * missing columns can lower the objective by no more than that fraction of its {@link Result#room}.
     */
    public Result solve(double cutoff, double tolerance) {
        double bound = 0;
        // The Lagrangian bound takes any duals, so the first solve may stop as soon as they promise to reach the
        // cutoff.
        for (double early = cutoff + EARLY_MARGIN * cutoff; !context.shouldStop(); early = Double.POSITIVE_INFINITY) {
            Termination termination = solveMaster(early);
            if (termination == Termination.INFEASIBLE) {
                if (price(true) > 0) {
                    return new Result(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, null);
                } else if (pricing.grew()) {
                    continue;
                }
                break;
            }
            double value = master.value();
            bound = Math.max(bound, price(false));
            if (bound >= cutoff || (termination != Termination.OPTIMAL && termination != Termination.CUTOFF)) {
                break;
            }
            boolean closeEnough = value < cutoff && value - bound <= tolerance * room(value, cutoff);
            if (termination == Termination.OPTIMAL && (closeEnough || !pricing.grew())) {
                if (!master.usesArtificials()) {
                    return new Result(bound, value, master.point());
                }
                master.forbidArtificials();
            }
        }
        return new Result(bound, bound, null);
    }

    private Termination solveMaster(double cutoff) {
        return counted(() -> master.solve(cutoff));
    }

    private Termination counted(Supplier<Termination> solve) {
        String before = context.log().turnTo("simplex method");
        long pivots = master.pivots();
        Termination termination = solve.get();
        context.counters().pivots().addAndGet(master.pivots() - pivots);
        context.log().turnTo(before);
        return termination;
    }

    private double price(boolean farkas) {
        String before = context.log().turnTo("pricing");
        context.counters().pricings().incrementAndGet();
        double bound = pricing.price(farkas);
        context.log().turnTo(before);
        return bound;
    }

    /** Estimates the objective under a further bound by a few pivots with no pricing, and restores the basis. */
    public double estimate(BranchingBound further, int pivots, double cutoff) {
        List<BranchingBound> before = master.bounds();
        if (further.sign() > 0 && further.isSimple()) {
            master.admit(master.problem().nodeOf(further.counts()[0]));
        }
        Simplex.Snapshot basis = master.snapshot();
        boolean feasible = master.restrict(further.after(before))
                && counted(() -> master.estimate(pivots, cutoff)) != Termination.INFEASIBLE;
        double value = feasible ? master.value() : Double.POSITIVE_INFINITY;
        master.restrict(before);
        master.restore(basis);
        return value;
    }

    /** A point below the cutoff, for a heuristic. Where pricing is dear, it prices only if it must. */
    public @Nullable MasterPoint solveRoughly(double cutoff, double tolerance) {
        boolean enough = pricing.work() > DEAR_PRICING * master.work()
                && solveMaster(cutoff) == Termination.OPTIMAL
                && master.value() < cutoff
                && !master.usesArtificials();
        return enough ? master.point() : solve(cutoff, tolerance).point();
    }

    private static double room(double value, double cutoff) {
        return Math.min(cutoff, 1.1 * value) - value;
    }

    /** Right after a solve that gave a point: bounds that every solution below the cutoff keeps. */
    public List<BranchingBound> fixings(double cutoff) {
        return pricing.fixings(cutoff);
    }

    /** The rows that carried the last bound. */
    public List<Duals.Priced> pricedRows() {
        return pricing.pricedRows();
    }

    /** For each node, the share of an NFV's price that the cuts took up in the last pricing. */
    public double[] congestion() {
        return pricing.congestion();
    }

    /** About how many elementary steps all solves have taken: a clock that every run reads alike. */
    public long work() {
        return master.work() + pricing.work();
    }
}
