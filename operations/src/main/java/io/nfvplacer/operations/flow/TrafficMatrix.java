package io.nfvplacer.operations.flow;

import io.nfvplacer.io.text.InputLimit;
import io.nfvplacer.operations.flow.Destinations.Destination;
import io.nfvplacer.operations.flow.RouterTable.Router;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The traffic to each destination, by ingress node and vector. Its size depends on the tables, and not on the records.
 *
 * <p>A router may export a flow on its way in, on its way out, or both, and the records come in any order. So egress
 * records are summed apart, by the interface on which they entered, and {@link #settle} decides which sums count.
 *
 * <p>A sum's key has three fields of bits: its origin, its destination and its vector. The origin is an ingress node, or an
 * interface for egress records.
 */
@SuppressWarnings("EnumOrdinal") // Only this class takes keys apart.
final class TrafficMatrix {
    private static final AttackVector[] VECTORS = AttackVector.values();
    private static final int VECTOR_BITS = 5;
    private static final int ORIGIN_SHIFT = VECTOR_BITS + Integer.SIZE;
    /** Past this many interfaces, the rest of a router's are taken as one. */
    private static final int MOST_INTERFACES = 200_000;

    private static final long ANY_PORT = 1L << Integer.SIZE;

    /** An interface by which traffic enters the network. */
    private static final class Entry {
        final int ingress;
        boolean exportsIngress;

        Entry(int ingress) {
            this.ingress = ingress;
        }
    }

    private final List<String> ingresses;
    private final int[] ingressOfRouter;
    private final int[] targetOfDestination;
    private final List<Entry> entries = new ArrayList<>();
    /** Each entry's position plus 1, by its router and index. */
    private final SparseSums entryNumbers = new SparseSums();

    private final boolean keepsPackets;
    private final SparseSums bytes = new SparseSums();
    private final SparseSums packets = new SparseSums();
    /** The bytes of egress records from interfaces that also export ingress records, under the key of those. */
    private final SparseSums repeated = new SparseSums();

    TrafficMatrix(RouterTable routers, Destinations destinations, boolean keepsPackets) {
        this.keepsPackets = keepsPackets;
        ingresses = routers.all().stream().map(Router::node).distinct().sorted().toList();
        ingressOfRouter = routers.all().stream()
                .mapToInt(router -> Collections.binarySearch(ingresses, router.node()))
                .toArray();
        targetOfDestination =
                destinations.all().stream().mapToInt(Destination::target).toArray();
    }

    /** Notes that an outward-facing interface exports in this direction, and returns the origin of its traffic. */
    int origin(Router router, long port, boolean egress) {
        long routerKey = 2 * ANY_PORT * router.index();
        long key = routerKey + Math.min(port, ANY_PORT);
        int number = (int) entryNumbers.get(key);
        if (number == 0 && entries.size() >= MOST_INTERFACES) {
            key = routerKey + ANY_PORT;
            number = (int) entryNumbers.get(key);
        }
        if (number == 0) {
            entries.add(new Entry(ingressOfRouter[router.index()]));
            number = entries.size();
            entryNumbers.add(key, number);
        }
        Entry entry = entries.get(number - 1);
        entry.exportsIngress |= !egress;
        return egress ? ingresses.size() + number - 1 : entry.ingress;
    }

    /** Adds traffic, and returns the key of its sum. */
    long add(int origin, Destination destination, AttackVector vector, Traffic traffic, FlowRecord record) {
        long key = ((long) origin << ORIGIN_SHIFT) | ((long) destination.index() << VECTOR_BITS) | vector.ordinal();
        if (bytes.add(key, traffic.bytes())) {
            InputLimit.TRAFFIC_SUMS.check(bytes.size(), record::place);
        }
        if (keepsPackets) {
            packets.add(key, traffic.packets());
        }
        return key;
    }

    /** Ends the adding, and returns the bytes that were exported twice. */
    double settle() {
        bytes.forEach((key, sum) -> {
            if (isEgress(key) && entry(key).exportsIngress) {
                repeated.add(ingressKey(key), sum);
            }
        });
        var twice = new double[1];
        repeated.forEach((key, sum) -> twice[0] += Math.min(sum, bytes.get(key)));
        return twice[0];
    }

    /** Whether a sum counts. Where ingress and egress records tell of the same traffic, the larger total does. */
    boolean counts(long key) {
        if (repeated.size() == 0 || (isEgress(key) && !entry(key).exportsIngress)) {
            return true;
        }
        long ingressKey = ingressKey(key);
        boolean egressIsLarger = repeated.get(ingressKey) > bytes.get(ingressKey);
        return isEgress(key) == egressIsLarger;
    }

    /** Visits the sums that count. */
    void forEach(boolean inPackets, SparseSums.Visitor visitor) {
        (inPackets ? packets : bytes).forEach((key, sum) -> {
            if (counts(key)) {
                visitor.accept(key, sum);
            }
        });
    }

    /** The index of a sum's destination. */
    static int destination(long key) {
        return (int) (key >>> VECTOR_BITS);
    }

    String source(long key) {
        return ingresses.get(ingress(key));
    }

    static AttackVector vector(long key) {
        return VECTORS[(int) key & ((1 << VECTOR_BITS) - 1)];
    }

    /** A number for the attack that a sum belongs to. It rises with the target, then the source, then the vector. */
    long attack(long key) {
        return ((long) targetOfDestination[destination(key)] * ingresses.size() + ingress(key)) * VECTORS.length
                + vector(key).ordinal();
    }

    private boolean isEgress(long key) {
        return (key >>> ORIGIN_SHIFT) >= ingresses.size();
    }

    private Entry entry(long egressKey) {
        return entries.get((int) (egressKey >>> ORIGIN_SHIFT) - ingresses.size());
    }

    private int ingress(long key) {
        return isEgress(key) ? entry(key).ingress : (int) (key >>> ORIGIN_SHIFT);
    }

    private long ingressKey(long key) {
        return ((long) ingress(key) << ORIGIN_SHIFT) | (key & ((1L << ORIGIN_SHIFT) - 1));
    }
}
