package io.nfvplacer.internal.standing;

import static org.assertj.core.api.Assertions.assertThat;

import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.instance.Lines;
import io.nfvplacer.internal.instance.NfvCatalogue;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.standing.subproblem.StandingProblem;
import io.nfvplacer.internal.standing.subproblem.StandingSearch;
import io.nfvplacer.internal.standing.subproblem.TinyStandingProblems;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;

@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class BranchAndBendersCutTest {
    @Property(tries = 200, seed = "1")
    void itProvesTheOptimumOrThatThereIsNoneAndNeverCutsItOff(@ForAll long seed) {
        StandingProblem problem = TinyStandingProblems.draw(new Random(seed));
        Optional<double[]> best =
                TinyStandingProblems.plans(problem).stream().min(Comparator.comparingDouble(problem::cost));
        double optimum = best.map(problem::cost).orElse(Double.POSITIVE_INFINITY);
        Optional<IndexedPlan> debugSolution = best.map(point -> new IndexedPlan(problem.starts(point), List.of()));
        StandingSearch search = TinyStandingProblems.search(problem);
        // With no first plan, which would often be optimal and so hide a bound that is too high.
        assertThat(BranchAndBendersCut.branch(search, debugSolution).isEmpty()).isEqualTo(Double.isFinite(optimum));
        if (Double.isFinite(optimum)) {
            assertThat(search.incumbent().value()).isEqualTo(optimum);
            assertThat(search.incumbent().bound()).isEqualTo(optimum);
        }
        Statistics.collect(Double.isFinite(optimum));
        Statistics.coverage(feasible -> feasible.check(true).percentage(share -> share > 50 && share < 95));
    }

    @Example
    void aMixThatMissesItsRoomByAHairLeavesNoGap() {
        // One NFV of each type would do, but they need a ten-millionth more than the victim has.
        IndexedInstance line =
                Lines.of(new double[] {1, 2}, Double.POSITIVE_INFINITY, Lines.attack(1, 0), Lines.attack(2, 1));
        var catalogue = new NfvCatalogue(
                new double[] {1, 2},
                new double[][] {{50, 50, 1}, {70, 70, 1}},
                new double[][] {{0.7}, {1}},
                new double[][] {{0}, {3}, {1.7 - 5e-8}},
                new long[2][3],
                true);
        StandingSearch search = TinyStandingProblems.search(new StandingProblem(line.withCatalogue(catalogue), false));
        BranchAndBendersCut.branch(search, Optional.empty());
        assertThat(search.incumbent().value()).isEqualTo(51);
        assertThat(search.incumbent().bound()).isEqualTo(51);
    }
}
