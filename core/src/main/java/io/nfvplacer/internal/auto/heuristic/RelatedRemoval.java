package io.nfvplacer.internal.auto.heuristic;

import io.nfvplacer.internal.auto.heuristic.CutAssignment.Part;
import io.nfvplacer.internal.auto.master.MasterProblem;
import io.nfvplacer.internal.numeric.Tolerance;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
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
    private final List<Integer> removed = new ArrayList<>();
    private final List<List<Part>> removedParts = new ArrayList<>();

    RelatedRemoval(MasterProblem problem, CutAssignment assignment, CandidateCuts candidates, SplittableRandom random) {
        this.problem = problem;
        this.assignment = assignment;
        this.candidates = candidates;
        this.random = random;
    }

    /** Removes some attacks, and returns them in random order or the largest first. The next call changes the list. */
    List<Integer> remove() {
        removed.clear();
        removed.add(first());
        int size = 2 + random.nextInt(MOST_REMOVED - 1);
        for (int tries = 0; removed.size() < size && tries < 2 * size; tries++) {
            addRelated(size - removed.size());
        }
        for (int i = removed.size() - 1; i > 0; i--) {
            Collections.swap(removed, i, random.nextInt(i + 1));
        }
        if (random.nextBoolean()) {
            removed.sort((a, b) -> Double.compare(problem.volume(b), problem.volume(a)));
        }
        removedParts.clear();
        for (int k : removed) {
            removedParts.add(assignment.remove(k));
        }
        return removed;
    }

    /** Puts those attacks back where they were. */
    void undo() {
        removed.forEach(assignment::remove);
        for (int i = 0; i < removed.size(); i++) {
            for (Part part : removedParts.get(i)) {
                assignment.assign(removed.get(i), part.cut(), part.amount());
            }
        }
    }

    private int first() {
        int[] attacks = problem.attacks();
        int start = random.nextInt(attacks.length);
        boolean seekLeak = assignment.leak() > Tolerance.NOISE && random.nextDouble() < LEAK_CHANCE;
        for (int i = 0; seekLeak && i < attacks.length; i++) {
            int k = attacks[(start + i) % attacks.length];
            for (Part part : assignment.parts(k)) {
                if (part.cut().isLeak()) {
                    return k;
                }
            }
        }
        return attacks[start];
    }

    private void addRelated(int wanted) {
        int k = removed.get(random.nextInt(removed.size()));
        List<Part> parts = assignment.parts(k);
        List<CandidateCut> known = candidates.of(k);
        CandidateCut cut = random.nextBoolean() || known.isEmpty()
                ? parts.get(random.nextInt(parts.size())).cut()
                : known.get(random.nextInt(known.size()));
        if (problem.mayLeak() && random.nextDouble() < UNRELATED_CHANCE) {
            add(problem.attacks()[random.nextInt(problem.attacks().length)]);
        } else if (!cut.isLeak()) {
            BitSet others = cut.nodes[random.nextInt(cut.nodes.length)].attacks();
            double chance = 0.7 * wanted / Math.max(1, others.cardinality() - 1);
            for (int other = others.nextSetBit(0); other >= 0; other = others.nextSetBit(other + 1)) {
                if (random.nextDouble() < chance) {
                    add(other);
                }
            }
        }
    }

    private void add(int k) {
        if (!removed.contains(k)) {
            removed.add(k);
        }
    }
}
