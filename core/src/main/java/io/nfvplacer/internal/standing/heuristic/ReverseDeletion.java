package io.nfvplacer.internal.standing.heuristic;

import io.nfvplacer.internal.standing.subproblem.CaseOracle;

/** Takes NFVs from a point that stops every case, for as long as it still does. */
public final class ReverseDeletion {
    private ReverseDeletion() {}

    /**
     * Lowers one count as far as it can go, by bisection, but not below the floor. The listener hears of each lower point
     * just after it has passed the oracle.
     */
    public static void lower(CaseOracle oracle, double[] point, int count, double floor, Runnable onPassed) {
        double passed = point[count];
        double failed = floor - 1;
        // Most counts cannot fall at all, which one check shows.
        for (double trial = passed - 1; trial > failed && trial < passed; trial = Math.floor((passed + failed) / 2)) {
            point[count] = trial;
            if (oracle.check(point, 1).isEmpty()) {
                passed = trial;
                onPassed.run();
            } else {
                failed = trial;
            }
        }
        point[count] = passed;
    }
}
