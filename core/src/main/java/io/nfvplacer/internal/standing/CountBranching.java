package io.nfvplacer.internal.standing;

import io.nfvplacer.internal.numeric.Tolerance;
import java.util.ArrayList;
import java.util.List;

/**
 * Reliability branching (Achterberg, Koch and Martin, Oper. Res. Lett. 33, 2005) on the counts and on each type's total.
 * Not thread-safe.
 */
final class CountBranching {
    private static final int RELIABLE = 2;
    private static final int MOST_TRIALS = 6;
    private static final int PIVOTS = 15;

    /** In a score, the lesser gain counts as at least this much of the greater. */
    private static final double LEAST_SHARE = 0.02;

    private final StandingProblem problem;

    /** By direction, down and then up, and by variable: the bound gained for each unit moved, and how often. */
    private final double[][] gained;

    private final int[][] observed;

    CountBranching(StandingProblem problem, int variables) {
        this.problem = problem;
        gained = new double[2][variables];
        observed = new int[2][variables];
    }

    /** Notes that moving a variable by this much, which is negative for down, raised the bound. */
    void learn(int variable, double moved, double gain) {
        int direction = moved > 0 ? 1 : 0;
        gained[direction][variable] += Math.max(0, gain) / Math.abs(moved);
        observed[direction][variable]++;
    }

    /** The variable to branch on, at a fractional point that the master has just found. */
    int choose(BendersMaster master, double[] values, double cutoff) {
        List<Integer> candidates = new ArrayList<>();
        double[] score = new double[values.length];
        for (int j = 0; j < values.length; j++) {
            if (Math.abs(values[j] - Math.rint(values[j])) > Tolerance.SOLVER) {
                candidates.add(j);
                score[j] = score(expected(0, j) * (values[j] % 1), expected(1, j) * (1 - values[j] % 1));
            }
        }
        candidates.sort((a, b) -> Double.compare(score[b], score[a]));
        double bound = master.bound();
        double most = Math.min(cutoff, 2 * bound + 1) - bound;
        int best = candidates.get(0);
        int trials = 0;
        for (int j : candidates) {
            // What a total gains differs too much from one subproblem to the next for its history to tell.
            if (j >= problem.size()
                    || (Math.min(observed[0][j], observed[1][j]) < RELIABLE && trials++ < MOST_TRIALS)) {
                double floor = Math.floor(values[j]);
                double down = Math.min(most, master.estimate(j, master.lower(j), floor, PIVOTS, cutoff) - bound);
                double up = Math.min(most, master.estimate(j, floor + 1, master.upper(j), PIVOTS, cutoff) - bound);
                learn(j, floor - values[j], down);
                learn(j, floor + 1 - values[j], up);
                score[j] = score(down, up);
            }
            best = score[j] > score[best] ? j : best;
        }
        return best;
    }

    private double expected(int direction, int variable) {
        return observed[direction][variable] == 0
                ? firstGuess(variable)
                : gained[direction][variable] / observed[direction][variable];
    }

    private double firstGuess(int variable) {
        return variable < problem.size() ? problem.cost(variable) / 2 : 0;
    }

    private static double score(double down, double up) {
        double floor = Tolerance.SOLVER + LEAST_SHARE * Math.max(down, up);
        return Math.max(floor, down) * Math.max(floor, up);
    }
}
