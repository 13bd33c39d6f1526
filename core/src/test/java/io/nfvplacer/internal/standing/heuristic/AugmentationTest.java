package io.nfvplacer.internal.standing.heuristic;

import static org.assertj.core.api.Assertions.assertThat;

import io.nfvplacer.internal.instance.IndexedCase;
import io.nfvplacer.internal.instance.NfvCatalogue;
import io.nfvplacer.internal.standing.subproblem.StandingProblem;
import io.nfvplacer.internal.standing.subproblem.StandingSearch;
import io.nfvplacer.internal.standing.subproblem.TinyStandingProblems;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class AugmentationTest {
    @Property(tries = 100, seed = "1")
    void itFindsAPlanWheneverThereIsOne(@ForAll long seed) {
        StandingProblem problem = withAmpleRoom(TinyStandingProblems.draw(new Random(seed)));
        StandingSearch search = TinyStandingProblems.search(problem);
        List<IndexedCase> impossible = new Augmentation(search).findPlan();
        double[] full =
                IntStream.range(0, problem.size()).mapToDouble(problem::upper).toArray();
        assertThat(search.incumbent().best().isPresent()).isEqualTo(TinyStandingProblems.stopsEveryCase(problem, full));
        assertThat(impossible.isEmpty()).isEqualTo(search.incumbent().best().isPresent());
        search.incumbent()
                .best()
                .ifPresent(
                        best -> assertThat(TinyStandingProblems.stopsEveryCase(problem, problem.point(best.starts())))
                                .isTrue());
    }

    // So that packing cuts never gets stuck, and no backend is needed.
    private static StandingProblem withAmpleRoom(StandingProblem drawn) {
        NfvCatalogue tight = drawn.instance().catalogue();
        double[][] spare = new double[tight.spare().length][];
        Arrays.fill(spare, new double[] {100});
        var ample = new NfvCatalogue(tight.capacity(), tight.cost(), tight.need(), spare, tight.installed(), true);
        return new StandingProblem(drawn.instance().withCatalogue(ample), drawn.hasFailures());
    }
}
