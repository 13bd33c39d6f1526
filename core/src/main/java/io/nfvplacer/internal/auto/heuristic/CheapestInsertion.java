package io.nfvplacer.internal.auto.heuristic;

import io.nfvplacer.internal.auto.heuristic.CutAssignment.Part;
import io.nfvplacer.internal.auto.master.MasterProblem;
import io.nfvplacer.internal.numeric.Tolerance;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Assigns an attack part by part, each to the candidate that is cheapest per unit of traffic. A part fills idle capacity,
 * or the NFVs that it buys. Prices are blurred, and candidates are overlooked, at random. Not thread-safe.
 */
final class CheapestInsertion {
    /** The most weight that a cut's rate gets beside its true cost. */
    private static final double MOST_BLEND = 0.6;

    private static final double MOST_BLUR = 0.3;
    private static final int MOST_PARTS = 200;

    /** The most work on new candidates, for each unit of work on the known ones. */
    private static final double GENERATION_SHARE = 1;

    // Chances.
    private static final double NEW_CUT = 0.01;
    private static final double LAST_RESORT = 0.05;
    private static final double BLINK = 0.05;
    private static final double CONSOLIDATION = 0.8;

    private final MasterProblem problem;
    private final CutAssignment assignment;
    private final CandidateCuts candidates;
    private final SplittableRandom random;
    private final double budget;
    private double blend;
    private double blur;
    private double leakPrice;
    private double excessPrice;
    private long work;

    // The best part so far.
    private CandidateCut chosen = CandidateCut.LEAK;
    private double amount;
    private double price;

    CheapestInsertion(
            MasterProblem problem, CutAssignment assignment, CandidateCuts candidates, SplittableRandom random) {
        this.problem = problem;
        this.assignment = assignment;
        this.candidates = candidates;
        this.random = random;
        budget = problem.budget();
    }

    /** Draws how the next attacks are judged. Traffic that is dearer than a price leaks: within the limit, and beyond. */
    void draw(double withinLimit, double beyondLimit) {
        blend = 0.01 + MOST_BLEND * random.nextDouble();
        blur = MOST_BLUR * random.nextDouble();
        leakPrice = withinLimit;
        excessPrice = beyondLimit;
    }

    /** Assigns all of an attack. If it is forced, it starts on a random candidate, whatever the price. */
    void insert(int k, boolean forced) {
        double left = problem.volume(k);
        double dust = Tolerance.NOISE * left;
        boolean force = forced && !candidates.of(k).isEmpty();
        boolean searched = false;
        for (int steps = 0; left > dust; steps++) {
            if (mayGenerate(NEW_CUT)) {
                candidates.generate(k, left);
            }
            choose(k, left, force, steps < MOST_PARTS);
            if (chosen.isLeak() && force) {
                force = false;
            } else if (chosen.isLeak() && !searched && (candidates.of(k).isEmpty() || mayGenerate(LAST_RESORT))) {
                searched = true;
                candidates.generate(k, left);
            } else {
                searched = false;
                force &= amount < left && random.nextBoolean();
                assignment.assign(k, chosen, amount);
                left -= amount;
            }
        }
        if (assignment.parts(k).size() > 1 && random.nextDouble() < CONSOLIDATION) {
            consolidate(k);
        }
    }

    // A minimum cut of a large network costs as much as thousands of insertions.
    private boolean mayGenerate(double chance) {
        return random.nextDouble() < chance && candidates.work() < GENERATION_SHARE * work;
    }

    private void choose(int k, double left, boolean force, boolean mayFilter) {
        double allowance = problem.objective().leakLimit() - assignment.leak();
        boolean allowed = problem.mayLeak() && allowance > Tolerance.NOISE * left;
        chosen = CandidateCut.LEAK;
        amount = allowed ? Math.min(left, allowance) : left;
        price = force ? Double.POSITIVE_INFINITY : allowed ? leakPrice : excessPrice;
        List<CandidateCut> known = candidates.of(k);
        if (force) {
            consider(known.get(random.nextInt(known.size())), problem.poolsOf(k), left);
        }
        for (int i = 0; !force && mayFilter && i < known.size(); i++) {
            consider(known.get(i), problem.poolsOf(k), left);
        }
    }

    private void consider(CandidateCut cut, int[] pools, double left) {
        double base = blend * cut.rate;
        // Idle capacity always beats a leak.
        if (base >= price && !chosen.isLeak()) {
            return;
        }
        double draw = random.nextDouble();
        if (draw < BLINK) {
            return;
        }
        double factor = 1 + blur * draw;
        double idle = cut.idle(pools);
        work += 10 + 4L * cut.nodes.length;
        if (idle > Tolerance.SOLVER * left) {
            if (base * factor < price || chosen.isLeak()) {
                take(cut, Math.min(left, idle), base * factor);
            }
        } else if (base * factor < price) {
            considerBuying(cut, pools, left, factor);
            double fit = cut.bestFit();
            if (fit < left && fit > Tolerance.NOISE * left) {
                considerBuying(cut, pools, fit, factor);
            }
        }
    }

    private void considerBuying(CandidateCut cut, int[] pools, double part, double factor) {
        double extra = cut.costOfAdding(pools, part, budget - assignment.cost());
        work += 15L * cut.nodes.length;
        double perUnit = (blend * cut.rate + (1 - blend) * extra / part) * factor;
        if (perUnit < price && assignment.cost() + extra <= budget) {
            take(cut, part, perUnit);
        }
    }

    private void take(CandidateCut cut, double part, double perUnit) {
        chosen = cut;
        amount = part;
        price = perUnit;
    }

    // What was taken of idle capacity goes back, as far as the NFVs bought last have room to spare.
    private void consolidate(int k) {
        List<Part> own = assignment.parts(k);
        CandidateCut last = own.get(own.size() - 1).cut();
        for (int i = own.size() - 2; i >= 0 && !last.isLeak(); i--) {
            Part part = own.get(i);
            double moved = part.amount();
            for (int at = 0; at < last.nodes.length; at++) {
                if (Arrays.binarySearch(part.cut().numbers, last.numbers[at]) < 0) {
                    moved = Math.min(moved, last.nodes[at].idle(problem.poolsOf(k)));
                }
            }
            if (moved > Tolerance.NOISE) {
                assignment.assign(k, part.cut(), -moved);
                assignment.assign(k, last, moved);
            }
        }
    }

    long work() {
        return work + candidates.work();
    }
}
