package io.nfvplacer.internal.auto.master;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Σ_j weight_j x_j + Σ_terms weight Σ_{v ∈ term} y_kv ≥ side, where y_kv = ϕ^k_v / ψ_k. It names counts and nodes, not
 * columns, so it holds for the columns still to be priced. Immutable; all index arrays ascend, and the
 * terms are ordered by attack.
 */
public final class Inequality {
    private final int[] counts;
    private final double[] weights;
    private final Term[] terms;
    private final double side;
    // Most inequalities are compared by their violation alone, so this waits until it is needed.
    private int hash;

    /** An attack's share at some nodes, and its weight. */
    public record Term(int attack, int[] nodes, double weight) {
        boolean holds(int v) {
            return Arrays.binarySearch(nodes, v) >= 0;
        }

        /** Its coefficient in the column of a node cut. */
        double coefficient(int[] cut) {
            int common = 0;
            for (int v : cut) {
                common += holds(v) ? 1 : 0;
            }
            return common * weight;
        }
    }

    public Inequality(int[] counts, double[] weights, List<Term> terms, double side) {
        this.counts = counts;
        this.weights = weights;
        this.terms = terms.toArray(new Term[0]);
        this.side = side;
    }

    /** An inequality on counts alone. */
    public Inequality(int[] counts, double[] weights, double side) {
        this(counts, weights, List.of(), side);
    }

    /** The same without the terms of weight 0. It overwrites both arrays. */
    public static Inequality sparse(int[] counts, double[] weights, double side) {
        int size = 0;
        for (int i = 0; i < counts.length; i++) {
            if (weights[i] != 0) {
                counts[size] = counts[i];
                weights[size++] = weights[i];
            }
        }
        return new Inequality(Arrays.copyOf(counts, size), Arrays.copyOf(weights, size), side);
    }

    /** The same, given a weight for every count. */
    public static Inequality sparse(double[] weights, double side) {
        int[] all = new int[weights.length];
        Arrays.setAll(all, j -> j);
        return sparse(all, weights, side);
    }

    /** Σ x_j ≥ side over these counts or, with the sign −1, Σ x_j ≤ side. */
    static Inequality ofTotal(int[] counts, int sign, double side) {
        double[] weights = new double[counts.length];
        Arrays.fill(weights, sign);
        return new Inequality(counts, weights, sign * side);
    }

    /** Do not change the array. */
    public int[] counts() {
        return counts;
    }

    /** The weight of each of the {@link #counts}. Do not change the array. */
    public double[] weights() {
        return weights;
    }

    /** Do not change the array. */
    public Term[] terms() {
        return terms;
    }

    public double side() {
        return side;
    }

    /** By how much these counts miss it, with no filtering; negative if they have room. */
    public double violation(double[] point) {
        double missed = side;
        for (int i = 0; i < counts.length; i++) {
            missed -= weights[i] * point[counts[i]];
        }
        return missed;
    }

    /** The same for a point of the master. */
    public double violation(MasterPoint point) {
        double missed = violation(point.counts());
        for (Term term : terms) {
            int[] support = point.support(term.attack());
            for (int i = 0; i < support.length; i++) {
                missed -= term.holds(support[i]) ? term.weight() * point.shares(term.attack())[i] : 0;
            }
        }
        return missed;
    }

    @Override
    public int hashCode() {
        if (hash == 0) {
            int sum = 31 * Arrays.hashCode(counts) + Arrays.hashCode(weights) + Float.hashCode((float) side);
            for (Term term : terms) {
                sum += (2 * term.attack() + 1) * Arrays.hashCode(term.nodes());
            }
            hash = sum;
        }
        return hash;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof Inequality that
                && side == that.side
                && terms.length == that.terms.length
                && Arrays.equals(counts, that.counts)
                && Arrays.equals(weights, that.weights))) {
            return false;
        }
        for (int i = 0; i < terms.length; i++) {
            Term mine = terms[i];
            Term theirs = that.terms[i];
            if (mine.attack() != theirs.attack()
                    || mine.weight() != theirs.weight()
                    || !Arrays.equals(mine.nodes(), theirs.nodes())) {
                return false;
            }
        }
        return true;
    }
}
