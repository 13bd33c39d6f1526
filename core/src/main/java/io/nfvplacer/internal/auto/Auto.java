package io.nfvplacer.internal.auto;

import io.nfvplacer.internal.auto.branch.BranchingRule;
import io.nfvplacer.internal.auto.branch.NodeCounts;
import io.nfvplacer.internal.auto.branch.PathTotals;
import io.nfvplacer.internal.auto.branch.RowTotals;
import io.nfvplacer.internal.auto.cut.CutPool;
import io.nfvplacer.internal.auto.cut.CutSeparator;
import io.nfvplacer.internal.auto.cut.CutSetSeparator;
import io.nfvplacer.internal.auto.cut.NodeHullSeparator;
import io.nfvplacer.internal.auto.cut.TreeSeparator;
import io.nfvplacer.internal.auto.heuristic.Diving;
import io.nfvplacer.internal.auto.heuristic.ParallelAnnealing;
import io.nfvplacer.internal.auto.heuristic.PrimalHeuristic;
import io.nfvplacer.internal.auto.heuristic.RuinAndRecreate;
import io.nfvplacer.internal.auto.master.ColumnGeneration;
import io.nfvplacer.internal.auto.master.Inequality;
import io.nfvplacer.internal.auto.master.MasterPoint;
import io.nfvplacer.internal.auto.master.MasterProblem;
import io.nfvplacer.internal.auto.master.RestrictedMaster;
import io.nfvplacer.internal.feasibility.Feasibility;
import io.nfvplacer.internal.feasibility.Shortfall;
import io.nfvplacer.internal.greedy.CutPacking;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.plan.Incumbent;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.solve.SolveContext;
import io.nfvplacer.internal.solve.WorkerThreads;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * The method {@code auto}. It minimises the incumbent's objective, where an attack leaks what its weakest path lets
 * through. With no leak allowed, that is Model 1. A new separator, heuristic or branching rule is one more line here.
 */
public final class Auto {
    /** If so many subproblems bring no plan, the elastic program is asked whether there is any. */
    private static final int PATIENCE_WITHOUT_PLAN = 20;

    private static final CutPool.Selection CUT_SELECTION = new CutPool.Selection(Math::max, 0.02, 0.6);

    private final IndexedInstance instance;
    private final MasterProblem problem;
    private final SolveContext context;
    private final Incumbent incumbent;
    private final AutoSettings settings;
    private final WorkerThreads workers = new WorkerThreads();

    private Auto(IndexedInstance instance, SolveContext whole, Incumbent incumbent, AutoSettings settings) {
        this.instance = instance;
        this.incumbent = incumbent;
        this.settings = settings;
        problem = new MasterProblem(instance, incumbent.objective());
        context = whole.until(() -> incumbent.isClosed() || workers.isStopping());
    }

    /**
     * Works until the incumbent is closed or the call must stop, and tells whether it is proven that there is no plan.
     * Numerical trouble may end it sooner, with a bound that holds.
     */
    public static boolean search(
            IndexedInstance instance, SolveContext context, Incumbent incumbent, AutoSettings settings) {
        var auto = new Auto(instance, context, incumbent, settings);
        try {
            return auto.search();
        } finally {
            auto.workers.stopAndJoin();
        }
    }

    private List<CutSeparator> separators() {
        List<CutSeparator> separators = new ArrayList<>();
        add(separators, Technique.NODE_HULLS, NodeHullSeparator::new);
        add(separators, Technique.CUT_SETS, () -> new CutSetSeparator(context::shouldStop));
        add(separators, Technique.TREE_CUTS, () -> new TreeSeparator(context::shouldStop));
        return separators;
    }

    private List<PrimalHeuristic> heuristics(NodeAggregation aggregation) {
        List<PrimalHeuristic> heuristics = new ArrayList<>();
        add(
                heuristics,
                Technique.RUIN_AND_RECREATE,
                () -> annealing(new MasterProblem(aggregation.restriction(), problem.objective())));
        add(heuristics, Technique.DIVING, () -> new Diving(incumbent));
        return heuristics;
    }

    private List<BranchingRule> branchingRules() {
        List<BranchingRule> rules = new ArrayList<>(List.of(new NodeCounts()));
        add(rules, Technique.ROW_TOTALS, RowTotals::new);
        add(rules, Technique.PATH_TOTALS, PathTotals::new);
        return rules;
    }

    private <T> void add(List<T> parts, Technique technique, Supplier<T> part) {
        if (uses(technique)) {
            parts.add(part.get());
        }
    }

    private boolean uses(Technique technique) {
        return !settings.without().contains(technique);
    }

    private PrimalHeuristic annealing(MasterProblem restricted) {
        int others = Math.min(context.threads(), Runtime.getRuntime().availableProcessors()) - 1;
        return others > 0
                ? new ParallelAnnealing(restricted, incumbent, context::shouldStop, workers, others)
                : new RuinAndRecreate(restricted, incumbent, context::shouldStop, 1);
    }

    private boolean search() {
        IndexedPlan packed = CutPacking.plan(instance, context);
        incumbent.offer(packed);
        if (problem.mayLeak()) {
            incumbent.offer(IndexedPlan.NONE);
            new RuinAndRecreate(problem, incumbent, context::shouldStop, 0).anneal();
        }
        if (context.shouldStop()) {
            return false;
        }
        var aggregation = new NodeAggregation(instance);
        if (uses(Technique.NODE_AGGREGATION)) {
            aggregation.aggregate(incumbent.best().orElse(packed));
        }
        List<PrimalHeuristic> heuristics = heuristics(aggregation);
        BranchAndPrice tree;
        do {
            tree = tree(aggregation, heuristics, incumbent.best().orElse(packed));
            tree.search(PATIENCE_WITHOUT_PLAN);
            if (!tree.isInfeasible() && isShortOfCapacity()) {
                return true;
            }
            tree.search(Long.MAX_VALUE);
        } while (tree.needsRestart() && !context.shouldStop());
        return tree.isInfeasible();
    }

    /** If there is still no plan: finds one by the elastic program, or tells that there is none. */
    private boolean isShortOfCapacity() {
        if (incumbent.best().isPresent() || problem.mayLeak() || context.shouldStop()) {
            return false;
        }
        Feasibility feasibility = Shortfall.decide(instance, context);
        if (feasibility instanceof Feasibility.Possible possible) {
            incumbent.offer(possible.plan());
        }
        return feasibility instanceof Feasibility.Impossible;
    }

    private BranchAndPrice tree(NodeAggregation aggregation, List<PrimalHeuristic> heuristics, IndexedPlan first) {
        var relaxed = new MasterProblem(aggregation.relaxation(), problem.objective());
        var master = new RestrictedMaster(MasterPoint.of(relaxed, aggregation.moved(first)), context::shouldStop);
        var constraints = new ConstraintHandler() {
            @Override
            public List<Inequality> enforce(MasterPoint point) {
                point.offerRoundedUp(incumbent);
                return List.of();
            }

            @Override
            public boolean needsRestart(MasterPoint point) {
                return aggregation.refine(point);
            }
        };
        // Reduced-cost fixing gains nothing here, since pricing leaves an empty node's best type no reduced cost.
        var plugins =
                new Plugins(constraints, separators(), new CutPool(CUT_SELECTION), heuristics, branchingRules(), false);
        return new BranchAndPrice(
                new ColumnGeneration(master, context::shouldStop),
                plugins,
                incumbent,
                context,
                settings.debugSolution().map(aggregation::moved));
    }
}
