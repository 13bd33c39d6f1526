package io.nfvplacer.io.layout;

import io.nfvplacer.Node;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Places the nodes that have coordinates, and leaves the others at NaN. Degrees get an equirectangular projection that
 * is true at their middle latitude; larger figures are taken for a plane.
 */
final class Projection {
    private static final double CIRCLE = 360;
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
    private static final double SPREAD = 0.15;

    private Projection() {}

    static NetworkLayout of(List<Node> nodes, Adjacency hops) {
        double[] east = nodes.stream()
                .mapToDouble(node -> node.longitude().orElse(Double.NaN))
                .toArray();
        double[] south = nodes.stream()
                .mapToDouble(node -> -node.latitude().orElse(Double.NaN))
                .toArray();
        var layout = new NetworkLayout(east, south, 0);
        int[] located = IntStream.range(0, nodes.size()).filter(layout::placed).toArray();
        double period = 0;
        if (Arrays.stream(located).allMatch(v -> Math.abs(south[v]) <= 90 && Math.abs(east[v]) <= CIRCLE / 2)) {
            NetworkLayout.Box box = layout.box(located);
            double shrink = Math.max(0.3, Math.cos(Math.toRadians(box.top() + box.height() / 2)));
            double cut = westernEdge(
                    Arrays.stream(located).mapToDouble(v -> east[v]).sorted().toArray());
            for (int v : located) {
                east[v] = (east[v] < cut ? east[v] + CIRCLE : east[v]) * shrink;
            }
            period = CIRCLE * shrink;
        }
        NetworkLayout.Box box = layout.box(located);
        double unit = typicalLink(layout, located, hops);
        for (int v : located) {
            east[v] = (east[v] - box.left()) / unit;
            south[v] = (south[v] - box.top()) / unit;
        }
        separate(layout, located);
        return new NetworkLayout(east, south, box.width() > period / 2 ? period / unit : 0);
    }

    /** The map is cut at the date line, unless the network spans it and leaves a much wider gap elsewhere. */
    private static double westernEdge(double[] longitudes) {
        double edge = -CIRCLE;
        double widest = longitudes.length == 0 ? 0 : longitudes[0] + CIRCLE - longitudes[longitudes.length - 1] + 45;
        for (int i = 1; i < longitudes.length; i++) {
            if (longitudes[i] - longitudes[i - 1] > widest) {
                widest = longitudes[i] - longitudes[i - 1];
                edge = longitudes[i];
            }
        }
        return edge;
    }

    private static double typicalLink(NetworkLayout layout, int[] located, Adjacency hops) {
        NetworkLayout.Box box = layout.box(located);
        double extent = Math.max(box.width(), box.height());
        double[] lengths = Arrays.stream(located)
                .boxed()
                .flatMapToDouble(u -> Arrays.stream(hops.neighbours(u)).mapToDouble(v -> layout.distance(u, v)))
                .filter(length -> length > 0 && length < Double.POSITIVE_INFINITY)
                .sorted()
                .toArray();
        double typical = lengths.length > 0 ? lengths[lengths.length / 2] : extent / Math.sqrt(layout.x().length);
        return typical > 0 ? Math.max(typical, extent / 1000) : 1;
    }

    /** Routers of one city share their coordinates. On a small spiral, zooming tells them apart. */
    private static void separate(NetworkLayout layout, int[] located) {
        Map<List<Double>, Integer> seen = new HashMap<>();
        for (int v : located) {
            int earlier = seen.merge(List.of(layout.x()[v], layout.y()[v]), 1, Integer::sum) - 1;
            layout.x()[v] += SPREAD * Math.sqrt(earlier) * Math.cos(earlier * GOLDEN_ANGLE);
            layout.y()[v] += SPREAD * Math.sqrt(earlier) * Math.sin(earlier * GOLDEN_ANGLE);
        }
    }
}
