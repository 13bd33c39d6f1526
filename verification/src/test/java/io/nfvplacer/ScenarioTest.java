package io.nfvplacer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.nfvplacer.backend.scip.ScipBackend;
import io.nfvplacer.bilevel.Draws;
import io.nfvplacer.bilevel.ReferenceAttacker;
import io.nfvplacer.internal.bilevel.attacker.Exposure;
import io.nfvplacer.internal.bilevel.attacker.NodeArcAttacker;
import io.nfvplacer.internal.bilevel.scenario.Assault;
import io.nfvplacer.internal.bilevel.scenario.Scenario;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.solve.SolveContext;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** What the bilevel method takes on trust from its heuristics and reductions, against the reference attacker. */
class ScenarioTest {
    private final SolveContext run = SolveContext.start(new ScipBackend(), 1, Double.POSITIVE_INFINITY, () -> false);

    @Property(seed = "1", tries = 60, shrinking = ShrinkingMode.OFF)
    void aScenarioMeetsItsRoutingAndNeverOverstatesAnyPlan(@ForAll long seed) {
        Instance instance = Draws.competing(seed, 8, 3);
        var index = new InstanceIndexer(instance);
        double unit = index.units().traffic();
        var attacker = new NodeArcAttacker(index.indexed());
        List<IndexedPlan> plans = new ArrayList<>();
        List<Double> leaks = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            List<Filtering> filtering = Draws.filtering(instance, seed + i);
            plans.add(new WrittenPlan(index, Plan.of(List.of()).withFiltering(filtering), false).indexedPlan());
            leaks.add(new ReferenceAttacker(instance).nodeArc(filtering) / unit);
        }
        IndexedPlan plan = plans.get(0);
        assertThat(attacker.ceiling(plan, run)).isGreaterThan(leaks.get(0) - 1e-7);
        List<Assault> assaults = new ArrayList<>(attacker.guesses(plan, run));
        assaults.add(attacker.worst(plan, Exposure.of(Assault.NONE, attacker.ceiling(plan, run)), run, true)
                .assault());
        assertThat(assaults.get(assaults.size() - 1).leak()).isCloseTo(leaks.get(0), within(1e-6));
        for (Assault assault : assaults) {
            for (Scenario scenario : List.of(attacker.scenario(assault), attacker.plainScenario(assault))) {
                assertThat(scenario.leak(plan)).isGreaterThan(assault.leak() - 1e-7);
                for (int i = 0; i < plans.size(); i++) {
                    assertThat(scenario.leak(plans.get(i))).isLessThan(leaks.get(i) + 1e-7);
                }
            }
        }
    }
}
