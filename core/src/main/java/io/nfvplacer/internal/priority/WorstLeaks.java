package io.nfvplacer.internal.priority;

import io.nfvplacer.internal.advice.ComputeShortage;
import io.nfvplacer.internal.instance.IndexedCase;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.IndexedPlan;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;

/** What a plan lets through on the weakest paths: of each attack, of each priority and in all, each in its worst case. */
public final class WorstLeaks {
    /** Where more compute would help is worked out for so many of a priority's largest leaks. */
    private static final int MOST_TRACED = 100;

    private final IndexedInstance instance;
    private final IndexedPlan plan;
    private final double[] ofAttack;
    private final int[] failed;
    private final double[] ofPriority;
    private final double[] volume;
    private double total;

    public WorstLeaks(IndexedInstance instance, IndexedPlan plan) {
        this.instance = instance;
        this.plan = plan;
        ofAttack = new double[instance.attacks().size()];
        failed = new int[ofAttack.length];
        Arrays.fill(failed, IndexedCase.NO_FAILURE);
        ofPriority = new double[instance.priorityCount()];
        volume = new double[ofPriority.length];
        var leaks = new CaseLeaks(instance);
        for (int s = 0; s < instance.scenarioCount(); s++) {
            int[] attacks = instance.activeAttacks(s);
            raise(
                    volume,
                    leaks.byPriority(
                            s,
                            Arrays.stream(attacks)
                                    .mapToDouble(k -> instance.attack(k).volume())
                                    .toArray()));
            note(
                    leaks,
                    IndexedCase.intact(s),
                    Arrays.stream(attacks)
                            .mapToObj(plan::sharesOf)
                            .flatMap(List::stream)
                            .toList());
        }
        new TreeMap<>(plan.failovers()).forEach((failure, shares) -> note(leaks, failure, shares));
    }

    private void note(CaseLeaks leaks, IndexedCase which, List<IndexedPlan.Share> shares) {
        int[] attacks = instance.activeAttacks(which.scenario());
        double[] byAttack = leaks.byAttack(which.scenario(), shares);
        for (int i = 0; i < attacks.length; i++) {
            if (Tolerance.exceeds(byAttack[i], ofAttack[attacks[i]])) {
                ofAttack[attacks[i]] = byAttack[i];
                failed[attacks[i]] = which.failed();
            }
        }
        raise(ofPriority, leaks.byPriority(which.scenario(), byAttack));
        total = Math.max(total, Arrays.stream(byAttack).sum());
    }

    private static void raise(double[] most, double[] amounts) {
        Arrays.setAll(most, p -> Math.max(most[p], amounts[p]));
    }

    public double total() {
        return total;
    }

    public double ofAttack(int k) {
        return ofAttack[k];
    }

    /** The node that has failed in an attack's worst case, if any. */
    public int failed(int k) {
        return failed[k];
    }

    public double ofPriority(int p) {
        return ofPriority[p];
    }

    /** The most that the attacks of a priority send in any one scenario. */
    public double volume(int p) {
        return volume[p];
    }

    /** The nodes at which more compute would lower a priority's leak. */
    public int[] bottleneck(int p) {
        if (ofPriority[p] == 0) {
            return new int[0];
        }
        var shortage = new ComputeShortage(instance, plan);
        Arrays.stream(instance.activeAttacks())
                .filter(k -> ofAttack[k] > 0 && instance.attack(k).priority() == p)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -ofAttack[k]))
                .limit(MOST_TRACED)
                .forEach(k -> shortage.add(k, worstFiltering(k), failed[k]));
        return shortage.nodes();
    }

    private double[] worstFiltering(int k) {
        List<IndexedPlan.Share> failover =
                plan.failovers().get(new IndexedCase(instance.attack(k).scenario(), failed[k]));
        return (failover == null ? plan : new IndexedPlan(List.of(), failover)).filtering(k, instance.nodeCount());
    }
}
