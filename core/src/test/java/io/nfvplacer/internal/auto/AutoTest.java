package io.nfvplacer.internal.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.nfvplacer.internal.auto.annealing.RuinAndRecreate;
import io.nfvplacer.internal.auto.master.MasterProblem;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.instance.Lines;
import io.nfvplacer.internal.plan.Incumbent;
import io.nfvplacer.internal.plan.IncumbentListener;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.Objective;
import io.nfvplacer.internal.presolve.Presolve;
import io.nfvplacer.internal.presolve.ReducedIncumbent;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;

@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class AutoTest {
    private static final Set<Technique> HEURISTICS = Set.of(Technique.RUIN_AND_RECREATE, Technique.DIVING);

    @Property(tries = 300, seed = "1")
    void itProvesTheOptimumOfEveryObjectiveAndNeverCutsItOff(@ForAll long seed) {
        var random = new Random(seed);
        IndexedInstance instance = random.nextBoolean() ? TinyInstances.draw(random) : TinyInstances.carpet(random);
        Objective objective = TinyInstances.objective(random);
        Optional<IndexedPlan> optimum = TinyInstances.optimum(instance, objective);
        for (Set<Technique> without : List.of(Set.<Technique>of(), HEURISTICS, Set.of(Technique.PRESOLVE))) {
            Incumbent incumbent = incumbent(instance, objective);
            boolean infeasible = Auto.search(
                    instance, Lines.context(1 + random.nextInt(2)), incumbent, new AutoSettings(without, optimum));
            assertThat(infeasible).isEqualTo(optimum.isEmpty());
            optimum.ifPresent(plan -> {
                assertThat(incumbent.value()).isCloseTo(TinyInstances.value(instance, objective, plan), within(1e-6));
                assertThat(incumbent.bound()).isCloseTo(incumbent.value(), within(1e-6));
            });
        }
        Statistics.collect(optimum.isPresent());
        Statistics.coverage(feasible -> {
            feasible.check(true).percentage(share -> share > 50);
            feasible.check(false).percentage(share -> share > 5);
        });
    }

    @Property(tries = 150, seed = "2")
    void ruinAndRecreateAloneNearlyAlwaysFindsTheOptimum(@ForAll long seed) {
        var random = new Random(seed);
        IndexedInstance instance = random.nextBoolean() ? TinyInstances.draw(random) : TinyInstances.carpet(random);
        Objective objective = TinyInstances.objective(random);
        double optimum = TinyInstances.optimum(instance, objective)
                .map(plan -> TinyInstances.value(instance, objective, plan))
                .orElse(Double.POSITIVE_INFINITY);
        Incumbent incumbent = incumbent(instance, objective);
        var annealing = new RuinAndRecreate(
                new MasterProblem(instance, objective),
                new ReducedIncumbent(incumbent, Presolve.none(instance)),
                () -> false,
                seed);
        for (int run = 0; run < 4 && instance.activeAttacks().length > 0; run++) {
            annealing.anneal();
        }
        assertThat(incumbent.value()).isGreaterThanOrEqualTo(optimum - 1e-6);
        Statistics.collect(incumbent.value() <= optimum + 1e-6);
        Statistics.coverage(optimal -> optimal.check(true).percentage(share -> share > 90));
    }

    @Example
    void theDebugSolutionCatchesABoundThatLosesIt() {
        IndexedInstance instance = Lines.attacked(2.5);
        var overloaded = new AutoSettings(HEURISTICS, Optional.of(Lines.plan(1, 2, 2.5)));
        assertThatThrownBy(() -> Auto.search(
                        instance, Lines.context(), incumbent(instance, Objective.STOP_EVERYTHING), overloaded))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("cut off");
    }

    private static Incumbent incumbent(IndexedInstance instance, Objective objective) {
        return new Incumbent(instance, objective, Lines.context(), 0, IncumbentListener.NONE);
    }
}
