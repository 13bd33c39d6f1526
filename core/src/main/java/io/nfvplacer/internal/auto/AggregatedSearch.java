package io.nfvplacer.internal.auto;

import io.nfvplacer.internal.auto.annealing.RuinAndRecreate;
import io.nfvplacer.internal.auto.branch.BranchingRule;
import io.nfvplacer.internal.auto.branch.NodeCounts;
import io.nfvplacer.internal.auto.branch.PathTotals;
import io.nfvplacer.internal.auto.branch.ReliabilityBranching;
import io.nfvplacer.internal.auto.branch.RowTotals;
import io.nfvplacer.internal.auto.cut.CutPool;
import io.nfvplacer.internal.auto.cut.CutSeparator;
import io.nfvplacer.internal.auto.cut.CutSetSeparator;
import io.nfvplacer.internal.auto.cut.MulticutSeparator;
import io.nfvplacer.internal.auto.cut.NodeHullSeparator;
import io.nfvplacer.internal.auto.cut.TreeSeparator;
import io.nfvplacer.internal.auto.heuristic.Diving;
import io.nfvplacer.internal.auto.heuristic.PrimalHeuristic;
import io.nfvplacer.internal.auto.master.ColumnGeneration;
import io.nfvplacer.internal.auto.master.Inequality;
import io.nfvplacer.internal.auto.master.MasterPoint;
import io.nfvplacer.internal.auto.master.MasterProblem;
import io.nfvplacer.internal.auto.master.RestrictedMaster;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.Objective;
import io.nfvplacer.internal.presolve.AttackMerging;
import io.nfvplacer.internal.presolve.NetworkReduction;
import io.nfvplacer.internal.presolve.NodeAggregation;
import io.nfvplacer.internal.presolve.ReducedIncumbent;
import io.nfvplacer.internal.presolve.Reduction;
import io.nfvplacer.internal.solve.SolveContext;
import io.nfvplacer.internal.solve.WorkerThreads;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One search tree of {@link Auto}, on the relaxation of a {@link NodeAggregation}, with its threads. A new separator,
 * heuristic or branching rule is one more line here.
 */
final class AggregatedSearch implements ConstraintHandler {
    /** If so many subproblems bring no plan, it is worth asking whether there is any. */
    private static final int PATIENCE_WITHOUT_PLAN = 20;

    /** The work for each attack that annealing gets before the master. */
    private static final double FIRST_ANNEALING = 60_000;

    /** With fewer attacks than this the master is quick, and that work shrinks in proportion. */
    private static final double SLOW_MASTER = 200;

    private static final CutPool.Selection CUT_SELECTION = new CutPool.Selection(Math::max, 0.02, 0.6);

    private final NodeAggregation aggregation;
    private final AutoSettings settings;
    private final WorkerThreads workers = new WorkerThreads();
    private final SolveContext context;

    /** From the aggregation's instance to the master's. */
    private final Reduction inner;

    private final ReducedIncumbent incumbent;
    private final MasterProblem relaxed;
    private final MasterProblem restricted;
    private final SearchTree tree;
    private final ReliabilityBranching branching;

    private volatile @Nullable MasterPoint latest;
    private volatile List<Inequality> firstRows = List.of();
    private volatile int[] displaced = {};

    AggregatedSearch(NodeAggregation aggregation, ReducedIncumbent outer, SolveContext call, AutoSettings settings) {
        this.aggregation = aggregation;
        this.settings = settings;
        context = call.until(workers::isStopping);
        String before = context.log().turnTo("presolve");
        Objective objective = outer.whole().objective();
        var merging = new AttackMerging(aggregation.reduced(), objective);
        var network = new NetworkReduction(merging.reduced());
        inner = merging.then(network);
        incumbent = new ReducedIncumbent(
                outer.whole(), outer.reduction().then(aggregation).then(inner));
        relaxed = new MasterProblem(inner.reduced(), objective);
        restricted =
                new MasterProblem(inner.reduced().withCatalogue(network.reduce(aggregation.restriction())), objective);
        tree = new SearchTree(outer.whole(), context);
        branching = new ReliabilityBranching(branchingRules());
        context.log().say("Aggregation leaves {} attacks and {} nodes.", relaxed.attacks().length, relaxed.nodeCount());
        context.log().turnTo(before);
    }

    private List<CutSeparator> separators() {
        List<CutSeparator> separators = new ArrayList<>();
        add(separators, Technique.NODE_HULLS, NodeHullSeparator::new);
        add(separators, Technique.MULTICUT_ROWS, () -> new MulticutSeparator(relaxed, relaxed.attacks()));
        add(separators, Technique.CUT_SETS, () -> new CutSetSeparator(context::shouldStop));
        add(separators, Technique.TREE_CUTS, () -> new TreeSeparator(context::shouldStop));
        return separators;
    }

    private List<BranchingRule> branchingRules() {
        List<BranchingRule> rules = new ArrayList<>(List.of(new NodeCounts()));
        add(rules, Technique.ROW_TOTALS, RowTotals::new);
        add(rules, Technique.PATH_TOTALS, PathTotals::new);
        return rules;
    }

