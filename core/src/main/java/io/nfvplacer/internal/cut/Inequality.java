package io.nfvplacer.internal.cut;

import io.nfvplacer.internal.graph.Indices;
import io.nfvplacer.internal.program.ColumnLayout;
import io.nfvplacer.spi.Row;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Σ_{v ∈ counted} Σ_n typeWeight_n x^n_v + filterWeight Σ_legs Σ_{v ∈ leg} ϕ^k_v ≥ side, with no negative weight. It
 * names nodes and not columns, so it outlives any one program. Immutable; all node arrays ascend.
 *
 * @param legs at most one for an attack
 */
public record Inequality(int[] counted, double[] typeWeight, List<Leg> legs, double filterWeight, double side) {
    /** The nodes at which an attack's filtering counts. */
    public record Leg(int attack, int[] nodes) {}

    /** The row (1.3) of a path. */
    public static Inequality ofPath(int k, int[] path, double volume) {
        int[] nodes = path.clone();
        Arrays.sort(nodes);
        return new Inequality(new int[0], new double[0], List.of(new Leg(k, nodes)), 1, volume);
    }

    public boolean isPath() {
        return typeWeight.length == 0;
    }

    /** The nodes whose NFVs decide the inequality: those that a cut counts, or all of a path. */
    public BitSet nodes() {
        var nodes = new BitSet();
        Indices.addTo(nodes, isPath() ? legs.get(0).nodes() : counted);
        return nodes;
    }

    /** The most that a unit of traffic, filtered by NFVs of these capacities, adds to the left side. */
    public double weightPerTraffic(double[] capacity) {
        double most = isPath() ? 1 : 0;
        for (int n = 0; n < typeWeight.length; n++) {
            most = Math.max(most, capacity[n] > 0 ? typeWeight[n] / capacity[n] : 0);
        }
        return most;
    }

    /** The coefficient of x^n_v. */
    public double countCoefficient(int n, int v) {
        return Arrays.binarySearch(counted, v) >= 0 ? typeWeight[n] : 0;
    }

    /** The coefficient of ϕ^k_v. */
    public double filterCoefficient(int k, int v) {
        for (Leg leg : legs) {
            if (leg.attack() == k) {
                return Arrays.binarySearch(leg.nodes(), v) >= 0 ? filterWeight : 0;
            }
        }
        return 0;
    }

    /** The row in a program, where a variable without a column is 0. */
    public Row in(ColumnLayout layout) {
        double scale = isPath() ? layout.unit(legs.get(0).attack()) : 1;
        Row.Builder row = Row.builder();
        for (int v : counted) {
            for (int n = 0; n < typeWeight.length; n++) {
                int column = layout.countColumn(n, v);
                row.add(column, column < 0 ? 0 : typeWeight[n]);
            }
        }
        for (Leg leg : legs) {
            for (int v : leg.nodes()) {
                int column = layout.filterColumn(leg.attack(), v);
                row.add(column, column < 0 ? 0 : filterWeight * layout.unit(leg.attack()) / scale);
            }
        }
        return row.atLeast(side / scale);
    }
}
