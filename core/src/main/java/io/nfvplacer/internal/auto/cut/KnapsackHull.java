package io.nfvplacer.internal.auto.cut;

import io.nfvplacer.internal.numeric.Tolerance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Exact separation over the convex hull of Σ_n φ^n y_n + s ≥ Ψ, with whole y ≥ 0 and real s ≥ 0: one of Boyd's Fenchel
 * cuts. The minimal mixes of types are listed, and the weights w that minimise w·point subject to w·mix ≥ 1 are the
 * duals of a linear program with a row for each type and one for s. It is too small, and solved too often, for a
 * backend. The side is taken from the list, so the cut is valid however the pivots went.
 */
final class KnapsackHull {
    private static final int MOST_MIXES = 4000;
    private static final int MOST_PIVOTS = 60;

    private final double[] capacity;
    private final int real;
    private long work;
    private final List<double[]> mixes = new ArrayList<>();

    KnapsackHull(double[] capacity) {
        this.capacity = capacity;
        real = capacity.length;
    }

    /** The deepest cut for a point (y, s), which need not violate it; none if there are too many mixes. */
    Optional<Rounding> separate(double volume, double[] counts, double filtered) {
        Integer[] order = IntStream.range(0, capacity.length)
                .filter(n -> capacity[n] > 0)
                .boxed()
                .toArray(Integer[]::new);
        Arrays.sort(order, Comparator.comparingDouble(n -> -capacity[n]));
        if (!list(order, 0, new double[capacity.length + 1], volume, Tolerance.HAIR * volume)) {
            return Optional.empty();
        }
        double[] point = Arrays.copyOf(counts, capacity.length + 1);
        point[real] = filtered;
        for (int i = 0; i < point.length; i++) {
            point[i] +=
                    i == real || capacity[i] == 0 ? Tolerance.WIDE_TIE_BREAK : Tolerance.WIDE_TIE_BREAK / capacity[i];
        }
        return normalised(weights(point), order[0]);
    }

    long work() {
        return work + 500 + (20L + real) * mixes.size();
    }

    // The last type fills the rest, rounded either way. The mixes in between are convex combinations.
    private boolean list(Integer[] order, int depth, double[] mix, double rest, double hair) {
        int n = order[depth];
        double most = Math.max(0, Math.ceil((rest - hair) / capacity[n]));
        for (double count = 0; count <= most && mixes.size() < MOST_MIXES; count++) {
            mix[n] = count;
            double left = rest - count * capacity[n];
            if (depth + 1 < order.length && left > hair) {
                list(order, depth + 1, mix, left, hair);
            } else {
                mix[real] = left > hair ? left : 0;
                mixes.add(mix.clone());
                count = Math.max(count, most - 2);
            }
        }
        mix[n] = 0;
        return mixes.size() < MOST_MIXES;
    }

    // The revised simplex method on max Σ λ, with Σ λ mix ≤ point. A row of the table holds B⁻¹ and the basic value.
    private double[] weights(double[] point) {
        int size = point.length;
        double[][] table = new double[size + 1][size + 1];
        for (int i = 0; i < size; i++) {
            table[i][i] = 1;
            table[i][size] = point[i];
        }
        double[] weights = table[size];
        for (int pivots = 0; pivots < MOST_PIVOTS; pivots++) {
            double[] entering = lightest(weights);
            double profit = 1;
            for (int i = 0; i < size; i++) {
                if (weights[i] < -Tolerance.NOISE) {
                    entering = new double[size];
                    entering[i] = 1;
                    profit = 0;
                }
            }
            if (dot(entering, weights) - profit > -Tolerance.NOISE || !pivot(table, entering, profit)) {
                break;
            }
        }
        return Arrays.copyOf(weights, size);
    }

    private static boolean pivot(double[][] table, double[] entering, double profit) {
        int size = entering.length;
        double[] column = new double[size + 1];
        int leaving = -1;
        for (int i = 0; i <= size; i++) {
            column[i] = dot(entering, table[i]) - (i == size ? profit : 0);
            if (i < size
                    && column[i] > Tolerance.NOISE
                    && (leaving < 0 || table[i][size] / column[i] < table[leaving][size] / column[leaving])) {
                leaving = i;
            }
        }
        for (int j = 0; j <= size && leaving >= 0; j++) {
            table[leaving][j] /= column[leaving];
            for (int i = 0; i <= size; i++) {
                table[i][j] -= i == leaving ? 0 : column[i] * table[leaving][j];
            }
        }
        return leaving >= 0;
    }

    private Optional<Rounding> normalised(double[] weights, int largest) {
        double unit = weights[largest];
        if (!(unit > Tolerance.NOISE)) {
            return Optional.empty();
        }
        Arrays.setAll(weights, i -> Math.max(0, weights[i] / unit));
        return Optional.of(new Rounding(Arrays.copyOf(weights, real), weights[real], dot(lightest(weights), weights)));
    }

    private double[] lightest(double[] weights) {
        work += 3L * (real + 1) * (mixes.size() + 2 * real + 10);
        double[] lightest = mixes.get(0);
        double least = Double.POSITIVE_INFINITY;
        for (double[] mix : mixes) {
            double weight = dot(mix, weights);
            if (weight < least) {
                least = weight;
                lightest = mix;
            }
        }
        return lightest;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
