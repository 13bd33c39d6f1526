package io.nfvplacer.verification.simplex;

import static org.assertj.core.api.Assertions.assertThat;

import io.nfvplacer.backend.ortools.OrToolsBackend;
import io.nfvplacer.spi.Column;
import io.nfvplacer.spi.LinearProgram;
import io.nfvplacer.spi.Outcome;
import io.nfvplacer.spi.Row;
import io.nfvplacer.spi.SolveRequest;
import io.nfvplacer.spi.SolveResult;
import io.nfvplacer.spi.SolverBackend;

/** What HiGHS makes of a linear program. */
final class Reference {
    private static final SolverBackend HIGHS = new OrToolsBackend();

    private Reference() {}

    /** The optimum: infinity if the program is infeasible, and negative infinity if it is unbounded. */
    static double optimum(LinearProgram program) {
        SolveResult result = solve(program);
        if (result.outcome() == Outcome.SOLVED) {
            return result.bound();
        }
        // The SPI knows no unbounded program, so two bounded ones tell the cases apart.
        SolveResult violation = solve(elastic(program));
        assertThat(violation.outcome()).as("HiGHS on the elastic program").isEqualTo(Outcome.SOLVED);
        if (violation.bound() > 1e-7) {
            return Double.POSITIVE_INFINITY;
        }
        assertThat(solve(rays(program)).bound())
                .as("HiGHS's best ray")
                .isFinite()
                .isNegative();
        return Double.NEGATIVE_INFINITY;
    }

    private static SolveResult solve(LinearProgram program) {
        SolveResult result =
                HIGHS.solve(SolveRequest.builder(program).tolerance(1e-9).build());
        // HiGHS now and then gives up at its tightest tolerance.
        return result.outcome() == Outcome.STOPPED
                ? HIGHS.solve(SolveRequest.builder(program).build())
                : result;
    }

    /** Minimises the total by which the rows are missed. */
    private static LinearProgram elastic(LinearProgram program) {
        LinearProgram.Builder elastic = LinearProgram.builder();
        program.columns().forEach(column -> elastic.addColumn(new Column(column.lower(), column.upper(), 0, false)));
        for (Row row : program.rows()) {
            elastic.addRow(Programs.terms(row)
                    .add(elastic.addColumn(Column.continuous(Double.POSITIVE_INFINITY, 1)), 1)
                    .add(elastic.addColumn(Column.continuous(Double.POSITIVE_INFINITY, 1)), -1)
                    .between(row.lower(), row.upper()));
        }
        return elastic.build();
    }

    /** The directions in the unit cube along which no bound is ever met. */
    private static LinearProgram rays(LinearProgram program) {
        return Programs.of(
                program.columns().stream()
                        .map(column -> new Column(
                                Math.max(-1, recession(column.lower())),
                                Math.min(1, recession(column.upper())),
                                column.cost(),
                                false))
                        .toList(),
                program.rows().stream()
                        .map(row -> Programs.terms(row).between(recession(row.lower()), recession(row.upper())))
                        .toList());
    }

    private static double recession(double bound) {
        return Double.isFinite(bound) ? 0 : bound;
    }
}
