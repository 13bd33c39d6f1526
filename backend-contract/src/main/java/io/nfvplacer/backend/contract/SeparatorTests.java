package io.nfvplacer.backend.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.nfvplacer.spi.Column;
import io.nfvplacer.spi.LinearProgram;
import io.nfvplacer.spi.Row;
import io.nfvplacer.spi.Separator;
import io.nfvplacer.spi.SolveRequest;
import io.nfvplacer.spi.SolverBackend;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rows that only a separator knows bind like any others. */
abstract class SeparatorTests {
    private final SolverBackend backend;

    SeparatorTests(SolverBackend backend) {
        this.backend = backend;
    }

    /** Gives one violated row at a time. */
    private record Hidden(List<Row> rows, boolean separatesFractional, boolean isCovering) implements Separator {
        @Override
        public List<Row> separate(double[] values, boolean candidate) {
            assertThat(candidate || separatesFractional)
                    .as("may be asked at this point")
                    .isTrue();
            return rows.stream()
                    .filter(row -> row.violation(values) > 10 * Programs.CLOSE)
                    .limit(1)
                    .toList();
        }
    }

    @BeforeEach
    void needsCallbacks() {
        assumeTrue(backend.hasCallbacks());
    }

    @ParameterizedTest(name = "light = {0}, fractional = {1}, covering = {2}")
    @CsvSource({"false,false,false", "false,true,false", "false,false,true", "true,true,true", "true,true,false"})
    void agreesWithBruteForce(boolean light, boolean fractional, boolean covering) {
        for (int seed = 0; seed < 30; seed++) {
            LinearProgram whole = Programs.small(seed, covering);
            LinearProgram listed = Programs.of(whole.columns(), whole.rows().subList(0, seed % 3));
            SolveRequest request = SolveRequest.builder(listed)
                    .separator(new Hidden(whole.rows(), fractional, covering))
                    .start(new double[whole.columns().size()])
                    .light(light)
                    .build();
            Programs.assertOptimum(whole, backend.solve(request), Programs.bruteForce(whole));
        }
    }

    @Test
    void assumesNoSymmetryAndNoWholeObjective() {
        // The listed row makes the three whole columns look alike, and the fourth look useless.
        Column whole = Column.integer(1, 1);
        List<Column> columns = List.of(whole, whole, whole, Column.continuous(9, 1));
        Row listed = Programs.terms(1, 1, 1).atLeast(1);
        for (int j = 0; j < 3; j++) {
            List<Row> all = List.of(listed, Row.builder().add(j, 8).add(3, 4).atLeast(9));
            SolveRequest request = SolveRequest.builder(Programs.of(columns, List.of(listed)))
                    .separator(new Hidden(all, false, true))
                    .build();
            Programs.assertOptimum(Programs.of(columns, all), backend.solve(request), 1.25);
        }
    }

    @Test
    void rethrowsWhatTheSeparatorThrows() {
        LinearProgram whole = Programs.small(1, true);
        var fault = new AssertionError("from the separator");
        for (int failingCall = 1; failingCall <= 3; failingCall++) {
            var callsLeft = new AtomicInteger(failingCall);
            Separator failing = (values, candidate) -> {
                if (callsLeft.decrementAndGet() == 0) {
                    throw fault;
                }
                return List.of(Programs.terms(1, 1, 1, 1, 1)
                        .atLeast(Math.rint(Arrays.stream(values).sum()) + 1));
            };
            SolveRequest request = SolveRequest.builder(Programs.of(whole.columns(), List.of()))
                    .separator(failing)
                    .build();
            assertThatThrownBy(() -> backend.solve(request)).isSameAs(fault);
            Programs.assertStillWorks(backend);
        }
    }
}
