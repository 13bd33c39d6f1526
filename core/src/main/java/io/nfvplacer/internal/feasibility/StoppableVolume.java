package io.nfvplacer.internal.feasibility;

import io.nfvplacer.internal.graph.Indices;
import io.nfvplacer.internal.graph.WeightedPath;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.instance.NfvCatalogue;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.PathConstraints;
import io.nfvplacer.spi.Monitor;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** An upper bound on what any plan stops of an attack: what its weakest path holds if it gets all the room. Not thread-safe. */
public final class StoppableVolume {
    private final IndexedInstance instance;
    private final PathConstraints paths;

    /** By the types that handle an attack, the most that each node could filter of it. */
    private final Map<BitSet, double[]> most = new HashMap<>();

    public StoppableVolume(IndexedInstance instance) {
        this.instance = instance;
        paths = new PathConstraints(instance);
    }

    /** The instance with each volume lowered to its bound, for as long as the monitor allows. */
    public static IndexedInstance capped(IndexedInstance instance, Monitor monitor) {
        var alone = new StoppableVolume(instance);
        return instance.withVolumes(k -> instance.attack(k).volume() > 0 && !monitor.shouldStop()
                ? alone.of(k)
                : instance.attack(k).volume());
    }

    /** The bound, or the attack's volume if that is no more than a plan's tolerance above it. */
    double of(int k) {
        double volume = instance.attack(k).volume();
        double required = volume * (1 - Tolerance.PLAN);
        double bound = atMost(required, k);
        return bound < required ? bound : volume;
    }

    /** The bound on an attack of any volume, or some limit if that is lower. */
    public double atMost(double limit, int k) {
        double[] utmost = most.computeIfAbsent(instance.attack(k).types(), this::mostFiltering);
        return paths.pathBelow(limit, k, instance.setBarred(k, utmost.clone(), 0))
                .map(WeightedPath::weight)
                .orElse(limit);
    }

    private double[] mostFiltering(BitSet able) {
        NfvCatalogue catalogue = instance.catalogue();
        int[] types = Indices.of(able);
        return IntStream.range(0, instance.nodeCount())
                .mapToDouble(v -> catalogue.installedCapacity(types, v) + catalogue.mostCapacity(types, v))
                .toArray();
    }
}
