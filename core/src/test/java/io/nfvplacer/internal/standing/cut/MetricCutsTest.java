package io.nfvplacer.internal.standing.cut;

import static org.assertj.core.api.Assertions.assertThat;

import io.nfvplacer.internal.auto.master.Inequality;
import io.nfvplacer.internal.instance.IndexedCase;
import io.nfvplacer.internal.instance.Lines;
import io.nfvplacer.internal.standing.subproblem.CaseOracle;
import io.nfvplacer.internal.standing.subproblem.MetricInequality;
import io.nfvplacer.internal.standing.subproblem.StandingProblem;
import io.nfvplacer.internal.standing.subproblem.TinyStandingProblems;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;

@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class MetricCutsTest {
    @Property(tries = 150, seed = "1")
    void noCutOfAnySeparatorLosesAnyPlan(@ForAll long seed) {
        var random = new Random(seed);
        StandingProblem problem = TinyStandingProblems.draw(random);
        var oracle = new CaseOracle(problem, () -> false);
        var unions = new PathUnionSeparator(problem, seed);
        var metrics = new MetricPool(problem);
        List<Inequality> cuts = new ArrayList<>();
        for (int i = 0; i < 20; i++) {
            double[] point = TinyStandingProblems.fractionalPoint(problem, random);
            unions.separate(i % problem.instance().scenarioCount(), point, cuts::add);
            cuts.addAll(metrics.separate(point, false, 10));
            cuts.addAll(metrics.add(oracle.check(point, 3), point));
            var which = new IndexedCase(
                    random.nextInt(problem.instance().scenarioCount()),
                    problem.hasFailures() ? random.nextInt(problem.nodeCount()) : IndexedCase.NO_FAILURE);
            oracle.probe(which, point)
                    .flatMap(metric -> metrics.add(metric, point))
                    .ifPresent(cuts::add);
        }
        List<double[]> plans = TinyStandingProblems.plans(problem);
        for (double[] plan : plans) {
            assertThat(cuts).allMatch(cut -> cut.violation(plan) <= 1e-12);
        }
        Statistics.collect(!plans.isEmpty() && !cuts.isEmpty());
        Statistics.coverage(telling -> telling.check(true).percentage(share -> share > 50));
    }

    @Example
    void withOneTypeAFailureAsksForOneNfvMore() {
        var problem = new StandingProblem(Lines.attacked(1.5), true);
        var path = new MetricInequality(new Inequality(new int[] {0, 1, 2}, new double[] {1, 1, 1}, 1.5));
        Inequality cut = MetricCuts.deepest(problem, path, new double[] {0.5, 0.5, 0.5}, 0)
                .orElseThrow();
        assertThat(cut.counts()).containsExactly(0, 1, 2);
        assertThat(cut.weights()).containsExactly(1, 1, 1);
        assertThat(cut.side()).isEqualTo(3);
    }
}
