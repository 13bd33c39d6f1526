package io.nfvplacer.internal.auto.annealing;

import io.nfvplacer.internal.auto.annealing.CutAssignment.Part;
import io.nfvplacer.internal.auto.master.MasterProblem;
import io.nfvplacer.internal.numeric.Tolerance;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/**
 * Puts the removed attacks back, part by part, each on the candidate that is cheapest per unit of traffic. A part fills
 * idle capacity, or NFVs that it buys. Those are judged by all the waiting attacks that they could serve, since one small
 * attack would never pay for them. Prices are blurred, and candidates are overlooked, at random. Not thread-safe.
 */
final class CheapestInsertion {
    /** The most weight that a cut's rate gets beside its true cost. */
    private static final double MOST_BLEND = 0.6;

    private static final double MOST_BLUR = 0.3;
    private static final int MOST_PARTS = 200;

    /** What a cut could serve is estimated from so many of the waiting attacks. */
    private static final int SAMPLE = 48;

    /** So many cuts that the move has found or bought for are offered to all its attacks. */
    private static final int RECENT = 12;

    /** Once so many attacks in a row have found no purchase worthwhile, the others do not try. */
    private static final int MOST_REFUSALS = 3;

    /** In a small move, the most work on new candidates for each unit of work on the known ones. */
    private static final double GENERATION_SHARE = 1;

    /** Inserting thousands of attacks takes long, so it looks at the clock after every so many. */
    private static final int CLOCK_PERIOD = 256;

    // Chances.
    private static final double NEW_CUT = 0.01;
    private static final double LAST_RESORT = 0.05;
    private static final double BLINK = 0.05;
    private static final double CONSOLIDATION = 0.8;
    private static final double IDLE_FIRST = 0.5;
    private static final double NEW_CUTS_IN_LARGE_MOVE = 0.4;

    private final MasterProblem problem;
    private final CutAssignment assignment;
    private final CandidateCuts candidates;
    private final Energy energy;
    private final SplittableRandom random;
    private final BooleanSupplier stop;
    private final double budget;

    /** By attack, what is not assigned yet. */
    private final double[] left;

    private final CandidateCut[] recent = new CandidateCut[RECENT];
    private int recentCount;

    // The move, and how it judges.
    private int[] waiting = {};
    private int next;
    private int end;
    private boolean large;
    private boolean generating;
    private boolean acrossClasses;
    private double blend;
    private double blur;
    private double spread;
    private int refusals;
    private long work;
    private long smallGenerationWork;

    // The best part so far.
    private CandidateCut chosen = CandidateCut.LEAK;
    private double amount;
    private double price;

    CheapestInsertion(
            MasterProblem problem,
            CutAssignment assignment,
            CandidateCuts candidates,
            Energy energy,
            SplittableRandom random,
            BooleanSupplier stop) {
        this.stop = stop;
        this.problem = problem;
        this.assignment = assignment;
        this.candidates = candidates;
        this.energy = energy;
        this.random = random;
        budget = problem.sideRows().budget();
        left = new double[problem.attackCount()];
    }

    long work() {
        return work + candidates.work();
    }

    /**
     * Inserts so many first attacks of an array, in that order, and tells whether it got through all before the energy
     * reached a threshold, or it had to stop.
     *
     * @param isLarge whether whole sites were emptied, so that the known cuts may well be of no use
     * @param forced whether the first attack starts on a random candidate, whatever the price
     */
    boolean insert(int[] attacks, int count, boolean isLarge, boolean forced, double threshold) {
        waiting = attacks;
        end = count;
        large = isLarge;
        generating = large && (random.nextDouble() < NEW_CUTS_IN_LARGE_MOVE || threshold == Double.POSITIVE_INFINITY);
        acrossClasses = random.nextBoolean();
        blend = 0.01 + MOST_BLEND * random.nextDouble();
        blur = MOST_BLUR * random.nextDouble();
        spread = energy.drawSpread(random);
        recentCount = 0;
        refusals = 0;
        for (int i = 0; i < count; i++) {
            left[attacks[i]] = problem.volume(attacks[i]);
        }
        boolean idleFirst = large && random.nextDouble() < IDLE_FIRST;
        for (next = 0; idleFirst && next < count; next++) {
            fillIdle(attacks[next]);
        }
        for (next = 0; next < count; ) {
            if (energy.value() >= threshold || ((next + 1) % CLOCK_PERIOD == 0 && stop.getAsBoolean())) {
                return false;
            }
            int k = attacks[next++];
            insert(k, forced && next == 1);
        }
        return true;
    }

