package io.nfvplacer.internal.auto.annealing;

import io.nfvplacer.internal.auto.master.MasterProblem;
import io.nfvplacer.internal.graph.Indices;
import io.nfvplacer.internal.numeric.Tolerance;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;

/** Takes a few attacks out of a plan that use, or could use, the same nodes (Shaw, 1998). Not thread-safe. */
final class RelatedRemoval {
    private static final int MOST_REMOVED = 5;

    /** The chance to begin with an attack that leaks. */
    private static final double LEAK_CHANCE = 0.3;

    /** The chance to take any attack next, if a limit on cost or leak ties them all together. */
    private static final double UNRELATED_CHANCE = 0.25;

    private final MasterProblem problem;
    private final CutAssignment assignment;
    private final CandidateCuts candidates;
    private final SplittableRandom random;
    private final List<CandidateCut> vacated = new ArrayList<>();

    RelatedRemoval(MasterProblem problem, CutAssignment assignment, CandidateCuts candidates, SplittableRandom random) {
        this.problem = problem;
        this.assignment = assignment;
        this.candidates = candidates;
        this.random = random;
    }

    void ruin() {
        vacated.clear();
        remove(first());
        int size = 2 + random.nextInt(MOST_REMOVED - 1);
        for (int tries = 0; assignment.removedCount() < size && tries < 2 * size; tries++) {
            int k = assignment.removed(random.nextInt(assignment.removedCount()));
            CandidateCut cut = random.nextBoolean() ? vacated.get(random.nextInt(vacated.size())) : candidates.any(k);
            if (problem.mayLeak(k) && random.nextDouble() < UNRELATED_CHANCE) {
                remove(problem.attacks()[random.nextInt(problem.attacks().length)]);
            } else if (!cut.isLeak()) {
                BitSet others = cut.nodes[random.nextInt(cut.nodes.length)].attacks;
                for (int more = 1 + random.nextInt(size - assignment.removedCount()); more > 0; more--) {
                    remove(Indices.any(others, random));
                }
            }
        }
        assignment.trim();
    }

    private void remove(int k) {
        if (k >= 0) {
            for (CutAssignment.Part part = assignment.parts(k); part != null; part = part.next()) {
                vacated.add(part.cut());
            }
            assignment.remove(k);
        }
    }

    /** A random attack, with a bias towards those that leak. */
    int first() {
        int[] attacks = problem.attacks();
        int start = random.nextInt(attacks.length);
        boolean seekLeak = false;
        for (double leak : assignment.leaks()) {
            seekLeak |= leak > Tolerance.NOISE;
        }
        seekLeak = seekLeak && random.nextDouble() < LEAK_CHANCE;
        for (int i = 0; seekLeak && i < attacks.length; i++) {
            int k = attacks[(start + i) % attacks.length];
            if (assignment.leaks(k)) {
                return k;
            }
        }
        return attacks[start];
    }
}
