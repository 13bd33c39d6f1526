package io.nfvplacer.internal.auto.annealing;

import io.nfvplacer.internal.auto.heuristic.PrimalHeuristic;
import io.nfvplacer.internal.auto.master.ColumnGeneration;
import io.nfvplacer.internal.auto.master.MasterPoint;
import io.nfvplacer.internal.auto.master.MasterProblem;
import io.nfvplacer.internal.auto.master.NodeCut;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.presolve.ReducedIncumbent;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Ruin and recreate under simulated annealing (Schrimpf et al., 2000; Christiaens and Vanden Berghe, 2020). Each step
 * takes a few related attacks, or all those of a few sites, out of the plan, and inserts them again. It solves no linear
 * program, but takes the relaxation's node cuts as candidates. A run starts from the best plan or from the relaxation's
 * point, and is longer than the last. It serves one scenario. Not thread-safe.
 */
public final class RuinAndRecreate implements PrimalHeuristic {
    private static final double ANNEALING_EFFORT = 3;

    /** Attacks of so many NFVs halve the effort: the larger they are, the less their packing matters. */
    private static final double LARGE_ATTACK = 4;

    /** The work per attack of the first run, the factor from run to run, and how often it applies. */
    private static final double FIRST_LENGTH = 20_000;

    /** The most work per attack that goes into a first plan's leaks. */
    private static final double REPAIR_LENGTH = 3000;

    private static final double GROWTH = 1.6;
    private static final int MOST_GROWTHS = 8;

    /** With more attacks there is time for only a few runs. So the second is this much longer, and starts from the best plan. */
    private static final int THOUSANDS = 1000;

    private static final double LEAP = 4;

    /** As fractions of the mean cost of a site. */
    private static final double HOT = 0.25;

    private static final double COLD = 0.04;

    /** A small move is so many times colder for each attack of one class at the mean site, since it moves only a few. */
    private static final double COOLING_PER_ATTACK = 2;

    /** The share of the work that moves on sites approach as the sites fill with attacks. */
    private static final double MOST_SITE_SHARE = 0.7;

    /** With so many attacks at the mean site, they get half of that share. */
    private static final double CROWDED = 5;

    /** A fractional count of at least this much becomes an NFV of the first plan. */
    private static final double ROUND_UP = 0.45;

    private static final double FORCING_CHANCE = 0.3;
    private static final double POINT_CHANCE = 0.5;

    /** The work between looks at the clock, the temperature and the incumbent. */
    private static final long PERIOD = 50_000;

    /** The checker takes about this work for each attack. It gets a plan only after ten times as much. */
    private static final long CHECKING_WORK = 1000;

    private final MasterProblem problem;
    private final ReducedIncumbent incumbent;
    private final BooleanSupplier stop;
    private final SplittableRandom random;
    private final LoadedNode[] nodes;
    private final CutAssignment assignment;
    private final CandidateCuts candidates;
    private final Energy energy;
    private final RelatedRemoval relatedRemoval;
    private final SiteRemoval siteRemoval;
    private final CheapestInsertion insertion;
    private final InsertionOrder order;

    private @Nullable MasterPoint latest;
    private CutAssignment.@Nullable Checkpoint best;
    private double bestValue = Double.POSITIVE_INFINITY;
    private double offeredValue = Double.POSITIVE_INFINITY;
    private long offeredAt;
    private double siteCredit;
    private double lastLength;
    private int runs;
    private int failures;

    public RuinAndRecreate(MasterProblem problem, ReducedIncumbent incumbent, BooleanSupplier stop, long seed) {
        this.problem = problem;
        this.incumbent = incumbent;
        this.stop = stop;
        random = new SplittableRandom(seed);
        var families = new TypeFamilies(problem);
        nodes = new LoadedNode[problem.nodeCount()];
        Arrays.setAll(nodes, v -> new LoadedNode(families, v));
        assignment = new CutAssignment(problem, nodes);
        candidates = new CandidateCuts(problem, nodes, random);
        energy = new Energy(problem, assignment, nodes);
        relatedRemoval = new RelatedRemoval(problem, assignment, candidates, random);
        siteRemoval = new SiteRemoval(problem, assignment, candidates, nodes, random);
        insertion = new CheapestInsertion(problem, assignment, candidates, energy, random, stop);
        order = new InsertionOrder(problem, random);
    }

