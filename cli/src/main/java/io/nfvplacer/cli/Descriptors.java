package io.nfvplacer.cli;

import java.util.function.Supplier;

/** The operating system's side of the standard streams. The defaults suit streams that have none. */
interface Descriptors {
    default boolean errorIsTerminal() {
        return false;
    }

    /** Does the work while all that native code prints to standard output goes to standard error. */
    default <T> T withOutputDiverted(Supplier<T> work) {
        return work.get();
    }
}
