package io.nfvplacer.io.table;

import java.util.regex.Pattern;

/**
 * Keeps a name in a CSV file from running as a spreadsheet's formula (CWE-1236), by an apostrophe before it. A name
 * that would make its row a comment gets one too.
 */
public final class FormulaEscape {
    /** A name that looks escaped already is escaped again, so that every name reads back as itself. */
    private static final Pattern NEEDS_ESCAPE = Pattern.compile("'*+(?:[-=+@\t\r\n－＝＋＠]|[#%](?: |$)|%%)");

    private FormulaEscape() {}

    /** The cell to write for a name. */
    public static String escape(String name) {
        return NEEDS_ESCAPE.matcher(name).lookingAt() ? "'" + name : name;
    }

    /** The name that {@link #escape} made a cell of. */
    public static String unescape(String cell) {
        return cell.startsWith("'") && NEEDS_ESCAPE.matcher(cell).lookingAt() ? cell.substring(1) : cell;
    }
}
