package io.nfvplacer.verification.full;

import io.nfvplacer.Attack;
import io.nfvplacer.Instance;
import io.nfvplacer.NfvType;
import io.nfvplacer.Node;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A small tree whose capacities, volumes or prices lie far apart, and its optimum in integer arithmetic. Each attack has
 * one path, so by Hall's theorem a placement works exactly if every set of attacks meets enough capacity.
 */
final class WideTree {
    /** Which figures lie far apart. */
    enum Spread {
        CAPACITIES,
        VOLUMES,
        PRICES
    }

    private static final int LARGE_CPUS = 3;

    private final int[] parent;
    private final int[] cpus;
    private final long[] capacity;
    private final long[][] price;
    private final int[][] ends;
    private final long[] volume;
    private final boolean filterAtSource;

    WideTree(long seed, Spread spread, long ratio) {
        var random = new Random(seed);
        int nodes = 3 + random.nextInt(2);
        parent = IntStream.range(0, nodes)
                .map(v -> v == 0 ? -1 : random.nextInt(v))
                .toArray();
        cpus = random.ints(nodes, 2, 12).toArray();
        filterAtSource = random.nextBoolean();
        capacity = switch (spread) {
            case CAPACITIES -> new long[] {1, ratio};
            case VOLUMES -> new long[] {ratio / 4, ratio};
            case PRICES -> new long[] {1, 4};
        };
        long[] listPrice = {1 + random.nextInt(4), 5 + random.nextInt(20)};
        price = new long[2][nodes];
        for (int n = 0; n < 2; n++) {
            for (int v = 0; v < nodes; v++) {
                price[n][v] = listPrice[n] + (spread == Spread.PRICES && random.nextBoolean() ? ratio - 25 : 0);
            }
        }
        ends = new int[1 + random.nextInt(3)][];
        volume = new long[ends.length];
        for (int k = 0; k < ends.length; k++) {
            ends[k] = random.ints(0, nodes).distinct().limit(2).toArray();
            volume[k] = Math.max(0, random.nextInt(4) - 1) * capacity[1] + 1 + random.nextInt(5);
        }
    }

    Instance instance() {
        Instance.Builder builder = Instance.builder().filterAtSource(filterAtSource);
        for (int v = 0; v < cpus.length; v++) {
            builder.node(Node.of("v" + v).withResource("cpu", cpus[v])).link("v" + v, "v" + Math.max(0, parent[v]));
        }
        for (int n = 0; n < 2; n++) {
            NfvType type = NfvType.of("t" + n, capacity[n], price[n][0]).withResource("cpu", n == 0 ? 1 : LARGE_CPUS);
            for (int v = 1; v < cpus.length; v++) {
                type = type.withCostAt("v" + v, price[n][v]);
            }
            builder.nfvType(type);
        }
        for (int k = 0; k < ends.length; k++) {
            builder.attack(Attack.of("v" + ends[k][0], "v" + ends[k][1], volume[k]));
        }
        return builder.build();
    }

    /** The least cost, or infinity. */
    double optimum() {
        return optimum(false);
    }

    /** The same if each set of attacks must also meet enough capacity without any one node. */
    double optimum(boolean failures) {
        int sets = 1 << ends.length;
        int[] usable = new int[failures ? sets * cpus.length : sets];
        long[] demand = new long[usable.length];
        for (int set = 1; set < sets; set++) {
            int k = Integer.numberOfTrailingZeros(set);
            usable[set] = usable[set & (set - 1)] | usableNodes(k);
            demand[set] = demand[set & (set - 1)] + volume[k];
        }
        for (int i = usable.length - 1; failures && i >= 0; i--) {
            usable[i] = usable[i % sets] & ~(1 << i / sets);
            demand[i] = demand[i % sets];
        }
        long least = least(0, usable, demand);
        return least == Long.MAX_VALUE ? Double.POSITIVE_INFINITY : least;
    }

    private int usableNodes(int k) {
        int path = 0;
        int u = ends[k][0];
        for (int v = ends[k][1]; u != v; ) {
            int deeper = Math.max(u, v);
            path |= 1 << deeper;
            u = Math.min(u, v);
            v = parent[deeper];
        }
        return (path | 1 << u) & ~(filterAtSource ? 0 : 1 << ends[k][0]);
    }

    // The least cost at which the nodes from v on meet what each set of attacks still demands.
    private long least(int v, int[] usable, long[] demand) {
        if (Arrays.stream(demand).allMatch(left -> left <= 0)) {
            return 0;
        }
        long least = Long.MAX_VALUE;
        for (int large = 0; v < cpus.length && large * LARGE_CPUS <= cpus[v]; large++) {
            for (int small = 0; small + large * LARGE_CPUS <= cpus[v]; small++) {
                long filtered = small * capacity[0] + large * capacity[1];
                long[] left = new long[demand.length];
                Arrays.setAll(left, set -> demand[set] - (usable[set] >> v & 1) * filtered);
                long rest = least(v + 1, usable, left);
                least = rest == Long.MAX_VALUE
                        ? least
                        : Math.min(least, rest + small * price[0][v] + large * price[1][v]);
            }
        }
        return least;
    }
}
