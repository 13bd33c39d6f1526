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

    /** The most that counts as noise in a number of NFVs, so that a relative tolerance never takes whole units. */
    public static final double MOST_NOISE_IN_A_COUNT = 1e-3;

    /** Likewise for a solver's bound on a whole number, which is less exact than a count of our own. */
    private static final double MOST_NOISE_IN_A_BOUND = 0.1;

    /** A quotient of two prices is whole within this, relatively. Their decimal digits and a few divisions lose less. */
    public static final double WHOLE_QUOTIENT = 1e-14;

    /** A volume below this fraction of a filter's capacity would drown in a solver's tolerances, so it is rescaled. */
    public static final double TINY_VOLUME = 1e-3;

    /** The weight of a hop, as a share of the volume. Among routes that a plan filters alike, it picks the shortest. */
    public static final double HOP_WEIGHT = 1e-9;

    /** The gap at which a search stops, if none is asked for. It is short of {@link #PLAN}, so rounding cannot reopen it. */
    public static final double SEARCH_GAP = 0.9 * PLAN;

    // The bilevel models.

    /** The gap at which a search stops. It is short of {@link #BILEVEL_GAP}, so that trimming the plan cannot reopen it. */
    public static final double BILEVEL_SEARCH_GAP = 0.9 * BILEVEL_GAP;

    /** A program that only suggests plans is solved to this gap. Closing it further takes long and seldom helps. */
    public static final double HEURISTIC_GAP = 0.005;

    /** A strategy that leaks at most this much less than the worst, in smallest NFVs, may soon bind, and so is kept. */
    public static final double NEARLY_BINDING = 0.02;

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

    /** A pivot of the factorisation is at least this share of its column's largest entry, which keeps it stable. */
    public static final double PIVOT_THRESHOLD = 0.1;

    /** An updated steepest-edge weight is at least this, since rounding can bring it to 0 or below. */
    public static final double LEAST_EDGE_WEIGHT = 1e-4;

    /** A Devex weight is at most this, since each small pivot multiplies it, and it would overflow. */
    public static final double MOST_DEVEX_WEIGHT = 1e12;

    // The master of the method auto.

    /** A smaller count is the simplex method's noise. It is tiny, since a tiny part of a huge NFV may filter much. */
    public static final double LEAST_COUNT = 1e-12;

    /** Likewise for an attack's share on a node cut. A thousand such shares still add up to less than a plan may miss. */
    public static final double LEAST_SHARE = 1e-11;

    /** The relative error that a sum of a few thousand terms may have. A bound is lowered by this. */
    public static final double ROUNDOFF = 1e-14;

    /** The overload of a node, in smallest NFVs, that a heuristic takes as none. It is well inside {@link #PLAN}. */
    public static final double OVERLOAD = 1e-10;

    /** Less filtering than this is what is left when an attack is added to a sum and taken off again. */
    public static final double LEAST_FILTERING = NOISE / 2;

    // Cuts and branches. Only ROUNDED_SIDE bears on truth; the others choose among steps that are all valid.

    /** A side is lowered by this, relatively, before it is rounded up. A sum of doubles is off by less. */
    public static final double ROUNDED_SIDE = 1e-11;

    /** A cut that a point misses by less than this part of an NFV would not move the bound. */
    public static final double LEAST_CUT_VIOLATION = 1e-3;

    /** The same for a cut on a union of paths, which is long and so must promise more. */
    public static final double LEAST_TREE_VIOLATION = 0.01;

    /** The same for a multicut row. There are thousands, so only clear ones are taken. */
    public static final double LEAST_MULTICUT_VIOLATION = 0.02;

    /** A known metric inequality is taken again only if its cut lies this far from the point. */
    public static final double LEAST_METRIC_DISTANCE = 0.005;

    /** An estimate of a cut ignores an attack that has a smaller share on the cut's nodes. */
    public static final double LEAST_DEMAND = 0.01;

    /** It takes a larger share than this as the whole attack. */
    public static final double WHOLE_DEMAND = 0.999;

    /** A rounding divides by the fractional part of a volume, so an estimate needs at least this much of one. */
    public static final double LEAST_REMAINDER = 1e-4;

    /** A weight on each node, in NFVs. Among paths that are as light, it picks short ones that other cuts avoid. */
    public static final double PATH_TIE_BREAK = 1e-4;

    /** The same where the weights are shares of one attack, which are smaller. */
    public static final double DEMAND_TIE_BREAK = 1e-5;

    /** Added to each count of a point, so that among choices that are as good, those with fewer unused counts win. */
    public static final double WIDE_TIE_BREAK = 1e-3;

    /** A price on every node, so that of two node cuts that are free the smaller is taken. */
    public static final double CUT_TIE_BREAK = 1e-6;

    /** The least cost of letting an attack through in a subproblem, so that a tiny one does not drown in the others. */
    public static final double LEAST_LEAK_COST = 1e-3;

    /** A branch that moves a total by less than this says too little about what a whole unit gains. */
    public static final double LEAST_ROUNDING = 0.01;

    /** This share of the distance to the cutoff is added to each gain, so that a gain of 0 does not hide the other. */
    public static final double LEAST_BRANCHING_GAIN = 1e-3;

    // Branch and bound on any program, and the backends.

    /** The usual tolerance of simplex codes on rows and reduced costs. Not every one can keep {@link #NOISE}. */
    public static final double BACKEND_LP = 1e-7;

    /** A backend whose values or bound are off by more than this, relatively, is at fault. It is ten times {@link #SOLVER}. */
    public static final double PLAINLY_WRONG = 10 * SOLVER;

    /** A sum counts as 0 below this share of its terms' magnitudes, which is what rounding can leave of them. */
    public static final double CANCELLATION = 1e-12;

    /** A common divisor of the costs below this share of the greatest may be rounding noise, so no bound rests on it. */
    public static final double FINEST_OBJECTIVE_STEP = 1e-5;

    /** The product rule counts a smaller gain as this, so that a child with no gain does not hide the other's. */
    public static final double LEAST_PSEUDOCOST_GAIN = 1e-6;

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
        return Math.min(MOST_NOISE_IN_A_BOUND, SOLVER * Math.max(1, bound));
    }

    private static double noiseIn(double value) {
        return Math.min(MOST_NOISE_IN_A_COUNT, NOISE * Math.abs(value));
    }

    /** (objective − bound) / objective: 0 once they meet, and infinite without a plan. */
    public static double gap(double objective, double bound) {
        if (Double.isInfinite(objective)) {
            return Double.POSITIVE_INFINITY;
        }
        return objective <= bound ? 0 : (objective - bound) / objective;
    }
}
