package io.nfvplacer.backend.scip;

import com.sun.jna.Callback;
import com.sun.jna.NativeLibrary;
import io.nfvplacer.backend.bridge.BundledLibrary;
import io.nfvplacer.spi.SolverException;

/**
 * The part of SCIP's C API that we call, under its own names. A pointer is a {@code long}, which JNA passes without
 * allocating, and a pointer to a result is an array of one.
 */
final class Scip {
    /** The constants below belong to this version. */
    static final int MAJOR_VERSION = 10;

    static final BundledLibrary LIBRARY = new BundledLibrary("scip", Scip.class, Scip::setUp);

    static final long NULL = 0;
    static final int FALSE = 0;
    static final int TRUE = 1;
    static final int OKAY = 1;
    static final double INFINITY = 1e20;

    static final int VARTYPE_BINARY = 0;
    static final int VARTYPE_INTEGER = 1;
    static final int VARTYPE_CONTINUOUS = 3;

    static final int STATUS_OPTIMAL = 1;
    static final int STATUS_INFEASIBLE = 2;
    static final int STATUS_UNBOUNDED = 3;
    static final int STATUS_INFORUNBD = 4;
    static final int STATUS_GAPLIMIT = 25;

    static final int RESULT_DIDNOTRUN = 1;
    static final int RESULT_DIDNOTFIND = 3;
    static final int RESULT_FEASIBLE = 4;
    static final int RESULT_INFEASIBLE = 5;
    static final int RESULT_CUTOFF = 7;
    static final int RESULT_SEPARATED = 8;
    static final int RESULT_CONSADDED = 11;

    static final long EVENT_DUALBOUNDIMPROVED = 0x1000000;
    static final long EVENT_BESTSOLFOUND = 0x10000000;

    static final int ERROR_LP = -6;

    private Scip() {}

    private static void setUp(NativeLibrary library) {
        int version = library.getFunction("SCIPmajorVersion").invokeInt(new Object[0]);
        if (version != MAJOR_VERSION) {
            throw new UnsatisfiedLinkError("it is SCIP " + version + ", and SCIP " + MAJOR_VERSION + " is needed");
        }
        // Errors bypass the message handler and would go to standard error. Their return codes still reach us.
        library.getFunction("SCIPmessageSetErrorPrinting").invokeVoid(new Object[] {NULL, NULL});
    }

    /** Turns a return code into an exception. */
    static void check(int code) {
        if (code != OKAY) {
            throw new SolverException("SCIP failed with SCIP_RETCODE " + code + ". Try another backend.");
        }
    }

    interface EnforceLp extends Callback {
        int invoke(long scip, long handler, long conss, int count, int useful, int infeasible, long result);
    }

    interface EnforcePseudo extends Callback {
        int invoke(
                long scip,
                long handler,
                long conss,
                int count,
                int useful,
                int infeasible,
                int belowBound,
                long result);
    }

    interface Check extends Callback {
        int invoke(
                long scip,
                long handler,
                long conss,
                int count,
                long solution,
                int integrality,
                int lpRows,
                int printReason,
                int completely,
                long result);
    }

    interface Lock extends Callback {
        int invoke(long scip, long handler, long cons, int type, int positive, int negative);
    }

    interface SeparateLp extends Callback {
        int invoke(long scip, long handler, long conss, int count, int useful, long result);
    }

    interface Event extends Callback {
        int invoke(long scip, long handler, long event, long data);
    }

    static native int SCIPminorVersion();

    static native int SCIPtechVersion();

    static native int SCIPcreate(long[] scip);

    static native int SCIPfree(long[] scip);

    static native void SCIPsetMessagehdlrQuiet(long scip, int quiet);

    static native int SCIPincludeDefaultPlugins(long scip);

    static native long SCIPgetParam(long scip, String name);

    static native int SCIPsetBoolParam(long scip, String name, int value);

    static native int SCIPsetIntParam(long scip, String name, int value);

    static native int SCIPsetLongintParam(long scip, String name, long value);

    static native int SCIPsetRealParam(long scip, String name, double value);

    static native int SCIPcreateProbBasic(long scip, String name);

    static native int SCIPcreateVarBasic(
            long scip, long[] variable, long name, double lower, double upper, double cost, int type);

    static native int SCIPaddVar(long scip, long variable);

    static native int SCIPreleaseVar(long scip, long[] variable);

    static native int SCIPaddVarLocksType(long scip, long variable, int type, int down, int up);

    static native int SCIPcreateConsBasicLinear(
            long scip,
            long[] cons,
            String name,
            int size,
            long[] variables,
            double[] coefficients,
            double lower,
            double upper);

    static native int SCIPaddCons(long scip, long cons);

    static native int SCIPreleaseCons(long scip, long[] cons);

    static native int SCIPcreateEmptyRowConshdlr(
            long scip,
            long[] row,
            long handler,
            String name,
            double lower,
            double upper,
            int local,
            int modifiable,
            int removable);

    static native int SCIPaddVarsToRow(long scip, long row, int size, long[] variables, double[] coefficients);

    static native int SCIPisCutEfficacious(long scip, long solution, long row);

    static native int SCIPaddRow(long scip, long row, int force, int[] infeasible);

    static native int SCIPaddPoolCut(long scip, long row);

    static native int SCIPreleaseRow(long scip, long[] row);

    static native int SCIPincludeConshdlrBasic(
            long scip,
            long[] handler,
            String name,
            String description,
            int enforcePriority,
            int checkPriority,
            int eagerFrequency,
            int needsConstraints,
            EnforceLp enforceLp,
            EnforcePseudo enforcePseudo,
            Check check,
            Lock lock,
            long data);

    static native int SCIPsetConshdlrSepa(
            long scip,
            long handler,
            SeparateLp separateLp,
            long separateSolution,
            int frequency,
            int priority,
            int delay);

    static native int SCIPincludeEventhdlrBasic(
            long scip, long[] handler, String name, String description, Event event, long data);

    static native int SCIPcatchEvent(long scip, long type, long handler, long data, long position);

    static native int SCIPcreateOrigSol(long scip, long[] solution, long heuristic);

    static native int SCIPsetSolVals(long scip, long solution, int size, long[] variables, double[] values);

    static native int SCIPaddSolFree(long scip, long[] solution, int[] stored);

    static native int SCIPgetSolVals(long scip, long solution, int size, long[] variables, double[] values);

    static native long SCIPgetBestSol(long scip);

    static native int SCIPtransformProb(long scip);

    static native int SCIPsolve(long scip);

    static native int SCIPfreeTransform(long scip);

    static native int SCIPinterruptSolve(long scip);

    static native int SCIPinterruptLP(long scip, int interrupt);

    static native int SCIPgetStatus(long scip);

    static native double SCIPgetDualbound(long scip);

    static native double SCIPgetPrimalbound(long scip);

    static native long SCIPgetNTotalNodes(long scip);

    static native String SCIPlpiGetSolverName();
}
