package io.nfvplacer.internal.bilevel.scenario;

import io.nfvplacer.internal.bilevel.scenario.Cascade.Inlet;
import io.nfvplacer.internal.bilevel.scenario.Cascade.Stage;
import io.nfvplacer.internal.graph.Digraph;
import io.nfvplacer.internal.instance.IndexedAttack;
import io.nfvplacer.internal.instance.IndexedInstance;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Turns a node-arc routing into a scenario that delivers at least as much against the same plan. Each attack keeps the
 * nodes that it visits and a share of the capacities: its own flow, and a part of what nobody uses.
 *
 * <p>Attacks that go the same ways from some node on can be merged there. They then share those capacities freely, so
 * that when the defender stops one, the others take its place. This is valid because Σ_k max(in_k − ϕ^k, 0) is at least
 * Σ_k in_k − Σ_k ϕ^k.
 */
public final class Confluence {
    private final IndexedInstance instance;
    private final Digraph graph;

    // Each visit comes after those that it leads to.
    private final List<Visit> visits = new ArrayList<>();
    private final Map<Course, Visit> byCourse = new HashMap<>();
    private final Map<Integer, List<Claim>> claims = new HashMap<>();

    /** What attacks must have in common to be merged at a node. */
    private record Course(int party, int node, List<Integer> next) {}

    private Confluence(IndexedInstance instance) {
        this.instance = instance;
        graph = instance.graph();
    }

    /** A cascade for each victim, shrunk to its bottlenecks, and the contest for what they cannot share freely. */
    public static Scenario merged(IndexedInstance instance, Assault assault) {
        var confluence = new Confluence(instance);
        assault.strikes().forEach(strike -> confluence.add(strike, -1));
        List<Cascade> cascades =
                confluence.cascades().stream().map(Contraction::of).toList();
        return new Scenario(cascades, ContestLayout.of(instance, confluence.visits));
    }

    /** A cascade for each attack, node by node. */
    public static Scenario apart(IndexedInstance instance, Assault assault) {
        var confluence = new Confluence(instance);
        assault.strikes().forEach(strike -> confluence.add(strike, strike.attack()));
        return new Scenario(confluence.cascades());
    }

    private void add(Strike strike, int party) {
        IndexedAttack attack = instance.attack(strike.attack());
        Map<Integer, List<Strike.Leg>> legsFrom = new LinkedHashMap<>();
        for (Strike.Leg leg : strike.legs()) {
            legsFrom.computeIfAbsent(graph.tail(leg.arc()), v -> new ArrayList<>())
                    .add(leg);
        }
        legsFrom.put(attack.target(), List.of());
        List<Integer> upstream = new ArrayList<>(legsFrom.keySet());
        Collections.reverse(upstream);
        Map<Integer, Visit> at = new HashMap<>();
        for (int v : upstream) {
            List<Strike.Leg> legs = legsFrom.getOrDefault(v, List.of());
            List<Visit> next = legs.stream()
                    .map(leg -> Objects.requireNonNull(at.get(graph.head(leg.arc()))))
                    .toList();
            Visit visit = byCourse.computeIfAbsent(
                    new Course(party, v, next.stream().map(to -> to.id).sorted().toList()), this::open);
            at.put(v, visit);
            visit.filters.add(new Toll.Filter(strike.attack(), v));
            visit.volume += attack.volume();
            if (v == attack.source()) {
                visit.injected += attack.volume();
                visit.entry.use(strike.sent());
            }
            for (int i = 0; i < legs.size(); i++) {
                int arc = legs.get(i).arc();
                next.get(i)
                        .arrivals
                        .computeIfAbsent(visit.id, id -> claim(arc, graph.bandwidth(arc)))
                        .use(legs.get(i).flow());
                next.get(i).entry.use(legs.get(i).flow());
            }
        }
    }

    private Visit open(Course course) {
        int id = visits.size();
        int victim = course.next().isEmpty() ? id : visits.get(course.next().get(0)).victim;
        visits.add(new Visit(id, victim, claim(graph.arcCount() + course.node(), instance.forwarding(course.node()))));
        return visits.get(id);
    }

    private Claim claim(int resource, double capacity) {
        List<Claim> rivals = claims.computeIfAbsent(resource, r -> new ArrayList<>());
        rivals.add(new Claim(capacity, rivals));
        return rivals.get(rivals.size() - 1);
    }

    private List<Cascade> cascades() {
        makeOffers();
        Map<Integer, List<Stage>> byVictim = new TreeMap<>();
        int[] position = new int[visits.size()];
        for (int id = visits.size() - 1; id >= 0; id--) {
            Visit visit = visits.get(id);
            List<Stage> stages = byVictim.computeIfAbsent(visit.victim, victim -> new ArrayList<>());
            List<Inlet> inlets = new ArrayList<>();
            if (visit.injected > 0) {
                inlets.add(new Inlet(Cascade.SOURCE, visit.injected));
            }
            visit.arrivals.forEach((from, claim) -> inlets.add(new Inlet(position[from], claim.share())));
            double forwarded = visit.entry.share();
            double offered = inlets.stream().mapToDouble(Inlet::capacity).sum();
            Toll toll = Toll.of(instance, visit.filters);
            if (forwarded < offered) {
                // For_v limits what enters, so it acts ahead of the node's own filters.
                stages.add(new Stage(inlets, Toll.NONE, offered));
                stages.add(new Stage(List.of(new Inlet(stages.size() - 1, forwarded)), toll, forwarded));
            } else {
                stages.add(new Stage(inlets, toll, offered));
            }
            position[id] = stages.size() - 1;
        }
        return byVictim.values().stream().map(Cascade::new).toList();
    }

    private void makeOffers() {
        for (int id = visits.size() - 1; id >= 0; id--) {
            Visit visit = visits.get(id);
            double offered = visit.injected;
            for (var arrival : visit.arrivals.entrySet()) {
                arrival.getValue().offer(visits.get(arrival.getKey()).entry.wanted());
                offered += arrival.getValue().wanted();
            }
            visit.entry.offer(Math.min(offered, visit.volume));
        }
    }
}
