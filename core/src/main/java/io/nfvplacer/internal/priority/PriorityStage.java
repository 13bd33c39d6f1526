package io.nfvplacer.internal.priority;

import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.plan.Incumbent;
import io.nfvplacer.internal.plan.IncumbentListener;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.Objective;
import io.nfvplacer.internal.solve.SolveContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One search of {@link GoalProgramming}. The earlier priorities may leak no more than they did, and the later ones are left
 * out. Those that leak nothing share one level of the objective, so that their attacks can be merged.
 */
final class PriorityStage {
    private final IndexedInstance instance;
    private final List<Double> limits = new ArrayList<>();

    /**
     * Prepares the search for one priority, or for the cost if that is past the last.
     *
     * @param slack a leak carries rounding errors, so a limit is this fraction above it, lest it rule out an equal plan
     */
    PriorityStage(IndexedInstance whole, double[] leaks, int priority, double slack) {
        double[] volume = new double[leaks.length];
        whole.attacks().forEach(attack -> volume[attack.priority()] += attack.volume());
        int[] level = new int[leaks.length];
        if (Arrays.stream(leaks, 0, priority).anyMatch(leak -> leak == 0)) {
            limits.add(0.0);
        }
        for (int p = 0; p < leaks.length; p++) {
            level[p] = p >= priority || leaks[p] > 0 ? limits.size() : 0;
            if (p < priority && leaks[p] > 0) {
                limits.add(leaks[p] + slack * Math.max(leaks[p], volume[p] / 100));
            }
        }
        instance = whole.withAttacks(whole.attacks().stream()
                .map(attack -> attack.withPriority(level[attack.priority()])
                        .withVolume(attack.priority() > priority ? 0 : attack.volume()))
                .toList());
    }

    IndexedInstance instance() {
        return instance;
    }

    /** The incumbent for an objective within these limits, which has been offered an earlier plan. */
    Incumbent start(
            Objective objective, IndexedPlan plan, SolveContext context, double gap, IncumbentListener listener) {
        var incumbent = new Incumbent(instance, objective.after(limits), context, gap, listener);
        List<IndexedPlan.Share> shares = plan.shares().stream()
                .filter(share -> instance.attack(share.attack()).volume() > 0)
                .toList();
        incumbent.offer(new IndexedPlan(plan.starts(), shares), "an earlier plan");
        return incumbent;
    }
}
