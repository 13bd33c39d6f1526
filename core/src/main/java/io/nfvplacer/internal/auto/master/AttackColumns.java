package io.nfvplacer.internal.auto.master;

import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.simplex.Simplex;
import io.nfvplacer.internal.simplex.SparseVector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;

/**
 * One attack's part of a linear program: its row Σ_C λ_C = 1, and a column λ_C for each known node cut C. The first is
 * the leak. Any mix of the others, times the volume, holds (1.3).
 */
public final class AttackColumns {
    private static final int COLUMN_AGE = 10;

    private final Simplex lp;
    private final int attack;
    private final int convexityRow;
    private final List<CutColumn> columns = new ArrayList<>();
    private final List<RowTerms> rows = new ArrayList<>();

    private static final class CutColumn {
        final NodeCut cut;
        final int number;
        int age;

        CutColumn(NodeCut cut, int number) {
            this.cut = cut;
            this.number = number;
        }
    }

    /** The range of a row's terms that are this attack's. */
    private record RowTerms(MasterRow row, int from, int to) {
        double coefficient(int[] cut) {
            double sum = 0;
            for (int at = from; at < to; at++) {
                sum += row.inequality.terms()[at].coefficient(cut);
            }
            return sum;
        }
    }

    public AttackColumns(Simplex lp, int attack) {
        this.lp = lp;
        this.attack = attack;
        convexityRow = lp.addRow(new SparseVector(), 1, 1);
    }

    /** The number of a node cut's column, or −1. */
    public int numberOf(int[] nodes) {
        for (CutColumn column : columns) {
            if (Arrays.equals(column.cut.nodes(), nodes)) {
                return column.number;
            }
        }
        return -1;
    }

    int convexityRow() {
        return convexityRow;
    }

    void addBasicTo(List<NodeCut> cuts) {
        for (CutColumn column : columns) {
            if (lp.isBasic(column.number)) {
                cuts.add(column.cut);
            }
        }
    }

    /** Adds the column of a node cut, given its entries in the rows (1.2). */
    public void add(int[] nodes, double cost, SparseVector entries) {
        entries.add(convexityRow, 1);
        for (RowTerms terms : rows) {
            double coefficient = terms.coefficient(nodes);
            if (coefficient != 0) {
                entries.add(terms.row().number, coefficient);
            }
        }
        columns.add(
                new CutColumn(new NodeCut(attack, nodes, 1), lp.addColumn(cost, 0, Double.POSITIVE_INFINITY, entries)));
    }

    /** Enters the columns into a new row, of whose terms this range is the attack's. */
    void enter(MasterRow row, int from, int to, SparseVector entries) {
        var terms = new RowTerms(row, from, to);
        rows.add(terms);
        for (CutColumn column : columns) {
            double coefficient = terms.coefficient(column.cut.nodes());
            if (coefficient != 0) {
                entries.add(column.number, coefficient);
            }
        }
    }

    void setLeak(double cost, boolean allowed) {
        lp.setCost(columns.get(0).number, cost);
        lp.setBounds(columns.get(0).number, 0, allowed ? Double.POSITIVE_INFINITY : 0);
    }

    public boolean leaks() {
        return lp.value(columns.get(0).number) > Tolerance.LEAST_SHARE;
    }

    public double convexityDual() {
        return lp.reducedCost(convexityRow);
    }

    /** Adds the node cuts of the last solution to a list. */
    public void addSolutionTo(List<NodeCut> cuts) {
        for (CutColumn column : columns) {
            if (lp.value(column.number) > Tolerance.LEAST_SHARE) {
                cuts.add(new NodeCut(attack, column.cut.nodes(), lp.value(column.number)));
            }
        }
    }

    void age() {
        for (CutColumn column : columns) {
            column.age = lp.isBasic(column.number) ? 0 : column.age + 1;
        }
    }

    /** Forgets the columns that have long been idle, adds their numbers to a set, and reports their nodes. */
    void dropOldColumns(BitSet gone, Consumer<int[]> dropped) {
        for (int i = columns.size() - 1; i > 0; i--) {
            if (columns.get(i).age > COLUMN_AGE) {
                CutColumn column = columns.remove(i);
                gone.set(column.number);
                dropped.accept(column.cut.nodes());
            }
        }
    }

    void dropRows(BitSet gone) {
        rows.removeIf(terms -> gone.get(terms.row().number));
    }
}
