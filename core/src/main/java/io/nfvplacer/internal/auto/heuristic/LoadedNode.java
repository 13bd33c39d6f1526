package io.nfvplacer.internal.auto.heuristic;

import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.instance.NfvCatalogue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A node's load in each pool, and the cheapest mix of types that filters it. Mutable. */
final class LoadedNode {
    /** The overload that counts as none. It is well inside what the checker allows. */
    private static final double NOISE = 1e-10;

    /** Of parts whose prices per unit differ by less than this factor, the larger is the better fit. */
    private static final double SAME_RATE = 1.02;

    private final MixTable table;
    private final double[] load;
    private final BitSet attacks = new BitSet();
    private int mix;
    private double bestFit;

    private LoadedNode(MixTable table, int pools) {
        this.table = table;
        load = new double[pools];
    }

    /** All nodes, with no load. Those that have the same offer share a table. */
    static LoadedNode[] allOf(IndexedInstance instance) {
        NfvCatalogue catalogue = instance.catalogue();
        Map<List<Double>, MixTable> tables = new HashMap<>();
        LoadedNode[] nodes = new LoadedNode[instance.nodeCount()];
        Arrays.setAll(nodes, v -> {
            List<Double> offer = new ArrayList<>();
            for (int n = 0; n < catalogue.typeCount(); n++) {
                offer.addAll(List.of(catalogue.cost()[n][v], catalogue.limit(n, v), (double)
                        catalogue.installed()[n][v]));
            }
            Arrays.stream(catalogue.spare()[v]).forEach(offer::add);
            return new LoadedNode(
                    tables.computeIfAbsent(offer, same -> new MixTable(instance, v)),
                    instance.pools().size());
        });
        return nodes;
    }

    /** The least price of a unit of capacity; infinite if the node can have none. */
    double rate() {
        return table.rate;
    }

    /** The attacks that it filters. Its owner keeps this set. */
    BitSet attacks() {
        return attacks;
    }

    /** After {@link #costOfAdding}: that amount, or a smaller one that is cheap per unit because it just fills a mix. */
    double bestFit() {
        return bestFit;
    }

    boolean isOverloaded() {
        return room(mix, new int[0]) < -2 * NOISE;
    }

    double cost() {
        return table.cost[mix];
    }

    long count(int n) {
        return table.count(mix, n);
    }

    /** How much more the present mix can filter of an attack that is in these pools. */
    double idle(int[] pools) {
        double least = Double.POSITIVE_INFINITY;
        for (int p : pools) {
            double room = table.capacity[mix * load.length + p] - load[p];
            least = room < least ? room : least;
        }
        return least;
    }

    // Negative if the mix cannot even filter the present load.
    private double room(int position, int[] pools) {
        if (load.length == 1) {
            return table.capacity[position] - load[0];
        }
        double least = Double.POSITIVE_INFINITY;
        for (int p = 0, i = 0; p < load.length; p++) {
            double room = table.capacity[position * load.length + p] - load[p];
            if (room < -2 * NOISE) {
                return room;
            } else if (i < pools.length && pools[i] == p) {
                least = room < least ? room : least;
                i++;
            }
        }
        return least;
    }

    /** What filtering this much more would cost; infinite if it does not fit. A better fit costs at most the money. */
    double costOfAdding(int[] pools, double amount, double money) {
        bestFit = amount;
        if (idle(pools) >= amount - NOISE) {
            return 0;
        }
        bestFit = 0;
        double bestRate = Double.POSITIVE_INFINITY;
        for (int position = mix + 1; position < table.size || table.extend(); position++) {
            double room = room(position, pools);
            double extra = table.cost[position] - table.cost[mix];
            if (room >= amount - NOISE) {
                bestFit = bestFit == 0 ? amount : bestFit;
                return extra;
            } else if (room > NOISE && extra <= money && extra <= bestRate * room * SAME_RATE) {
                bestRate = Math.min(bestRate, extra / room);
                bestFit = room;
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    /** Filters more, or less if the amount is negative, and returns by how much the cost rises. */
    double add(int[] pools, double amount) {
        double before = cost();
        for (int p : pools) {
            load[p] += amount;
        }
        if (amount < 0 && load.length > 1) {
            mix = 0;
        }
        while (amount < 0 && mix > 0 && room(mix - 1, pools) >= -2 * NOISE) {
            mix--;
        }
        while (room(mix, pools) < -2 * NOISE && (mix + 1 < table.size || table.extend())) {
            mix++;
        }
        return cost() - before;
    }

    void clear() {
        Arrays.fill(load, 0);
        attacks.clear();
        mix = 0;
    }
}
