package io.nfvplacer.internal.standing.heuristic;

import static org.assertj.core.api.Assertions.assertThat;

import io.nfvplacer.internal.greedy.CutPacking;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.instance.Lines;
import io.nfvplacer.internal.plan.Checker;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.standing.subproblem.StandingProblem;
import io.nfvplacer.internal.standing.subproblem.StandingSearch;
import io.nfvplacer.internal.standing.subproblem.TinyStandingProblems;
import io.nfvplacer.spi.Monitor;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;

@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class SharedBackupTest {
    @Property(tries = 300, seed = "1")
    void everyPlanThatItMakesSurvivesEveryFailure(@ForAll long seed) {
        var random = new Random(seed);
        IndexedInstance drawn = TinyStandingProblems.draw(random).instance();
        IndexedInstance instance = drawn.withAttacks(drawn.attacks().stream()
                .filter(attack -> attack.scenario() == 0)
                .toList());
        var backup = new SharedBackup(instance, 1 + random.nextInt(4));
        Optional<IndexedPlan> plan =
                backup.withFailovers(CutPacking.plan(backup.instance(), Monitor.NONE), Monitor.NONE);
        plan.ifPresent(found -> {
            assertThat(Checker.stopsEveryCase(instance, found, true)).isTrue();
            var problem = new StandingProblem(instance, true);
            assertThat(TinyStandingProblems.stopsEveryCase(problem, problem.point(found.starts())))
                    .isTrue();
        });
        Statistics.collect(plan.isPresent());
        Statistics.coverage(found -> found.check(true).percentage(share -> share > 25));
    }

    @Example
    void onALineItFindsTheOptimum() {
        var problem = new StandingProblem(Lines.attacked(2), true);
        StandingSearch search = TinyStandingProblems.search(problem);
        new BackupSearch(search).findPlan();
        assertThat(search.incumbent().value()).isEqualTo(TinyStandingProblems.optimum(problem));
    }
}
