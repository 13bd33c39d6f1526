package io.nfvplacer.internal.standing;

import io.nfvplacer.internal.numeric.Tolerance;
import java.util.ArrayList;
import java.util.List;

/** Reliability branching (Achterberg, Koch and Martin, Oper. Res. Lett. 33, 2005) on single counts. Not thread-safe. */
final class CountBranching {
    private static final int RELIABLE = 2;
    private static final int MOST_TRIALS = 6;
    private static final int PIVOTS = 15;

    /** In a score, the lesser gain counts as at least this much of the greater. */
    private static final double LEAST_SHARE = 0.02;

    private final StandingProblem problem;

    /** By direction, down and then up, and by count: the bound gained for each unit moved, and how often. */
    private final double[][] gained;

    private final int[][] observed;

    CountBranching(StandingProblem problem) {
        this.problem = problem;
        gained = new double[2][problem.size()];
        observed = new int[2][problem.size()];
    }

    /** Notes that moving a count by this much, which is negative for down, raised the bound. */
    void learn(int count, double moved, double gain) {
        int direction = moved > 0 ? 1 : 0;
        gained[direction][count] += Math.max(0, gain) / Math.abs(moved);
        observed[direction][count]++;
    }

    /** The count to branch on, at a fractional point that the master has just found. */
    int choose(BendersMaster master, double[] point, double cutoff) {
        List<Integer> candidates = new ArrayList<>();
        double[] score = new double[point.length];
        for (int j = 0; j < point.length; j++) {
            if (Math.abs(point[j] - Math.rint(point[j])) > Tolerance.SOLVER) {
                candidates.add(j);
                score[j] = score(expected(0, j) * (point[j] % 1), expected(1, j) * (1 - point[j] % 1));
            }
        }
        candidates.sort((a, b) -> Double.compare(score[b], score[a]));
        double bound = master.bound();
        double most = Math.min(cutoff, 2 * bound + 1) - bound;
        int best = candidates.get(0);
        int trials = 0;
        for (int j : candidates) {
            if (Math.min(observed[0][j], observed[1][j]) < RELIABLE && trials++ < MOST_TRIALS) {
                double floor = Math.floor(point[j]);
                double down = Math.min(most, master.estimate(j, master.lower(j), floor, PIVOTS, cutoff) - bound);
                double up = Math.min(most, master.estimate(j, floor + 1, master.upper(j), PIVOTS, cutoff) - bound);
                learn(j, floor - point[j], down);
                learn(j, floor + 1 - point[j], up);
                score[j] = score(down, up);
            }
            best = score[j] > score[best] ? j : best;
        }
        return best;
    }

    private double expected(int direction, int count) {
        return observed[direction][count] == 0
                ? problem.cost(count) / 2
                : gained[direction][count] / observed[direction][count];
    }

    private static double score(double down, double up) {
        double floor = Tolerance.SOLVER + LEAST_SHARE * Math.max(down, up);
        return Math.max(floor, down) * Math.max(floor, up);
    }
}
