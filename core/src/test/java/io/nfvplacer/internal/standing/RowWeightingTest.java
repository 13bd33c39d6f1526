package io.nfvplacer.internal.standing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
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
        new RowWeighting(search, cut -> {}).run(300_000);
        assertThat(search.incumbent().value()).isGreaterThanOrEqualTo(optimum);
        if (Double.isFinite(optimum)) {
            Statistics.collect(search.incumbent().value() == optimum);
        }
        Statistics.coverage(optimal -> optimal.check(true).percentage(share -> share > 90));
    }
}
