package io.nfvplacer.backend.contract;

import static io.nfvplacer.backend.contract.Programs.INFINITY;
import static io.nfvplacer.backend.contract.Programs.assertOptimum;
import static io.nfvplacer.backend.contract.Programs.terms;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.nfvplacer.spi.Column;
import io.nfvplacer.spi.LinearProgram;
import io.nfvplacer.spi.Row;
import io.nfvplacer.spi.SolveRequest;
import io.nfvplacer.spi.SolverBackend;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A solve with no limit gives the right answer. */
abstract class AnswerTests {
    private final SolverBackend backend;

    AnswerTests(SolverBackend backend) {
        this.backend = backend;
    }

    private void expect(double optimum, List<Column> columns, Row... rows) {
        LinearProgram program = Programs.of(columns, List.of(rows));
        for (boolean light : new boolean[] {false, true}) {
            assertOptimum(
                    program,
                    backend.solve(SolveRequest.builder(program).light(light).build()),
                    optimum);
        }
    }

    @Test
    void namesItself() {
        assertThat(backend.name()).matches("[a-z][a-z0-9-]*");
        assertThat(backend.description()).isNotBlank().hasLineCount(1);
        assertThatThrownBy(() -> backend.withEngine("no-such-engine")).isInstanceOf(IllegalArgumentException.class);
    }

    @ParameterizedTest(name = "light = {0}")
    @ValueSource(booleans = {false, true})
    void agreesWithBruteForce(boolean light) {
        for (int seed = 0; seed < 60; seed++) {
            LinearProgram program = Programs.small(seed, false);
            assertOptimum(
                    program,
                    backend.solve(SolveRequest.builder(program).light(light).build()),
                    Programs.bruteForce(program));
        }
    }

    @Test
    void solvesProgramsWithoutColumnsOrRowsOrTerms() {
        expect(0, List.of());
        expect(0, List.of(), terms().atMost(1));
        expect(INFINITY, List.of(), terms().atLeast(1));
        expect(-4, List.of(Column.integer(2.5, -2), Column.continuous(INFINITY, 1), Column.integer(3, 0)));
        expect(1, List.of(Column.integer(5, 1)), terms().between(0, 0), terms(1).atLeast(1), terms(1).atMost(INFINITY));
        expect(INFINITY, List.of(Column.integer(5, 1)), terms().atLeast(1));
    }

    @Test
    void solvesLinearAndMixedPrograms() {
        Column free = new Column(-INFINITY, INFINITY, 1, false);
        expect(2.5, List.of(Column.continuous(INFINITY, 1)), terms(2).atLeast(5));
        expect(-3.5, List.of(free, Column.integer(3, 0)), terms(1, 1).between(-0.5, -0.5));
        // Two filters of 16 for 130 each and 3 units at 20 beat three filters.
        expect(
                320,
                List.of(Column.integer(INFINITY, 130), Column.continuous(INFINITY, 20)),
                terms(16, 1).atLeast(35));
    }

    @Test
    void findsThatOnlyFractionsFit() {
        expect(
                INFINITY,
                List.of(Column.integer(9, 1), Column.integer(9, 1)),
                terms(2, 2).between(7, 7));
    }

    @Test
    void comesBackFromRoundingUpForEver() {
        Column unlimited = Column.integer(INFINITY, 1);
        expect(
                20,
                List.of(unlimited, unlimited, Column.continuous(1, 20)),
                terms(2, -2, 1).between(1, 1));
    }

    @Test
    void provesBeyondAnyDefaultGap() {
        for (int seed = 0; seed < 20; seed++) {
            var program = Programs.small(seed, true).toBuilder();
            program.addColumn(new Column(1, 1, 1e6, true));
            LinearProgram offset = program.build();
            assertOptimum(offset, backend.solve(SolveRequest.builder(offset).build()), Programs.bruteForce(offset));
        }
    }

    @Test
    void keepsATightTolerance() {
        LinearProgram program = Programs.of(
                List.of(Column.integer(99, 1), Column.continuous(INFINITY, 0)),
                List.of(terms(1, -1).atLeast(0), terms(0, 1).atLeast(1 + 3e-7)));
        assertOptimum(
                program,
                backend.solve(SolveRequest.builder(program).tolerance(1e-9).build()),
                2);
    }

    @Test
    void takesAStartAsAHintOnly() {
        LinearProgram program = Programs.of(
                List.of(Column.integer(9, 2), Column.integer(9, 3)),
                List.of(terms(3, 5).atLeast(11)));
        for (double[] start : new double[][] {{9, 9}, {2, 1}, {0, 0}, {0, 2.2}, {-3, 4}}) {
            assertOptimum(
                    program,
                    backend.solve(SolveRequest.builder(program).start(start).build()),
                    7);
        }
    }

    @Test
    void answersTheSameEveryTime() {
        SolveRequest request = SolveRequest.builder(Programs.endless())
                .nodeLimit(5)
                .light(true)
                .build();
        assertThat(backend.solve(request).values().map(Arrays::toString))
                .isEqualTo(backend.solve(request).values().map(Arrays::toString));
    }
}
