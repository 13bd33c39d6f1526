package io.nfvplacer.backend.ojalgo;

import io.nfvplacer.backend.bridge.NativeLpSolver;
import io.nfvplacer.backend.bridge.SolverThread;
import io.nfvplacer.backend.bridge.Supervisor;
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
final class CheckedLp {
    /** How far, relatively, an optimum may miss a row or its dual bound. */
    private static final double ACCURACY = NativeLpSolver.FALLBACK_TOLERANCE;

    /** The phase-one duals add up to 1, so a smaller one is probably rounding error. */
    private static final double DUAL_NOISE = 1e-12;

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

    private final List<Row> rows;
    private final List<ScaledSide> sides = new ArrayList<>();
    private final double[] costs;
    private final double[] lower;
    private final double[] upper;
    private final double costScale;
    private final long cells;
    private @Nullable LinearSolver warm;

    private double[] values = {};
    private double[] duals = {};
    private double[] reducedCosts = {};
    private double bound;

    CheckedLp(List<Column> columns, List<Row> rows) {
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

    double lower(int column) {
        return lower[column];
    }

    double upper(int column) {
        return upper[column];
    }

    void setBounds(int column, double least, double most) {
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

    Outcome solve(Supervisor supervisor) {
        for (int j = 0; j < costs.length; j++) {
            if (lower[j] > upper[j]) {
                return Outcome.INFEASIBLE;
            }
        }
        LinearSolver last = warm;
        Outcome claim = last == null ? Outcome.STOPPED : attempt(() -> last, supervisor);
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
            if (suspected && isProvenInfeasible(variant, supervisor)) {
                return Outcome.INFEASIBLE;
            }
            claim = attempt(() -> build(variant), supervisor);
            if (claim == Outcome.SOLVED) {
                return claim;
            }
            if (!suspected && isProvenInfeasible(variant, supervisor)) {
                return Outcome.INFEASIBLE;
            }
        }
        return Outcome.STOPPED;
    }

    /** The optimum's values; a new array for each solve. */
    double[] values() {
        return values;
    }

    /** The optimum's duals; a new array for each solve. */
    double[] duals() {
        return duals;
    }

    double reducedCost(int column) {
        return reducedCosts[column];
    }

    /** The lower bound that the duals prove. */
    double bound() {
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
            if (least - side.limit() > NativeLpSolver.TOLERANCE * Math.max(1, Math.abs(side.limit()))) {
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

    // ojAlgo gives no Farkas ray, but the duals of the phase-one LP are one.
    private boolean isProvenInfeasible(Variant variant, Supervisor supervisor) {
        return run(() -> buildPhaseOne(variant), supervisor)
                .filter(answer -> answer.result().getState().isOptimal())
                .filter(answer -> isRay(answer.solver(), DUAL_NOISE) || isRay(answer.solver(), 0))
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
    private Outcome attempt(Supplier<LinearSolver> source, Supervisor supervisor) {
        warm = null;
        return run(source, supervisor).map(this::judge).orElse(Outcome.STOPPED);
    }

    // ojAlgo heeds an interrupt between iterations, but takes quadratic time to factor a basis before the first.
    private Optional<SimplexRun> run(Supplier<LinearSolver> source, Supervisor supervisor) {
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
        duals = new double[rows.size()];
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
            holds &= activity - side.limit() <= ACCURACY * magnitude;
            duals[side.row()] -= multipliers[i] * side.factor();
            bound -= multipliers[i] * side.limit();
        }
        double objective = 0;
        for (int j = 0; j < costs.length; j++) {
            double end = reducedCosts[j] > 0 ? lower[j] : upper[j];
            // Noise times a missing or huge bound would void the proof.
            boolean noise = Math.abs(reducedCosts[j]) * costScale
                    <= (Double.isFinite(end) ? NativeLpSolver.TOLERANCE / 1000 : ACCURACY);
            bound += reducedCosts[j] * (noise ? values[j] : end);
            objective += costs[j] * values[j];
        }
        return holds && objective - bound <= ACCURACY * Math.max(1 / costScale, Math.abs(objective));
    }
}
