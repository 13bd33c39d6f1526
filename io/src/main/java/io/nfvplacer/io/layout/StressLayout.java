package io.nfvplacer.io.layout;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Places the unlocated nodes of one component so that distances on the map match distances in hops: sparse stress
 * majorisation (Ortmann, Klimenta and Brandes, 2016). A node heeds its nearest nodes and the pivots, so a round takes
 * linear time. Located nodes never move.
 */
final class StressLayout {
    private static final int NEAREST = 40;
    private static final int MOST_PIVOTS = 200;
    private static final int LEAST_PIVOTS = 16;
    private static final int PIVOT_TERMS = 500_000;
    private static final int ROUNDS = 60;
    private static final double ELBOW_ROOM = 0.5;

    private final Adjacency hops;
    private final int[] component;
    private final NetworkLayout layout;
    private final int[] located;
    private final boolean mostlyLocated;
    private final Random random = new Random(1);

    StressLayout(Adjacency hops, int[] component, NetworkLayout layout) {
        this.hops = hops;
        this.component = component;
        this.layout = layout;
        located = Arrays.stream(component).filter(layout::placed).toArray();
        mostlyLocated = 2 * located.length >= component.length;
    }

    void place() {
        int size = component.length;
        int[] free = IntStream.range(0, size)
                .filter(i -> !layout.placed(component[i]))
                .toArray();
        // Where geography gives the overall shape, pivots would only distort it.
        int wanted = mostlyLocated ? 0 : Math.max(LEAST_PIVOTS, Math.min(MOST_PIVOTS, PIVOT_TERMS / size));
        Pivots pivots = Pivots.choose(Math.min(size, wanted), component, hops);
        if (located.length == 0) {
            startFrom(pivots.mainAxes(random));
        } else {
            growFromLocated();
        }
        List<Adjacency.Reach> near = Arrays.stream(free)
                .mapToObj(i -> hops.nearest(NEAREST, component[i]))
                .toList();
        double nodesPerPivot = Math.max(1, (double) size / Math.max(1, wanted));
        for (int round = 0; round < ROUNDS; round++) {
            for (int f = 0; f < free.length; f++) {
                var pull = new Pull(component[free[f]]);
                Adjacency.Reach reach = near.get(f);
                for (int r = 1; r < reach.nodes().length; r++) {
                    pull.add(reach.nodes()[r], reach.hops()[r], 1);
                }
                for (int p = 0; p < pivots.nodes().length; p++) {
                    int distance = pivots.hops()[free[f]][p];
                    pull.add(component[pivots.nodes()[p]], distance, Math.min(nodesPerPivot, distance));
                }
                pull.apply();
            }
        }
    }

    private void startFrom(double[][] axes) {
        for (int i = 0; i < component.length; i++) {
            // The leaves of one hub have the same distances to all pivots; noise lets them part.
            layout.x()[component[i]] = axes[0][i] + random.nextDouble() / 2;
            layout.y()[component[i]] = axes[1][i] + random.nextDouble() / 2;
        }
    }

    private void growFromLocated() {
        for (int v : hops.nearest(component.length, located).nodes()) {
            if (!layout.placed(v)) {
                int parent = Arrays.stream(hops.neighbours(v))
                        .filter(layout::placed)
                        .findFirst()
                        .orElseThrow();
                double angle = 2 * Math.PI * random.nextDouble();
                layout.x()[v] = layout.x()[parent] + Math.cos(angle);
                layout.y()[v] = layout.y()[parent] + Math.sin(angle);
            }
        }
    }

    /** The weighted mean of the places where other nodes would have one node. */
    private final class Pull {
        private final int v;
        private double x;
        private double y;
        private double total;

        Pull(int v) {
            this.v = v;
        }

        void add(int other, int wanted, double strength) {
            double actual = layout.distance(v, other);
            // On a real map a hop can span an ocean or a street, so neighbours attract and the others only repel.
            double goal = mostlyLocated ? ELBOW_ROOM : wanted;
            if (actual == 0 || (located.length > 0 && wanted > 1 && actual > goal)) {
                return;
            }
            double weight = strength / wanted / wanted;
            double stretch = goal / actual;
            x += weight * (layout.x()[other] + stretch * (layout.x()[v] - layout.x()[other]));
            y += weight * (layout.y()[other] + stretch * (layout.y()[v] - layout.y()[other]));
            total += weight;
        }

        void apply() {
            if (total > 0) {
                layout.x()[v] = x / total;
                layout.y()[v] = y / total;
            }
        }
    }
}
