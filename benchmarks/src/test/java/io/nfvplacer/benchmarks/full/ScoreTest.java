package io.nfvplacer.benchmarks.full;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.nfvplacer.Solution;
import io.nfvplacer.Statistics;
import io.nfvplacer.Status;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ScoreTest {
    private static Optional<Solution> took(double seconds, Status status, double bound) {
        return Optional.of(Solution.builder(status)
                .cost(100)
                .objective(100)
                .bound(bound)
                .statistics(new Statistics(seconds, 3, 1, 2))
                .build());
    }

    @Test
    void aLimitNeverShowsAsATime() {
        assertThat(new Score(List.of(took(1, Status.OPTIMAL, 100))).cells())
                .isEqualTo("| 1 of 1 | 1.000 | 1.000 | 0.00% | 100 | 4 | 2 |");
        assertThat(new Score(List.of(took(1, Status.OPTIMAL, 100), took(20, Status.FEASIBLE, 98))).cells())
                .startsWith("| 1 of 2 | > 21.000 | > 20.000 | 2.00% |");
        assertThat(new Score(List.of(Optional.empty())).cells()).startsWith("| 0 of 1, 1 refused | |");
    }

    @Test
    void theFieldSummaryComparesTimesOnlyWhereHighsHasAProof() {
        Solution open = took(20, Status.FEASIBLE, 98).orElseThrow();
        var both = new FieldComparison.Race(
                "a",
                List.of(),
                took(1, Status.OPTIMAL, 100).orElseThrow(),
                took(7, Status.OPTIMAL, 100).orElseThrow());
        assertThat(FieldComparison.summary(List.of(both, new FieldComparison.Race("b", List.of(), open, open))))
                .contains("auto proves 1 of 2; its worst gap is 2.00%")
                .contains("HiGHS proves 1 in 7.00 s; on those auto takes 1.00 s.");
    }

    @Test
    void aFieldWorkloadHasEveryFamily() {
        assertThat(Workload.of("field-30x1,20x2x1x1"))
                .extracting(instance -> instance.name())
                .hasSize(8)
                .contains("field30-plain-1", "field30-mixed-7", "backbone20-1");
    }

    @Test
    void aSolveAtItsLimitFailsTheBenchmark() {
        var benchmark = new SolveBenchmark();
        benchmark.method = "auto";
        benchmark.backend = "ojalgo";
        benchmark.instances = "20x2x1x1";
        benchmark.prepare();
        assertThatThrownBy(benchmark::solve).hasMessageContaining("stopped at the limit");
    }
}
