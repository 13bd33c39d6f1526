package io.nfvplacer.verification.bilevel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.nfvplacer.Filtering;
import io.nfvplacer.Instance;
import io.nfvplacer.Plan;
import io.nfvplacer.backend.scip.ScipBackend;
import io.nfvplacer.internal.bilevel.attacker.NodeArcAttacker;
import io.nfvplacer.internal.bilevel.attacker.WorstCase;
import io.nfvplacer.internal.bilevel.strategy.AttackerRouting;
import io.nfvplacer.internal.bilevel.strategy.AttackerStrategy;
import io.nfvplacer.internal.mapping.InstanceIndexer;
import io.nfvplacer.internal.mapping.PlanIndexer;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.solve.LazyBackend;
import io.nfvplacer.internal.solve.SolveContext;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** What the bilevel method takes on trust from its heuristics and reductions, against the reference attacker. */
class AttackerStrategyTest {
    private final SolveContext run =
            SolveContext.start(new LazyBackend(ScipBackend::new), 1, Double.POSITIVE_INFINITY, () -> false);

    @Property(seed = "2", tries = 400, shrinking = ShrinkingMode.OFF)
    void theBoundWithoutASolverNeverUnderstatesALeak(@ForAll long seed) {
        Instance instance = BilevelDraws.competing(seed, 4 + Math.floorMod(seed, 4), 4);
        var index = new InstanceIndexer(instance);
        List<Filtering> filtering = BilevelDraws.filtering(instance, seed);
        IndexedPlan plan = new PlanIndexer(index, Plan.of(List.of()).withFiltering(filtering), false).indexedPlan();
        assertThat(index.traffic(new NodeArcAttacker(index.indexed()).upperBound(plan, run)))
                .isGreaterThan(new ReferenceAttacker(instance).nodeArc(filtering) - 1e-6);
    }

    @Property(seed = "1", tries = 60, shrinking = ShrinkingMode.OFF)
    void aScenarioMeetsItsRoutingAndNeverOverstatesAnyPlan(@ForAll long seed) {
        Instance instance = BilevelDraws.competing(seed, 8, 3);
        var index = new InstanceIndexer(instance);
        double unit = index.units().traffic();
        var attacker = new NodeArcAttacker(index.indexed());
        List<IndexedPlan> plans = new ArrayList<>();
        List<Double> leaks = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            List<Filtering> filtering = BilevelDraws.filtering(instance, seed + i);
            plans.add(new PlanIndexer(index, Plan.of(List.of()).withFiltering(filtering), false).indexedPlan());
            leaks.add(new ReferenceAttacker(instance).nodeArc(filtering) / unit);
        }
        IndexedPlan plan = plans.get(0);
        assertThat(attacker.upperBound(plan, run)).isGreaterThan(leaks.get(0) - 1e-7);
        List<AttackerRouting> routings = new ArrayList<>(attacker.heuristicRoutings(plan, run));
        routings.add(attacker.worst(
                        plan,
                        WorstCase.of(AttackerRouting.NONE, attacker.upperBound(plan, run)),
                        run,
                        true,
                        bound -> {})
                .routing());
        assertThat(routings.get(routings.size() - 1).leak()).isCloseTo(leaks.get(0), within(1e-6));
        for (AttackerRouting routing : routings) {
            for (AttackerStrategy strategy : List.of(attacker.strategy(routing), attacker.plainStrategy(routing))) {
                assertThat(strategy.leak(plan)).isGreaterThan(routing.leak() - 1e-7);
                for (int i = 0; i < plans.size(); i++) {
                    assertThat(strategy.leak(plans.get(i))).isLessThan(leaks.get(i) + 1e-7);
                }
            }
        }
    }
}