    private void fillIdle(int k) {
        for (int steps = 0; isWaiting(k) && steps < MOST_PARTS; steps++) {
            chosen = CandidateCut.LEAK;
            considerKnown(k, false);
            if (chosen.isLeak()) {
                return;
            }
            assign(k);
        }
    }

    private boolean isWaiting(int k) {
        return left[k] > Tolerance.NOISE * problem.volume(k);
    }

    private void insert(int k, boolean forced) {
        boolean force = forced;
        for (int steps = 0; isWaiting(k); steps++) {
            if (force) {
                chooseLeak(k);
                price = Double.POSITIVE_INFINITY;
                considerAlone(k, candidates.any(k));
                force = !chosen.isLeak() && amount < left[k] && random.nextBoolean();
                if (chosen.isLeak()) {
                    continue;
                }
            } else if (steps < MOST_PARTS) {
                choose(k);
            } else {
                chooseLeak(k);
            }
            assign(k);
        }
        Part last = assignment.parts(k);
        if (last != null && last.next() != null && !last.cut().isLeak() && random.nextDouble() < CONSOLIDATION) {
            assignment.consolidate(k, last);
        }
    }

    private void chooseLeak(int k) {
        chosen = CandidateCut.LEAK;
        double allowance = energy.allowance(problem.level(k));
        boolean allowed = allowance > Tolerance.NOISE * left[k];
        amount = allowed ? Math.min(left[k], allowance) : left[k];
        price = spread * energy.priceOfLeak(problem.level(k), allowed);
    }

    private void choose(int k) {
        chooseLeak(k);
        considerKnown(k, false);
        boolean idle = !chosen.isLeak();
        if (!idle && refusals >= MOST_REFUSALS) {
            return;
        } else if (!idle || !large) {
            considerKnown(k, true);
        }
        boolean generate = generating ? !idle : mayGenerate(chosen.isLeak() ? LAST_RESORT : NEW_CUT);
        if (generate || candidates.around(k, true).length + candidates.around(k, false).length == 0) {
            generate(k);
        }
        refusals = chosen.isLeak() && large && problem.mayLeak(k) ? refusals + 1 : 0;
    }

    // A minimum cut of a large network costs as much as thousands of insertions.
    private boolean mayGenerate(double chance) {
        return random.nextDouble() < chance && smallGenerationWork < GENERATION_SHARE * work;
    }

    private void generate(int k) {
        long before = candidates.work();
        double most = left[k] + (large ? waitingVolume(k, CandidateCut.LEAK) : 0);
        double wanted = random.nextBoolean() ? most : most * (1 - random.nextDouble());
        CandidateCut cut = large
                ? candidates.generate(
                        k, Math.max(Math.min(wanted, problem.largestCapacity()), Math.min(wanted, left[k])), blend)
                : candidates.generate(k, wanted, 1 - random.nextDouble());
        smallGenerationWork += generating ? 0 : candidates.work() - before;
        considerAlone(k, cut);
        if (!cut.isLeak()) {
            recent[recentCount++ % RECENT] = cut;
        }
    }

    private void considerAlone(int k, CandidateCut cut) {
        if (!cut.isLeak()) {
            considerIdle(k, problem.classOf(k), cut);
            considerBuying(k, problem.classOf(k), cut);
        }
    }