    private <T> void add(List<T> parts, Technique technique, Supplier<T> part) {
        if (settings.uses(technique)) {
            parts.add(part.get());
        }
    }

    private boolean anneals() {
        return settings.uses(Technique.RUIN_AND_RECREATE) && relaxed.instance().scenarioCount() == 1;
    }

    /**
     * Searches, and tells whether it is proven that there is no plan.
     *
     * @param first gives the first columns if there is no plan yet; it is one for the aggregation's instance
     * @param isShortOfRoom decides that by other means
     */
    boolean run(IndexedPlan first, BooleanSupplier isShortOfRoom) {
        Supplier<MasterPoint> start = () ->
                MasterPoint.of(relaxed, incumbent.best().orElseGet(() -> inner.reduce(aggregation.reduce(first))));
        int helpers = Math.min(context.threads(), Runtime.getRuntime().availableProcessors()) - 1;
        try {
            for (int i = 1; i <= helpers; i++) {
                long seed = i + 1L;
                workers.start(() -> help(start, seed));
            }
            List<PrimalHeuristic> heuristics = new ArrayList<>();
            RuinAndRecreate annealing = helpers == 0 && anneals()
                    ? new RuinAndRecreate(restricted, incumbent, context::shouldStop, 1)
                    : null;
            if (relaxed.hasSmallAttacks()) {
                beforeTheMaster(annealing);
            }
            if (annealing != null) {
                heuristics.add(annealing);
            }
            add(heuristics, Technique.DIVING, () -> new Diving(incumbent));
            if (context.shouldStop()) {
                return false;
            }
            BranchAndPrice search = worker(start.get(), heuristics);
            search.search(PATIENCE_WITHOUT_PLAN);
            if (!tree.isInfeasible() && !context.shouldStop() && isShortOfRoom.getAsBoolean()) {
                return true;
            }
            search.search(Long.MAX_VALUE);
        } finally {
            workers.stopAndJoin();
        }
        return tree.isInfeasible();
    }

    /** With many small attacks the master's first solve takes long, so a quick bound and a good plan go before it. */
    private void beforeTheMaster(@Nullable RuinAndRecreate annealing) {
        if (settings.uses(Technique.MULTICUT_ROWS)) {
            var multicut = new MulticutRelaxation(
                    relaxed, incumbent.whole(), context, new DebugSolution(relaxed, debugSolution()));
            firstRows = multicut.rows();
            if (annealing != null) {
                String before = context.log().turnTo(annealing.name());
                annealing.startFrom(multicut.counts());
                context.log().turnTo(before);
            }
        }
        if (annealing != null) {
            String before = context.log().turnTo(annealing.name());
            annealing.anneal(
                    FIRST_ANNEALING * relaxed.attacks().length * Math.min(1, relaxed.attacks().length / SLOW_MASTER));
            context.log().turnTo(before);
        }
    }

    // Until the root has been split there is only one subproblem, so the other threads anneal.
    private void help(Supplier<MasterPoint> start, long seed) {
        List<PrimalHeuristic> heuristics = new ArrayList<>();
        if (anneals()) {
            var waiting = new AtomicBoolean(true);
            BooleanSupplier stop = () -> context.shouldStop() || (waiting.get() && tree.hasBranched());
            var annealing = new RuinAndRecreate(restricted, incumbent, stop, seed);
            while (!stop.getAsBoolean()) {
                Optional.ofNullable(latest).ifPresent(annealing::learnFrom);
                annealing.anneal();
            }
            waiting.set(false);
            heuristics.add(annealing);
        }
        if (!context.shouldStop()) {
            worker(start.get(), heuristics).search(Long.MAX_VALUE);
        }
    }

    private BranchAndPrice worker(MasterPoint start, List<PrimalHeuristic> heuristics) {
        var relaxation = new ColumnGeneration(new RestrictedMaster(start, context::shouldStop), context);
        firstRows.forEach(relaxation.master()::addCut);
        // Reduced-cost fixing gains nothing here, since pricing leaves an empty node's best type no reduced cost.
        var plugins = new Plugins(this, separators(), new CutPool(CUT_SELECTION), heuristics, branching, false);
        return new BranchAndPrice(tree, relaxation, plugins, incumbent.whole(), context, debugSolution());
    }

    private Optional<IndexedPlan> debugSolution() {
        return settings.debugSolution().map(incumbent.reduction()::reduce);
    }

    @Override
    public List<Inequality> enforce(MasterPoint point) {
        latest = point;
        point.offerRoundedUp(incumbent, "rounding");
        return List.of();
    }

    @Override
    public boolean needsRestart(MasterPoint point) {
        double[] whole = Arrays.stream(point.counts()).map(Math::rint).toArray();
        int[] nodes = aggregation.displacedBy(inner.restore(new IndexedPlan(relaxed.starts(whole), List.of())));
        if (nodes.length > 0) {
            displaced = nodes;
        }
        return nodes.length > 0;
    }

    /** The nodes that must get their room back before the search starts again; none if it need not. */
    int[] displaced() {
        return displaced;
    }
}
