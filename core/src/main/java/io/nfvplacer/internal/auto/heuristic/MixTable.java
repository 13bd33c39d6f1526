package io.nfvplacer.internal.auto.heuristic;

import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.instance.NfvCatalogue;
import io.nfvplacer.internal.plan.Site;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * The mixes of types that fit a node and that no cheaper one beats in every pool, by rising cost. They are listed only as
 * far as they are asked for, and no further than a fixed amount of search finds them.
 */
final class MixTable {
    private static final int MOST_VISITS = 4000;

    private final IndexedInstance instance;
    private final int node;
    private final int pools;
    private final PriorityQueue<Mix> waiting = new PriorityQueue<>();
    private final List<Mix> mixes = new ArrayList<>();
    private int visits;

    /** By position. */
    double[] cost = new double[8];

    /** By position and then pool, installed NFVs included. */
    double[] capacity;

    int size;

    /** The least price of a unit of capacity; infinite if the node can have none. */
    final double rate;

    /** Its successors add an NFV of the last type that it added, or of a later one, so that each mix comes once. */
    private record Mix(Site site, int lastType, double cost) implements Comparable<Mix> {
        @Override
        public int compareTo(Mix other) {
            return Double.compare(cost, other.cost);
        }
    }

    MixTable(IndexedInstance instance, int node) {
        this.instance = instance;
        this.node = node;
        pools = instance.pools().size();
        capacity = new double[pools * cost.length];
        NfvCatalogue catalogue = instance.catalogue();
        rate = IntStream.range(0, catalogue.typeCount())
                .filter(n -> catalogue.capacity()[n] > 0
                        && catalogue.limit(n, node) + catalogue.installed()[n][node] > 0)
                .mapToDouble(n -> catalogue.rate(n, node))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        waiting.add(new Mix(new Site(instance, node), 0, 0));
        extend();
    }

    /** Lists one more mix, and tells whether there was one. */
    boolean extend() {
        while (!waiting.isEmpty() && visits++ < MOST_VISITS) {
            Mix mix = waiting.remove();
            for (int n = mix.lastType(); n < instance.catalogue().typeCount(); n++) {
                if (mix.site().room(n) > 0 && mix.site().started(n) < instance.mostUseful(n, node)) {
                    Site larger = mix.site().copy();
                    larger.start(n, 1);
                    waiting.add(
                            new Mix(larger, n, mix.cost() + instance.catalogue().cost()[n][node]));
                }
            }
            for (int p = 0; p < pools; p++) {
                capacity[size * pools + p] = mix.site().capacity(p);
            }
            if (!isDominated(size)) {
                mixes.add(mix);
                cost[size++] = mix.cost();
                if (size == cost.length) {
                    cost = Arrays.copyOf(cost, 2 * size);
                    capacity = Arrays.copyOf(capacity, 2 * size * pools);
                }
                return true;
            }
        }
        waiting.clear();
        return false;
    }

    private boolean isDominated(int position) {
        for (int other = position - 1; other >= 0; other--) {
            boolean beats = true;
            for (int p = 0; p < pools && beats; p++) {
                beats = capacity[other * pools + p] >= capacity[position * pools + p];
            }
            if (beats) {
                return true;
            }
        }
        return false;
    }

    long count(int position, int n) {
        return mixes.get(position).site().started(n);
    }
}
