package io.nfvplacer;

/** Bad input or bad options. The message names the place and ends with the remedy. */
public class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final String place;
    private final String detail;

    /**
     * Describes a fault.
     *
     * @param place where it is, such as {@code attacks[2].source}; may be empty
     * @param detail what is wrong there, and what to do
     */
    public InvalidInputException(String place, String detail) {
        super(place.isEmpty() ? detail : place + ": " + detail);
        this.place = place;
        this.detail = detail;
    }

    /** Where the fault is, or the empty string. */
    public String place() {
        return place;
    }

    /** The message without its place. */
    public String detail() {
        return detail;
    }
}
