package io.nfvplacer.spi;

/** A backend is missing, or cannot load on this machine. The message says what to do. */
public final class BackendUnavailableException extends SolverException {
    private static final long serialVersionUID = 1L;

    /** Gives the reason and the remedy. */
    public BackendUnavailableException(String message) {
        super(message);
    }

    /** Gives the reason and the remedy, and keeps the cause. */
    public BackendUnavailableException(String message, Throwable cause) {
        super(message, cause);
    }
}
