package io.nfvplacer.internal.plan;

import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.instance.NfvCatalogue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The side rows of a search. The programs, the heuristics and the checker know them only through this class, so a new
 * kind of limit is a new {@link SideRow} and a line here. Immutable.
 */
public final class SideRows {
    private final SideRow[] rows;

    private SideRows(List<SideRow> rows) {
        this.rows = rows.toArray(new SideRow[0]);
    }

    /** Those that every plan of an instance must hold. */
    public static SideRows of(IndexedInstance instance) {
        return of(instance, Objective.STOP_EVERYTHING);
    }

    /** Those of an instance and of an objective. */
    public static SideRows of(IndexedInstance instance, Objective objective) {
        NfvCatalogue catalogue = instance.catalogue();
        List<SideRow> rows = new ArrayList<>();
        if (Double.isFinite(objective.budget())) {
            rows.add(new SideRow.Budget(catalogue, objective.budget()));
        }
        for (int n = 0; n < catalogue.typeCount(); n++) {
            if (Double.isFinite(catalogue.licences()[n])) {
                rows.add(new SideRow.Licences(n, catalogue.licences()[n]));
            }
        }
        return new SideRows(rows);
    }

    public List<SideRow> all() {
        return List.of(rows);
    }

    /** The most that the new NFVs may cost. It may be infinite. */
    public double budget() {
        return Arrays.stream(rows)
                .filter(SideRow::isBudget)
                .mapToDouble(SideRow::most)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Whether a row other than a budget limits a type. */
    public boolean rations(int n) {
        return Arrays.stream(rows).anyMatch(row -> !row.isBudget() && row.weighs(n));
    }

    /** Whether one NFV can give way to so many of another type, or at another node, without any row rising. */
    public boolean allowReplacing(int n, int v, double count, int otherType, int otherNode) {
        for (SideRow row : rows) {
            if (count * row.weight(otherType, otherNode) > row.weight(n, v)) {
                return false;
            }
        }
        return true;
    }

    /** The left sides for some NFVs. */
    public Tally tally(List<IndexedPlan.Start> starts) {
        var tally = new Tally();
        for (IndexedPlan.Start start : starts) {
            tally.add(start.type(), start.node(), (double) start.count());
        }
        return tally;
    }

    /** The left sides of the rows, for a plan that is being built. Mutable. */
    public final class Tally {
        private final double[] used = new double[rows.length];

        public Tally copy() {
            var copy = new Tally();
            System.arraycopy(used, 0, copy.used, 0, used.length);
            return copy;
        }

        /** Counts more NFVs, or fewer if the count is negative. */
        public void add(int n, int v, double count) {
            for (int i = 0; i < used.length; i++) {
                used[i] += count * rows[i].weight(n, v);
            }
        }

        /** The left side of the row at this place in {@link SideRows#all}. */
        public double used(int i) {
            return used[i];
        }

        /** How many more NFVs of a type the rows allow at a node. It may be infinite. */
        public double room(int n, int v) {
            double room = Double.POSITIVE_INFINITY;
            for (int i = 0; i < used.length; i++) {
                double weight = rows[i].weight(n, v);
                room = weight > 0 ? Math.min(room, Math.floor((rows[i].most() - used[i]) / weight)) : room;
            }
            return Math.max(0, room);
        }

        public boolean holds() {
            for (int i = 0; i < used.length; i++) {
                if (used[i] > rows[i].most()) {
                    return false;
                }
            }
            return true;
        }
    }
}
