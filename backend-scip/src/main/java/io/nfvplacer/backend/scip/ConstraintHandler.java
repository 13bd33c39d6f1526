package io.nfvplacer.backend.scip;

import static io.nfvplacer.backend.scip.Scip.FALSE;
import static io.nfvplacer.backend.scip.Scip.NULL;
import static io.nfvplacer.backend.scip.Scip.TRUE;

import com.sun.jna.Pointer;
import io.nfvplacer.backend.bridge.Supervisor;
import io.nfvplacer.spi.Row;
import io.nfvplacer.spi.Separator;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToIntFunction;

/** The constraint handler: a separator's rows, as a constraint of SCIP's that has no data. */
final class ConstraintHandler implements AutoCloseable {
    /** Below integrality and every kind of linear row, so that the separator sees only what passed those. */
    private static final int LAST = -4_000_000;

    /** Above the general-purpose separators. */
    private static final int FIRST = 1_000_000;

    // One native stub for each callback, kept for ever, which finds its handler by the SCIP instance.
    private static final Map<Long, ConstraintHandler> HANDLERS = new ConcurrentHashMap<>();

    private static final Scip.EnforceLp ENFORCE_LP =
            (scip, handler, conss, count, useful, infeasible, result) -> answer(
                    scip,
                    result,
                    Scip.RESULT_CUTOFF,
                    rows -> infeasible == TRUE ? Scip.RESULT_INFEASIBLE : rows.enforce());
    private static final Scip.EnforcePseudo ENFORCE_PSEUDO =
            (scip, handler, conss, count, useful, infeasible, belowBound, result) -> answer(
                    scip,
                    result,
                    Scip.RESULT_CUTOFF,
                    rows -> belowBound == TRUE
                            ? Scip.RESULT_DIDNOTRUN
                            : infeasible == TRUE ? Scip.RESULT_INFEASIBLE : rows.enforce());
    private static final Scip.Check CHECK =
            (scip, handler, conss, count, solution, integrality, lpRows, print, completely, result) ->
                    answer(scip, result, Scip.RESULT_INFEASIBLE, rows -> rows.check(solution));
    private static final Scip.SeparateLp SEPARATE = (scip, handler, conss, count, useful, result) ->
            answer(scip, result, Scip.RESULT_DIDNOTRUN, rows -> rows.cut(handler));
    private static final Scip.Lock LOCK = (scip, handler, cons, type, positive, negative) -> {
        of(scip).lock(type, positive, negative);
        return Scip.OKAY;
    };

    private final long scip;
    private final ScipProblem problem;
    private final Separator separator;
    private final Supervisor supervisor;
    private final boolean covering;
    private final Set<Row> added = new HashSet<>();

    ConstraintHandler(long scip, ScipProblem problem, Separator separator, Supervisor supervisor) {
        this.scip = scip;
        this.problem = problem;
        this.separator = separator;
        this.supervisor = supervisor;
        covering = separator.isCovering();
        long[] handler = {NULL};
        Scip.check(Scip.SCIPincludeConshdlrBasic(
                scip,
                handler,
                "lazy",
                "rows of a separator",
                LAST,
                LAST,
                -1,
                FALSE,
                ENFORCE_LP,
                ENFORCE_PSEUDO,
                CHECK,
                LOCK,
                NULL));
        if (separator.separatesFractional()) {
            Scip.check(Scip.SCIPsetConshdlrSepa(scip, handler[0], SEPARATE, NULL, 1, FIRST, FALSE));
        }
        HANDLERS.put(scip, this);
    }

    private static ConstraintHandler of(long scip) {
        return Objects.requireNonNull(HANDLERS.get(scip));
    }

    // After a failure the result is never used, so the answer is whichever ends the search soonest.
    private static int answer(long scip, long result, int afterFailure, ToIntFunction<ConstraintHandler> callback) {
        ConstraintHandler rows = of(scip);
        var slot = new Pointer(result);
        if (!rows.supervisor.guard(() -> slot.setInt(0, callback.applyAsInt(rows)))) {
            slot.setInt(0, afterFailure);
        }
        if (rows.supervisor.shouldStop()) {
            Scip.SCIPinterruptSolve(scip);
        }
        return Scip.OKAY;
    }

    private int check(long solution) {
        return separator.separate(problem.values(solution), true).isEmpty()
                ? Scip.RESULT_FEASIBLE
                : Scip.RESULT_INFEASIBLE;
    }

    // A row that SCIP has already holds within its tolerance. Adding it again would loop for ever, and cutting the
    // node off could lose the optimum, so such a point stands and the bound stays true.
    private int enforce() {
        int result = Scip.RESULT_FEASIBLE;
        for (Row row : separator.separate(problem.values(NULL), true)) {
            if (added.add(row)) {
                problem.addConstraint(row);
                result = Scip.RESULT_CONSADDED;
            }
        }
        return result;
    }

    private int cut(long handler) {
        int result = Scip.RESULT_DIDNOTFIND;
        for (Row row : separator.separate(problem.values(NULL), false)) {
            int effect = problem.addCut(handler, row);
            if (effect == Scip.RESULT_CUTOFF) {
                return effect;
            }
            if (effect == Scip.RESULT_SEPARATED) {
                result = effect;
            }
        }
        return result;
    }

    private void lock(int type, int positive, int negative) {
        int both = positive + negative;
        supervisor.guard(() -> problem.lockAll(type, covering ? positive : both, covering ? negative : both));
    }

    /** Call before the instance is freed: its address may then be given to another thread's. */
    @Override
    public void close() {
        Scip.SCIPfreeTransform(scip);
        HANDLERS.remove(scip);
    }
}
