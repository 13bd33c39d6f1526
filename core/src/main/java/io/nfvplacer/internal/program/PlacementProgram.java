package io.nfvplacer.internal.program;

import io.nfvplacer.internal.graph.Indices;
import io.nfvplacer.internal.instance.CapacityPool;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.instance.NfvCatalogue;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.SideRow;
import io.nfvplacer.internal.plan.SideRows;
import io.nfvplacer.internal.plan.Site;
import io.nfvplacer.spi.Column;
import io.nfvplacer.spi.LinearProgram;
import io.nfvplacer.spi.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The defender's side of a program: columns x and ϕ, the objective (1.0), and the rows (1.1) and (1.2), and the side rows. A formulation
 * adds its own columns and rows through {@link #builder()}. Not thread-safe while it grows.
 */
public final class PlacementProgram {
    private final IndexedInstance instance;
    private final LinearProgram.Builder builder = LinearProgram.builder();
    private final int[] sites;
    private final int[][] nodes;
    private final int[] firstFilterColumn;
    private final int width;

    /**
     * Builds the program.
     *
     * @param costWeight the factor on (1.0): 1, or 0 where cost does not count
     */
    public PlacementProgram(IndexedInstance instance, FilteringScope scope, double costWeight) {
        this.instance = instance;
        nodes = new int[instance.attacks().size()][];
        var used = new BitSet();
        for (int k = 0; k < nodes.length; k++) {
            nodes[k] = scope.nodes(k);
            Indices.addTo(used, nodes[k]);
        }
        sites = Indices.of(used);
        addCountColumns(costWeight);
        SideRows.of(instance).all().forEach(this::addSideRow);
        firstFilterColumn = new int[nodes.length];
        int next = sites.length * instance.catalogue().typeCount();
        for (int k = 0; k < nodes.length; k++) {
            firstFilterColumn[k] = next;
            for (int i = 0; i < nodes[k].length; i++) {
                next = 1
                        + builder.addColumn(Column.continuous(instance.attack(k).volume() / unit(k), 0));
            }
        }
        width = next;
        addCapacityRows();
    }

    public IndexedInstance instance() {
        return instance;
    }

    public LinearProgram.Builder builder() {
        return builder;
    }

    /** The nodes that have columns x, ascending. Do not change the array. */
    public int[] sites() {
        return sites;
    }

    /** The nodes that have a column ϕ^k, ascending. Do not change the array. */
    public int[] nodes(int k) {
        return nodes[k];
    }

    /** The column of x^n_v, or −1. */
    public int countColumn(int n, int v) {
        int site = Arrays.binarySearch(sites, v);
        return site < 0 ? -1 : site * instance.catalogue().typeCount() + n;
    }

    /** The column of ϕ^k_v / {@link #unit}(k), or −1. */
    public int filterColumn(int k, int v) {
        int i = Arrays.binarySearch(nodes[k], v);
        return i < 0 ? -1 : firstFilterColumn[k] + i;
    }

    /** The traffic that 1 in a column of attack k stands for. It is 1 unless the attack is tiny. */
    public double unit(int k) {
        double volume = instance.attack(k).volume();
        return volume > 0 && volume < Tolerance.TINY_VOLUME ? volume : 1;
    }

    /** The terms Σ ϕ^k_v / unit(k) over some nodes. */
    public Row.Builder filteringOn(int k, int[] some) {
        Row.Builder row = Row.builder();
        for (int v : some) {
            int column = filterColumn(k, v);
            if (column >= 0) {
                row.add(column, 1);
            }
        }
        return row;
    }

    /** The row (1.3) of a path. */
    public Row pathRow(int k, int[] path) {
        return filteringOn(k, path).atLeast(instance.attack(k).volume() / unit(k));
    }

    /** ϕ^k of a solution, as a new array with an entry for each node. */
    public double[] filtering(int k, double[] values) {
        double[] filtering = new double[instance.nodeCount()];
        for (int i = 0; i < nodes[k].length; i++) {
            filtering[nodes[k][i]] = Math.max(0, values[firstFilterColumn[k] + i]) * unit(k);
        }
        return filtering;
    }

    /** The unchecked plan in a solution: x rounded, and ϕ without the noise that would overload a node. */
    public IndexedPlan plan(double[] values) {
        List<IndexedPlan.Start> starts = new ArrayList<>();
        int types = instance.catalogue().typeCount();
        for (int column = 0; column < sites.length * types; column++) {
            long count = Math.round(values[column]);
            if (count > 0) {
                starts.add(new IndexedPlan.Start(sites[column / types], column % types, count));
            }
        }
        Map<Integer, Site> running = Site.of(instance, new IndexedPlan(starts, List.of()));
        List<IndexedPlan.Share> shares = new ArrayList<>();
        for (int k = 0; k < nodes.length; k++) {
            double noise = Tolerance.NOISE * Math.min(1, instance.attack(k).volume());
            for (int i = 0; i < nodes[k].length; i++) {
                double amount = values[firstFilterColumn[k] + i] * unit(k);
                if (amount > noise) {
                    Site site = Site.at(running, instance, nodes[k][i]);
                    amount = site.admit(k, amount);
                    if (amount > noise) {
                        shares.add(new IndexedPlan.Share(k, site.node(), amount));
                    }
                }
            }
        }
        return new IndexedPlan(starts, shares);
    }

    /** A plan as values of the columns x and ϕ, which come first in the program. What is out of scope is lost. */
    public double[] values(IndexedPlan plan) {
        double[] values = new double[width];
        for (IndexedPlan.Start start : plan.starts()) {
            int column = countColumn(start.type(), start.node());
            if (column >= 0) {
                values[column] = (double) start.count();
            }
        }
        for (IndexedPlan.Share share : plan.shares()) {
            int column = filterColumn(share.attack(), share.node());
            if (column >= 0) {
                values[column] =
                        Math.min(share.amount(), instance.attack(share.attack()).volume()) / unit(share.attack());
            }
        }
        return values;
    }

    private void addCountColumns(double costWeight) {
        NfvCatalogue catalogue = instance.catalogue();
        double[] upper = new double[catalogue.typeCount()];
        for (int v : sites) {
            for (int n = 0; n < upper.length; n++) {
                upper[n] = instance.mostUseful(n, v);
                builder.addColumn(
                        Column.integer(upper[n], costWeight * catalogue.cost()[n][v]));
            }
            for (ResourceRow packing : ResourceRow.at(catalogue, v, upper)) {
                builder.addRow(packing.in(this));
            }
        }
    }

    private void addSideRow(SideRow side) {
        Row.Builder row = Row.builder();
        for (int v : sites) {
            for (int n = 0; n < instance.catalogue().typeCount(); n++) {
                if (side.weight(n, v) > 0) {
                    row.add(countColumn(n, v), side.weight(n, v));
                }
            }
        }
        builder.addRow(row.atMost(side.most()));
    }

    // (1.2)
    private void addCapacityRows() {
        NfvCatalogue catalogue = instance.catalogue();
        int[] classOf =
                IntStream.range(0, nodes.length).map(instance.classes()::of).toArray();
        int[][] attacksOf = Indices.byKey(classOf, instance.classes().count());
        for (CapacityPool pool : CapacityPool.all(instance)) {
            Row.Builder[] rows = new Row.Builder[sites.length];
            for (int k : Arrays.stream(pool.classes())
                    .flatMap(c -> Arrays.stream(attacksOf[c]))
                    .sorted()
                    .toArray()) {
                for (int i = 0; i < nodes[k].length; i++) {
                    int site = Arrays.binarySearch(sites, nodes[k][i]);
                    rows[site] =
                            (rows[site] == null ? Row.builder() : rows[site]).add(firstFilterColumn[k] + i, unit(k));
                }
            }
            for (int site = 0; site < sites.length; site++) {
                if (rows[site] != null) {
                    for (int n : pool.types()) {
                        rows[site].add(countColumn(n, sites[site]), -catalogue.capacity()[n]);
                    }
                    builder.addRow(rows[site].atMost(catalogue.installedCapacity(pool.types(), sites[site])));
                }
            }
        }
        for (int k : instance.activeAttacks()) {
            linkIfTiny(k);
        }
    }

    // To a solver, a tiny attack seems to need no NFV at all. So it is told: ϕ^k_v ≤ Σ_n min(φ^n, ψ_k) x^n_v.
    private void linkIfTiny(int k) {
        NfvCatalogue catalogue = instance.catalogue();
        double volume = instance.attack(k).volume();
        int[] types = Indices.of(instance.attack(k).types());
        boolean tiny = false;
        for (int n : types) {
            tiny |= volume < Tolerance.TINY_VOLUME * catalogue.capacity()[n];
        }
        for (int i = 0; tiny && i < nodes[k].length; i++) {
            Row.Builder row = Row.builder().add(firstFilterColumn[k] + i, 1);
            for (int n : types) {
                row.add(countColumn(n, nodes[k][i]), -Math.min(catalogue.capacity()[n], volume) / unit(k));
            }
            builder.addRow(row.atMost(Math.min(volume, catalogue.installedCapacity(types, nodes[k][i])) / unit(k)));
        }
    }
}
