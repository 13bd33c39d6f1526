package io.nfvplacer.verification.bilevel;

import io.nfvplacer.Attack;
import io.nfvplacer.Filtering;
import io.nfvplacer.Instance;
import io.nfvplacer.Link;
import io.nfvplacer.NfvType;
import io.nfvplacer.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;

/** Seeded small networks with bottlenecks, one-way links, barred ends, local costs and installed NFVs. */
public final class BilevelDraws {
    static final List<String> BACKENDS = List.of("scip", "ortools", "ojalgo");

    private BilevelDraws() {}

    /** Attacks that compete for the same NFVs. */
    public static Instance competing(long seed, int nodes, int attacks) {
        return draw(seed, nodes, attacks, false);
    }

    /** Each attack has a kind and a type of its own, so that a placement fixes the best filtering. */
    static Instance separate(long seed, int nodes, int attacks) {
        return draw(seed, nodes, attacks, true);
    }

    private static Instance draw(long seed, int nodes, int attacks, boolean separate) {
        var random = new SplittableRandom(seed);
        Instance.Builder builder = Instance.builder()
                .directed(random.nextInt(4) == 0)
                .filterAtSource(random.nextInt(3) > 0)
                .filterAtTarget(random.nextInt(3) > 0);
        for (int v = 0; v < nodes; v++) {
            int room = random.nextInt(3);
            Node node = Node.of("n" + v).withResource("cpu", room);
            node = room > 0 && random.nextInt(6) == 0 ? node.withInstalled("t0", 1) : node;
            builder.node(random.nextInt(3) == 0 ? node.withForwardingCapacity(random.nextInt(10, 60)) : node);
        }
        for (int i = 1; i < nodes + nodes / 2 + 1; i++) {
            Link link = i < nodes
                    ? Link.of("n" + i, "n" + random.nextInt(Math.max(0, i - 2), i))
                    : Link.of("n" + random.nextInt(nodes), "n" + random.nextInt(nodes));
            builder.link(random.nextInt(4) == 0 ? link : link.withBandwidth(random.nextInt(5, 45)));
        }
        for (int n = 0; n < (separate ? attacks : 1 + random.nextInt(2)); n++) {
            NfvType type = NfvType.of("t" + n, random.nextInt(6, 20), random.nextInt(5, 15))
                    .withResource("cpu", 1)
                    .withCostAt("n" + random.nextInt(nodes), random.nextInt(20));
            builder.nfvType(separate || (n > 0 && random.nextBoolean()) ? type.withHandles(List.of("k" + n)) : type);
        }
        for (int k = 0; k < attacks; k++) {
            int target = random.nextInt(4) == 0 ? 1 : 0;
            builder.attack(Attack.of("n" + random.nextInt(2, nodes), "n" + target, random.nextInt(8, 50))
                    .withId("a" + k)
                    .withKind("k" + k));
        }
        return builder.build();
    }

    /** Random filtering at about a third of the places where it is allowed, whether or not it could be deployed. */
    public static List<Filtering> filtering(Instance instance, long seed) {
        var random = new SplittableRandom(seed);
        List<Filtering> filtering = new ArrayList<>();
        for (Attack attack : instance.attacks()) {
            for (Node node : instance.nodes()) {
                if (random.nextInt(3) == 0
                        && node.resources().get("cpu") > 0
                        && allows(instance, attack, node.id())
                        && filtering.size() < 7) {
                    filtering.add(new Filtering(attack.id(), node.id(), random.nextInt(1, 80) / 4.0));
                }
            }
        }
        return filtering;
    }

    static boolean allows(Instance instance, Attack attack, String node) {
        return (instance.filterAtSource() || !node.equals(attack.source()))
                && (instance.filterAtTarget() || !node.equals(attack.target()));
    }

    /** The same instance without bandwidths and forwarding capacities. */
    public static Instance unlimited(Instance instance) {
        Instance.Builder builder = Instance.builder()
                .directed(instance.directed())
                .filterAtSource(instance.filterAtSource())
                .filterAtTarget(instance.filterAtTarget())
                .nfvTypes(instance.nfvTypes())
                .attacks(instance.attacks());
        for (Node node : instance.nodes()) {
            Node copy = Node.of(node.id()).withResources(node.resources());
            for (var running : node.installed().entrySet()) {
                copy = copy.withInstalled(running.getKey(), running.getValue());
            }
            builder.node(copy);
        }
        instance.links().forEach(link -> builder.link(link.from(), link.to()));
        return builder.build();
    }

    /** The same instance in other units. */
    static Instance scaled(Instance instance, double traffic, double money) {
        Instance.Builder builder = Instance.builder()
                .directed(instance.directed())
                .filterAtSource(instance.filterAtSource())
                .filterAtTarget(instance.filterAtTarget());
        for (Node node : instance.nodes()) {
            OptionalDouble limit = node.forwardingCapacity();
            builder.node(limit.isPresent() ? node.withForwardingCapacity(limit.getAsDouble() * traffic) : node);
        }
        for (Link link : instance.links()) {
            builder.link(
                    link.bandwidth().isPresent()
                            ? link.withBandwidth(link.bandwidth().getAsDouble() * traffic)
                            : link);
        }
        for (NfvType type : instance.nfvTypes()) {
            Map<String, Double> costs = new HashMap<>(type.costAt());
            costs.replaceAll((node, cost) -> cost * money);
            NfvType copy = NfvType.of(type.id(), type.filteringCapacity() * traffic, type.cost() * money)
                    .withResources(type.resources())
                    .withCostsAt(costs);
            builder.nfvType(type.handles().map(copy::withHandles).orElse(copy));
        }
        for (Attack attack : instance.attacks()) {
            builder.attack(Attack.of(attack.source(), attack.target(), attack.volume() * traffic)
                    .withId(attack.id())
                    .withKind(attack.kind().orElseThrow()));
        }
        return builder.build();
    }

    /** 1,000 enter at s, pass a, and reach t over a link of 100. Each of the named nodes has room for 100 NFVs. */
    static Instance bottleneck(String... roomy) {
        Instance.Builder builder = Instance.builder();
        for (String id : List.of("s", "a", "t")) {
            builder.node(Node.of(id).withResource("cpu", List.of(roomy).contains(id) ? 400 : 0));
        }
        return builder.link("s", "a")
                .link(Link.of("a", "t").withBandwidth(100))
                .nfvType(NfvType.of("filter", 16, 130).withResource("cpu", 4))
                .attack(Attack.of("s", "t", 1000).withId("a1"))
                .build();
    }

    /** A square grid with the paper's NFV and node sizes, and five attacks on its middle. */
    static Instance grid(int side) {
        var random = new SplittableRandom(side);
        Instance.Builder builder =
                Instance.builder().nfvType(NfvType.of("filter", 16, 130).withResource("cpu", 4));
        for (int v = 0; v < side * side; v++) {
            builder.node(Node.of("n" + v).withResource("cpu", 4 * Math.pow(10, random.nextInt(3))));
            for (int u : new int[] {v % side > 0 ? v - 1 : -1, v - side}) {
                if (u >= 0) {
                    builder.link(Link.of("n" + u, "n" + v).withBandwidth(random.nextInt(100, 1000)));
                }
            }
        }
        for (int k = 0; k < 5; k++) {
            builder.attack(
                    Attack.of("n" + (k * side * side / 5 + 1), "n" + (side * side / 2 + 2), random.nextInt(300, 1200)));
        }
        return builder.build();
    }
}
