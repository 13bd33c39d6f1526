package io.nfvplacer.backend.ojalgo;

import io.nfvplacer.backend.bridge.SolverThread;
import io.nfvplacer.backend.bridge.Supervisor;
import io.nfvplacer.internal.mip.NodeLp;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.spi.Column;
import io.nfvplacer.spi.Outcome;
import io.nfvplacer.spi.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.ojalgo.structure.Mutate2D;

/**
 * A linear program whose bounds change, solved by ojAlgo from the last basis. An optimum counts only if its values
 * hold every row and its duals prove their cost; "infeasible" counts only with a Farkas certificate.
 */
final class CheckedLp implements NodeLp {
    private static final int RUIZ_ITERATIONS = 10;

    /** Up to this many cells a dense tableau is the faster. */
    private static final long DENSE_CELLS = 2_000_000;

    /** Up to this many cells a solve is too short to be worth a thread. */
    private static final long SMALL_CELLS = 200_000;

    /** One side of a row, scaled: factor × activity ≤ limit. */
    private record ScaledSide(int row, double factor, double limit) {}

    /** ojAlgo's ways to solve, in the order tried: where one fails, another often works. */
    private enum Variant {
        DENSE,
        SPARSE,
        EQUILIBRATED
    }

    private record SimplexRun(LinearSolver solver, Optimisation.Result result) {}

    private final Supervisor supervisor;
    private final List<Row> rows;
    private final List<ScaledSide> sides = new ArrayList<>();
    private final double[] costs;
    private final double[] lower;
    private final double[] upper;
    private final double costScale;
    private final long cells;
    private @Nullable LinearSolver warm;

    private double[] values = {};
    private double[] reducedCosts = {};
    private double bound;

