package io.nfvplacer.backend.ortools;

import com.sun.jna.Callback;
import com.sun.jna.NativeLibrary;
import io.nfvplacer.backend.bridge.BundledLibrary;
import io.nfvplacer.spi.SolverException;

/** The part of HiGHS's C API that we call, under its own names. A pointer is a {@code long}. */
final class Highs {
    static final BundledLibrary LIBRARY = new BundledLibrary("highs", Highs.class, Highs::setUp);

    static final long NULL = 0;
    static final int ERROR = -1;

    static final int MODEL_OPTIMAL = 7;
    static final int MODEL_INFEASIBLE = 8;
    static final int MODEL_UNBOUNDED_OR_INFEASIBLE = 9;

    static final int SOLUTION_FEASIBLE = 2;

    static final int CALLBACK_SIMPLEX_INTERRUPT = 1;
    static final int CALLBACK_IMPROVING_SOLUTION = 4;
    static final int CALLBACK_MIP_INTERRUPT = 6;

    private Highs() {}

    private static void setUp(NativeLibrary library) {
        int major = library.getFunction("Highs_versionMajor").invokeInt(new Object[0]);
        int minor = library.getFunction("Highs_versionMinor").invokeInt(new Object[0]);
        if (major != 1
                || minor < 12
                || library.getFunction("Highs_getSizeofHighsInt").invokeInt(new Object[] {NULL}) != Integer.BYTES) {
            throw new UnsatisfiedLinkError("HiGHS 1.12 or a later 1.x with 32-bit indices is needed");
        }
    }

    /** Turns an error into an exception, and lets a warning pass. */
    static void check(int status) {
        if (status == ERROR) {
            throw new SolverException("HiGHS refused the program or an option. Try another backend.");
        }
    }

    interface Listener extends Callback {
        void invoke(int type, long message, long output, long input, long data);
    }

    static native String Highs_version();

    static native int Highs_versionMinor();

    static native long Highs_create();

    static native void Highs_destroy(long highs);

    static native int Highs_setBoolOptionValue(long highs, String name, int value);

    static native int Highs_setIntOptionValue(long highs, String name, int value);

    static native int Highs_setDoubleOptionValue(long highs, String name, double value);

    static native int Highs_setStringOptionValue(long highs, String name, String value);

    static native int Highs_addCols(
            long highs,
            int count,
            double[] costs,
            double[] lower,
            double[] upper,
            int terms,
            int[] starts,
            int[] rows,
            double[] coefficients);

    static native int Highs_addRows(
            long highs,
            int count,
            double[] lower,
            double[] upper,
            int terms,
            int[] starts,
            int[] columns,
            double[] coefficients);

    static native int Highs_changeColsIntegralityByRange(long highs, int first, int last, int[] integrality);

    static native int Highs_setSolution(long highs, double[] values, long activities, long reducedCosts, long duals);

    static native int Highs_setCallback(long highs, Listener listener, long data);

    static native int Highs_startCallback(long highs, int type);

    static native long Highs_getCallbackDataOutItem(long output, String name);

    static native int Highs_run(long highs);

    static native int Highs_getModelStatus(long highs);

    static native int Highs_getSolution(long highs, double[] values, long reducedCosts, long activities, long duals);

    static native int Highs_getIntInfoValue(long highs, String name, int[] value);

    static native int Highs_getInt64InfoValue(long highs, String name, long[] value);

    static native int Highs_getDoubleInfoValue(long highs, String name, double[] value);
}
