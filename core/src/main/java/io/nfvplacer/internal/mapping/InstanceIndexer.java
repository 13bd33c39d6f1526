package io.nfvplacer.internal.mapping;

import io.nfvplacer.Attack;
import io.nfvplacer.Failover;
import io.nfvplacer.Filtering;
import io.nfvplacer.Instance;
import io.nfvplacer.Link;
import io.nfvplacer.NfvType;
import io.nfvplacer.Node;
import io.nfvplacer.Placement;
import io.nfvplacer.Plan;
import io.nfvplacer.WeakestPath;
import io.nfvplacer.internal.graph.Digraph;
import io.nfvplacer.internal.graph.Indices;
import io.nfvplacer.internal.graph.Reachability;
import io.nfvplacer.internal.graph.WeightedPath;
import io.nfvplacer.internal.instance.IndexedAttack;
import io.nfvplacer.internal.instance.IndexedCase;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.instance.NfvCatalogue;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.validation.Validation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** An instance as an {@link IndexedInstance}, and the way back from indices and scaled amounts to names and units. */
public final class InstanceIndexer {
    private static final Comparator<OptionalInt> MOST_IMPORTANT_FIRST =
            Comparator.comparingLong(priority -> priority.isPresent() ? priority.getAsInt() : Long.MAX_VALUE);

    private final Instance instance;
    private final Units units;
    private final Map<String, Integer> nodeAt;
    private final Map<String, Integer> typeAt;
    private final Map<String, Integer> attackAt;
    private final Map<Optional<String>, Integer> scenarioAt = new HashMap<>();
    private final GroupNodes groups;
    private final List<String> resources = new ArrayList<>();
    private final List<Double> resourceUnits = new ArrayList<>();
    private final List<OptionalInt> priorities;
    private final IndexedInstance indexed;

    public InstanceIndexer(Instance instance) {
        this.instance = instance;
        units = Units.of(instance);
        nodeAt = Validation.positions("nodes", instance.nodes(), Node::id);
        typeAt = Validation.positions("nfvTypes", instance.nfvTypes(), NfvType::id);
        attackAt = Validation.positions("attacks", instance.attacks(), Attack::id);
        groups = new GroupNodes(instance, id -> node("groups", id));
        Map<String, Double> largestNeed = new TreeMap<>();
        for (NfvType type : instance.nfvTypes()) {
            for (var need : type.resources().entrySet()) {
                if (need.getValue() > largestNeed.getOrDefault(need.getKey(), 0.0)) {
                    largestNeed.put(need.getKey(), need.getValue());
                }
            }
        }
        resources.addAll(largestNeed.keySet());
        resourceUnits.addAll(largestNeed.values());
        double[] forwarding = new double[nodeAt.size() + groups.count()];
        Arrays.fill(forwarding, Double.POSITIVE_INFINITY);
        for (int v = 0; v < nodeAt.size(); v++) {
            forwarding[v] =
                    instance.nodes().get(v).forwardingCapacity().orElse(Double.POSITIVE_INFINITY) / units.traffic();
        }
        priorities = instance.attacks().stream()
                .map(Attack::priority)
                .distinct()
                .sorted(MOST_IMPORTANT_FIRST)
                .toList();
        Digraph graph = groups.addedTo(graph());

        indexed = new IndexedInstance(graph, forwarding, catalogue(), indexedAttacks(graph));
    }

    public Instance instance() {
        return instance;
    }

    public IndexedInstance indexed() {
        return indexed;
    }

    public Units units() {
        return units;
    }

    /** A scaled amount of traffic in the instance's unit. */
    public double traffic(double scaled) {
        return Units.tidy(scaled * units.traffic());
    }

    /** A scaled amount of money in the instance's unit. */
    public double money(double scaled) {
        return Units.tidy(scaled * units.money());
    }

    String resourceName(int r) {
        return resources.get(r);
    }

    /** A scaled amount of a resource in the instance's unit. */
    double resource(int r, double scaled) {
        return Units.tidy(scaled * resourceUnits.get(r));
    }

    /** Whether a node only stands for a group. No answer may show such a node. */
    public boolean isGroup(int v) {
        return groups.has(v);
    }

    /** The nodes of the network that an attack's end stands for. */
    int[] members(int end) {
        return groups.members(end);
    }

    /** The id of a node, or the name of the group that it stands for. */
    public String nodeId(int v) {
        return isGroup(v) ? groups.name(v) : instance.nodes().get(v).id();
    }

