package io.nfvplacer.backend.contract;

import static io.nfvplacer.backend.contract.Programs.CLOSE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.nfvplacer.spi.Column;
import io.nfvplacer.spi.LinearProgram;
import io.nfvplacer.spi.Monitor;
import io.nfvplacer.spi.Outcome;
import io.nfvplacer.spi.SolveRequest;
import io.nfvplacer.spi.SolveResult;
import io.nfvplacer.spi.SolverBackend;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A solve that cannot finish stops when told, and claims only what is true. */
abstract class LimitTests {
    private static final LinearProgram ENDLESS = Programs.endless();
    private static final double OPTIMUM = 1;

    private final SolverBackend backend;

    LimitTests(SolverBackend backend) {
        this.backend = backend;
    }

    private SolveResult expect(Outcome outcome, SolveRequest.Builder request) {
        SolveResult result = backend.solve(request.build());
        assertThat(result.outcome()).isEqualTo(outcome);
        assertThat(result.bound()).isLessThanOrEqualTo(OPTIMUM + CLOSE);
        result.values().ifPresent(values -> Programs.assertHolds(ENDLESS, values));
        return result;
    }

    private static SolveRequest.Builder endless() {
        return SolveRequest.builder(ENDLESS);
    }

    private static Monitor stoppingAfter(Duration delay) {
        long began = System.nanoTime();
        return () -> System.nanoTime() - began > delay.toNanos();
    }

    @Test
    void stopsAtTheTimeLimit() {
        expect(Outcome.STOPPED, endless().seconds(0.2));
    }

    @Test
    void stopsAtTheNodeLimit() {
        expect(Outcome.STOPPED, endless().nodeLimit(3).light(true));
    }

    @Test
    void stopsWhenTheMonitorSaysSo() {
        expect(Outcome.STOPPED, endless().monitor(stoppingAfter(Duration.ofMillis(150))));
    }

    @Test
    void claimsNothingFalseAfterAnEarlyAbort() {
        expect(Outcome.STOPPED, endless().monitor(() -> true));
        for (double seconds : new double[] {0, 1e-6, 1e-4, 1e-3, 3e-3, 1e-2}) {
            expect(Outcome.STOPPED, endless().seconds(seconds));
        }
    }

    @Test
    void neverInventsABoundOfZero() {
        LinearProgram negative = Programs.of(
                List.of(Column.integer(9, -1), Column.integer(9, -1)),
                List.of(Programs.terms(2, 3).atMost(7)));
        for (double seconds : new double[] {0, 1e-5, 1e-4, 3e-4, 1e-3}) {
            assertThat(backend.solve(SolveRequest.builder(negative)
                                    .seconds(seconds)
                                    .build())
                            .bound())
                    .isLessThanOrEqualTo(-3 + CLOSE);
        }
    }

    @Test
    void stopsWithinTheGap() {
        SolveResult absolute = expect(Outcome.SOLVED, endless().absoluteGap(500));
        assertThat(ENDLESS.objective(absolute.values().orElseThrow()) - absolute.bound())
                .isLessThanOrEqualTo(500);

        var builder = ENDLESS.toBuilder();
        builder.addColumn(new Column(1, 1, 1000, false));
        LinearProgram offset = builder.build();
        SolveResult relative =
                backend.solve(SolveRequest.builder(offset).relativeGap(0.3).build());
        assertThat(relative.outcome()).isEqualTo(Outcome.SOLVED);
        assertThat(relative.bound())
                .isBetween(0.7 * offset.objective(relative.values().orElseThrow()), 1000 + OPTIMUM + CLOSE);
    }

    @Test
    void reportsOnlyTheTruthAndOnTheCallersThread() {
        Thread caller = Thread.currentThread();
        expect(Outcome.STOPPED, endless().seconds(0.2).monitor(new Monitor() {
            @Override
            public boolean shouldStop() {
                return false;
            }

            @Override
            public void solutionFound(double[] values) {
                assertThat(Thread.currentThread()).isSameAs(caller);
                Programs.assertHolds(ENDLESS, values);
            }

            @Override
            public void boundRaised(double bound) {
                assertThat(Thread.currentThread()).isSameAs(caller);
                assertThat(bound).isLessThanOrEqualTo(OPTIMUM + CLOSE);
            }
        }));
    }

    @Test
    void rethrowsWhatTheMonitorThrows() {
        var fault = new IllegalStateException("from the monitor");
        Monitor delay = stoppingAfter(Duration.ofMillis(60));
        Monitor failing = () -> {
            if (delay.shouldStop()) {
                throw fault;
            }
            return false;
        };
        assertThatThrownBy(() -> backend.solve(endless().monitor(failing).build()))
                .isSameAs(fault);
        Programs.assertStillWorks(backend);
    }

    @Test
    void allowsAnotherSolveFromInsideTheMonitor() {
        expect(Outcome.STOPPED, endless().seconds(0.15).monitor(new Monitor() {
            @Override
            public boolean shouldStop() {
                return false;
            }

            @Override
            public void solutionFound(double[] values) {
                Programs.assertStillWorks(backend);
            }
        }));
    }
}
