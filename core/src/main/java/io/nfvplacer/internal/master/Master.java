package io.nfvplacer.internal.master;

import io.nfvplacer.internal.cut.Inequality;
import io.nfvplacer.internal.cut.Point;
import io.nfvplacer.internal.graph.Indices;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.instance.NfvCatalogue;
import io.nfvplacer.internal.instance.Pool;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.program.ColumnLayout;
import io.nfvplacer.internal.program.ResourceRow;
import io.nfvplacer.internal.program.Scope;
import io.nfvplacer.internal.solve.SolveContext;
import io.nfvplacer.internal.solve.Technique;
import io.nfvplacer.spi.Column;
import io.nfvplacer.spi.Row;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The relaxation on a kernel: the few pairs of attack and node that have earned a column. All other x and ϕ are 0, so
 * its optimum is no bound until {@link Pricing} says so. Not thread-safe.
 */
public final class Master implements ColumnLayout, AutoCloseable {
    /** A generated row retires after so many pricings without a price. */
    private static final int PATIENCE = 10;

    private final IndexedInstance instance;
    private final SolveContext context;
    private final Ledger ledger;
    private final Restrictions restrictions;
    private final Scope kernel;
    private final BitSet sites = new BitSet();
    private final int[] firstCountColumn;
    private final List<Map<Integer, Integer>> filterColumns = new ArrayList<>();
    private final Domain domain;
    private final double penalty;

    /** A master with the columns that a plan uses, and no paths. The plan need not stop everything. */
    public Master(IndexedInstance instance, SolveContext context, IndexedPlan seed) {
        this.instance = instance;
        this.context = context;
        kernel = new Scope(instance);
        firstCountColumn = new int[instance.nodeCount()];
        for (int k = 0; k < instance.attacks().size(); k++) {
            filterColumns.add(new HashMap<>());
        }
        domain = new Domain(instance);
        penalty = 10 * Math.max(1, seed.cost(instance.catalogue()));
        ledger = new Ledger(context, penalty);
        restrictions = new Restrictions(instance, this, ledger);
        for (IndexedPlan.Share share : seed.shares()) {
            admit(share.attack(), share.node());
        }
        if (!Technique.KERNEL.isOn()) {
            admit(Scope.whole(instance));
        }
    }

    @Override
    public int countColumn(int n, int v) {
        return sites.get(v) ? firstCountColumn[v] + n : -1;
    }

    @Override
    public int filterColumn(int k, int v) {
        return kernel.has(k, v) ? filterColumns.get(k).getOrDefault(v, -1) : -1;
    }

    @Override
    public double unit(int k) {
        return 1;
    }

    /** The pairs that have a column. Do not change it. */
    public Scope kernel() {
        return kernel;
    }

    /** The price of missing a row by 1, which no multiplier exceeds. */
    double penalty() {
        return penalty;
    }

    int[] sites() {
        return Indices.of(sites);
    }

    Domain domain() {
        return domain;
    }

    /** Gives a node its columns x and its rows (1.1) and (1.2), and tells whether they are new. */
    boolean admit(int v) {
        if (sites.get(v)) {
            return false;
        }
        sites.set(v);
        NfvCatalogue catalogue = instance.catalogue();
        double[] upper = new double[catalogue.typeCount()];
        for (int n = 0; n < upper.length; n++) {
            upper[n] = domain.upper(n, v);
            firstCountColumn[v] =
                    ledger.addColumn(Column.continuous(upper[n], catalogue.cost()[n][v]), true, n, v) - n;
        }
        boolean rounded = Technique.ROUNDED_RESOURCES.isOn();
        for (ResourceRow packing :
                rounded ? ResourceRow.strongest(catalogue, v, upper) : ResourceRow.at(catalogue, v, upper)) {
            ledger.addRow(new Constraint.Resource(packing), packing.in(this));
        }
        for (int p = 0; p < instance.pools().size(); p++) {
            Pool pool = instance.pools().get(p);
            Row.Builder row = Row.builder();
            for (int n : pool.types()) {
                row.add(countColumn(n, v), catalogue.capacity()[n]);
            }
            ledger.addRow(
                    new Constraint.Capacity(v, p, pool), row.atLeast(-catalogue.installedCapacity(pool.types(), v)));
        }
        return true;
    }

