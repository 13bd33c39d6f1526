package io.nfvplacer.cli;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import io.nfvplacer.backend.bridge.JnaLoader;
import java.util.function.Supplier;

/** Asks the C library what Java cannot tell or do. Where that does not load, it makes do without. */
final class PosixDescriptors implements Descriptors {
    private static final int OUTPUT = 1;
    private static final int ERROR = 2;
    private static final int FAILED = -1;
    private static final String SEARCH_PATH = "jna.platform.library.path";

    PosixDescriptors() {
        // Without this, JNA runs ldconfig at each start, to list folders in which we look for nothing.
        if (System.getProperty(SEARCH_PATH) == null) {
            System.setProperty(SEARCH_PATH, "");
        }
    }

    @Override
    public boolean errorIsTerminal() {
        return call(Platform.isWindows() ? "_isatty" : "isatty", ERROR) > 0;
    }

    @Override
    public <T> T withOutputDiverted(Supplier<T> work) {
        int saved = Platform.isWindows() ? FAILED : call("dup", OUTPUT);
        if (saved == FAILED) {
            return work.get();
        }
        call("dup2", ERROR, OUTPUT);
        try {
            return work.get();
        } finally {
            call("fflush", new Object[] {Pointer.NULL});
            call("dup2", saved, OUTPUT);
            call("close", saved);
        }
    }

    private static int call(String function, Object... arguments) {
        try {
            JnaLoader.load();
            NativeLibrary c = Platform.isWindows() ? NativeLibrary.getInstance("msvcrt") : NativeLibrary.getProcess();
            return c.getFunction(function).invokeInt(arguments);
        } catch (LinkageError noNativeAccess) {
            return FAILED;
        }
    }
}
