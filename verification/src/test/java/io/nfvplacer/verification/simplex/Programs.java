package io.nfvplacer.verification.simplex;

import io.nfvplacer.spi.Column;
import io.nfvplacer.spi.LinearProgram;
import io.nfvplacer.spi.Row;
import java.util.List;
import java.util.Random;

/** Builds linear programs from parts. */
final class Programs {
    private Programs() {}

    static LinearProgram of(List<Column> columns, List<Row> rows) {
        LinearProgram.Builder builder = LinearProgram.builder();
        columns.forEach(builder::addColumn);
        rows.forEach(builder::addRow);
        return builder.build();
    }

    /** A row's terms, ready for more terms or other sides. */
    static Row.Builder terms(Row row) {
        Row.Builder terms = Row.builder();
        for (int term = 0; term < row.size(); term++) {
            terms.add(row.column(term), row.coefficient(term));
        }
        return terms;
    }

    /** The same program with every bound and side, and so its solution and optimum, multiplied by a factor. */
    static LinearProgram magnified(LinearProgram program, double factor) {
        return of(
                program.columns().stream()
                        .map(column ->
                                new Column(factor * column.lower(), factor * column.upper(), column.cost(), false))
                        .toList(),
                program.rows().stream()
                        .map(row -> terms(row).between(factor * row.lower(), factor * row.upper()))
                        .toList());
    }

    /** The same program in other units: each row and column times a factor of up to so many digits, either way. */
    static LinearProgram rescaled(LinearProgram program, double digits, Random random) {
        double[] unit = random.doubles(program.columns().size(), -digits, digits)
                .map(exponent -> Math.pow(10, exponent))
                .toArray();
        LinearProgram.Builder builder = LinearProgram.builder();
        for (int j = 0; j < unit.length; j++) {
            Column column = program.columns().get(j);
            builder.addColumn(
                    new Column(column.lower() / unit[j], column.upper() / unit[j], column.cost() * unit[j], false));
        }
        for (Row row : program.rows()) {
            double factor = Math.pow(10, random.nextDouble(-digits, digits));
            Row.Builder terms = Row.builder();
            for (int term = 0; term < row.size(); term++) {
                terms.add(row.column(term), factor * row.coefficient(term) * unit[row.column(term)]);
            }
            builder.addRow(terms.between(factor * row.lower(), factor * row.upper()));
        }
        return builder.build();
    }
}
