package io.nfvplacer.internal.auto.master;

import io.nfvplacer.internal.simplex.Simplex.Termination;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Solves the master under its present bounds, over all columns (Lübbecke and Desrosiers, 2005). Not thread-safe. */
public final class ColumnGeneration {
    /** Pricing is dear once it has taken so many times the work of the simplex method, as on a large network. */
    private static final double DEAR_PRICING = 2;

    private final RestrictedMaster master;
    private final Pricing pricing;
    private final BooleanSupplier stop;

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

    public ColumnGeneration(RestrictedMaster master, BooleanSupplier stop) {
        this.master = master;
        this.stop = stop;
        pricing = new Pricing(master, stop);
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
        while (!stop.getAsBoolean()) {
            Termination termination = master.solve();
            if (termination == Termination.INFEASIBLE) {
                if (pricing.price(true) > 0) {
                    return new Result(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, null);
                } else if (pricing.grew()) {
                    continue;
                }
                break;
            }
            double value = master.value();
            bound = Math.max(bound, pricing.price(false));
            if (bound >= cutoff || termination == Termination.STOPPED) {
                break;
            }
            boolean closeEnough = value < cutoff && value - bound <= tolerance * room(value, cutoff);
            if (closeEnough || !pricing.grew()) {
                if (!master.usesArtificials()) {
                    return new Result(bound, value, master.point());
                }
                master.forbidArtificials();
            }
        }
        return new Result(bound, bound, null);
    }

    /** A point below the cutoff, for a heuristic. Where pricing is dear, it prices only if it must. */
    public @Nullable MasterPoint solveRoughly(double cutoff, double tolerance) {
        boolean enough = pricing.work() > DEAR_PRICING * master.work()
                && master.solve() == Termination.OPTIMAL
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
