package io.nfvplacer.backend.ortools;

import static io.nfvplacer.backend.ortools.Highs.check;

import com.sun.jna.Pointer;
import io.nfvplacer.spi.Outcome;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** One silent, single-threaded HiGHS instance. */
final class HighsModel implements AutoCloseable {
    /** Receives HiGHS's callbacks on the solver's thread, and must not throw. */
    interface CallbackHandler {
        /** Returns whether to stop. */
        boolean handle(int type, long output);
    }

    // One native stub, kept for ever, which finds its handler by the instance.
    private static final Map<Long, CallbackHandler> HANDLERS = new ConcurrentHashMap<>();
    private static final Highs.Listener LISTENER = (type, message, output, input, highs) -> {
        CallbackHandler handler = HANDLERS.get(highs);
        boolean stop = handler != null && handler.handle(type, output);
        if (input != Highs.NULL) {
            // user_interrupt, the first field. HiGHS heeds it only where it asks, and never clears it.
            new Pointer(input).setInt(0, stop && type != Highs.CALLBACK_IMPROVING_SOLUTION ? 1 : 0);
        }
    };

    private final long highs = Highs.Highs_create();

    HighsModel(int... callbacks) {
        set("output_flag", false);
        set("threads", 1);
        check(Highs.Highs_setCallback(highs, LISTENER, highs));
        for (int type : callbacks) {
            check(Highs.Highs_startCallback(highs, type));
        }
    }

    long address() {
        return highs;
    }

    void set(String option, boolean value) {
        check(Highs.Highs_setBoolOptionValue(highs, option, value ? 1 : 0));
    }

    void set(String option, int value) {
        check(Highs.Highs_setIntOptionValue(highs, option, value));
    }

    void set(String option, double value) {
        check(Highs.Highs_setDoubleOptionValue(highs, option, value));
    }

    void set(String option, String value) {
        check(Highs.Highs_setStringOptionValue(highs, option, value));
    }

    void addColumns(SparseBatch columns) {
        check(Highs.Highs_addCols(
                highs,
                columns.size(),
                columns.costs(),
                columns.lower(),
                columns.upper(),
                columns.terms(),
                columns.starts(),
                columns.indices(),
                columns.coefficients()));
    }

    void addRows(SparseBatch rows) {
        check(Highs.Highs_addRows(
                highs,
                rows.size(),
                rows.lower(),
                rows.upper(),
                rows.terms(),
                rows.starts(),
                rows.indices(),
                rows.coefficients()));
    }

    /** Solves. Numerical trouble counts as a stop. */
    Outcome run(CallbackHandler handler) {
        HANDLERS.put(highs, handler);
        int status = Highs.Highs_run(highs);
        HANDLERS.remove(highs);
        if (status == Highs.ERROR) {
            return Outcome.STOPPED;
        }
        return switch (Highs.Highs_getModelStatus(highs)) {
            case Highs.MODEL_OPTIMAL -> Outcome.SOLVED;
            case Highs.MODEL_INFEASIBLE, Highs.MODEL_UNBOUNDED_OR_INFEASIBLE -> Outcome.INFEASIBLE;
            default -> Outcome.STOPPED;
        };
    }

    @Override
    public void close() {
        Highs.Highs_destroy(highs);
    }
}
