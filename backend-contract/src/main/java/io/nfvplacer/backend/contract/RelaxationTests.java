package io.nfvplacer.backend.contract;

import static io.nfvplacer.backend.contract.Programs.CLOSE;
import static io.nfvplacer.backend.contract.Programs.INFINITY;
import static io.nfvplacer.backend.contract.Programs.terms;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.abort;

import io.nfvplacer.spi.Column;
import io.nfvplacer.spi.Monitor;
import io.nfvplacer.spi.Outcome;
import io.nfvplacer.spi.Relaxation;
import io.nfvplacer.spi.Row;
import io.nfvplacer.spi.SolverBackend;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** A relaxation follows its changes, and its duals prove its optimum. */
abstract class RelaxationTests {
    private static final int[] NO_ROWS = {};
    private static final double[] NO_TERMS = {};

    private final SolverBackend backend;

    RelaxationTests(SolverBackend backend) {
        this.backend = backend;
    }

    private Relaxation open() {
        return backend.openRelaxation().orElseGet(() -> abort("The backend offers no relaxation."));
    }

    private static Outcome solve(Relaxation relaxation) {
        return relaxation.solve(INFINITY, Monitor.NONE);
    }

    private static void expect(Relaxation relaxation, double[] values, double... duals) {
        assertThat(solve(relaxation)).isEqualTo(Outcome.SOLVED);
        assertThat(relaxation.values()).containsExactly(values, within(CLOSE));
        assertThat(relaxation.duals()).containsExactly(duals, within(CLOSE));
    }

    @Test
    void followsEveryKindOfChange() {
        try (Relaxation lp = open()) {
            expect(lp, NO_TERMS);
            lp.addRow(terms().atLeast(3));
            assertThat(solve(lp)).isEqualTo(Outcome.INFEASIBLE);
            lp.addColumn(Column.integer(INFINITY, 4), new int[] {0}, new double[] {2});
            expect(lp, new double[] {1.5}, 2);
            lp.addColumn(Column.continuous(INFINITY, 1), new int[] {0}, new double[] {1});
            expect(lp, new double[] {0, 3}, 1);
            lp.addRow(terms(0, 1).atMost(1));
            expect(lp, new double[] {1, 1}, 2, -1);
            lp.setBounds(0, 0, 0.5);
            assertThat(solve(lp)).isEqualTo(Outcome.INFEASIBLE);
            lp.setBounds(0, 2, INFINITY);
            expect(lp, new double[] {2, 0}, 0, 0);
            lp.removeRows(new int[] {0, 1});
            expect(lp, new double[] {2, 0});
        }
    }

    @Test
    void provesItsOptimumByStrongDualityAfterRandomChanges() {
        for (int seed = 0; seed < 40; seed++) {
            try (var mirror = new MirroredRelaxation(open(), seed)) {
                for (int round = 0; round < 15; round++) {
                    mirror.change();
                    mirror.assertSolves();
                }
            }
        }
    }

    @Test
    void stopsWhenToldAndGoesOnAfterwards() {
        try (Relaxation lp = open()) {
            lp.addColumn(Column.continuous(9, 1), NO_ROWS, NO_TERMS);
            lp.addRow(terms(2).atLeast(3));
            var fault = new IllegalStateException("from the monitor");
            assertThat(lp.solve(INFINITY, () -> true)).isEqualTo(Outcome.STOPPED);
            assertThat(lp.solve(0, Monitor.NONE)).isEqualTo(Outcome.STOPPED);
            assertThatThrownBy(() -> lp.solve(INFINITY, () -> {
                        throw fault;
                    }))
                    .isSameAs(fault);
            expect(lp, new double[] {1.5}, 0.5);
        }
    }

    @Test
    void stopsInTheMiddleOfALongSolve() {
        var random = new SplittableRandom(1);
        int size = 4000;
        try (Relaxation lp = open()) {
            for (int j = 0; j < size; j++) {
                lp.addColumn(Column.continuous(INFINITY, 1 + random.nextDouble()), NO_ROWS, NO_TERMS);
            }
            for (int i = 0; i < size; i++) {
                var row = Row.builder();
                random.ints(20, 0, size).distinct().forEach(j -> row.add(j, 1 + random.nextDouble()));
                lp.addRow(row.atLeast(1 + random.nextDouble()));
            }
            assertThat(lp.solve(0.2, Monitor.NONE)).isEqualTo(Outcome.STOPPED);
        }
    }
}
