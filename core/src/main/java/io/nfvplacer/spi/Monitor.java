package io.nfvplacer.spi;

/** Core's view into a running solve. */
public interface Monitor {
    /** Never stops a solve, and ignores its progress. */
    Monitor NONE = () -> false;

    /**
     * Whether to stop now and return what is known. Cheap and safe from any thread; ask several times a second. It
     * covers interruption of the thread that called the backend.
     */
    boolean shouldStop();

    /** Takes a better solution. Optional; call it only from the thread that called the backend. */
    default void solutionFound(double[] values) {}

    /** Takes a better proven lower bound. Optional; call it only from the thread that called the backend. */
    default void boundRaised(double bound) {}
}
