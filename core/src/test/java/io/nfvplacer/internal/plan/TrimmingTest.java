package io.nfvplacer.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;

import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.instance.Lines;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class TrimmingTest {
    @Property(tries = 100, seed = "1")
    void aMinimalPlanFiltersTheVolumeOnceAndRunsNoIdleNfv(@ForAll long seed) {
        var random = new Random(seed);
        double first = random.nextInt(13) / 4.0;
        double second = (1 + random.nextInt(12)) / 4.0;
        double volume = (1 + random.nextInt((int) (4 * (first + second)))) / 4.0;
        IndexedInstance line = Lines.attacked(volume);
        var generous = new IndexedPlan(
                List.of(new IndexedPlan.Start(1, 0, 3), new IndexedPlan.Start(2, 0, 3)),
                List.of(new IndexedPlan.Share(0, 1, first), new IndexedPlan.Share(0, 2, second)));

        IndexedPlan minimal = Trimming.minimal(line, generous, () -> false);

        double[] filtering = minimal.filtering(0, 3);
        assertThat(Checker.stopsEverything(line, minimal)).isTrue();
        assertThat(filtering[1] + filtering[2]).isEqualTo(volume);
        assertThat(minimal.cost(line.catalogue())).isEqualTo(Math.ceil(filtering[1]) + Math.ceil(filtering[2]));
    }
}
