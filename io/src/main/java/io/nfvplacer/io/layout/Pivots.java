package io.nfvplacer.io.layout;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Random;

/**
 * A few nodes far from each other, with their distance to every node of a component. They stand in for all distant
 * pairs, and give a first drawing by pivot MDS (Brandes and Pich, 2006).
 *
 * @param nodes each pivot's place in the component
 * @param hops for each node of the component, its distance to each pivot
 */
record Pivots(int[] nodes, int[][] hops) {
    private static final int POWER_STEPS = 100;

    /** Takes as each next pivot the node that is farthest from those so far. */
    static Pivots choose(int count, int[] component, Adjacency graph) {
        Map<Integer, Integer> place = new HashMap<>();
        Arrays.stream(component).forEach(v -> place.put(v, place.size()));
        var pivots = new Pivots(new int[count], new int[component.length][count]);
        int[] toNearest = new int[component.length];
        Arrays.fill(toNearest, Integer.MAX_VALUE);
        int next = component.length - 1;
        for (int p = 0; p < count; p++) {
            pivots.nodes[p] = next;
            Adjacency.Reach reach = graph.nearest(component.length, component[next]);
            for (int r = 0; r < component.length; r++) {
                int i = Objects.requireNonNull(place.get(reach.nodes()[r]));
                pivots.hops[i][p] = reach.hops()[r];
                toNearest[i] = Math.min(toNearest[i], reach.hops()[r]);
            }
            for (int i = 0; i < component.length; i++) {
                next = toNearest[i] > toNearest[next] ? i : next;
            }
        }
        return pivots;
    }

    /** The nodes' coordinates along the two main axes, each scaled so that its extent is in hops. */
    double[][] mainAxes(Random random) {
        double[][] centred = doubleCentred();
        int count = nodes.length;
        double[][] gram = new double[count][count];
        for (double[] row : centred) {
            for (int p = 0; p < count; p++) {
                for (int q = 0; q < count; q++) {
                    gram[p][q] += row[p] * row[q];
                }
            }
        }
        double[] first = eigenvector(gram, new double[count], random);
        double[][] axes = {times(centred, first), times(centred, eigenvector(gram, first, random))};
        var extent = Arrays.stream(axes[0]).summaryStatistics();
        double scale =
                Arrays.stream(hops[nodes[0]]).max().orElse(0) / Math.max(1e-9, extent.getMax() - extent.getMin());
        for (double[] axis : axes) {
            Arrays.setAll(axis, i -> axis[i] * scale);
        }
        return axes;
    }

    private double[][] doubleCentred() {
        double[][] squares = new double[hops.length][];
        double[] columnMeans = new double[nodes.length];
        for (int i = 0; i < hops.length; i++) {
            double[] row =
                    Arrays.stream(hops[i]).mapToDouble(d -> (double) d * d).toArray();
            double mean = Arrays.stream(row).average().orElse(0);
            for (int p = 0; p < row.length; p++) {
                row[p] -= mean;
                columnMeans[p] += row[p] / hops.length;
            }
            squares[i] = row;
        }
        for (double[] row : squares) {
            Arrays.setAll(row, p -> row[p] - columnMeans[p]);
        }
        return squares;
    }

    /** Power iteration for the leading eigenvector that is orthogonal to a known one. */
    private static double[] eigenvector(double[][] matrix, double[] known, Random random) {
        double[] vector = random.doubles(known.length).toArray();
        for (int step = 0; step < POWER_STEPS; step++) {
            double[] next = times(matrix, vector);
            double overlap = dot(next, known);
            Arrays.setAll(next, p -> next[p] - overlap * known[p]);
            double norm = Math.max(1e-9, Math.sqrt(dot(next, next)));
            Arrays.setAll(vector, p -> next[p] / norm);
        }
        return vector;
    }

    private static double[] times(double[][] matrix, double[] vector) {
        return Arrays.stream(matrix).mapToDouble(row -> dot(row, vector)).toArray();
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