    /** What a message calls a node. */
    String nodeName(int v) {
        return isGroup(v) ? groups.name(v) : instance.nodes().get(v).label().orElse(nodeId(v));
    }

    /** Without the nodes that stand for groups. */
    public List<String> nodeIds(int[] nodes) {
        return Arrays.stream(nodes)
                .filter(v -> !isGroup(v))
                .mapToObj(this::nodeId)
                .toList();
    }

    public String attackId(int k) {
        return instance.attacks().get(k).id();
    }

    /** The priority that has this place in the order of importance. */
    public OptionalInt priority(int place) {
        return priorities.get(place);
    }

    /** What some NFVs cost, in the instance's money. */
    public double price(List<IndexedPlan.Start> nfvs) {
        double sum = 0;
        for (IndexedPlan.Start entry : nfvs) {
            NfvType type = instance.nfvTypes().get(entry.type());
            sum += entry.count() * type.costAt().getOrDefault(nodeId(entry.node()), type.cost());
        }
        return sum;
    }

    /** The number of the node that a field names. */
    int node(String field, String id) {
        return Validation.resolve(field, "node", id, nodeAt);
    }

    /** The number of the type that a field names. */
    public int type(String field, String id) {
        return Validation.resolve(field, "NFV type", id, typeAt);
    }

    /** The number of the attack that a field names. */
    int attack(String field, String id) {
        return Validation.resolve(field, "attack", id, attackAt);
    }

    /** The number of one of the instance's scenarios. */
    public int scenario(Optional<String> name) {
        return Objects.requireNonNull(scenarioAt.get(name));
    }

    public IndexedCase caseOf(Optional<String> scenario, String failed) {
        return new IndexedCase(scenario(scenario), node("failed", failed));
    }

    public WeakestPath weakestPath(int k, WeightedPath path) {
        return new WeakestPath(attackId(k), nodeIds(path.nodes()), traffic(path.weight()));
    }

    public List<Placement> placement(List<IndexedPlan.Start> starts) {
        List<Placement> placement = new ArrayList<>();
        for (IndexedPlan.Start start : starts) {
            placement.add(new Placement(
                    nodeId(start.node()), instance.nfvTypes().get(start.type()).id(), start.count()));
        }
        return placement;
    }

    public List<Filtering> filtering(List<IndexedPlan.Share> shares) {
        List<Filtering> filtering = new ArrayList<>();
        for (IndexedPlan.Share share : shares) {
            List<String> path = new ArrayList<>();
            for (int v : share.path()) {
                path.add(nodeId(v));
            }
            filtering.add(new Filtering(attackId(share.attack()), nodeId(share.node()), traffic(share.amount()), path));
        }
        return filtering;
    }

    public Plan plan(IndexedPlan indexedPlan) {
        List<Filtering> filtering = filtering(indexedPlan.shares());
        List<Placement> installed = new ArrayList<>();
        for (Node node : instance.nodes()) {
            for (var running : node.installed().entrySet()) {
                installed.add(new Placement(node.id(), running.getKey(), running.getValue()));
            }
        }
        return Plan.of(placement(indexedPlan.starts()))
                .withFiltering(filtering)
                .withFailovers(failovers(indexedPlan, filtering))
                .withInstalled(installed);
    }

    // The scenarios that a failure leaves alone keep their entries, which the failovers share.
    private List<Failover> failovers(IndexedPlan plan, List<Filtering> intact) {
        List<Failover> failovers = new ArrayList<>();
        for (int v : new TreeSet<>(
                plan.failovers().keySet().stream().map(IndexedCase::failed).toList())) {
            List<Filtering> filtering = new ArrayList<>();
            var replaced = new BitSet();
            for (int i = 0; i < intact.size(); i++) {
                int s = indexed.attack(plan.shares().get(i).attack()).scenario();
                List<IndexedPlan.Share> shares = plan.failovers().get(new IndexedCase(s, v));
                if (shares == null) {
                    filtering.add(intact.get(i));
                } else if (!replaced.get(s)) {
                    replaced.set(s);
                    filtering.addAll(filtering(shares));
                }
            }
            failovers.add(new Failover(nodeId(v), filtering));
        }
        return failovers;
    }

    private Digraph graph() {
        int[] from = new int[instance.links().size()];
        int[] to = new int[from.length];
        double[] bandwidth = new double[from.length];
        for (int i = 0; i < from.length; i++) {
            Link link = instance.links().get(i);
            from[i] = node("from", link.from());
            to[i] = node("to", link.to());
            bandwidth[i] = link.bandwidth().orElse(Double.POSITIVE_INFINITY) / units.traffic();
        }
        return Digraph.of(nodeAt.size(), from, to, bandwidth, !instance.directed());
    }

