package io.nfvplacer.internal.bilevel.scenario;

import io.nfvplacer.internal.instance.IndexedInstance;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Makes a contest of a routing's visits. A visit whose only way on meets no limit joins the stage that it leads to. */
final class ContestLayout {
    private final List<Visit> visits;
    private final int[] stageOf;
    private final List<Toll.Capped> tolls = new ArrayList<>();
    private final List<Contest.Way> ways = new ArrayList<>();
    private final Map<Claim, List<Integer>> users = new LinkedHashMap<>();
    private final Map<List<Integer>, Double> limits = new LinkedHashMap<>();

    private ContestLayout(List<Visit> visits) {
        this.visits = visits;
        stageOf = new int[visits.size()];
    }

    /** The contest, if any capacity is contested. Each visit comes after those that it leads to. */
    static Optional<Contest> of(IndexedInstance instance, List<Visit> visits) {
        if (visits.stream()
                .noneMatch(visit -> visit.entry.isContested()
                        || visit.arrivals.values().stream().anyMatch(Claim::isContested))) {
            return Optional.empty();
        }
        var layout = new ContestLayout(visits);
        layout.formStages(instance);
        visits.forEach(layout::addWaysInto);
        layout.users.forEach((claim, ways) -> layout.limits.merge(ways, claim.capacity(), Math::min));
        List<Contest.Limit> limits = new ArrayList<>();
        layout.limits.forEach((ways, capacity) -> limits.add(new Contest.Limit(ways, capacity)));
        return Optional.of(new Contest(layout.tolls, layout.ways, limits));
    }

    private void formStages(IndexedInstance instance) {
        int[] exits = new int[visits.size()];
        Map<Integer, Integer> freeWayTo = new HashMap<>();
        for (Visit visit : visits) {
            Integer next = exits[visit.id] == 1 ? freeWayTo.get(visit.id) : null;
            if (next == null) {
                tolls.add(new Toll.Capped(Toll.NONE, visit.entry.wanted()));
            }
            int stage = next == null ? tolls.size() - 1 : stageOf[next];
            stageOf[visit.id] = stage;
            Toll.Capped toll = tolls.get(stage);
            tolls.set(stage, new Toll.Capped(toll.toll().plus(Toll.of(instance, visit.filters)), toll.most()));
            visit.arrivals.forEach((from, claim) -> {
                exits[from]++;
                if (!claim.binds() && !visit.entry.binds()) {
                    freeWayTo.put(from, visit.id);
                }
            });
        }
    }

    private void addWaysInto(Visit visit) {
        int stage = stageOf[visit.id];
        if (visit.injected > 0) {
            limits.put(List.of(ways.size()), visit.injected);
            add(new Contest.Way(Cascade.SOURCE, stage, visit.injected), List.of(visit.entry));
        }
        visit.arrivals.forEach((from, claim) -> {
            if (stageOf[from] != stage) {
                add(new Contest.Way(stageOf[from], stage, claim.wanted()), List.of(claim, visit.entry));
            }
        });
    }

    private void add(Contest.Way way, List<Claim> claims) {
        for (Claim claim : claims) {
            if (claim.binds()) {
                users.computeIfAbsent(claim.first(), first -> new ArrayList<>()).add(ways.size());
            }
        }
        ways.add(way);
    }
}
