package io.nfvplacer;

/** Well-formed input that is past a stated limit, such as too many paths for {@link Method#EXP}. */
public final class LimitExceededException extends InvalidInputException {
    private static final long serialVersionUID = 1L;

    /** Describes the limit; the detail ends with what to try instead. */
    public LimitExceededException(String place, String detail) {
        super(place, detail);
    }
}
