package io.nfvplacer.io.report;

/** How much a summary's tables hold. */
public enum Detail {
    /** About one screen: long tables end after their most important rows. */
    BRIEF,
    /** Every row, and every attack. */
    FULL,
    /** Every row, but no table that belongs to one case, since the page's script draws those for the chosen case. */
    PAGE;

    /** For the text, with or without {@code --details}. */
    public static Detail ofText(boolean details) {
        return details ? FULL : BRIEF;
    }

    boolean hasEveryRow() {
        return this != BRIEF;
    }
}
