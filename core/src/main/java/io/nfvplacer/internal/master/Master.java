package io.nfvplacer.internal.master;

import io.nfvplacer.internal.cut.Inequality;
import io.nfvplacer.internal.cut.Point;
import io.nfvplacer.internal.network.Indices;
import io.nfvplacer.internal.network.Problem;
import io.nfvplacer.internal.network.Supply;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.Defence;
import io.nfvplacer.internal.program.Layout;
import io.nfvplacer.internal.program.Packing;
import io.nfvplacer.internal.program.Scope;
import io.nfvplacer.internal.run.Faults;
import io.nfvplacer.internal.run.Run;
import io.nfvplacer.internal.run.Technique;
import io.nfvplacer.spi.Column;
import io.nfvplacer.spi.Outcome;
import io.nfvplacer.spi.Relaxation;
import io.nfvplacer.spi.Row;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The relaxation on a kernel: the few pairs of flood and node that have earned a column. All other x and ϕ are 0, so
 * its optimum is no bound until {@link Pricing} says so. Not thread-safe.
 */
public final class Master implements Layout, AutoCloseable {
    /** The column by which any row may be missed, at a high price, so that there are duals under any limits. */
    private static final int VIOLATION = 0;

    /** A generated row retires after so many solves without a price. */
    private static final int PATIENCE = 10;

    private final Problem problem;
    private final Run run;
    private final Relaxation relaxation;
    private final Scope kernel;
    private final BitSet sites = new BitSet();
    private final int[] firstCountColumn;
    private final List<Map<Integer, Integer>> filterColumns = new ArrayList<>();
    private final List<Entry> rows = new ArrayList<>();
    private final Domain domain;
    private final double penalty;

    private List<Limit> limits = List.of();
    private final Map<Limit, Integer> switches = new HashMap<>();
    private final Deque<Integer> freeSwitches = new ArrayDeque<>();
    private int width;
    private double[] values = {};
    private double[] duals = {};

    /** A row of the relaxation, and for how many solves it has had no price. */
    private static final class Entry {
        final Constraint constraint;
        int idleFor;

        Entry(Constraint constraint) {
            this.constraint = constraint;
        }
    }

