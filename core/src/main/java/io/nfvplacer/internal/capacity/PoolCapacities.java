package io.nfvplacer.internal.capacity;

import io.nfvplacer.internal.instance.CapacityPool;
import io.nfvplacer.internal.instance.IndexedInstance;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/** The capacity of each {@link CapacityPool} of one scenario at each node. It may be infinite. Immutable. */
final class PoolCapacities {
    private final IndexedInstance instance;
    private final double[][] capacity;

    /** By class. */
    private final int[][] pools;

    /** Asks a function for the capacity of some types at a node. */
    PoolCapacities(IndexedInstance instance, ToDoubleBiFunction<int[], Integer> ofTypes) {
        this.instance = instance;
        List<CapacityPool> all = CapacityPool.all(instance);
        capacity = new double[all.size()][instance.nodeCount()];
        for (int p = 0; p < capacity.length; p++) {
            int[] types = all.get(p).types();
            Arrays.setAll(capacity[p], v -> ofTypes.applyAsDouble(types, v));
        }
        pools = new int[instance.classes().count()][];
        Arrays.setAll(
                pools,
                c -> IntStream.range(0, all.size())
                        .filter(p -> all.get(p).holds(c))
                        .toArray());
    }

    int poolCount() {
        return capacity.length;
    }

    double of(int pool, int v) {
        return capacity[pool][v];
    }

    /** The pools that hold an attack. */
    int[] poolsOf(int k) {
        return pools[instance.classes().of(k)];
    }

    /** What a node could filter of an attack, were it alone. */
    double available(int k, int v) {
        double least = instance.isBarred(k, v) ? 0 : Double.POSITIVE_INFINITY;
        for (int p : poolsOf(k)) {
            least = Math.min(least, capacity[p][v]);
        }
        return least;
    }

    /** The same for each node, in a new array. */
    double[] available(int k) {
        double[] available = new double[instance.nodeCount()];
        Arrays.setAll(available, v -> available(k, v));
        return available;
    }
}
