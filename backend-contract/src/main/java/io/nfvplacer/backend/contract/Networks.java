package io.nfvplacer.backend.contract;

import io.nfvplacer.Attack;
import io.nfvplacer.Instance;
import io.nfvplacer.Link;
import io.nfvplacer.NfvType;
import io.nfvplacer.Node;
import java.util.SplittableRandom;

/** Small instances, written tersely. */
final class Networks {
    static final NfvType FILTER = type("filter", 16, 130, 4);

    private Networks() {}

    static NfvType type(String id, double capacity, double cost, double cpu) {
        return NfvType.of(id, capacity, cost).withResource("cpu", cpu);
    }

    /**
     * A network with no type and no attack.
     *
     * @param nodes such as {@code "s a=40 t"}, where a has 40 CPUs
     * @param links such as {@code "s-a a-t=100"}, where the second has a bandwidth of 100
     */
    static Instance.Builder bare(String nodes, String links) {
        var builder = Instance.builder();
        for (String node : nodes.split(" ", -1)) {
            String[] parts = node.split("=", -1);
            builder.node(Node.of(parts[0]).withResource("cpu", parts.length > 1 ? Double.parseDouble(parts[1]) : 0));
        }
        for (String text : links.split(" ", -1)) {
            String[] parts = text.split("[-=]", -1);
            Link link = Link.of(parts[0], parts[1]);
            builder.link(parts.length > 2 ? link.withBandwidth(Double.parseDouble(parts[2])) : link);
        }
        return builder;
    }

    /** A network with {@link #FILTER} and an attack from s to t. */
    static Instance.Builder attacked(String nodes, String links, double volume) {
        return bare(nodes, links).nfvType(FILTER).attack(Attack.of("s", "t", volume));
    }

    /** A ring with two chords, which has few paths. With many attacks and several types it is slow to prove. */
    static Instance ring(int seed, int size, int attacks, boolean severalTypes) {
        var random = new SplittableRandom(seed);
        var builder = Instance.builder().nfvType(FILTER);
        if (severalTypes) {
            builder.nfvType(type("medium", 70, 503, 16)).nfvType(type("large", 190, 1251, 36));
        }
        for (int v = 0; v < size; v++) {
            builder.node(Node.of("n" + v).withResource("cpu", 4 * random.nextInt(8, 30)))
                    .link("n" + v, "n" + ((v + 1) % size));
        }
        builder.link("n0", "n" + size / 2).link("n" + size / 4, "n" + 3 * size / 4);
        for (int k = 0; k < attacks; k++) {
            builder.attack(Attack.of(
                    "n" + k, "n" + ((k + random.nextInt(2, size - 1)) % size), random.nextInt(30, 120)));
        }
        return builder.build();
    }
}