    @Override
    public String name() {
        return "annealing";
    }

    @Override
    public double effort() {
        double nfvsPerAttack = problem.instance().totalVolume() / problem.attacks().length / problem.largestCapacity();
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
        parts(point);
    }

    private CutAssignment.Checkpoint parts(MasterPoint point) {
        var parts = new CutAssignment.@Nullable Part[problem.attackCount()];
        for (NodeCut cut : point.cuts()) {
            int k = cut.attack();
            CandidateCut candidate = cut.leaks(problem) ? CandidateCut.LEAK : candidates.with(k, cut.nodes());
            candidates.use(k, candidate);
            parts[k] = new CutAssignment.Part(candidate, cut.share() * problem.volume(k), parts[k]);
        }
        return new CutAssignment.Checkpoint(parts, Map.of());
    }

    private long work() {
        return assignment.work() + insertion.work();
    }

    /** Makes one run, and returns its work. */
    public long anneal() {
        double first = FIRST_LENGTH * problem.attacks().length;
        return anneal(Math.min(
                Math.max(first, (isLeapDue() ? LEAP : GROWTH) * lastLength), first * Math.pow(GROWTH, MOST_GROWTHS)));
    }

    /** Makes a run of about so much work, and returns how much it took. With none, it just builds a plan. */
    public long anneal(double length) {
        lastLength = length;
        long began = work();
        double valueBefore = incumbent.value();
        if (!start()) {
            return work() - began;
        }
        repair();
        runs++;
        long first = work();
        for (double done = 0; done < length && !stop.getAsBoolean(); done = (double) (work() - first)) {
            energy.adjust();
            runPeriod(HOT * Math.pow(COLD / HOT, done / length));
            if (work() - offeredAt > 10 * CHECKING_WORK * problem.attacks().length
                    || incumbent.value() == Double.POSITIVE_INFINITY) {
                offer();
            }
        }
        offer();
        failures = incumbent.value() < valueBefore ? 0 : failures + 1;
        return work() - began + 500L * problem.attacks().length;
    }

    /** Where room is tight, inserting attacks one by one leaves a few with none. Some moves then make room for them. */
    private void repair() {
        long began = work();
        while (best == null
                && mustStopAll()
                && work() - began < REPAIR_LENGTH * problem.attacks().length
                && !stop.getAsBoolean()) {
            energy.hardenLimits();
            step(random.nextBoolean(), 0);
        }
        energy.reset();
    }

    /** Until there is a plan, small attacks are placed at any price. What large ones leak, cut packing closes better. */
    private boolean mustStopAll() {
        return incumbent.value() == Double.POSITIVE_INFINITY && problem.hasSmallAttacks();
    }

    private boolean isLeapDue() {
        return runs == 1 && problem.attacks().length > THOUSANDS;
    }

    /** Tells whether it got through before it had to stop. */
    private boolean start() {
        boolean whole = true;
        if (latest != null && !isLeapDue() && random.nextDouble() < POINT_CHANCE) {
            whole = load(latest);
        } else if (best != null && !Tolerance.exceeds(bestValue, incumbent.value())) {
            assignment.load(best);
        } else {
            whole = load(MasterPoint.of(problem, incumbent.best().orElse(IndexedPlan.NONE)));
        }
        if (whole) {
            energy.reset();
            noteIfBest();
        }
        return whole;
    }

