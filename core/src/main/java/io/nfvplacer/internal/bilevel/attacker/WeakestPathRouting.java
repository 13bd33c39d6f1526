package io.nfvplacer.internal.bilevel.attacker;

import io.nfvplacer.internal.bilevel.strategy.AttackFlow;
import io.nfvplacer.internal.bilevel.strategy.AttackerRouting;
import io.nfvplacer.internal.graph.Indices;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.PathConstraints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The worst routing where no limit can bind: each attack that a plan does not stop takes its weakest path, whole. */
final class WeakestPathRouting {
    private WeakestPathRouting() {}

    static AttackerRouting against(IndexedInstance instance, IndexedPlan plan) {
        var paths = new PathConstraints(instance);
        double[] nothing = new double[instance.nodeCount()];
        List<AttackFlow> flows = new ArrayList<>();
        int[] unfilteredAt = new int[instance.attacks().size()];
        Arrays.fill(unfilteredAt, -1);
        for (int k : instance.activeAttacks()) {
            if (plan.sharesOf(k).isEmpty()) {
                unfilteredAt[k] = instance.attack(k).target();
            } else if (paths.leak(k, plan) > 0) {
                double[] filtering = plan.filtering(k, nothing.length);
                flows.add(along(instance, k, paths.weakestPath(k, filtering).nodes(), filtering));
            }
        }
        // Under a budget many attacks meet no filter at all. One search serves all those on one victim.
        for (int[] attacks : Indices.byKey(unfilteredAt, nothing.length)) {
            for (int i = 0; i < attacks.length; i++) {
                if (i == 0) {
                    paths.toTarget(attacks[0], nothing);
                }
                flows.add(along(
                        instance,
                        attacks[i],
                        paths.pathFrom(instance.attack(attacks[i]).source()),
                        nothing));
            }
        }
        flows.sort(Comparator.comparingInt(AttackFlow::attack));
        return new AttackerRouting(flows);
    }

    private static AttackFlow along(IndexedInstance instance, int k, int[] path, double[] filtering) {
        double volume = instance.attack(k).volume();
        double left = volume - filtering[path[0]];
        List<AttackFlow.ArcFlow> arcs = new ArrayList<>();
        for (int i = 1; i < path.length; i++) {
            arcs.add(new AttackFlow.ArcFlow(instance.graph().arc(path[i - 1], path[i]), left));
            left -= filtering[path[i]];
        }
        return new AttackFlow(k, volume, left, arcs);
    }
}
