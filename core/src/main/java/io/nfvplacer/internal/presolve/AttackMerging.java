package io.nfvplacer.internal.presolve;

import io.nfvplacer.internal.graph.Digraph;
import io.nfvplacer.internal.graph.Indices;
import io.nfvplacer.internal.instance.IndexedAttack;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.Objective;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Makes one attack of all those that the same nodes can filter on the same paths. That is exact: the sum of their
 * filterings stops the sum of their volumes, and a filtering of the sum can be shared out in proportion.
 *
 * <p>Nodes without room do not matter to a path. So two ends are alike if they reach the same nodes with room first.
 */
public final class AttackMerging implements Reduction {
    /** The search for those nodes gives up after so many others, so that it takes no quadratic time. */
    private static final int MOST_VISITED = 200;

    private final IndexedInstance instance;
    private final IndexedInstance reduced;

    /** By attack, the merged attack; −1 if it has no volume. */
    private final int[] mergedInto;

    private final Map<BitSet, Integer> frontiers = new HashMap<>();

    /**
     * One end of an attack.
     *
     * @param frontier numbers the set of nodes with room that it reaches first; negative if that is not known
     * @param node the only such node, or else the end itself
     * @param region the nodes without room that it reaches before them
     */
    private record End(int frontier, int node, BitSet region) {}

    /** What merged attacks have in common. */
    private record Signature(int source, int target, int attackClass, int level, BitSet barred) {}

    public AttackMerging(IndexedInstance instance, Objective objective) {
        this.instance = instance;
        BitSet room = instance.catalogue().nodesWithRoom();
        Map<Integer, End> sources = new HashMap<>();
        Map<Integer, End> targets = instance.graph().isSymmetric() ? sources : new HashMap<>();
        Map<Signature, Integer> numbers = new HashMap<>();
        List<IndexedAttack> merged = new ArrayList<>();
        mergedInto = new int[instance.attacks().size()];
        Arrays.fill(mergedInto, -1);
        for (int k : instance.activeAttacks()) {
            IndexedAttack attack = instance.attack(k);
            End source = sources.computeIfAbsent(attack.source(), v -> end(instance.graph(), room, v));
            End target = targets.computeIfAbsent(attack.target(), v -> end(instance.reversedGraph(), room, v));
            BitSet barred = Indices.setOf(attack.barred());
            barred.and(room);
            // An attack with a path on which no node has room is as hopeless as any other such attack.
            boolean hopeless =
                    source.region().get(attack.target()) || target.region().get(attack.source());
            boolean turned = instance.graph().isSymmetric() && source.frontier() > target.frontier();
            var signature = new Signature(
                    hopeless ? Integer.MIN_VALUE : (turned ? target : source).frontier(),
                    hopeless ? Integer.MIN_VALUE : (turned ? source : target).frontier(),
                    instance.classes().of(k),
                    objective.level(attack),
                    barred);
            mergedInto[k] = numbers.computeIfAbsent(signature, first -> merged.size());
            if (mergedInto[k] < merged.size()) {
                IndexedAttack earlier = merged.get(mergedInto[k]);
                merged.set(mergedInto[k], earlier.withVolume(earlier.volume() + attack.volume()));
            } else {
                merged.add(hopeless ? attack : attack.between(source.node(), target.node(), Indices.of(barred)));
            }
        }
        reduced = instance.withAttacks(merged);
    }

    private End end(Digraph graph, BitSet room, int start) {
        var frontier = new BitSet();
        var region = new BitSet();
        List<Integer> queue = new ArrayList<>(List.of(start));
        for (int i = 0; i < queue.size(); i++) {
            int u = queue.get(i);
            if (i > MOST_VISITED) {
                return new End(~start, start, region);
            } else if (room.get(u)) {
                frontier.set(u);
            } else if (!region.get(u)) {
                region.set(u);
                for (int arc = graph.firstOut(u); arc < graph.firstOut(u + 1); arc++) {
                    queue.add(graph.head(arc));
                }
            }
        }
        return new End(
                frontiers.computeIfAbsent(frontier, first -> frontiers.size()),
                frontier.cardinality() == 1 ? frontier.nextSetBit(0) : start,
                region);
    }

    @Override
    public IndexedInstance reduced() {
        return reduced;
    }

    @Override
    public IndexedPlan reduce(IndexedPlan plan) {
        List<IndexedPlan.Share> shares = new ArrayList<>();
        for (IndexedPlan.Share share : plan.shares()) {
            if (mergedInto[share.attack()] >= 0) {
                shares.add(new IndexedPlan.Share(mergedInto[share.attack()], share.node(), share.amount()));
            }
        }
        return new IndexedPlan(plan.starts(), shares).addedUp();
    }

    @Override
    public IndexedPlan restore(IndexedPlan plan) {
        List<IndexedPlan.Share> shares = new ArrayList<>();
        for (int k : instance.activeAttacks()) {
            double part =
                    instance.attack(k).volume() / reduced.attack(mergedInto[k]).volume();
            for (IndexedPlan.Share share : plan.sharesOf(mergedInto[k])) {
                shares.add(new IndexedPlan.Share(k, share.node(), part * share.amount()));
            }
        }
        return new IndexedPlan(plan.starts(), shares);
    }
}
