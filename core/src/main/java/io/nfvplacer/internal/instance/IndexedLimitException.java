package io.nfvplacer.internal.instance;

/** The instance is past a stated limit. The message ends with what to try instead. */
public final class IndexedLimitException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public IndexedLimitException(String message) {
        super(message);
    }
}