    /** Assigns the attacks as a point does. Those that leak, or whose NFVs do not fit, are inserted anew. */
    private boolean load(MasterPoint point) {
        List<LoadedNode> overloaded = assignment.load(parts(point));
        energy.reset();
        assignment.begin();
        overloaded.forEach(assignment::empty);
        assignment.trim();
        while (assignment.cost() > problem.sideRows().budget() + Tolerance.NOISE) {
            assignment.empty(
                    Collections.min(Arrays.asList(nodes), Comparator.comparingDouble(LoadedNode::loadPerCost)));
            assignment.trim();
        }
        Arrays.stream(problem.attacks()).filter(assignment::leaks).forEach(assignment::remove);
        if (mustStopAll()) {
            energy.hardenLimits();
        }
        return recreate(true, Double.POSITIVE_INFINITY);
    }

    /** Builds a plan around some counts, which may be fractional and need not filter enough. */
    public void startFrom(double[] counts) {
        assignment.load(parts(MasterPoint.of(problem, IndexedPlan.NONE)));
        energy.reset();
        assignment.begin();
        Arrays.stream(problem.attacks()).forEach(assignment::remove);
        for (int j = 0; j < counts.length; j++) {
            for (int c = 0; counts[j] >= ROUND_UP && c < problem.classes().count(); c++) {
                if (Arrays.binarySearch(problem.classes().types(c), problem.typeOf(j)) >= 0) {
                    assignment.buy(nodes[problem.nodeOf(j)], c, problem.capacity(problem.typeOf(j)));
                }
            }
        }
        if (recreate(true, Double.POSITIVE_INFINITY)) {
            noteIfBest();
            offer();
        }
    }

    private void runPeriod(double relativeTemperature) {
        int sites = 0;
        for (LoadedNode node : nodes) {
            sites += node.cost() > 0 ? 1 : 0;
        }
        double temperature = relativeTemperature * assignment.cost() / Math.max(1, sites);
        double crowd = (double) problem.attacks().length / Math.max(1, sites);
        double siteShare = crowd * crowd / (crowd * crowd + CROWDED * CROWDED) * MOST_SITE_SHARE;
        for (long began = work(), now = began; now - began < PERIOD + 10L * nodes.length; ) {
            boolean large = siteCredit > 0;
            step(
                    large,
                    large
                            ? temperature
                            : temperature
                                    / Math.max(
                                            1,
                                            COOLING_PER_ATTACK
                                                    * crowd
                                                    / problem.classes().count()));
            long spent = work() - now;
            siteCredit += (large ? siteShare - 1 : siteShare) * spent;
            now += spent;
        }
    }

    private void step(boolean large, double temperature) {
        candidates.tick();
        double threshold = energy.value() - temperature * Math.log(1 - random.nextDouble()) + Tolerance.NOISE;
        assignment.begin();
        if (large) {
            siteRemoval.ruin(relatedRemoval.first());
        } else {
            relatedRemoval.ruin();
        }
        if (recreate(large, threshold) && (noteIfBest() || energy.value() < threshold)) {
            for (int i = 0; i < assignment.removedCount(); i++) {
                int k = assignment.removed(i);
                for (CutAssignment.Part part = assignment.parts(k); part != null; part = part.next()) {
                    candidates.use(k, part.cut());
                }
            }
        } else {
            assignment.undo();
            energy.objective();
        }
    }

    private boolean recreate(boolean large, double threshold) {
        boolean forced = !large && random.nextDouble() < FORCING_CHANCE;
        boolean done = insertion.insert(order.of(assignment), assignment.removedCount(), large, forced, threshold);
        if (done) {
            assignment.trim();
        }
        return done;
    }

    /** Keeps the plan if it is the best of all runs, and tells whether it is. */
    private boolean noteIfBest() {
        double value = energy.objective();
        if (!Tolerance.exceeds(Math.min(bestValue, incumbent.value()), value)
                && !(best == null && value < Double.POSITIVE_INFINITY)) {
            return false;
        }
        bestValue = value;
        best = assignment.snapshot();
        return true;
    }

    private void offer() {
        if (best != null && bestValue < offeredValue) {
            offeredValue = bestValue;
            offeredAt = work();
            incumbent.offer(assignment.plan(best), name());
        }
    }

    /** The plan at which the last run ended. It may leak more than the objective allows. */
    public IndexedPlan lastPlan() {
        return assignment.plan(assignment.snapshot());
    }
}
