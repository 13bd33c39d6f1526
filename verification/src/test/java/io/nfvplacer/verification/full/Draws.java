package io.nfvplacer.verification.full;

import io.nfvplacer.Attack;
import io.nfvplacer.Instance;
import io.nfvplacer.NfvType;
import io.nfvplacer.Node;
import java.util.List;
import java.util.Random;

/** Random instances with every feature that can invalidate a reduction or a cut. The same seed gives the same one. */
final class Draws {
    static final List<String> BACKENDS = List.of("scip", "ortools", "ojalgo");
    private static final List<String> KINDS = List.of("syn", "udp", "dns");

    private Draws() {}

    /** Small enough to enumerate every placement. */
    static Instance tiny(long seed) {
        var random = new Random(seed);
        return draw(random, 2 + random.nextInt(4), 1 + random.nextInt(3), 1 + random.nextInt(2), 3, 22);
    }

    /** Large enough to need cuts and branching, and small enough for {@code exp}. */
    static Instance small(long seed) {
        var random = new Random(seed);
        return draw(random, 6 + random.nextInt(6), 2 + random.nextInt(4), 1 + random.nextInt(3), 16, 70);
    }

    /** The same instance with a low limit on most types. */
    static Instance limited(Instance instance, long seed) {
        var random = new Random(~seed);
        return instance.toBuilder()
                .nfvTypes(instance.nfvTypes().stream()
                        .map(type -> random.nextInt(4) == 0
                                ? type
                                : type.withLimit(random.nextInt(instance.nodes().size())))
                        .toList())
                .build();
    }

    /** Small enough to solve a linear program for every placement, and mostly short of room. */
    static Instance crowded(long seed) {
        var random = new Random(seed);
        int types = 1 + random.nextInt(2);
        return draw(random, 2 + random.nextInt(types == 1 ? 4 : 2), 2 + random.nextInt(4), types, 2, 22);
    }

    /** The same instance, in which attacks have the priority 1, 2 or none. */
    static Instance ranked(Instance instance, long seed) {
        var random = new Random(seed + 1);
        return instance.toBuilder()
                .attacks(instance.attacks().stream()
                        .map(attack -> random.nextInt(3) == 0 ? attack : attack.withPriority(1 + random.nextInt(2)))
                        .toList())
                .build();
    }

    /** The same instance, in which most attacks start or end at one of two groups. */
    static Instance grouped(Instance instance, long seed) {
        var random = new Random(seed + 2);
        Instance.Builder builder = instance.toBuilder().attacks(List.of());
        for (String group : List.of("g0", "g1")) {
            builder.group(
                    group,
                    random.ints(3, 0, instance.nodes().size())
                            .mapToObj(v -> "v" + v)
                            .toList());
        }
        for (Attack attack : instance.attacks()) {
            Attack moved = Attack.of(
                    random.nextBoolean() ? "g" + random.nextInt(2) : attack.source(),
                    random.nextInt(3) == 0 ? "g" + random.nextInt(2) : attack.target(),
                    attack.volume() / 2);
            moved = attack.scenario().map(moved::withScenario).orElse(moved);
            builder.attack(attack.kind().map(moved::withKind).orElse(moved));
        }
        return builder.build();
    }

    private static Instance draw(Random random, int nodes, int attacks, int types, int mostCpus, int mostVolume) {
        boolean directed = random.nextInt(3) == 0;
        boolean kinds = random.nextInt(4) == 0;
        boolean running = random.nextInt(3) == 0;
        Instance.Builder builder = Instance.builder()
                .directed(directed)
                .filterAtSource(random.nextInt(5) > 0)
                .filterAtTarget(random.nextInt(5) > 0);
        for (int n = 0; n < types; n++) {
            builder.nfvType(type(random, n, nodes, kinds));
        }
        for (int v = 0; v < nodes; v++) {
            int cpus = random.nextInt(8) == 0 ? 0 : 1 + random.nextInt(mostCpus);
            Node node = Node.of("v" + v).withResource("cpu", cpus).withResource("memory", cpus + random.nextInt(3));
            builder.node(
                    running && cpus > 0 && random.nextBoolean()
                            ? node.withInstalled("t0", 1 + random.nextInt(cpus))
                            : node);
            builder.link("v" + v, "v" + (v == 0 ? nodes - 1 : random.nextInt(v)));
        }
        for (int extra = random.nextInt(directed ? 2 * nodes : nodes); extra > 0; extra--) {
            builder.link("v" + random.nextInt(nodes), "v" + random.nextInt(nodes));
        }
        int victim = random.nextInt(nodes);
        for (int k = 0; k < attacks; k++) {
            int target = random.nextInt(3) == 0 ? random.nextInt(nodes) : victim;
            int source = (target + 1 + random.nextInt(nodes - 1)) % nodes;
            Attack attack = Attack.of("v" + source, "v" + target, random.nextInt(4 * mostVolume) / 4.0);
            builder.attack(kinds ? attack.withKind(KINDS.get(random.nextInt(3))) : attack);
        }
        return builder.build();
    }

    private static NfvType type(Random random, int n, int nodes, boolean kinds) {
        double capacity = 10 + n * (9 + random.nextInt(12));
        NfvType type = NfvType.of("t" + n, capacity, random.nextInt(25) == 0 ? 0 : capacity - 2 * n + random.nextInt(3))
                .withResource("cpu", 1 + n)
                .withResource("memory", n == 0 ? 1 : 1 + random.nextInt(3));
        for (int local = random.nextInt(3) == 0 ? nodes : 0; local > 0; local--) {
            type = type.withCostAt("v" + random.nextInt(nodes), capacity / 2 + random.nextInt(10));
        }
        boolean specialist = kinds && random.nextInt(3) > 0;
        int skipped = random.nextInt(3);
        return specialist
                ? type.withHandles(List.of(KINDS.get((skipped + 1) % 3), KINDS.get((skipped + 2) % 3)))
                : type;
    }
}
