package io.nfvplacer.internal.auto.heuristic;

import io.nfvplacer.internal.auto.heuristic.CutAssignment.Part;
import io.nfvplacer.internal.auto.master.ColumnGeneration;
import io.nfvplacer.internal.auto.master.MasterProblem;
import io.nfvplacer.internal.auto.master.NodeCut;
import io.nfvplacer.internal.auto.master.Point;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.Incumbent;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.Objective;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Ruin and recreate under simulated annealing (Schrimpf et al., 2000; Christiaens and Vanden Berghe, 2020). Each step
 * takes a few attacks that share nodes out of the plan, and inserts them again. It solves no linear program, and takes
 * the relaxation's node cuts as candidates. Each run starts from the best plan, and is longer than the last. Not
 * thread-safe.
 */
public final class RuinAndRecreate implements PrimalHeuristic {
    private static final double ANNEALING_EFFORT = 2;

    /** Steps per attack in the first run, the factor from run to run, and how often it applies. */
    private static final double FIRST_LENGTH = 30;

    private static final double GROWTH = 1.6;
    private static final int MOST_GROWTHS = 10;

    /** As fractions of the mean cost of a site. */
    private static final double HOT = 0.15;

    private static final double COLD = 0.01;

    /** The weight of the linear cost in the energy. It tells apart plans that cost the same, by their idle capacity. */
    private static final double LINEAR_WEIGHT = 0.1;

    /** Under a budget, leaking is worth at most this many times the mean price of filtering. */
    private static final double SHADOW_PRICE = 3;

    private static final int MOST_REMOVED = 8;
    private static final double FORCING_CHANCE = 0.3;

    /** The steps between looks at the clock, the temperature and the incumbent. */
    private static final int PERIOD = 64;

    private final MasterProblem problem;
    private final Objective objective;
    private final Incumbent incumbent;
    private final BooleanSupplier stop;
    private final SplittableRandom random;
    private final CutAssignment assignment;
    private final CandidateCuts candidates;
    private final CheapestInsertion insertion;
    private final double totalVolume;
    private final double leastRate;
    private final double excessPrice;
    private final List<Integer> removed = new ArrayList<>();
    private final List<List<Part>> removedParts = new ArrayList<>();
    private double leakPrice;
    private double bestValue;
    private @Nullable IndexedPlan unoffered;
    private int runs;
    private int failures;

    public RuinAndRecreate(MasterProblem problem, Incumbent incumbent, BooleanSupplier stop, long seed) {
        this.problem = problem;
        this.incumbent = incumbent;
        this.stop = stop;
        objective = problem.objective();
        random = new SplittableRandom(seed);
        LoadedNode[] nodes = LoadedNode.allOf(problem.instance());
        assignment = new CutAssignment(problem, nodes);
        candidates = new CandidateCuts(problem, nodes, random);
        insertion = new CheapestInsertion(problem, assignment, candidates, random);
        var volumes =
                Arrays.stream(problem.attacks()).mapToDouble(problem::volume).summaryStatistics();
        var rates = Arrays.stream(nodes)
                .mapToDouble(LoadedNode::rate)
                .filter(rate -> rate > 0 && Double.isFinite(rate))
                .summaryStatistics();
        totalVolume = volumes.getSum();
        leastRate = rates.getCount() > 0 ? rates.getMin() : 1;
        excessPrice = 50 * Math.max(leastRate, rates.getMax()) / Math.min(1, volumes.getMin());
    }

    @Override
    public double effort() {
        return ANNEALING_EFFORT / (1 + (double) failures * failures);
    }

    @Override
    public long run(ColumnGeneration relaxation, Point point) {
        learnFrom(point);
        return anneal();
    }

    /** Takes the node cuts of a point as candidates. */
    public void learnFrom(Point point) {
        for (NodeCut cut : point.cuts()) {
            candidates.use(candidate(cut));
        }
    }

    private CandidateCut candidate(NodeCut cut) {
        return cut.leaks(problem) ? CandidateCut.LEAK : candidates.with(cut.attack(), cut.nodes());
    }

    /** Makes one run, and returns its work. */
    public long anneal() {
        long workBefore = assignment.work() + insertion.work();
        double valueBefore = incumbent.value();
        bestValue = valueBefore;
        load(incumbent.best().orElse(IndexedPlan.NONE));
        double steps = FIRST_LENGTH * problem.attacks().length * Math.pow(GROWTH, Math.min(runs++, MOST_GROWTHS));
        for (long done = 0; done < steps && !stop.getAsBoolean(); done += PERIOD) {
            double temperature = assignment.meanSiteCost() * HOT * Math.pow(COLD / HOT, done / steps);
            leakPrice = leakPrice();
            for (int i = 0; i < PERIOD; i++) {
                step(temperature);
            }
            if (unoffered != null) {
                incumbent.offer(unoffered);
                unoffered = null;
            }
        }
        failures = incumbent.value() < valueBefore ? 0 : failures + 1;
        return assignment.work() + insertion.work() - workBefore + 20L * problem.attacks().length * problem.nodeCount();
    }

