package io.nfvplacer.internal.standing.heuristic;

import static org.assertj.core.api.Assertions.assertThat;

import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.instance.Lines;
import io.nfvplacer.internal.instance.NfvCatalogue;
import io.nfvplacer.internal.standing.cut.MetricPool;
import io.nfvplacer.internal.standing.subproblem.StandingProblem;
import io.nfvplacer.internal.standing.subproblem.StandingSearch;
import io.nfvplacer.internal.standing.subproblem.TinyStandingProblems;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;

@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class RowWeightingTest {
    @Property(tries = 100, seed = "1")
    void aloneItNearlyAlwaysFindsTheOptimum(@ForAll long seed) {
        StandingProblem problem = TinyStandingProblems.draw(new Random(seed));
        double optimum = TinyStandingProblems.optimum(problem);
        StandingSearch search = TinyStandingProblems.search(problem);
        new RowWeighting(search, new MetricPool(search.problem()), cut -> {}).run(300_000);
        assertThat(search.incumbent().value()).isGreaterThanOrEqualTo(optimum);
        if (Double.isFinite(optimum)) {
            Statistics.collect(search.incumbent().value() == optimum);
        }
        Statistics.coverage(optimal -> optimal.check(true).percentage(share -> share > 90));
    }

    @Example
    void aLargeNfvDisplacesMillionsOfSmallOnesInFewSteps() {
        double[] capacity = {1, 1e7};
        var catalogue = new NfvCatalogue(
                capacity,
                new double[][] {{1, 1, 1}, {5e6, 5e6, 5e6}},
                new double[][] {{1}, {1}},
                new double[][] {{0}, {0}, {2e7}},
                new long[2][3],
                true);
        IndexedInstance line = Lines.of(capacity, Double.POSITIVE_INFINITY, Lines.attack(1e7, 0, 1));
        StandingSearch search = TinyStandingProblems.search(new StandingProblem(line.withCatalogue(catalogue), false));
        search.offer(Lines.plan(2, 10_000_000, 1e7));
        assertThat(new RowWeighting(search, new MetricPool(search.problem()), cut -> {}).run(100_000))
                .isLessThan(200_000);
        assertThat(search.incumbent().value()).isLessThan(1e7);
    }
}
