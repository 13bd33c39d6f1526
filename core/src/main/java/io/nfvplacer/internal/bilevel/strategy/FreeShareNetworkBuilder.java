package io.nfvplacer.internal.bilevel.strategy;

import io.nfvplacer.internal.instance.IndexedInstance;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Makes a contest of a routing's visits. A visit whose only way on meets no limit joins the stage that it leads to. */
final class FreeShareNetworkBuilder {
    private final List<SupportNode> visits;
    private final int[] stageOf;
    private final List<FilteringLoss.Capped> losses = new ArrayList<>();
    private final List<FreeShareNetwork.Way> ways = new ArrayList<>();
    private final Map<CapacityShare, List<Integer>> users = new LinkedHashMap<>();
    private final Map<List<Integer>, Double> limits = new LinkedHashMap<>();

    private FreeShareNetworkBuilder(List<SupportNode> visits) {
        this.visits = visits;
        stageOf = new int[visits.size()];
    }

    /** The contest, if any capacity is contested. Each visit comes after those that it leads to. */
    static Optional<FreeShareNetwork> of(IndexedInstance instance, List<SupportNode> visits) {
        if (visits.stream()
                .noneMatch(visit -> visit.entry.isContested()
                        || visit.arrivals.values().stream().anyMatch(CapacityShare::isContested))) {
            return Optional.empty();
        }
        var layout = new FreeShareNetworkBuilder(visits);
        layout.formStages(instance);
        visits.forEach(layout::addWaysInto);
        layout.users.forEach((share, ways) -> layout.limits.merge(ways, share.capacity(), Math::min));
        List<FreeShareNetwork.Limit> limits = new ArrayList<>();
        layout.limits.forEach((ways, capacity) -> limits.add(new FreeShareNetwork.Limit(ways, capacity)));
        return Optional.of(new FreeShareNetwork(layout.losses, layout.ways, limits));
    }

    private void formStages(IndexedInstance instance) {
        int[] exits = new int[visits.size()];
        Map<Integer, Integer> freeWayTo = new HashMap<>();
        for (SupportNode visit : visits) {
            Integer next = exits[visit.id] == 1 ? freeWayTo.get(visit.id) : null;
            if (next == null) {
                losses.add(new FilteringLoss.Capped(FilteringLoss.NONE, visit.entry.wanted()));
            }
            int stage = next == null ? losses.size() - 1 : stageOf[next];
            stageOf[visit.id] = stage;
            FilteringLoss.Capped loss = losses.get(stage);
            losses.set(
                    stage,
                    new FilteringLoss.Capped(loss.loss().plus(FilteringLoss.of(instance, visit.filters)), loss.most()));
            visit.arrivals.forEach((from, share) -> {
                exits[from]++;
                if (!share.binds() && !visit.entry.binds()) {
                    freeWayTo.put(from, visit.id);
                }
            });
        }
    }

    private void addWaysInto(SupportNode visit) {
        int stage = stageOf[visit.id];
        if (visit.injected > 0) {
            limits.put(List.of(ways.size()), visit.injected);
            add(new FreeShareNetwork.Way(FixedShareNetwork.SOURCE, stage, visit.injected), List.of(visit.entry));
        }
        visit.arrivals.forEach((from, share) -> {
            if (stageOf[from] != stage) {
                add(new FreeShareNetwork.Way(stageOf[from], stage, share.wanted()), List.of(share, visit.entry));
            }
        });
    }

    private void add(FreeShareNetwork.Way way, List<CapacityShare> shares) {
        for (CapacityShare share : shares) {
            if (share.binds()) {
                users.computeIfAbsent(share.first(), first -> new ArrayList<>()).add(ways.size());
            }
        }
        ways.add(way);
    }
}
