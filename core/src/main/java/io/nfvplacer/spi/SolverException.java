package io.nfvplacer.spi;

/** A solver failed, or gave an answer that did not pass core's checks. */
public class SolverException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Describes the fault. */
    public SolverException(String message) {
        super(message);
    }

    /** Describes the fault and keeps its cause. */
    public SolverException(String message, Throwable cause) {
        super(message, cause);
    }
}
