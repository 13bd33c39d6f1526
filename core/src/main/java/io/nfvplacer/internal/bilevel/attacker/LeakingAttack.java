package io.nfvplacer.internal.bilevel.attacker;

import io.nfvplacer.internal.instance.IndexedAttack;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.PathConstraints;
import java.util.ArrayList;
import java.util.List;

/**
 * An attack that a plan does not stop on every route.
 *
 * @param filtering ϕ^k by node
 * @param most its volume less the filtering on its lightest path, which bounds its leak
 */
record LeakingAttack(int index, IndexedAttack attack, double[] filtering, double most) {
    static List<LeakingAttack> against(IndexedInstance instance, IndexedPlan plan) {
        var paths = new PathConstraints(instance);
        List<LeakingAttack> leakingAttacks = new ArrayList<>();
        for (int k : instance.activeAttacks()) {
            IndexedAttack attack = instance.attack(k);
            double[] filtering = plan.filtering(k, instance.nodeCount());
            paths.violatedPath(k, filtering)
                    .ifPresent(route -> leakingAttacks.add(
                            new LeakingAttack(k, attack, filtering, attack.volume() - route.weight())));
        }
        return leakingAttacks;
    }
}