    /** A master with the columns that a plan uses, and no paths. The plan need not stop everything. */
    public Master(Problem problem, Run run, Defence seed) {
        this.problem = problem;
        this.run = run;
        kernel = new Scope(problem);
        firstCountColumn = new int[problem.nodeCount()];
        for (int k = 0; k < problem.floods().size(); k++) {
            filterColumns.add(new HashMap<>());
        }
        domain = new Domain(problem);
        penalty = 10 * Math.max(1, seed.cost(problem.supply()));
        relaxation = run.openRelaxation();
        relaxation.addColumn(Column.continuous(Double.POSITIVE_INFINITY, penalty), new int[0], new double[0]);
        width = 1;
        for (Defence.Share share : seed.shares()) {
            admit(share.flood(), share.node());
        }
        if (!Technique.KERNEL.isOn()) {
            admit(Scope.whole(problem));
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

    Domain domain() {
        return domain;
    }

    /** Gives a node its columns x and its rows (1.1) and (1.2), and tells whether they are new. */
    public boolean admit(int v) {
        if (sites.get(v)) {
            return false;
        }
        sites.set(v);
        firstCountColumn[v] = width;
        double[] upper = new double[problem.supply().typeCount()];
        for (int n = 0; n < upper.length; n++) {
            upper[n] = domain.upper(n, v);
            addColumn(Column.continuous(upper[n], problem.supply().cost()[n][v]), true, n, v);
        }
        Supply supply = problem.supply();
        for (Packing packing : Technique.ROUNDED_RESOURCES.isOn()
                ? Packing.strongest(supply, v, upper)
                : Packing.at(supply, v, upper)) {
            addRow(new Constraint.Resource(packing), packing.in(this));
        }
        for (int p = 0; p < problem.pools().size(); p++) {
            int[] types = problem.pools().get(p).types();
            Row.Builder row = Row.builder();
            for (int n : types) {
                row.add(countColumn(n, v), problem.supply().capacity()[n]);
            }
            addRow(new Constraint.Capacity(v, p), row.atLeast(-problem.supply().installedCapacity(types, v)));
        }
        return true;
    }

    /** Gives a pair its column ϕ, if the flood can be filtered there, and tells whether it is new. */
    public boolean admit(int k, int v) {
        if (kernel.has(k, v) || !problem.mayFilter(k, v)) {
            return false;
        }
        admit(v);
        kernel.add(k, v);
        filterColumns.get(k).put(v, width);
        addColumn(Column.continuous(Double.POSITIVE_INFINITY, 0), false, k, v);
        return true;
    }

    /** Gives each pair of a scope its column. */
    public void admit(Scope scope) {
        for (int k : problem.threats()) {
            for (int v : scope.nodes(k)) {
                admit(k, v);
            }
        }
    }

    private void addColumn(Column column, boolean isCount, int index, int v) {
        int[] positions = new int[rows.size()];
        double[] coefficients = new double[rows.size()];
        int size = 0;
        for (int i = 0; i < rows.size(); i++) {
            Constraint constraint = rows.get(i).constraint;
            if (constraint instanceof Constraint.Generated row) {
                Inequality inequality = row.inequality();
                coefficients[size] =
                        isCount ? inequality.countCoefficient(index, v) : inequality.filterCoefficient(index, v);
            } else if (isCount && constraint instanceof Constraint.Branch row) {
                coefficients[size] =
                        row.limit().type() == index && row.limit().nodes().get(v)
                                ? row.limit().sign()
                                : 0;
            } else if (!isCount && constraint instanceof Constraint.Capacity row && row.node() == v) {
                coefficients[size] = problem.pools().get(row.pool()).serves(index) ? -1 : 0;
            }
            if (size < positions.length && coefficients[size] != 0) {
                positions[size++] = i;
            }
        }
        relaxation.addColumn(column, Arrays.copyOf(positions, size), Arrays.copyOf(coefficients, size));
        width++;
    }

    /** Adds rows (1.3) or cuts. */
    public void add(List<Inequality> inequalities) {
        for (Inequality inequality : inequalities) {
            addRow(new Constraint.Generated(inequality), inequality.in(this));
            (inequality.isPath() ? run.tally().pathRows() : run.tally().cuts()).incrementAndGet();
        }
    }

    private void addRow(Constraint constraint, Row row) {
        rows.add(new Entry(constraint));
        Row.Builder elastic = Row.builder();
        for (int term = 0; term < row.size(); term++) {
            elastic.add(row.column(term), row.coefficient(term));
        }
        if (!(constraint instanceof Constraint.Capacity)) {
            elastic.add(VIOLATION, constraint instanceof Constraint.Resource ? -1 : 1);
        }
        relaxation.addRow(elastic.between(row.lower(), row.upper()));
    }

    /** The generated rows that the relaxation holds. */
    public List<Inequality> generated() {
        List<Inequality> generated = new ArrayList<>();
        for (Entry entry : rows) {
            if (entry.constraint instanceof Constraint.Generated row) {
                generated.add(row.inequality());
            }
        }
        return generated;
    }

    /** The limits in force. */
    public List<Limit> limits() {
        return limits;
    }

    /** Puts these limits in force, and no others. */
    public void restrict(List<Limit> wanted) {
        int shared = 0;
        while (shared < Math.min(limits.size(), wanted.size())
                && limits.get(shared).equals(wanted.get(shared))) {
            shared++;
        }
        List<Limit> lifted = limits.subList(shared, limits.size());
        limits = List.copyOf(wanted);
        for (Limit limit : lifted) {
            apply(limit, false);
        }
        for (Limit limit : limits.subList(shared, limits.size())) {
            apply(limit, true);
        }
    }

    private void apply(Limit changed, boolean inForce) {
        int n = changed.type();
        if (changed.isBound()) {
            int v = changed.nodes().nextSetBit(0);
            admit(v);
            domain.widen(n, v);
            for (Limit limit : limits) {
                if (limit.type() == n && limit.nodes().equals(changed.nodes())) {
                    domain.narrow(limit);
                }
            }
            relaxation.setBounds(countColumn(n, v), domain.lower(n, v), domain.upper(n, v));
            return;
        }
        Integer column = switches.get(changed);
        if (column == null) {
            if (freeSwitches.isEmpty()) {
                relaxation.addColumn(Column.continuous(0, 0), new int[0], new double[0]);
                freeSwitches.add(width++);
            }
            column = freeSwitches.remove();
            switches.put(changed, column);
            Row.Builder row = Row.builder().add(column, 1);
            for (int v = sites.nextSetBit(0); v >= 0; v = sites.nextSetBit(v + 1)) {
                row.add(countColumn(n, v), changed.nodes().get(v) ? changed.sign() : 0);
            }
            addRow(new Constraint.Branch(changed, column), row.atLeast(changed.sign() * changed.count()));
        }
        // The SPI cannot change a side, and removing a binding row would cost the basis.
        double allowance = inForce ? 0 : 100 + 2 * changed.count() + problem.enough(n);
        relaxation.setBounds(column, allowance, allowance);
    }

    /** The optimum on the kernel, unless the solver gives up. */
    public Optional<Relaxed> solve() {
        if (run.shouldStop() || relaxation.solve(run.remaining(), run) != Outcome.SOLVED) {
            return Optional.empty();
        }
        values = relaxation.values();
        duals = relaxation.duals();
        if (values.length != width || duals.length != rows.size()) {
            throw Faults.of(run, "returned values that do not belong to the program");
        }
        int[][] nodes = new int[problem.floods().size()][];
        for (int k = 0; k < nodes.length; k++) {
            nodes[k] = kernel.nodes(k);
        }
        Point point = Point.of(problem, this, Indices.of(sites), nodes, values);
        double value = point.cost(problem.supply()) + penalty * Math.max(0, values[VIOLATION]);
        return Optional.of(new Relaxed(point, value, values[VIOLATION] <= Tolerance.NOISE));
    }

    /** The rows with a positive dual value in the last solve. */
    List<Priced> pricedRows() {
        List<Priced> priced = new ArrayList<>();
        for (int i = 0; i < duals.length; i++) {
            Constraint constraint = rows.get(i).constraint;
            double price = constraint instanceof Constraint.Resource ? -duals[i] : duals[i];
            boolean lifted = constraint instanceof Constraint.Branch row && !limits.contains(row.limit());
            if (price > 0 && Double.isFinite(price) && !lifted) {
                priced.add(new Priced(constraint, price));
            }
        }
        return priced;
    }

    /** A row and its multiplier. */
    record Priced(Constraint constraint, double price) {}

    /** Drops the generated rows that have long had no price, and the lifted limits. The last duals are lost. */
    public void retire() {
        var retired = new BitSet();
        double[] point = Arrays.copyOf(values, width);
        boolean retiring = Technique.RETIREMENT.isOn();
        for (int i = 0; i < duals.length; i++) {
            Entry entry = rows.get(i);
            entry.idleFor = duals[i] > 0 ? 0 : entry.idleFor + 1;
            if (retiring && entry.idleFor > PATIENCE && entry.constraint instanceof Constraint.Generated row) {
                // Only a slack row can go without harm to the basis.
                retired.set(i, row.inequality().in(this).violation(point) < -Tolerance.SOLVER);
            } else if (duals[i] <= 0
                    && entry.constraint instanceof Constraint.Branch row
                    && !limits.contains(row.limit())) {
                retired.set(i);
                switches.remove(row.limit());
                freeSwitches.add(row.switchColumn());
            }
        }
        duals = new double[0];
        if (!retired.isEmpty()) {
            relaxation.removeRows(Indices.of(retired));
            for (int i = retired.length() - 1; i >= 0; i = retired.previousSetBit(i - 1)) {
                rows.remove(i);
            }
        }
    }

    @Override
    public String toString() {
        return rows.size() + " rows, " + width + " columns, " + sites.cardinality() + " nodes";
    }

    @Override
    public void close() {
        relaxation.close();
    }
}