    // A plan that has more NFVs at a node than its table lists cannot be costed, so the run starts from nothing.
    private void load(IndexedPlan plan) {
        assignment.clear();
        for (NodeCut cut : Point.of(problem, plan).cuts()) {
            assignment.assign(cut.attack(), candidate(cut), cut.share() * problem.volume(cut.attack()));
        }
        if (assignment.isOverloaded()) {
            load(IndexedPlan.NONE);
        }
    }

    /** What a unit of leak weighs in the energy, in money. */
    private double leakPrice() {
        double penalty = objective.leakWeight() > 0 ? objective.leakWeight() / objective.costWeight() : 0;
        return Double.isFinite(objective.budget()) || objective.costWeight() == 0
                ? Math.min(penalty, SHADOW_PRICE * meanRate())
                : penalty;
    }

    private double meanRate() {
        double stopped = totalVolume - assignment.leak();
        return Math.max(leastRate, stopped > Tolerance.SOLVER * totalVolume ? assignment.cost() / stopped : 0);
    }

    private double energy() {
        return assignment.cost()
                + LINEAR_WEIGHT * assignment.linearCost()
                + leakPrice * assignment.leak()
                + excessPrice * Math.max(0, assignment.leak() - objective.leakLimit());
    }

    private void step(double temperature) {
        candidates.tick();
        double threshold = energy() - temperature * Math.log(1 - random.nextDouble()) + Tolerance.NOISE;
        ruin();
        boolean complete = recreate(threshold);
        if (complete && (isRecord() || energy() < threshold)) {
            for (int k : removed) {
                assignment.parts(k).forEach(part -> candidates.use(part.cut()));
            }
        } else {
            removed.forEach(assignment::remove);
            for (int i = 0; i < removed.size(); i++) {
                for (Part part : removedParts.get(i)) {
                    assignment.assign(removed.get(i), part.cut(), part.amount());
                }
            }
        }
    }

    private void ruin() {
        removed.clear();
        int size = 2 + random.nextInt(MOST_REMOVED - 1);
        removed.add(problem.attacks()[random.nextInt(problem.attacks().length)]);
        for (int tries = 0; removed.size() < size && tries < 2 * size; tries++) {
            addRelatedAttacks(size - removed.size());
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
    }

    // Those at a node that a removed attack uses, or could use. All attacks share a limit on cost or leak.
    private void addRelatedAttacks(int wanted) {
        int k = removed.get(random.nextInt(removed.size()));
        List<Part> parts = assignment.parts(k);
        List<CandidateCut> known = candidates.of(k);
        CandidateCut cut = random.nextBoolean() || known.isEmpty()
                ? parts.get(random.nextInt(parts.size())).cut()
                : known.get(random.nextInt(known.size()));
        if (problem.mayLeak() && (cut.isLeak() || random.nextInt(4) == 0)) {
            addRemoved(problem.attacks()[random.nextInt(problem.attacks().length)]);
        } else if (!cut.isLeak()) {
            BitSet others = cut.nodes[random.nextInt(cut.nodes.length)].attacks();
            double chance = 0.7 * wanted / Math.max(1, others.cardinality() - 1);
            for (int other = others.nextSetBit(0); other >= 0; other = others.nextSetBit(other + 1)) {
                if (random.nextDouble() < chance) {
                    addRemoved(other);
                }
            }
        }
    }

    private void addRemoved(int k) {
        if (!removed.contains(k)) {
            removed.add(k);
        }
    }

    /** Inserts the removed attacks, and tells whether it got through all before the energy reached the threshold. */
    private boolean recreate(double threshold) {
        double dearest = Double.isFinite(objective.leakLimit()) ? meanRate() * SHADOW_PRICE : leakPrice;
        insertion.draw(dearest * Math.pow(SHADOW_PRICE, 2 * random.nextDouble() - 1));
        for (int i = 0; i < removed.size(); i++) {
            if (energy() >= threshold) {
                return false;
            }
            insertion.insert(removed.get(i), i == 0 && random.nextDouble() < FORCING_CHANCE);
        }
        return true;
    }

    /** Keeps the plan for the incumbent if it is the best so far, and tells whether it is. */
    private boolean isRecord() {
        double leak = assignment.leak() > Tolerance.NOISE * totalVolume / 1000 ? assignment.leak() : 0;
        double value = objective.costWeight() * assignment.cost() + objective.leakWeight() * leak;
        if (objective.forbids(leak) || !Tolerance.exceeds(bestValue, value)) {
            return false;
        }
        bestValue = value;
        unoffered = assignment.plan();
        return true;
    }
}
