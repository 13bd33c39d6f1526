package io.nfvplacer.internal.numeric;

/** Every tolerance, defined once. */
public final class Tolerance {
    /** Relative differences below this are rounding noise. It is also the tightest that a solver is asked to keep. */
    public static final double NOISE = 1e-9;

    /** How far, relatively, a plan may miss a constraint. It is well inside the documented 1e-6. */
    public static final double PLAN = 1e-8;

    /** A volume that is at most this fraction above a multiple of a filter's capacity counts as that multiple. */
    public static final double HAIR = 1e-7;

    /** A solver's usual tolerance on rows and whole numbers. */
    public static final double SOLVER = 1e-6;

    /** The relative gap at which a bilevel plan is optimal. */
    public static final double BILEVEL_GAP = 1e-4;

    /** The relative gap at which a priority's leak is the least. Its search closes a tenth of that, and later ones add noise. */
    public static final double LEAST_LEAK_GAP = 1e-5;

    /** The relative width at which the range of a largest multiple counts as one figure. */
    public static final double MULTIPLE_GAP = 1e-5;

    /** A backend's search is believed only where like figures of an instance are at most this factor apart. */
    public static final double TRUSTED_RATIO = 1e6;

    // The simplex method, whose coefficients and costs are about 1.

    /** A value may be this far outside its bounds. It is a tenth of what a plan may miss a constraint by. */
    public static final double PRIMAL_FEASIBILITY = 1e-9;

    /** A reduced cost may have the wrong sign by this much. It is a tenth of the gap that counts as closed. */
    public static final double DUAL_FEASIBILITY = 1e-9;

    /** A smaller entry of the tableau may be pure rounding error, so it is no pivot. */
    public static final double PIVOT = 1e-9;

    /** A pivot is computed twice. If the two differ by more than this, relatively, the factors have worn out. */
    public static final double PIVOT_AGREEMENT = 1e-7;

    /** A column of the basis with no larger entry left depends on the others. */
    public static final double SINGULAR = 1e-11;

    /** A smaller result of a solve is what is left when terms cancel. Dropping it keeps the vectors sparse. */
    public static final double SIMPLEX_ZERO = 1e-14;

    /** The random margin that breaks ties between reduced costs. It must stand well above their tolerance. */
    public static final double PERTURBATION = 1e-7;

    /** Once a cost has been shifted by more than this, the objective is no longer near a lower bound. */
    public static final double LARGE_SHIFT = 1e-4;

    // The master of the method auto.

    /** A smaller count is the simplex method's noise. It is tiny, since a tiny part of a huge NFV may filter much. */
    public static final double LEAST_COUNT = 1e-12;

    /** Likewise for an attack's share on a node cut. A thousand such shares still add up to less than a plan may miss. */
    public static final double LEAST_SHARE = 1e-11;

    /** The relative error that a sum of a few thousand terms may have. A bound is lowered by this. */
    public static final double ROUNDOFF = 1e-14;

    /** The overload of a node, in smallest NFVs, that a heuristic takes as none. It is well inside {@link #PLAN}. */
    public static final double OVERLOAD = 1e-10;

    private Tolerance() {}

    /** Whether a is above b by more than {@link #PLAN} allows. */
    public static boolean exceeds(double a, double b) {
        return a > b && (Double.isInfinite(a) || a - b > PLAN * Math.max(Math.abs(a), Math.abs(b)));
    }

    /** Rounds up, but not over noise. */
    public static double ceil(double value) {
        return Math.ceil(value - noiseIn(value));
    }

    /** Rounds down, but not over noise. */
    public static double floor(double value) {
        return Math.floor(value + noiseIn(value));
    }

    /** Rounds up a lower bound on a whole number, but not over a solver's tolerance. */
    public static double ceilBound(double bound) {
        return Math.ceil(bound - marginAt(bound));
    }

    /** A bound that {@link #ceilBound} rounds up to this whole number, and hardly any lower one. */
    public static double leastBoundFor(double whole) {
        return whole - 1 + 2 * marginAt(whole);
    }

    private static double marginAt(double bound) {
        return Math.min(0.1, SOLVER * Math.max(1, bound));
    }

    // Capped, so that a huge count does not lose whole units.
    private static double noiseIn(double value) {
        return Math.min(1e-3, NOISE * Math.abs(value));
    }

    /** (objective − bound) / objective: 0 once they meet, and infinite without a plan. */
    public static double gap(double objective, double bound) {
        if (Double.isInfinite(objective)) {
            return Double.POSITIVE_INFINITY;
        }
        return objective <= bound ? 0 : (objective - bound) / objective;
    }
}