    private void considerKnown(int k, boolean buying) {
        CandidateCut[] atSource = candidates.around(k, true);
        CandidateCut[] atTarget = candidates.around(k, false);
        consider(k, atSource, atSource.length, buying);
        consider(k, atTarget, atTarget.length, buying);
        consider(k, recent, Math.min(recentCount, RECENT), buying);
    }

    private void consider(int k, CandidateCut[] cuts, int count, boolean buying) {
        int c = problem.classOf(k);
        work += 5 + 4L * count;
        for (int i = 0; i < count; i++) {
            CandidateCut cut = cuts[i];
            if (buying) {
                if (blend * cut.rate[c] < price && candidates.serves(cut, k)) {
                    considerBuying(k, c, cut);
                }
            } else if (cut.nodes[0].idle[c] > 0 && candidates.serves(cut, k)) {
                considerIdle(k, c, cut);
            }
        }
    }

    private void considerIdle(int k, int c, CandidateCut cut) {
        double idle = cut.idle(c);
        work += 6;
        if (idle > Tolerance.SOLVER * left[k]) {
            double draw = random.nextDouble();
            double perUnit = blend * cut.rate[c] * (1 + blur * draw);
            // Idle capacity always beats a leak.
            if (chosen.isLeak() ? large || draw >= BLINK : perUnit < price && draw >= BLINK) {
                take(cut, Math.min(left[k], idle), perUnit);
            }
        }
    }

    private void considerBuying(int k, int c, CandidateCut cut) {
        double least = cut.rateOfFull(c, Tolerance.SOLVER * left[k]);
        work += 10;
        if (blend * cut.rate[c] + (1 - blend) * least >= price || cut.idle(c) > Tolerance.SOLVER * left[k]) {
            return;
        }
        double draw = random.nextDouble();
        if (draw >= BLINK || large) {
            double wanted = left[k] + (large ? waitingVolume(k, cut) : 0);
            considerBuying(c, cut, wanted, 1 + blur * draw);
            double fit = cut.bestFit();
            if (fit < wanted && fit > Tolerance.NOISE * left[k]) {
                considerBuying(c, cut, fit, 1 + blur * draw);
            }
        }
    }

    private void considerBuying(int c, CandidateCut cut, double part, double factor) {
        double extra = cut.costOfAdding(c, part, budget - assignment.cost());
        work += 25L * cut.nodes.length;
        double perUnit = (blend * cut.rate[c] + (1 - blend) * extra / part) * factor;
        if (perUnit < price && assignment.cost() + extra <= budget) {
            take(cut, part, perUnit);
        }
    }

    /** About how much of the attacks that wait behind this one a cut serves. The leak serves all. */
    private double waitingVolume(int k, CandidateCut cut) {
        int stride = 1 + (end - next) / SAMPLE;
        double sum = 0;
        for (int i = next + stride / 2; i < end; i += stride) {
            int other = waiting[i];
            if ((cut.isLeak() || candidates.serves(cut, other))
                    && (acrossClasses || problem.classOf(other) == problem.classOf(k))) {
                sum += left[other];
            }
        }
        work += 5L * (end - next) / stride;
        return stride * sum;
    }

    private void take(CandidateCut cut, double part, double perUnit) {
        chosen = cut;
        amount = part;
        price = perUnit;
    }

    private void assign(int k) {
        int c = problem.classOf(k);
        if (chosen.idle(c) < amount) {
            // Each node alone may hold the side rows, while all together do not.
            for (LoadedNode node : chosen.nodes) {
                assignment.buy(node, c, amount);
            }
            recent[recentCount++ % RECENT] = chosen;
            if (chosen.idle(c) < Math.min(amount, left[k]) - 2 * Tolerance.OVERLOAD) {
                chooseLeak(k);
            }
        }
        double part = Math.min(amount, left[k]);
        assignment.assign(k, chosen, part);
        left[k] -= part;
    }
}
