package io.nfvplacer.internal.standing;

import io.nfvplacer.internal.auto.BranchAndPrice;
import io.nfvplacer.internal.auto.Plugins;
import io.nfvplacer.internal.auto.SearchTree;
import io.nfvplacer.internal.auto.branch.NodeCounts;
import io.nfvplacer.internal.auto.branch.ReliabilityBranching;
import io.nfvplacer.internal.auto.branch.TypeTotals;
import io.nfvplacer.internal.auto.cut.CutPool;
import io.nfvplacer.internal.auto.master.ColumnGeneration;
import io.nfvplacer.internal.auto.master.MasterPoint;
import io.nfvplacer.internal.auto.master.MasterProblem;
import io.nfvplacer.internal.auto.master.RestrictedMaster;
import io.nfvplacer.internal.instance.IndexedCase;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.solve.SolveContext;
import io.nfvplacer.internal.standing.cut.CaseSeparation;
import io.nfvplacer.internal.standing.cut.MetricPool;
import io.nfvplacer.internal.standing.heuristic.Augmentation;
import io.nfvplacer.internal.standing.heuristic.BackupSearch;
import io.nfvplacer.internal.standing.heuristic.CutAndDive;
import io.nfvplacer.internal.standing.heuristic.RowWeighting;
import io.nfvplacer.internal.standing.subproblem.StandingProblem;
import io.nfvplacer.internal.standing.subproblem.StandingSearch;
import java.util.List;
import java.util.Optional;

/**
 * The method {@code auto} for a standing defence: {@link BranchAndPrice} on the counts alone, to which the cases appear
 * only through their cuts (Rahmaniani, Crainic, Gendreau and Rei, Eur. J. Oper. Res. 259, 2017).
 */
final class BranchAndBendersCut {
    /** Metric cuts are long and overlap widely, so the short ones go first, and more overlap is allowed. */
    private static final CutPool.Selection CUT_SELECTION = new CutPool.Selection(Double::sum, 0.002, 0.8);

    private BranchAndBendersCut() {}

    /** Works until the incumbent is closed or the call must stop. Returns cases that no plan stops, if there are such. */
    static List<IndexedCase> search(StandingSearch search) {
        var backup = new BackupSearch(search);
        backup.findPlan();
        List<IndexedCase> impossible =
                search.incumbent().best().isPresent() ? List.of() : new Augmentation(search).findPlan();
        return impossible.isEmpty() && !search.context().shouldStop()
                ? branch(search, backup, Optional.empty())
                : impossible;
    }

    /** The same with no first plan. A test may give an optimal one, which no cut, bound or branch must lose. */
    static List<IndexedCase> branch(StandingSearch search, Optional<IndexedPlan> debugSolution) {
        return branch(search, new BackupSearch(search), debugSolution);
    }

    private static List<IndexedCase> branch(
            StandingSearch search, BackupSearch backup, Optional<IndexedPlan> debugSolution) {
        StandingProblem problem = search.problem();
        SolveContext context = search.context();
        MasterProblem counts = MasterProblem.onCountsAlone(problem.instance(), problem.objective());
        var master = new RestrictedMaster(MasterPoint.of(counts, IndexedPlan.NONE), context::shouldStop);
        var relaxation = new ColumnGeneration(master, context);
        var pool = new CutPool(CUT_SELECTION);
        var metrics = new MetricPool(problem);
        var cases = new CaseSeparation(search, relaxation, pool, metrics);
        var local = new RowWeighting(search, metrics, cut -> pool.add(cut, counts));
        var plugins = new Plugins(
                cases,
                List.of(cases),
                pool,
                List.of(backup, local, new CutAndDive(search, cases)),
                new ReliabilityBranching(List.of(new NodeCounts(), new TypeTotals())),
                true);
        var tree = new SearchTree(search.incumbent(), context);
        new BranchAndPrice(tree, relaxation, plugins, search.incumbent(), context, debugSolution)
                .search(Long.MAX_VALUE);
        return tree.isInfeasible() ? IndexedCase.all(problem.instance(), problem.hasFailures()) : List.of();
    }
}
