package io.nfvplacer.internal.auto.master;

import io.nfvplacer.internal.auto.master.MasterRow.Origin;
import io.nfvplacer.internal.graph.Indices;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.simplex.Simplex;
import io.nfvplacer.internal.simplex.SparseVector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;

/**
 * The linear program on the columns priced so far. Each attack has a row Σ_C λ_kC = 1 over its node cuts C, so that
 * y_kv = Σ_{C ∋ v} λ_kC holds (1.3) on every path. A node gets its counts and its rows (1.1) and (1.2) when first used.
 * Where nothing may leak, the leak's columns serve as artificial variables. Not thread-safe.
 */
public final class RestrictedMaster {
    private static final int ROW_AGE = 4;

    /** Removal costs a factorisation, so it waits for so many solves, or so many old rows. */
    private static final int CLEANING_PERIOD = 4;

    private static final int MOST_OLD_ROWS = 20;

    /** The cost of an artificial variable doubles whenever it was too low to drive them out. */
    private static final double FIRST_PENALTY = 20;

    private static final double LAST_PENALTY = 1e4;

    private final MasterProblem problem;
    private final Simplex lp;
    private final double money;
    private final double meanVolume;
    private final CountColumns counts;
    private final AttackColumns[] attacks;
    private final int[] columnsThrough;
    private final Map<Inequality, MasterRow> rows = new LinkedHashMap<>();
    private final Map<Integer, List<MasterRow>> resourceRows = new HashMap<>();
    private final List<MasterRow> branchRows = new ArrayList<>();
    private List<BranchingBound> bounds = List.of();
    private double penalty = FIRST_PENALTY;
    private boolean artificialsAllowed = true;
    private int solves;

    /** A master with the columns of a first point, whose objective gives the scale of the costs. */
    public RestrictedMaster(MasterPoint first, BooleanSupplier stop) {
        problem = first.problem();
        lp = new Simplex(stop);
        money = first.value() > 0 ? first.value() / problem.attacks().length : problem.leastCost();
        meanVolume = Arrays.stream(problem.attacks())
                .mapToDouble(problem::volume)
                .average()
                .orElse(1);
        counts = new CountColumns(problem, lp, money);
        attacks = new AttackColumns[problem.attackCount()];
        columnsThrough = new int[problem.leakNode() + 1];
        for (int k : problem.attacks()) {
            attacks[k] = new AttackColumns(lp, k);
            addColumn(k, new int[] {problem.leakNode()});
        }
        // With no node cut to bring them in, all counts are there for good. Their rows (1.1) are left to lazy cuts.
        for (int v = 0; problem.attacks().length == 0 && v < problem.nodeCount(); v++) {
            counts.add(v, List.of());
            columnsThrough[v]++;
        }
        for (Inequality limit : problem.limits()) {
            addRow(limit, Origin.MODEL);
        }
        for (NodeCut cut : first.cuts()) {
            addColumn(cut.attack(), cut.nodes());
        }
    }

    public MasterProblem problem() {
        return problem;
    }

    double lower(int j) {
        return counts.lower(j);
    }

    double upper(int j) {
        return counts.upper(j);
    }

    /** Gives a node its counts and rows, and tells whether they are new. */
    boolean admit(int v) {
        if (counts.has(v)) {
            return false;
        }
        counts.add(v, rows.values());
        List<MasterRow> own = new ArrayList<>();
        for (Inequality row : problem.resourceRows(v)) {
            own.add(addRow(row, Origin.MODEL));
        }
        resourceRows.put(v, own);
        return true;
    }

    /** Adds the column of an attack's node cut, given ascending, and tells whether it is new. */
    boolean addColumn(int k, int[] nodes) {
        if (attacks[k].numberOf(nodes) >= 0) {
            return false;
        }
        var entries = new SparseVector();
        double cost = 0;
        for (int v : nodes) {
            columnsThrough[v]++;
            if (v == problem.leakNode()) {
                cost = leakCost(k);
            } else {
                admit(v);
                counts.load(k, v, entries);
            }
        }
        attacks[k].add(nodes, cost, entries);
        return true;
    }

    private double leakCost(int k) {
        return problem.mayLeak(k) ? problem.leakCost(k) / money : penalty * Math.max(1, problem.volume(k) / meanVolume);
    }

