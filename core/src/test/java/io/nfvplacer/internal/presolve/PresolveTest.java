package io.nfvplacer.internal.presolve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.nfvplacer.internal.auto.TinyInstances;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.instance.Lines;
import io.nfvplacer.internal.plan.Checker;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.Objective;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;

@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class PresolveTest {
    @Property(tries = 300, seed = "1")
    void theReducedInstanceHasTheSameOptimumAndPlansGoBothWays(@ForAll long seed) {
        var random = new Random(seed);
        IndexedInstance instance = TinyInstances.carpet(random);
        Objective objective = TinyInstances.objective(random).after(random.nextInt(4) == 0 ? List.of(0.25) : List.of());
        Reduction presolve = Presolve.of(instance, objective, Lines.context().log());
        IndexedInstance reduced = presolve.reduced();
        Optional<IndexedPlan> optimum = TinyInstances.optimum(instance, objective);
        Optional<IndexedPlan> reducedOptimum = TinyInstances.optimum(reduced, objective);
        assertThat(reducedOptimum.isPresent()).isEqualTo(optimum.isPresent());
        optimum.ifPresent(plan -> {
            double value = TinyInstances.value(instance, objective, plan);
            assertWorth(value, reduced, objective, presolve.reduce(plan));
            assertWorth(value, instance, objective, presolve.restore(reducedOptimum.orElseThrow()));
        });
        Statistics.label("attacks").collect(reduced.activeAttacks().length < instance.activeAttacks().length);
        Statistics.label("nodes").collect(reduced.nodeCount() < instance.nodeCount());
        Statistics.label("types").collect(new TypeDominance(instance, objective).dominated() > 0);
        Statistics.label("attacks").coverage(fewer -> fewer.check(true).percentage(share -> share > 30));
        Statistics.label("nodes").coverage(fewer -> fewer.check(true).percentage(share -> share > 20));
        Statistics.label("types").coverage(fewer -> fewer.check(true).count(count -> count > 0));
    }

    private static void assertWorth(double value, IndexedInstance instance, Objective objective, IndexedPlan plan) {
        assertThat(Checker.breaches(instance, plan)).as("%s", objective).isEmpty();
        assertThat(TinyInstances.value(instance, objective, plan)).isCloseTo(value, within(1e-6));
    }
}