    private NfvCatalogue catalogue() {
        double[] capacity = new double[typeAt.size()];
        double[][] cost = new double[capacity.length][nodeAt.size() + groups.count()];
        double[][] need = new double[capacity.length][];
        for (int n = 0; n < capacity.length; n++) {
            NfvType type = instance.nfvTypes().get(n);
            capacity[n] = units.scaledTraffic(type.filteringCapacity());
            need[n] = scaled(type.resources());
            Arrays.fill(cost[n], units.scaledCost(type.cost()));
            for (var local : type.costAt().entrySet()) {
                cost[n][node("costAt", local.getKey())] = units.scaledCost(local.getValue());
            }
        }
        double[][] spare = new double[nodeAt.size() + groups.count()][resources.size()];
        long[][] installed = new long[capacity.length][spare.length];
        for (int v = 0; v < nodeAt.size(); v++) {
            spare[v] = scaled(instance.nodes().get(v).resources());
            for (var running : instance.nodes().get(v).installed().entrySet()) {
                int n = type("installed", running.getKey());
                installed[n][v] = running.getValue();
                for (int r = 0; r < resources.size(); r++) {
                    spare[v][r] = Math.max(0, spare[v][r] - installed[n][v] * need[n][r]);
                }
            }
        }
        double[] licences = new double[capacity.length];
        Arrays.setAll(licences, n -> licencesLeft(instance.nfvTypes().get(n), installed[n]));
        return new NfvCatalogue(capacity, cost, need, spare, installed, units.wholeCosts()).withLicences(licences);
    }

    private static double licencesLeft(NfvType type, long[] installed) {
        return type.limit().isEmpty()
                ? Double.POSITIVE_INFINITY
                : Math.max(
                        0,
                        type.limit().getAsLong()
                                - Arrays.stream(installed).asDoubleStream().sum());
    }

    private double[] scaled(Map<String, Double> amounts) {
        double[] scaled = new double[resources.size()];
        for (int r = 0; r < scaled.length; r++) {
            scaled[r] = amounts.getOrDefault(resources.get(r), 0.0) / resourceUnits.get(r);
        }
        return scaled;
    }

    private List<IndexedAttack> indexedAttacks(Digraph graph) {
        var reachability = new Reachability(graph);
        List<IndexedAttack> indexedAttacks = new ArrayList<>();
        for (Attack attack : instance.attacks()) {
            var types = new BitSet();
            for (int n = 0; n < typeAt.size(); n++) {
                NfvType type = instance.nfvTypes().get(n);
                types.set(n, type.filteringCapacity() > 0 && type.filters(attack));
            }
            int source = end(attack.source(), true);
            int target = end(attack.target(), false);
            boolean arrives = reachability.leads(source, target);
            scenarioAt.putIfAbsent(attack.scenario(), scenarioAt.size());
            int scenario = scenario(attack.scenario());
            int priority = Collections.binarySearch(priorities, attack.priority(), MOST_IMPORTANT_FIRST);
            indexedAttacks.add(new IndexedAttack(
                    source, target, arrives ? volume(attack) : 0, types, scenario, priority, barred(source, target)));
        }
        return indexedAttacks;
    }

    private int end(String name, boolean isSource) {
        int group = groups.number(name, isSource);
        return group >= 0 ? group : node(isSource ? "source" : "target", name);
    }

    // Traffic may enter at any member of a group. So if filterAtSource is false, no member filters it, even on a path
    // from another member. Likewise for filterAtTarget.
    private int[] barred(int source, int target) {
        var barred = new BitSet();
        Indices.addTo(barred, instance.filterAtSource() ? new int[0] : members(source));
        Indices.addTo(barred, instance.filterAtTarget() ? new int[0] : members(target));
        IntStream.of(source, target).filter(this::isGroup).forEach(barred::set);
        return Indices.of(barred);
    }

    // Rounds down a volume that is a hair above a multiple of the smallest NFV. Solvers would disagree on its last NFV.
    private double volume(Attack attack) {
        double volume = units.scaledTraffic(attack.volume());
        double hair = volume - Math.floor(volume);
        return hair <= Math.min(Tolerance.HAIR * volume, Tolerance.MOST_NOISE_IN_A_COUNT) ? Math.floor(volume) : volume;
    }
}
