package io.nfvplacer.verification.bilevel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The most of Σ x over x ≥ 0 and rows Σ_{j∈S} x_j ≤ b, by a dense simplex with Bland's rule. It uses no backend. */
final class PackingLp {
    private static final double EPSILON = 1e-10;

    private final Map<Object, Double> limits = new LinkedHashMap<>();
    private final List<Set<Object>> columns = new ArrayList<>();

    /** Adds a variable that takes from each of these named limits. At least one is finite. */
    void add(Map<Object, Double> takes) {
        takes.forEach((name, limit) -> {
            if (Double.isFinite(limit)) {
                limits.put(name, limit);
            }
        });
        columns.add(takes.keySet());
    }

    double most() {
        List<Object> names = new ArrayList<>(limits.keySet());
        int rows = names.size();
        int side = columns.size() + rows;
        double[][] table = new double[rows + 1][side + 1];
        int[] basis = new int[rows];
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns.size(); j++) {
                table[i][j] = columns.get(j).contains(names.get(i)) ? 1 : 0;
            }
            basis[i] = columns.size() + i;
            table[i][basis[i]] = 1;
            table[i][side] = limits.get(names.get(i));
        }
        Arrays.fill(table[rows], 0, columns.size(), -1);
        for (int j = 0; j < side; j++) {
            if (table[rows][j] < -EPSILON) {
                pivot(table, basis, j);
                j = -1;
            }
        }
        return table[rows][side];
    }

    private static void pivot(double[][] table, int[] basis, int entering) {
        int side = table[0].length - 1;
        int leaving = IntStream.range(0, basis.length)
                .filter(i -> table[i][entering] > EPSILON)
                .boxed()
                .min(Comparator.<Integer>comparingDouble(i -> Math.max(0, table[i][side]) / table[i][entering])
                        .thenComparingInt(i -> basis[i]))
                .orElseThrow();
        basis[leaving] = entering;
        double[] row = table[leaving].clone();
        for (int i = 0; i < table.length; i++) {
            double factor = (table[i][entering] - (i == leaving ? 1 : 0)) / row[entering];
            for (int j = 0; j <= side; j++) {
                table[i][j] -= factor * row[j];
            }
        }
    }
}
