package io.nfvplacer.internal.auto.heuristic;

import io.nfvplacer.internal.auto.master.ColumnGeneration;
import io.nfvplacer.internal.auto.master.MasterPoint;
import io.nfvplacer.internal.auto.master.MasterProblem;
import io.nfvplacer.internal.auto.master.NodeCut;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.Incumbent;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.Objective;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Ruin and recreate under simulated annealing (Schrimpf et al., 2000; Christiaens and Vanden Berghe, 2020). Each step
 * takes a few attacks that share nodes out of the plan, and inserts them again. It solves no linear program, but takes
 * the relaxation's node cuts as candidates. A run starts from the best plan or from the relaxation's point, and is longer
 * than the last. Not thread-safe.
 *
 * <p>Cost falls only in steps, so a limit on the leak is soft: an NFV may go, and what it filtered then leaks at a price
 * until idle capacity takes it up. That price rises while no plan keeps the limit (Glover's strategic oscillation).
 */
public final class RuinAndRecreate implements PrimalHeuristic {
    private static final double ANNEALING_EFFORT = 3;

    /** Attacks of so many NFVs halve the effort: the larger they are, the less their packing matters. */
    private static final double LARGE_ATTACK = 4;

    /** Steps per attack in the first run, the factor from run to run, and how often it applies. */
    private static final double FIRST_LENGTH = 30;

    private static final double GROWTH = 1.6;
    private static final int MOST_GROWTHS = 8;

    /** As fractions of the mean cost of a site. */
    private static final double HOT = 0.06;

    private static final double COLD = 0.01;

    /** The weight of the linear cost in the energy. It tells apart plans that cost the same, by their idle capacity. */
    private static final double LINEAR_WEIGHT = 0.1;

    /** What leaking is worth, in mean prices of filtering: under a budget, and at least under a limit on the leak. */
    private static final double SHADOW_PRICE = 3;

    private static final double LEAST_PENALTY = 6;
    private static final double MOST_PENALTY = 1e9;
    private static final double PENALTY_FACTOR = 1.1;

    /** Each recreation draws the price from which traffic leaks within this factor of the energy's. */
    private static final double SPREAD = 3;

    private static final double FORCING_CHANCE = 0.3;
    private static final double POINT_CHANCE = 0.5;

    /** The steps between looks at the clock, the temperature and the incumbent. */
    private static final int PERIOD = 64;

    private final MasterProblem problem;
    private final Objective objective;
    private final Incumbent incumbent;
    private final BooleanSupplier stop;
    private final SplittableRandom random;
    private final CutAssignment assignment;
    private final CandidateCuts candidates;
    private final RelatedRemoval removal;
    private final CheapestInsertion insertion;
    private final double totalVolume;
    private final double leastRate;
    private @Nullable MasterPoint latest;
    private double leakPrice;
    private double excessPrice;
    private boolean keptLimit;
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
        removal = new RelatedRemoval(problem, assignment, candidates, random);
        insertion = new CheapestInsertion(problem, assignment, candidates, random);
        totalVolume = problem.instance().totalVolume();
        leastRate = Arrays.stream(nodes)
                .mapToDouble(LoadedNode::rate)
                .filter(rate -> rate > 0 && Double.isFinite(rate))
                .min()
                .orElse(1);
    }

    @Override
    public double effort() {
        double nfvsPerAttack = totalVolume / problem.attacks().length / problem.largestCapacity();
        return ANNEALING_EFFORT / (1 + nfvsPerAttack / LARGE_ATTACK) / (1 + (double) failures * failures);
    }

    @Override
    public long run(ColumnGeneration relaxation, MasterPoint point) {
        learnFrom(point);
        return anneal();
    }

    /** Takes a point as a possible start, and its node cuts as candidates. */
    public void learnFrom(MasterPoint point) {
        latest = point;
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
        start();
        double steps = FIRST_LENGTH * problem.attacks().length * Math.pow(GROWTH, Math.min(runs++, MOST_GROWTHS));
        double penalty = LEAST_PENALTY;
        for (long done = 0; done < steps && !stop.getAsBoolean(); done += PERIOD) {
            double temperature = assignment.meanSiteCost() * HOT * Math.pow(COLD / HOT, done / steps);
            leakPrice = leakPrice();
            excessPrice = penalty * meanRate();
            keptLimit = false;
            for (int i = 0; i < PERIOD; i++) {
                step(temperature);
            }
            penalty = keptLimit
                    ? Math.max(LEAST_PENALTY, penalty / PENALTY_FACTOR)
                    : Math.min(MOST_PENALTY, penalty * PENALTY_FACTOR);
            if (unoffered != null) {
                incumbent.offer(unoffered);
                unoffered = null;
            }
        }
        failures = incumbent.value() < valueBefore ? 0 : failures + 1;
        return assignment.work() + insertion.work() - workBefore + 20L * problem.attacks().length * problem.nodeCount();
    }

    private void start() {
        boolean fromPoint = latest != null && random.nextDouble() < POINT_CHANCE && load(latest);
        if (!fromPoint && !load(MasterPoint.of(problem, incumbent.best().orElse(IndexedPlan.NONE)))) {
            load(MasterPoint.of(problem, IndexedPlan.NONE));
        }
    }

    /** Assigns the attacks as a point does, and tells whether the nodes' tables and the budget allow that. */
    private boolean load(MasterPoint point) {
        assignment.clear();
        for (NodeCut cut : point.cuts()) {
            assignment.assign(cut.attack(), candidate(cut), cut.share() * problem.volume(cut.attack()));
        }
        return !assignment.isOverloaded() && assignment.cost() <= problem.budget();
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
        List<Integer> removed = removal.remove();
        if (recreate(removed, threshold) && (isRecord() || energy() < threshold)) {
            for (int k : removed) {
                assignment.parts(k).forEach(part -> candidates.use(part.cut()));
            }
        } else {
            removal.undo();
        }
        keptLimit |= !objective.forbids(leak());
    }

    /** Inserts the attacks, and tells whether it got through all before the energy reached the threshold. */
    private boolean recreate(List<Integer> removed, double threshold) {
        double spread = Math.pow(SPREAD, 2 * random.nextDouble() - 1);
        insertion.draw(
                spread * (Double.isFinite(objective.leakLimit()) ? SHADOW_PRICE * meanRate() : leakPrice),
                spread * excessPrice);
        for (int i = 0; i < removed.size(); i++) {
            if (energy() >= threshold) {
                return false;
            }
            insertion.insert(removed.get(i), i == 0 && random.nextDouble() < FORCING_CHANCE);
        }
        return true;
    }

    private double leak() {
        return assignment.leak() > Tolerance.NOISE * totalVolume / 1000 ? assignment.leak() : 0;
    }

    /** Keeps the plan for the incumbent if it is the best so far, and tells whether it is. */
    private boolean isRecord() {
        double value = objective.costWeight() * assignment.cost() + objective.leakWeight() * leak();
        if (objective.forbids(leak()) || !Tolerance.exceeds(bestValue, value)) {
            return false;
        }
        bestValue = value;
        unoffered = assignment.plan();
        return true;
    }
}
