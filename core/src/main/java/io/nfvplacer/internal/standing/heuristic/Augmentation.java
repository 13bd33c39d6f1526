package io.nfvplacer.internal.standing.heuristic;

import io.nfvplacer.internal.feasibility.Feasibility;
import io.nfvplacer.internal.feasibility.Shortfall;
import io.nfvplacer.internal.instance.IndexedCase;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.instance.NfvCatalogue;
import io.nfvplacer.internal.plan.CaseExpansion;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.Trimming;
import io.nfvplacer.internal.standing.subproblem.CaseOracle;
import io.nfvplacer.internal.standing.subproblem.StandingProblem;
import io.nfvplacer.internal.standing.subproblem.StandingSearch;
import io.nfvplacer.internal.standing.subproblem.Verdict;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes a first plan, by starting what each broken case lacks. */
public final class Augmentation {
    private final StandingSearch search;
    private final StandingProblem problem;

    public Augmentation(StandingSearch search) {
        this.search = search;
        problem = search.problem();
    }

    /**
     * Offers a first plan, or returns cases that no plan stops. Where the NFVs for earlier cases take the room that a
     * later one needs, the cases that got stuck are planned together, and their NFVs go first.
     */
    public List<IndexedCase> findPlan() {
        double[] point = new double[problem.size()];
        List<IndexedCase> hard = new ArrayList<>();
        for (IndexedCase stuck = complete(point); stuck != null; stuck = complete(point)) {
            if (hard.contains(stuck) || search.context().shouldStop()) {
                return List.of();
            }
            hard.add(stuck);
            var together = new CaseExpansion(problem.instance(), hard);
            Feasibility answer = Shortfall.decide(together.instance(), search.context());
            if (!(answer instanceof Feasibility.Possible possible)) {
                return answer instanceof Feasibility.Impossible ? hard : List.of();
            }
            IndexedPlan lean = Trimming.withoutIdleStarts(together.instance(), possible.plan());
            together.split(lean).forEach(search.oracle()::remember);
            double[] earlier = point;
            point = problem.point(lean.starts());
            raiseTowards(point, earlier);
        }
        search.offer(point);
        return List.of();
    }

    // As far as (1.1) allows.
    private void raiseTowards(double[] point, double[] wanted) {
        for (int j = 0; j < point.length; j++) {
            double missing = wanted[j] - point[j];
            if (missing > 0) {
                point[j] +=
                        Math.min(missing, problem.site(point, problem.nodeOf(j)).room(problem.typeOf(j)));
            }
        }
    }

    // Raises a point until it stops every case, or returns the case at which it had to give up.
    private @Nullable IndexedCase complete(double[] point) {
        while (true) {
            List<CaseOracle.BrokenCase> broken = search.oracle().check(point, 1);
            if (broken.isEmpty()) {
                return null;
            } else if (search.context().shouldStop()
                    || !provideFor(broken.get(0).which(), point)) {
                return broken.get(0).which();
            }
        }
    }

    private boolean provideFor(IndexedCase which, double[] point) {
        IndexedInstance instance = problem.instance();
        NfvCatalogue onTop = new IndexedPlan(problem.starts(point), List.of()).installedIn(instance.catalogue());
        var alone = new CaseExpansion(instance.withCatalogue(onTop), List.of(which));
        if (!(Shortfall.decide(alone.instance(), search.context()) instanceof Feasibility.Possible possible)) {
            return false;
        }
        IndexedPlan added = Trimming.withoutIdleStarts(alone.instance(), possible.plan());
        added.starts().forEach(start -> point[problem.count(start.type(), start.node())] += (double) start.count());
        alone.split(added).forEach(search.oracle()::remember);
        return search.oracle().check(which, point) instanceof Verdict.Stopped;
    }
}
