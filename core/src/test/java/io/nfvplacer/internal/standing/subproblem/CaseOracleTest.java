package io.nfvplacer.internal.standing.subproblem;

import static org.assertj.core.api.Assertions.assertThat;

import io.nfvplacer.internal.plan.Checker;
import io.nfvplacer.internal.standing.cut.MetricPool;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;

@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class CaseOracleTest {
    @Property(tries = 150, seed = "1")
    void itAgreesWithAllPathsOfAllCasesWhateverItRemembers(@ForAll long seed) {
        var random = new Random(seed);
        StandingProblem problem = TinyStandingProblems.draw(random);
        var oracle = new CaseOracle(problem, () -> false);
        List<double[]> placements = TinyStandingProblems.placements(problem);
        for (int i = 0; i < 20; i++) {
            double[] point = placements.get(random.nextInt(placements.size()));
            List<CaseOracle.BrokenCase> broken = oracle.check(point, 3);
            assertThat(broken.isEmpty()).isEqualTo(TinyStandingProblems.stopsEveryCase(problem, point));
            assertThat(broken).noneMatch(one -> TinyStandingProblems.stops(problem, point, one.which()));
            if (broken.isEmpty()) {
                assertThat(Checker.stopsEveryCase(problem.instance(), oracle.plan(point), problem.hasFailures()))
                        .isTrue();
            }
            Statistics.collect(broken.isEmpty());
        }
        Statistics.coverage(stopped -> stopped.check(true).percentage(share -> share > 10 && share < 90));
    }

    @Property(tries = 150, seed = "2")
    void theProofOfEachBrokenCaseCutsThePointOff(@ForAll long seed) {
        var random = new Random(seed);
        StandingProblem problem = TinyStandingProblems.draw(random);
        double[] point = TinyStandingProblems.fractionalPoint(problem, random);
        List<CaseOracle.BrokenCase> broken = new CaseOracle(problem, () -> false).check(point, Integer.MAX_VALUE);
        assertThat(new MetricPool(problem).add(broken, point))
                .hasSameSizeAs(broken)
                .allMatch(cut -> cut.violation(point) > 0);
    }
}