    /** Adds a cut, and tells whether it is new. */
    public boolean addCut(Inequality cut) {
        if (rows.containsKey(cut)) {
            return false;
        }
        addRow(cut, Origin.CUT);
        return true;
    }

    private MasterRow addRow(Inequality inequality, Origin origin) {
        var row = new MasterRow(inequality, origin);
        var entries = new SparseVector();
        counts.enter(inequality, entries);
        Inequality.Term[] terms = inequality.terms();
        for (int from = 0, to = 0; from < terms.length; from = to) {
            while (to < terms.length && terms[to].attack() == terms[from].attack()) {
                to++;
            }
            attacks[terms[from].attack()].enter(row, from, to, entries);
        }
        row.number = lp.addRow(entries, inequality.side(), Double.POSITIVE_INFINITY);
        rows.put(inequality, row);
        return row;
    }

    /** The cuts that it holds. */
    public List<Inequality> cuts() {
        return rows.values().stream()
                .filter(row -> row.origin == Origin.CUT)
                .map(row -> row.inequality)
                .toList();
    }

    /** The bounds in force. */
    public List<BranchingBound> bounds() {
        return bounds;
    }

    /** Puts these bounds in force, and no others. Returns false if they leave some count no value. */
    public boolean restrict(List<BranchingBound> wanted) {
        for (BranchingBound bound : bounds) {
            for (int i = 0; bound.isSimple() && i < bound.counts().length; i++) {
                counts.setRange(bound.counts()[i], 0, problem.upper(bound.counts()[i]));
            }
        }
        for (MasterRow row : branchRows) {
            row.lifted = true;
            lp.setBounds(row.number, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
        branchRows.clear();
        bounds = wanted;
        boolean consistent = true;
        for (BranchingBound bound : wanted) {
            if (bound.isSimple()) {
                consistent &= tighten(bound);
            } else {
                enforce(Inequality.ofTotal(bound.counts(), bound.sign(), bound.side()));
            }
        }
        if (!artificialsAllowed) {
            setArtificials(true);
        }
        return consistent;
    }

    private boolean tighten(BranchingBound bound) {
        boolean consistent = true;
        for (int j : bound.counts()) {
            double low = bound.sign() > 0 ? Math.max(lower(j), bound.side()) : lower(j);
            double high = bound.sign() < 0 ? Math.min(upper(j), bound.side()) : upper(j);
            consistent &= low <= high;
            if (low > 0) {
                admit(problem.nodeOf(j));
            }
            counts.setRange(j, Math.min(low, high), high);
        }
        return consistent;
    }

    private void enforce(Inequality branch) {
        MasterRow known = rows.get(branch);
        MasterRow row = known != null ? known : addRow(branch, Origin.BRANCH);
        row.age = 0;
        if (row.origin == Origin.BRANCH) {
            row.lifted = false;
            lp.setBounds(row.number, branch.side(), Double.POSITIVE_INFINITY);
            branchRows.add(row);
        }
    }

    /** Whether the last solution leaks although the problem forbids it. */
    boolean usesArtificials() {
        return artificialsAllowed
                && Arrays.stream(problem.attacks()).anyMatch(k -> attacks[k].leaks() && !problem.mayLeak(k));
    }

    /** Fixes the artificial variables at 0 until the bounds change. */
    void forbidArtificials() {
        penalty = Math.min(LAST_PENALTY, 2 * penalty);
        setArtificials(false);
    }

    private void setArtificials(boolean allowed) {
        artificialsAllowed = allowed;
        for (int k : problem.attacks()) {
            attacks[k].setLeak(leakCost(k), allowed || problem.mayLeak(k));
        }
    }

    /** Solves, but may give up once the duals show that the objective is above a cutoff. */
    Simplex.Termination solve(double cutoff) {
        return lp.solve(cutoff / money);
    }

    /** Makes a few dual pivots after bounds were tightened. */
    Simplex.Termination estimate(int pivots, double cutoff) {
        return lp.estimate(pivots, cutoff / money);
    }

    /** The objective of the last solution. */
    double value() {
        return lp.objective() * money;
    }

    /** A basis to return to within moments, before anything is dropped. */
    Simplex.Snapshot snapshot() {
        return lp.snapshot();
    }

    void restore(Simplex.Snapshot snapshot) {
        lp.restore(snapshot);
    }

    /** The present basis, to return to at any time. */
    public WarmStart warmStart() {
        List<NodeCut> columns = new ArrayList<>();
        var loose = new BitSet();
        for (int k : problem.attacks()) {
            attacks[k].addBasicTo(columns);
            loose.set(k, lp.isBasic(attacks[k].convexityRow()));
        }
        List<Inequality> tight = new ArrayList<>();
        for (MasterRow row : rows.values()) {
            if (!lp.isBasic(row.number) && !row.lifted) {
                tight.add(row.inequality);
            }
        }
        return new WarmStart(columns, tight, counts.basis(), Indices.of(loose));
    }

    /** Brings back the rows and columns of a basis, and has the next solve start from it. Its bounds must be in force. */
    public void startFrom(WarmStart start) {
        var flipped = new BitSet();
        for (int at = 0; at < start.counts().length; at += 2) {
            admit(start.counts()[at]);
            flipped.set(counts.numberOf(start.counts()[at], start.counts()[at + 1]));
        }
        for (NodeCut cut : start.columns()) {
            addColumn(cut.attack(), cut.nodes());
            flipped.set(attacks[cut.attack()].numberOf(cut.nodes()));
        }
        for (Inequality tight : start.tightRows()) {
            // A row (1.1) must come with its node, which knows when to drop it.
            if (!rows.containsKey(tight) && tight.counts().length > 0 && tight.weights()[0] <= 0) {
                admit(problem.nodeOf(tight.counts()[0]));
            }
            MasterRow row = rows.get(tight);
            row = row != null ? row : addRow(tight, Origin.CUT);
            row.age = 0;
            flipped.set(row.number, !row.lifted);
        }
        for (int k : problem.attacks()) {
            flipped.set(attacks[k].convexityRow(), Arrays.binarySearch(start.looseAttacks(), k) < 0);
        }
        flipped.xor(lp.slackBasis());
        lp.setBasis(flipped);
    }

    MasterPoint point() {
        List<NodeCut> cuts = new ArrayList<>();
        for (int k : problem.attacks()) {
            attacks[k].addSolutionTo(cuts);
        }
        return new MasterPoint(problem, counts.solution(), cuts);
    }

    /** Fills in the multipliers of the last solve. */
    void readDuals(Duals duals) {
        duals.rows.clear();
        for (MasterRow row : rows.values()) {
            double dual = lp.reducedCost(row.number);
            if (dual > 0 && !row.lifted) {
                duals.rows.add(new Duals.Priced(row.inequality, dual * money, row.origin != Origin.MODEL));
            }
        }
        counts.readDuals(duals.capacity);
        for (int k : problem.attacks()) {
            duals.convexity[k] = attacks[k].convexityDual() * money;
        }
        duals.noise = 4 * Tolerance.DUAL_FEASIBILITY * money;
    }

    /** After a solve, drops the cuts, columns and nodes that have long been idle. */
    public void age() {
        int oldRows = 0;
        for (MasterRow row : rows.values()) {
            row.age = lp.isBasic(row.number) ? row.age + 1 : 0;
            oldRows += isOld(row) ? 1 : 0;
        }
        for (int k : problem.attacks()) {
            attacks[k].age();
        }
        if (++solves % CLEANING_PERIOD == 0 || oldRows >= MOST_OLD_ROWS) {
            dropOld();
        }
    }

    private boolean isOld(MasterRow row) {
        return row.origin == Origin.CUT ? row.age > ROW_AGE : row.lifted && lp.isBasic(row.number);
    }

    private void dropOld() {
        var gone = new BitSet();
        for (int k : problem.attacks()) {
            attacks[k].dropOldColumns(gone, nodes -> Arrays.stream(nodes).forEach(v -> columnsThrough[v]--));
        }
        for (int v : counts.nodes()) {
            if (columnsThrough[v] == 0) {
                counts.dropIfIdle(v, resourceRows.getOrDefault(v, List.of()), gone);
            }
        }
        rows.values().stream().filter(this::isOld).forEach(row -> gone.set(row.number));
        rows.values().removeIf(row -> gone.get(row.number));
        for (int k : problem.attacks()) {
            attacks[k].dropRows(gone);
        }
        lp.remove(gone);
    }

    long work() {
        return lp.work();
    }

    long pivots() {
        return lp.iterations();
    }

    /** How many rows the linear program has. */
    public int size() {
        return lp.rows();
    }
}
