package io.nfvplacer.internal.auto.annealing;

import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.instance.NfvCatalogue;
import io.nfvplacer.internal.numeric.Tolerance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * The mixes of some types that fit a node and filter more than any cheaper one, by rising cost. They are found by
 * best-first search, only as far as they are asked for.
 */
final class MixTable {
    private static final int MOST_MIXES = 4000;

    /**
     * A mix that a cheaper one beats may take less room, and so grow into one that nothing beats. That is followed up
     * only for so many first mixes, since a large catalogue has far too many.
     */
    private static final int MOST_BEATEN = 1500;

    private final IndexedInstance instance;
    private final NfvCatalogue catalogue;
    private final int node;
    private final PriorityQueue<Mix> waiting = new PriorityQueue<>();
    private final Set<Long> seen = new HashSet<>();
    private final List<Mix> mixes = new ArrayList<>();
    private int beaten;

    final int[] types;

    // By position. The capacity includes that of installed NFVs.
    double[] cost = new double[8];
    double[] capacity = new double[8];
    private double[][] used = new double[8][];
    int size;

    /** The least price of a unit of capacity; infinite if the node can have none. */
    final double rate;

    /** A smaller mix and one more NFV, of the type at this place in {@link #types}. The key tells equal mixes. */
    private record Mix(int[] smaller, int added, double cost, double capacity, double[] used, long key)
            implements Comparable<Mix> {
        int count(int i) {
            return smaller[i] + (i == added ? 1 : 0);
        }

        @Override
        public int compareTo(Mix other) {
            return cost != other.cost ? Double.compare(cost, other.cost) : Double.compare(other.capacity, capacity);
        }
    }

    MixTable(IndexedInstance instance, int node, int[] types) {
        this.instance = instance;
        this.node = node;
        this.types = types;
        catalogue = instance.catalogue();
        double least = Double.POSITIVE_INFINITY;
        for (int n : types) {
            boolean usable = catalogue.limit(n, node) + catalogue.installed()[n][node] > 0;
            least = usable ? Math.min(least, catalogue.rate(n, node)) : least;
        }
        rate = least;
        double installed = catalogue.installedCapacity(types, node);
        waiting.add(new Mix(
                new int[types.length], -1, 0, installed, new double[catalogue.spare()[node].length], 0));
        extend();
    }

    /** The first position from this one on with so much capacity, or the size if there is none. */
    int covering(int from, double wanted) {
        while (capacity[size - 1] < wanted) {
            if (!extend()) {
                return size;
            }
        }
        int low = from;
        int high = size - 1;
        for (int probes = 0; low < high; probes++) {
            // The answer is mostly one of the next few positions.
            int middle = probes < 3 ? low : (low + high) >>> 1;
            if (capacity[middle] < wanted) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Lists one more mix, and tells whether there was one. */
    private boolean extend() {
        while (!waiting.isEmpty() && size < MOST_MIXES) {
            Mix mix = waiting.remove();
            boolean best = size == 0 || mix.capacity() > capacity[size - 1];
            if (best || beaten++ < MOST_BEATEN) {
                addLarger(mix);
            }
            if (best) {
                if (size == cost.length) {
                    cost = Arrays.copyOf(cost, 2 * size);
                    capacity = Arrays.copyOf(capacity, 2 * size);
                    used = Arrays.copyOf(used, 2 * size);
                }
                mixes.add(mix);
                used[size] = mix.used();
                cost[size] = mix.cost();
                capacity[size++] = mix.capacity();
                return true;
            }
        }
        return false;
    }

    private void addLarger(Mix mix) {
        int[] counts = new int[types.length];
        Arrays.setAll(counts, mix::count);
        for (int i = 0; i < types.length; i++) {
            int n = types[i];
            long key = mix.key() + new SplittableRandom(i).nextLong();
            double[] used = mix.used().clone();
            boolean fits = counts[i] < instance.mostUseful(n, node);
            for (int r = 0; r < used.length; r++) {
                used[r] += catalogue.need()[n][r];
                fits &= used[r] <= catalogue.spare()[node][r] * (1 + Tolerance.NOISE);
            }
            if (fits && seen.add(key)) {
                double price = mix.cost() + catalogue.cost()[n][node];
                waiting.add(new Mix(counts, i, price, mix.capacity() + catalogue.capacity()[n], used, key));
            }
        }
    }

    /** How many NFVs a mix has of the type at this place in {@link #types}. */
    int count(int position, int i) {
        return mixes.get(position).count(i);
    }

    /** What a mix takes of a resource. */
    double used(int position, int r) {
        return used[position][r];
    }
}
