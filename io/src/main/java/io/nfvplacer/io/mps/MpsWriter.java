package io.nfvplacer.io.mps;

import io.nfvplacer.Formulation;
import io.nfvplacer.UnreachableAttack;
import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.text.Numerals;
import io.nfvplacer.spi.Column;
import io.nfvplacer.spi.Row;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * Writes a formulation as free MPS in ASCII. A column's name is its role, its number, and as much of its node and its
 * type or attack as MPS allows: {@code x3_Zurich_filter}.
 */
public final class MpsWriter {
    private static final int LONGEST_PART = 24;
    /** Some readers take no longer line, not even as a comment. */
    private static final int LONGEST_LINE = 250;

    private final StringBuilder mps = new StringBuilder();
    private final Formulation formulation;
    private final List<Column> columns;
    private final List<Row> rows;
    private final List<String> names = new ArrayList<>();

    private MpsWriter(Formulation formulation) {
        this.formulation = formulation;
        columns = formulation.program().columns();
        rows = formulation.program().rows();
        for (Formulation.Variable variable : formulation.variables()) {
            String role = switch (variable.role()) {
                case COUNT -> "x";
                case FILTERING -> "f";
                case POTENTIAL -> "d";
            };
            names.add(role + names.size() + "_" + plain(variable.node()) + "_" + plain(variable.subject())
                    + variable.failed().map(node -> "_no_" + plain(node)).orElse(""));
        }
    }

    /** The text of the file. */
    public static String text(String name, Formulation formulation) {
        var writer = new MpsWriter(formulation);
        writer.legend();
        writer.line("NAME " + (name.isEmpty() ? "placement" : plain(name)));
        writer.rows();
        writer.columns();
        writer.sides();
        writer.bounds();
        writer.line("ENDATA");
        return writer.mps.toString();
    }

    private void legend() {
        line("* NFV Placer, Model 1, in free MPS. Minimise COST, which is in the instance's money.");
        line("* x: NFVs to start. f: filtering for an attack. d: the least filtered up to a node.");
        line("* f and d count in units of " + Numerals.of(formulation.trafficUnit())
                + " of traffic; an attack below a thousandth of that, in its own volume.");
        if (formulation.variables().stream()
                .anyMatch(variable -> variable.failed().isPresent())) {
            line("* A name that ends in _no_ and a node belongs to the case in which that node's NFVs have failed.");
        }
        for (UnreachableAttack left : formulation.unreachable()) {
            comment("The attack " + Words.quote(left.attack()) + " is left out: it cannot reach its victim.");
        }
        for (int j = 0; j < names.size(); j++) {
            Formulation.Variable variable = formulation.variables().get(j);
            if (variable.role() == Formulation.Role.COUNT) {
                comment(names.get(j) + ": type " + Words.quote(variable.subject()) + " at node "
                        + Words.quote(variable.node()));
            }
        }
    }

    private void comment(String text) {
        String comment = ascii("* " + text);
        line(comment.substring(0, Math.min(comment.length(), LONGEST_LINE)));
    }

    private void rows() {
        line("ROWS");
        line(" N  COST");
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            line((row.lower() == row.upper() ? " E  r" : Double.isFinite(row.lower()) ? " G  r" : " L  r") + i);
        }
    }

    /** MPS lists the matrix column by column. */
    private void columns() {
        List<StringBuilder> entries = new ArrayList<>();
        for (int j = 0; j < columns.size(); j++) {
            entries.add(
                    new StringBuilder(entry(names.get(j), "COST", columns.get(j).cost())));
        }
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            for (int term = 0; term < row.size(); term++) {
                int j = row.column(term);
                entries.get(j).append(entry(names.get(j), "r" + i, row.coefficient(term)));
            }
        }
        line("COLUMNS");
        for (int j = 0; j < columns.size(); j++) {
            if (isInteger(j) && !isInteger(j - 1)) {
                line("    MARKER  'MARKER'  'INTORG'");
            }
            mps.append(entries.set(j, new StringBuilder(0)));
            if (isInteger(j) && !isInteger(j + 1)) {
                line("    MARKER  'MARKER'  'INTEND'");
            }
        }
    }

    private boolean isInteger(int j) {
        return j >= 0 && j < columns.size() && columns.get(j).integer();
    }

    private void sides() {
        var ranges = new StringBuilder();
        line("RHS");
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            double side = Double.isFinite(row.lower()) ? row.lower() : row.upper();
            if (side != 0) {
                mps.append(entry("RHS", "r" + i, side));
            }
            double range = row.upper() - row.lower();
            if (range > 0 && Double.isFinite(range)) {
                ranges.append(entry("RANGE", "r" + i, range));
            }
        }
        mps.append(ranges.isEmpty() ? "" : "RANGES\n").append(ranges);
    }

    /** Every column gets an upper bound or PL, because some readers take an integer column with neither as binary. */
    private void bounds() {
        line("BOUNDS");
        for (int j = 0; j < columns.size(); j++) {
            Column column = columns.get(j);
            if (column.lower() != 0) {
                bound(column.lower(), "LO", "MI", j);
            }
            bound(column.upper(), "UP", "PL", j);
        }
    }

    private void bound(double value, String finite, String infinite, int j) {
        String name = " BOUND  " + names.get(j);
        line(" " + (Double.isFinite(value) ? finite + name + "  " + Numerals.of(value) : infinite + name));
    }

    private static String entry(String column, String row, double value) {
        return "    " + column + "  " + row + "  " + Numerals.of(value) + "\n";
    }

    private void line(String text) {
        mps.append(text).append('\n');
    }

    private static String plain(String name) {
        String start = name.substring(0, Math.min(name.length(), LONGEST_PART));
        return Normalizer.normalize(start, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("\\W", "_");
    }

    private static String ascii(String text) {
        return text.chars()
                .mapToObj(c -> c < 0x7f ? Character.toString(c) : String.format(Locale.ROOT, "\\u%04x", c))
                .collect(Collectors.joining());
    }
}
