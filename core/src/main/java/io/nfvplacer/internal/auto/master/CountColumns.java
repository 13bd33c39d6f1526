package io.nfvplacer.internal.auto.master;

import io.nfvplacer.internal.graph.Indices;
import io.nfvplacer.internal.simplex.Simplex;
import io.nfvplacer.internal.simplex.SparseVector;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;

/** The bounds on all counts, and for each node in the master its columns x^n_v and its rows (1.2). */
final class CountColumns {
    /** A smaller count is the simplex method's noise. */
    private static final double LEAST_COUNT = 1e-12;

    private final MasterProblem problem;
    private final Simplex lp;
    private final double money;
    private final double traffic;
    private final double[] lower;
    private final double[] upper;
    private final BitSet nodes = new BitSet();
    // Numbers in the linear program, or −1.
    private final int[] column;
    private final int[][] capacityRow;

    /** Starts with no node. The linear program counts costs in this much money. */
    CountColumns(MasterProblem problem, Simplex lp, double money) {
        this.problem = problem;
        this.lp = lp;
        this.money = money;
        traffic = Math.max(1, problem.largestCapacity());
        lower = new double[problem.size()];
        upper = new double[lower.length];
        Arrays.setAll(upper, problem::upper);
        column = new int[lower.length];
        Arrays.fill(column, -1);
        capacityRow = new int[problem.nodeCount()][];
    }

    boolean has(int v) {
        return nodes.get(v);
    }

    int[] nodes() {
        return Indices.of(nodes);
    }

    /** Adds a node's columns, with their entries in these rows. */
    void add(int v, Collection<MasterRow> rows) {
        nodes.set(v);
        int first = problem.count(0, v);
        SparseVector[] entries = new SparseVector[problem.typeCount()];
        Arrays.setAll(entries, n -> new SparseVector());
        for (MasterRow row : rows) {
            int[] counts = row.inequality.counts();
            int at = Arrays.binarySearch(counts, first);
            for (at = at < 0 ? -at - 1 : at; at < counts.length && counts[at] < first + entries.length; at++) {
                entries[counts[at] - first].add(row.number, row.inequality.weights()[at]);
            }
        }
        for (int j = first; j < first + entries.length; j++) {
            if (problem.upper(j) > 0) {
                column[j] = lp.addColumn(problem.cost(j) / money, lower[j], upper[j], entries[j - first]);
            }
        }
        capacityRow[v] = new int[problem.poolCount()];
        Arrays.fill(capacityRow[v], -1);
    }

    /** Enters the columns into a new row. */
    void enter(Inequality row, SparseVector entries) {
        for (int i = 0; i < row.counts().length; i++) {
            if (column[row.counts()[i]] >= 0 && row.weights()[i] != 0) {
                entries.add(column[row.counts()[i]], row.weights()[i]);
            }
        }
    }

    /** Enters a new column, which filters an attack at a node, into that node's rows (1.2). */
    void load(int k, int v, SparseVector entries) {
        for (int p : problem.poolsOf(k)) {
            if (capacityRow[v][p] < 0) {
                capacityRow[v][p] = addCapacityRow(p, v);
            }
            entries.add(capacityRow[v][p], -problem.volume(k) / traffic);
        }
    }

    private int addCapacityRow(int p, int v) {
        var terms = new SparseVector();
        for (int n : problem.types(p)) {
            if (column[problem.count(n, v)] >= 0) {
                terms.add(column[problem.count(n, v)], problem.capacity(n) / traffic);
            }
        }
        return lp.addRow(terms, -problem.installedCapacity(p, v) / traffic, Double.POSITIVE_INFINITY);
    }

    double lower(int j) {
        return lower[j];
    }

    double upper(int j) {
        return upper[j];
    }

    void setRange(int j, double low, double high) {
        lower[j] = low;
        upper[j] = high;
        if (column[j] >= 0) {
            lp.setBounds(column[j], low, high);
        }
    }

    /** All counts in the last solution. */
    double[] solution() {
        double[] counts = new double[lower.length];
        for (int v = nodes.nextSetBit(0); v >= 0; v = nodes.nextSetBit(v + 1)) {
            for (int j = problem.count(0, v); j < problem.count(0, v + 1); j++) {
                if (column[j] >= 0 && lp.value(column[j]) > LEAST_COUNT) {
                    counts[j] = Math.max(lower[j], Math.min(upper[j], lp.value(column[j])));
                }
            }
        }
        return counts;
    }

    /** Fills in the price of a unit of traffic, by pool and node. */
    void readDuals(double[][] prices) {
        for (int p = 0; p < prices.length; p++) {
            Arrays.fill(prices[p], 0);
            for (int v = nodes.nextSetBit(0); v >= 0; v = nodes.nextSetBit(v + 1)) {
                if (capacityRow[v][p] >= 0) {
                    prices[p][v] = Math.max(0, lp.reducedCost(capacityRow[v][p])) * money / traffic;
                }
            }
        }
    }

    /** Forgets a node if it can go, with its rows (1.1), without a pivot. Adds their numbers to a set. */
    void dropIfIdle(int v, List<MasterRow> resourceRows, BitSet gone) {
        var numbers = new BitSet();
        Arrays.stream(capacityRow[v]).filter(row -> row >= 0).forEach(numbers::set);
        resourceRows.forEach(row -> numbers.set(row.number));
        boolean idle = numbers.stream().allMatch(lp::isBasic);
        for (int j = problem.count(0, v); j < problem.count(0, v + 1); j++) {
            if (column[j] >= 0) {
                idle &= !lp.isBasic(column[j]) && lp.value(column[j]) == 0 && lower[j] == 0;
                numbers.set(column[j]);
            }
        }
        if (idle) {
            gone.or(numbers);
            nodes.clear(v);
            Arrays.fill(column, problem.count(0, v), problem.count(0, v + 1), -1);
        }
    }
}
