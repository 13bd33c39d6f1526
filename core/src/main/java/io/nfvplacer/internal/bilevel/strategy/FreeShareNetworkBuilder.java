package io.nfvplacer.internal.bilevel.strategy;

import io.nfvplacer.internal.instance.IndexedInstance;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Builds a {@link FreeShareNetwork} from a routing's support. A node whose only arc out has no binding capacity joins
 * the stage that it leads to.
 */
final class FreeShareNetworkBuilder {
    private final List<SupportNode> support;
    private final int[] stageOf;
    private final List<FilteringLoss.Capped> losses = new ArrayList<>();
    private final List<FreeShareNetwork.Arc> arcs = new ArrayList<>();
    private final Map<CapacityShare, List<Integer>> users = new LinkedHashMap<>();
    private final Map<List<Integer>, Double> limits = new LinkedHashMap<>();

    private FreeShareNetworkBuilder(List<SupportNode> support) {
        this.support = support;
        stageOf = new int[support.size()];
    }

    /** The network, if attacks compete for any capacity. Each node comes after those that it leads to. */
    static Optional<FreeShareNetwork> of(IndexedInstance instance, List<SupportNode> support) {
        if (support.stream()
                .noneMatch(node -> node.entry.isContested()
                        || node.arrivals.values().stream().anyMatch(CapacityShare::isContested))) {
            return Optional.empty();
        }
        var builder = new FreeShareNetworkBuilder(support);
        builder.formStages(instance);
        support.forEach(builder::addArcsInto);
        builder.users.forEach((share, arcs) -> builder.limits.merge(arcs, share.capacity(), Math::min));
        List<FreeShareNetwork.SharedCapacity> limits = new ArrayList<>();
        builder.limits.forEach((arcs, capacity) -> limits.add(new FreeShareNetwork.SharedCapacity(arcs, capacity)));
        return Optional.of(new FreeShareNetwork(builder.losses, builder.arcs, limits));
    }

    private void formStages(IndexedInstance instance) {
        int[] exits = new int[support.size()];
        Map<Integer, Integer> uncappedArcTo = new HashMap<>();
        for (SupportNode node : support) {
            Integer next = exits[node.id] == 1 ? uncappedArcTo.get(node.id) : null;
            if (next == null) {
                losses.add(new FilteringLoss.Capped(FilteringLoss.NONE, node.entry.wanted()));
            }
            int stage = next == null ? losses.size() - 1 : stageOf[next];
            stageOf[node.id] = stage;
            FilteringLoss.Capped loss = losses.get(stage);
            losses.set(
                    stage,
                    new FilteringLoss.Capped(loss.loss().plus(FilteringLoss.of(instance, node.filters)), loss.most()));
            node.arrivals.forEach((from, share) -> {
                exits[from]++;
                if (!share.binds() && !node.entry.binds()) {
                    uncappedArcTo.put(from, node.id);
                }
            });
        }
    }

    private void addArcsInto(SupportNode node) {
        int stage = stageOf[node.id];
        if (node.injected > 0) {
            limits.put(List.of(arcs.size()), node.injected);
            add(new FreeShareNetwork.Arc(FixedShareNetwork.SOURCE, stage, node.injected), List.of(node.entry));
        }
        node.arrivals.forEach((from, share) -> {
            if (stageOf[from] != stage) {
                add(new FreeShareNetwork.Arc(stageOf[from], stage, share.wanted()), List.of(share, node.entry));
            }
        });
    }

    private void add(FreeShareNetwork.Arc arc, List<CapacityShare> shares) {
        for (CapacityShare share : shares) {
            if (share.binds()) {
                users.computeIfAbsent(share.first(), first -> new ArrayList<>()).add(arcs.size());
            }
        }
        arcs.add(arc);
    }
}
