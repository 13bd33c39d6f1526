package io.nfvplacer.internal.priority;

import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.PathConstraints;
import java.util.Arrays;
import java.util.List;

/** What a filtering lets through in one scenario, on each attack's weakest path. Not thread-safe. */
final class CaseLeaks {
    private final IndexedInstance instance;
    private final PathConstraints paths;
    private final int priorities;

    CaseLeaks(IndexedInstance instance) {
        this.instance = instance;
        paths = new PathConstraints(instance);
        priorities = instance.priorityCount();
    }

    /** In the order of the scenario's active attacks. */
    double[] byAttack(int scenario, List<IndexedPlan.Share> shares) {
        var filtering = new IndexedPlan(List.of(), shares);
        return Arrays.stream(instance.activeAttacks(scenario))
                .mapToDouble(k -> paths.leak(k, filtering))
                .toArray();
    }

    double[] byPriority(int scenario, List<IndexedPlan.Share> shares) {
        return byPriority(scenario, byAttack(scenario, shares));
    }

    /** Adds up any amounts of the scenario's active attacks. */
    double[] byPriority(int scenario, double[] byAttack) {
        double[] sums = new double[priorities];
        for (int i = 0; i < byAttack.length; i++) {
            sums[instance.attack(instance.activeAttacks(scenario)[i]).priority()] += byAttack[i];
        }
        return sums;
    }
}
