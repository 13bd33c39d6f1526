package io.nfvplacer.internal.auto.master;

import io.nfvplacer.internal.graph.Indices;
import io.nfvplacer.internal.instance.AttackClasses;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.simplex.Simplex;
import io.nfvplacer.internal.simplex.SparseVector;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The bounds on all counts, and for each node in the master its columns x^n_v and its rows (1.2).
 *
 * <p>(1.2) is stated as a transportation problem, which unlike Hall's rows does not grow exponentially. A class has a row,
 * so has a group of types, and a column carries capacity from a group to a class. Where either has no other partner,
 * the two share one row.
 */
final class CountColumns {
    private final MasterProblem problem;
    private final AttackClasses classes;
    private final Simplex lp;
    private final double money;
    private final double traffic;
    private final double[] lower;
    private final double[] upper;
    private final BitSet nodes = new BitSet();

    // Numbers in the linear program, or −1.
    private final int[] column;
    private final int[][] classRow;
    private final int[][] groupRow;

    /** By node: the numbers of all that belongs to its rows (1.2), under keys that every master gives alike. */
    private final Map<Integer, Map<Integer, Integer>> transport = new HashMap<>();

    /** Starts with no node. The linear program counts costs in this much money. */
    CountColumns(MasterProblem problem, Simplex lp, double money) {
        this.problem = problem;
        this.lp = lp;
        this.money = money;
        classes = problem.classes();
        traffic = Math.max(1, problem.largestCapacity());
        lower = new double[problem.size()];
        upper = new double[lower.length];
        Arrays.setAll(upper, problem::upper);
        column = none(lower.length);
        classRow = new int[problem.nodeCount()][];
        groupRow = new int[problem.nodeCount()][];
    }

    private static int[] none(int length) {
        int[] numbers = new int[length];
        Arrays.fill(numbers, -1);
        return numbers;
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
        boolean loaded = problem.attacks().length > 0;
        classRow[v] = none(loaded ? classes.count() : 0);
        groupRow[v] = none(loaded ? classes.groupCount() : 0);
        transport.put(v, new LinkedHashMap<>());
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
        entries.add(rowOfClass(problem.classOf(k), v), -problem.volume(k) / traffic);
    }

    private int rowOfClass(int c, int v) {
        int[] groups = classes.groupsOf(c);
        if (classRow[v][c] < 0 && groups.length == 1) {
            classRow[v][c] = rowOfGroup(groups[0], v);
        } else if (classRow[v][c] < 0) {
            int[] own = groups.length > 0 && classes.group(groups[0]).classes().length == 1
                    ? classes.group(groups[0]).types()
                    : new int[0];
            classRow[v][c] = note(v, key(c, -1), addCapacityRow(own, v));
            for (int i = own.length > 0 ? 1 : 0; i < groups.length; i++) {
                var entries = new SparseVector();
                entries.add(rowOfGroup(groups[i], v), -1);
                entries.add(classRow[v][c], 1);
                note(v, key(c, groups[i]), lp.addColumn(0, 0, Double.POSITIVE_INFINITY, entries));
            }
        }
        return classRow[v][c];
    }

    private int rowOfGroup(int g, int v) {
        if (groupRow[v][g] < 0) {
            groupRow[v][g] = note(v, key(-1, g), addCapacityRow(classes.group(g).types(), v));
        }
        return groupRow[v][g];
    }

    private int key(int c, int g) {
        return (c + 1) * (classes.groupCount() + 1) + g + 1;
    }

    private Map<Integer, Integer> transportAt(int v) {
        return Objects.requireNonNull(transport.get(v));
    }

    private int note(int v, int key, int number) {
        transportAt(v).put(key, number);
        return number;
    }

    private int addCapacityRow(int[] types, int v) {
        var terms = new SparseVector();
        for (int n : types) {
            if (column[problem.count(n, v)] >= 0) {
                terms.add(column[problem.count(n, v)], problem.capacity(n) / traffic);
            }
        }
        double installed = problem.instance().catalogue().installedCapacity(types, v);
        return lp.addRow(terms, -installed / traffic, Double.POSITIVE_INFINITY);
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
                if (column[j] >= 0 && lp.value(column[j]) > Tolerance.LEAST_COUNT) {
                    counts[j] = Math.max(lower[j], Math.min(upper[j], lp.value(column[j])));
                }
            }
        }
        return counts;
    }

    /** Fills in the price of a unit of traffic, by class and node. */
    void readDuals(double[][] prices) {
        for (int c = 0; c < prices.length; c++) {
            Arrays.fill(prices[c], 0);
            for (int v = nodes.nextSetBit(0); v >= 0; v = nodes.nextSetBit(v + 1)) {
                if (classRow[v][c] >= 0) {
                    prices[c][v] = Math.max(0, lp.reducedCost(classRow[v][c])) * money / traffic;
                }
            }
        }
    }

    /** What differs from a basis of slacks alone: pairs of a node and either a key or the complement of a type. */
    int[] basis() {
        IntStream.Builder pairs = IntStream.builder();
        for (int v = nodes.nextSetBit(0); v >= 0; v = nodes.nextSetBit(v + 1)) {
            for (int n = 0; n < problem.typeCount(); n++) {
                if (column[problem.count(n, v)] >= 0 && lp.isBasic(column[problem.count(n, v)])) {
                    pairs.add(v).add(~n);
                }
            }
            for (Map.Entry<Integer, Integer> part : transportAt(v).entrySet()) {
                if (lp.isBasic(part.getValue()) != lp.isRow(part.getValue())) {
                    pairs.add(v).add(part.getKey());
                }
            }
        }
        return pairs.build().toArray();
    }

    /** The number of one of those pairs, whose node is in the master. */
    int numberOf(int v, int key) {
        if (key < 0) {
            return column[problem.count(~key, v)];
        }
        int c = key / (classes.groupCount() + 1) - 1;
        int g = key % (classes.groupCount() + 1) - 1;
        int row = c < 0 ? rowOfGroup(g, v) : rowOfClass(c, v);
        return transportAt(v).getOrDefault(key, row);
    }

    /** Forgets a node if it can go, with its rows (1.1), without a pivot. Adds their numbers to a set. */
    void dropIfIdle(int v, List<MasterRow> resourceRows, BitSet gone) {
        var numbers = new BitSet();
        transportAt(v).values().forEach(numbers::set);
        resourceRows.forEach(row -> numbers.set(row.number));
        // The node's own rows need as many basic variables as they are, or the rest of the basis would not fit.
        int surplus = 0;
        for (int number = numbers.nextSetBit(0); number >= 0; number = numbers.nextSetBit(number + 1)) {
            surplus += (lp.isBasic(number) ? 1 : 0) - (lp.isRow(number) ? 1 : 0);
        }
        boolean idle = surplus == 0;
        for (int j = problem.count(0, v); j < problem.count(0, v + 1); j++) {
            if (column[j] >= 0) {
                idle &= !lp.isBasic(column[j]) && lp.value(column[j]) == 0 && lower[j] == 0;
                numbers.set(column[j]);
            }
        }
        if (idle) {
            gone.or(numbers);
            nodes.clear(v);
            transport.remove(v);
            Arrays.fill(column, problem.count(0, v), problem.count(0, v + 1), -1);
        }
    }
}