    /** Gives a pair its column ϕ, if the attack can be filtered there, and tells whether it is new. */
    boolean admit(int k, int v) {
        if (kernel.has(k, v) || !instance.mayFilter(k, v)) {
            return false;
        }
        admit(v);
        kernel.add(k, v);
        filterColumns.get(k).put(v, ledger.addColumn(Column.continuous(Double.POSITIVE_INFINITY, 0), false, k, v));
        return true;
    }

    /** Gives each pair of a scope its column. */
    public void admit(Scope scope) {
        for (int k : instance.activeAttacks()) {
            for (int v : scope.nodes(k)) {
                admit(k, v);
            }
        }
    }

    /** Adds rows (1.3) or cuts. */
    public void add(List<Inequality> inequalities) {
        for (Inequality inequality : inequalities) {
            ledger.addRow(new Constraint.Generated(inequality), inequality.in(this));
            (inequality.isPath()
                            ? context.counters().pathRows()
                            : context.counters().cuts())
                    .incrementAndGet();
        }
    }

    /** The generated rows that the relaxation holds. */
    public List<Inequality> generated() {
        List<Inequality> generated = new ArrayList<>();
        for (Ledger.Entry entry : ledger.entries()) {
            if (entry.constraint instanceof Constraint.Generated row) {
                generated.add(row.inequality());
            }
        }
        return generated;
    }

    /** The limits in force. */
    public List<Limit> limits() {
        return restrictions.limits();
    }

    /** Puts these limits in force, and no others. */
    public void restrict(List<Limit> wanted) {
        restrictions.set(wanted);
    }

    /** The optimum on the kernel, unless the solver gives up. */
    public Optional<Relaxed> solve() {
        if (!ledger.solve()) {
            return Optional.empty();
        }
        int[][] nodes = new int[instance.attacks().size()][];
        for (int k = 0; k < nodes.length; k++) {
            nodes[k] = kernel.nodes(k);
        }
        Point point = Point.of(instance, this, sites(), nodes, ledger.values());
        double value = point.cost(instance.catalogue()) + penalty * ledger.violation();
        return Optional.of(new Relaxed(point, value, ledger.violation() <= Tolerance.NOISE));
    }

    /** A row and its multiplier. */
    record Priced(Constraint constraint, double price) {}

    /** The rows in force that had a price in the last solve. */
    List<Priced> pricedRows() {
        List<Priced> priced = new ArrayList<>();
        for (Ledger.Entry entry : ledger.entries()) {
            if (entry.price > 0 && !restrictions.isLifted(entry.constraint)) {
                priced.add(new Priced(entry.constraint, entry.price));
            }
        }
        return priced;
    }

    /** After a solve, drops the generated rows that have long had no price, and the lifted limits. */
    public void retire() {
        var retired = new BitSet();
        double[] values = ledger.values();
        boolean retiring = Technique.RETIREMENT.isOn();
        for (int i = 0; i < ledger.entries().size(); i++) {
            Ledger.Entry entry = ledger.entries().get(i);
            entry.idleFor = entry.price > 0 ? 0 : entry.idleFor + 1;
            if (retiring && entry.idleFor > PATIENCE && entry.constraint instanceof Constraint.Generated row) {
                // Only a slack row can go without harm to the basis.
                retired.set(i, row.inequality().in(this).violation(values) < -Tolerance.SOLVER);
            } else if (entry.price == 0
                    && entry.constraint instanceof Constraint.Branch row
                    && restrictions.isLifted(row)) {
                retired.set(i);
                restrictions.release(row);
            }
        }
        ledger.remove(retired);
    }

    @Override
    public String toString() {
        return ledger + ", " + sites.cardinality() + " nodes";
    }

    @Override
    public void close() {
        ledger.close();
    }
}