    CheckedLp(List<Column> columns, List<Row> rows, Supervisor supervisor) {
        this.supervisor = supervisor;
        this.rows = rows;
        costs = columns.stream().mapToDouble(Column::cost).toArray();
        lower = columns.stream().mapToDouble(Column::lower).toArray();
        upper = columns.stream().mapToDouble(Column::upper).toArray();
        costScale = scaleOf(Arrays.stream(costs));
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            double scale = scaleOf(IntStream.range(0, row.size()).mapToDouble(row::coefficient));
            if (Double.isFinite(row.upper())) {
                sides.add(new ScaledSide(i, scale, scale * row.upper()));
            }
            if (Double.isFinite(row.lower())) {
                sides.add(new ScaledSide(i, -scale, -scale * row.lower()));
            }
        }
        cells = (long) sides.size() * (sides.size() + costs.length);
    }

    // ojAlgo's tolerances are absolute. This power of two centres the magnitudes on 1, and rounds nothing.
    private static double scaleOf(DoubleStream numbers) {
        var range = numbers.map(Math::abs).filter(number -> number > 0).summaryStatistics();
        return range.getCount() == 0
                ? 1
                : Math.scalb(1.0, -(Math.getExponent(range.getMin()) + Math.getExponent(range.getMax())) / 2);
    }

    @Override
    public void setBounds(int column, double least, double most) {
        if (least == lower[column] && most == upper[column]) {
            return;
        }
        boolean losesBound = (Double.isInfinite(least) && least != lower[column])
                || (Double.isInfinite(most) && most != upper[column]);
        lower[column] = least;
        upper[column] = most;
        if (warm != null && (losesBound || least > most || !warm.updateRange(column, least, most))) {
            warm = null;
        }
    }

    @Override
    public Outcome solve() {
        Outcome outcome = solveByAnyVariant();
        bound = outcome == Outcome.SOLVED ? bound : Double.NEGATIVE_INFINITY;
        return outcome;
    }

    private Outcome solveByAnyVariant() {
        for (int j = 0; j < costs.length; j++) {
            if (lower[j] > upper[j]) {
                return Outcome.INFEASIBLE;
            }
        }
        LinearSolver last = warm;
        Outcome claim = last == null ? Outcome.STOPPED : attempt(() -> last);
        if (claim == Outcome.SOLVED) {
            return claim;
        }
        if (hasUnsatisfiableRow()) {
            return Outcome.INFEASIBLE;
        }
        if (sides.isEmpty() || costs.length == 0) {
            return solveByBounds();
        }
        for (Variant variant : cells <= DENSE_CELLS ? EnumSet.allOf(Variant.class) : EnumSet.of(Variant.SPARSE)) {
            boolean suspected = claim == Outcome.INFEASIBLE;
            if (suspected && isProvenInfeasible(variant)) {
                return Outcome.INFEASIBLE;
            }
            claim = attempt(() -> build(variant));
            if (claim == Outcome.SOLVED) {
                return claim;
            }
            if (!suspected && isProvenInfeasible(variant)) {
                return Outcome.INFEASIBLE;
            }
        }
        return Outcome.STOPPED;
    }

    @Override
    public double[] values() {
        return values;
    }

    @Override
    public double reducedCost(int column) {
        return reducedCosts[column];
    }

    @Override
    public double bound() {
        return bound;
    }

    private boolean hasUnsatisfiableRow() {
        for (ScaledSide side : sides) {
            Row row = rows.get(side.row());
            double least = 0;
            for (int term = 0; term < row.size(); term++) {
                double coefficient = side.factor() * row.coefficient(term);
                least += coefficient * (coefficient > 0 ? lower : upper)[row.column(term)];
            }
            if (least - side.limit() > Tolerance.NOISE * Math.max(1, Math.abs(side.limit()))) {
                return true;
            }
        }
        return false;
    }

    private Outcome solveByBounds() {
        values = new double[costs.length];
        Arrays.setAll(values, j -> costs[j] > 0 ? lower[j] : costs[j] < 0 ? upper[j] : 0);
        return accept(new double[sides.size()]) ? Outcome.SOLVED : Outcome.STOPPED;
    }

    private LinearSolver build(Variant variant) {
        var builder = LinearSolver.newBuilder(
                Arrays.stream(costs).map(cost -> cost * costScale).toArray());
        addSides(builder);
        return builder.lower(lower).upper(upper).build(options(variant));
    }

    /** The phase-one LP: minimise one more column, by which every side may be violated. */
    private LinearSolver buildPhaseOne(Variant variant) {
        int violation = costs.length;
        double[] objective = new double[violation + 1];
        objective[violation] = 1;
        var builder = LinearSolver.newBuilder(objective);
        Mutate2D matrix = addSides(builder);
        for (int i = 0; i < sides.size(); i++) {
            matrix.set(i, violation, -1.0);
        }
        double[] most = Arrays.copyOf(upper, violation + 1);
        most[violation] = Double.POSITIVE_INFINITY;
        return builder.lower(Arrays.copyOf(lower, violation + 1)).upper(most).build(options(variant));
    }

    private Optimisation.Options options(Variant variant) {
        var options = new Optimisation.Options();
        options.sparse = variant == Variant.SPARSE;
        options.linear().dual().equilibration(variant == Variant.EQUILIBRATED ? RUIZ_ITERATIONS : 0);
        // Far more than a solve needs: it ends a cycle.
        options.iterations_abort = 1000 + 20 * (sides.size() + costs.length);
        return options;
    }

    private Mutate2D addSides(LinearSolver.Builder builder) {
        Mutate2D matrix = builder.inequalities(
                sides.stream().mapToDouble(ScaledSide::limit).toArray());
        for (int i = 0; i < sides.size(); i++) {
            Row row = rows.get(sides.get(i).row());
            for (int term = 0; term < row.size(); term++) {
                matrix.set(i, row.column(term), sides.get(i).factor() * row.coefficient(term));
            }
        }
        return matrix;
    }

    // ojAlgo gives no Farkas ray, but the duals of the phase-one LP are one. They add up to 1, so a tiny one is
    // probably rounding error.
    private boolean isProvenInfeasible(Variant variant) {
        return run(() -> buildPhaseOne(variant))
                .filter(answer -> answer.result().getState().isOptimal())
                .filter(answer -> isRay(answer.solver(), Tolerance.CANCELLATION) || isRay(answer.solver(), 0))
                .isPresent();
    }

    private boolean isRay(LinearSolver phaseOne, double noise) {
        double[] ray = new double[rows.size()];
        for (int i = 0; i < sides.size(); i++) {
            double multiplier = phaseOne.getDualMultiplier(i);
            ray[sides.get(i).row()] +=
                    multiplier > noise ? multiplier * sides.get(i).factor() : 0;
        }
        return FarkasCheck.proves(ray, rows, lower, upper);
    }

    /** Solves. An optimum is checked, but "infeasible" is only ojAlgo's word. */
    private Outcome attempt(Supplier<LinearSolver> source) {
        warm = null;
        return run(source).map(this::judge).orElse(Outcome.STOPPED);
    }

    // ojAlgo heeds an interrupt between iterations, but takes quadratic time to factor a basis before the first.
    private Optional<SimplexRun> run(Supplier<LinearSolver> source) {
        if (supervisor.shouldStop()) {
            return Optional.empty();
        }
        Supplier<SimplexRun> call = () -> {
            LinearSolver solver = source.get();
            return new SimplexRun(solver, solver.solve());
        };
        return cells <= SMALL_CELLS ? Optional.of(call.get()) : new SolverThread(supervisor).run(call);
    }

    private Outcome judge(SimplexRun answer) {
        Optimisation.Result result = answer.result();
        if (!result.getState().isOptimal()) {
            return result.getState() == Optimisation.State.INFEASIBLE ? Outcome.INFEASIBLE : Outcome.STOPPED;
        }
        values = new double[costs.length];
        Arrays.setAll(values, result::doubleValue);
        double[] multipliers = new double[sides.size()];
        Arrays.setAll(multipliers, i -> Math.max(0, answer.solver().getDualMultiplier(i)) / costScale);
        warm = accept(multipliers) ? answer.solver() : null;
        return warm != null ? Outcome.SOLVED : Outcome.STOPPED;
    }

    // Weak duality: for any multipliers λ ≥ 0, the least of cost + λ (Ax − b) within the columns' bounds is a bound.
    private boolean accept(double[] multipliers) {
        Arrays.setAll(values, j -> Math.max(lower[j], Math.min(upper[j], values[j])));
        reducedCosts = costs.clone();
        bound = 0;
        boolean holds = true;
        for (int i = 0; i < multipliers.length; i++) {
            ScaledSide side = sides.get(i);
            Row row = rows.get(side.row());
            double activity = 0;
            double magnitude = 1;
            for (int term = 0; term < row.size(); term++) {
                double coefficient = side.factor() * row.coefficient(term);
                reducedCosts[row.column(term)] += multipliers[i] * coefficient;
                activity += coefficient * values[row.column(term)];
                magnitude = Math.max(magnitude, Math.abs(coefficient * values[row.column(term)]));
            }
            holds &= activity - side.limit() <= Tolerance.BACKEND_LP * magnitude;
            bound -= multipliers[i] * side.limit();
        }
        double objective = 0;
        for (int j = 0; j < costs.length; j++) {
            double end = reducedCosts[j] > 0 ? lower[j] : upper[j];
            // A reduced cost that is only rounding error counts as 0. Times an infinite or huge bound, it would void
            // the proof.
            boolean noise = Math.abs(reducedCosts[j]) * costScale
                    <= (Double.isFinite(end) ? Tolerance.CANCELLATION : Tolerance.BACKEND_LP);
            bound += reducedCosts[j] * (noise ? values[j] : end);
            objective += costs[j] * values[j];
        }
        return holds && objective - bound <= Tolerance.BACKEND_LP * Math.max(1 / costScale, Math.abs(objective));
    }
}
