package io.nfvplacer.benchmarks.full;

import static org.assertj.core.api.Assertions.assertThat;

import io.nfvplacer.Cancellation;
import io.nfvplacer.Instance;
import io.nfvplacer.Options;
import io.nfvplacer.Placer;
import io.nfvplacer.Progress;
import io.nfvplacer.internal.experiment.Experiment;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Pins what some searches take, so that a slowdown shows without a clock. A change that makes a search shorter should lower
 * its figures here.
 */
class SearchWorkTest {
    /** Any change moves a single search by chance, so only the totals of a workload count, with this much slack. */
    private static final double SLACK = 1.5;

    @ParameterizedTest
    @CsvSource({
        "60x5x1x10, false, 2806, 334, 52",
        "field-40x1, false, 1995, 257, 22",
        "faint-40x1, false, 6158, 136, 8",
        "carpet-12x1, false, 644, 111, 11",
        "40x3x1x8, true, 250, 59, 4"
    })
    void aWorkloadTakesNoMoreWorkThanItDid(String workload, boolean failures, long pivots, long pricings, long nodes) {
        List<Experiment.Work> work = Workload.of(workload).stream()
                .map(instance -> Experiment.work(
                        instance,
                        Options.defaults().withSurvive(failures ? 1 : 0).withConflictAnalysis(false)))
                .toList();
        assertThat(work.stream().mapToLong(Experiment.Work::pivots).sum())
                .as("pivots of %s", work)
                .isBetween(1L, Math.round(SLACK * pivots));
        assertThat(work.stream().mapToLong(Experiment.Work::pricings).sum())
                .as("pricings")
                .isBetween(1L, Math.round(SLACK * pricings));
        assertThat(work.stream().mapToLong(Experiment.Work::nodes).sum())
                .as("nodes")
                .isBetween(1L, Math.round(SLACK * nodes));
    }

    @Test
    void onACarpetAPlanComesBeforeAnyBound() {
        for (Instance instance : Workload.of("carpet-60x1")) {
            var cancellation = new Cancellation();
            List<Progress> reports = new ArrayList<>();
            Placer.solve(
                    instance, Options.defaults().withCancellation(cancellation).withListener(report -> {
                        reports.add(report);
                        cancellation.cancel();
                    }));
            assertThat(reports.get(0).objective()).as(instance.name()).isFinite();
            assertThat(reports.get(0).bound()).as(instance.name()).isZero();
        }
    }
}
