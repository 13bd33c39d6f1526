package io.nfvplacer.internal.bilevel.attacker;

import io.nfvplacer.internal.instance.IndexedAttack;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.PathConstraints;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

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

    static Collection<List<LeakingAttack>> byVictim(List<LeakingAttack> leakingAttacks) {
        return leakingAttacks.stream()
                .collect(Collectors.groupingBy(leaking -> leaking.attack().target(), TreeMap::new, Collectors.toList()))
                .values();
    }
}
