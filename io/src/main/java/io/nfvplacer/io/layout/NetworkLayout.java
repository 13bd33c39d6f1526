package io.nfvplacer.io.layout;

import io.nfvplacer.Instance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * A place in the plane for each node, by its position in the instance. A typical link is about 1 long, and y grows
 * downwards. The same instance always gets the same layout, in time that is linear in its size.
 *
 * @param period the width of the globe, if links may leave the map on one side and return on the other; otherwise 0
 */
public record NetworkLayout(double[] x, double[] y, double period) {
    private static final double MARGIN = 1.5;

    /** Lays out a network. Parts that hold no located node are packed in rows below the rest. */
    public static NetworkLayout of(Instance instance) {
        Adjacency hops = Adjacency.of(instance);
        NetworkLayout layout = Projection.of(instance.nodes(), hops);
        List<int[]> floating = new ArrayList<>();
        List<Integer> anchored = new ArrayList<>();
        for (int[] component : hops.components()) {
            if (Arrays.stream(component).anyMatch(layout::placed)) {
                Arrays.stream(component).forEach(anchored::add);
            } else {
                floating.add(component);
            }
            new StressLayout(hops, component, layout).place();
        }
        layout.pack(floating, layout.box(anchored.stream().mapToInt(v -> v).toArray()));
        return layout;
    }

    boolean placed(int v) {
        return !Double.isNaN(x[v]);
    }

    double distance(int u, int v) {
        double dx = x[u] - x[v];
        double dy = y[u] - y[v];
        return Math.sqrt(dx * dx + dy * dy);
    }

    record Box(double left, double top, double width, double height) {}

    Box box(int[] nodes) {
        var across = Arrays.stream(nodes).mapToDouble(v -> x[v]).summaryStatistics();
        var down = Arrays.stream(nodes).mapToDouble(v -> y[v]).summaryStatistics();
        return nodes.length == 0
                ? new Box(0, 0, 0, 0)
                : new Box(
                        across.getMin(),
                        down.getMin(),
                        across.getMax() - across.getMin(),
                        down.getMax() - down.getMin());
    }

    private void pack(List<int[]> components, Box above) {
        components.sort(Comparator.comparingInt(component -> -component.length));
        double area = 0;
        for (int[] component : components) {
            Box box = box(component);
            area += (box.width() + MARGIN) * (box.height() + MARGIN);
        }
        double rowWidth = Math.max(above.width(), 1.5 * Math.sqrt(area));
        double left = 0;
        double top = above.top() + above.height() + MARGIN;
        double rowHeight = 0;
        for (int[] component : components) {
            Box box = box(component);
            if (left > 0 && left + box.width() > rowWidth) {
                left = 0;
                top += rowHeight + MARGIN;
                rowHeight = 0;
            }
            for (int v : component) {
                x[v] += above.left() + left - box.left();
                y[v] += top - box.top();
            }
            left += box.width() + MARGIN;
            rowHeight = Math.max(rowHeight, box.height());
        }
    }
}
