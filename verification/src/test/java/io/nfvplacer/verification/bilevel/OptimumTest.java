package io.nfvplacer.verification.bilevel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.nfvplacer.Audit;
import io.nfvplacer.Filtering;
import io.nfvplacer.Frontier;
import io.nfvplacer.Instance;
import io.nfvplacer.Method;
import io.nfvplacer.Model;
import io.nfvplacer.Options;
import io.nfvplacer.Placer;
import io.nfvplacer.Routing;
import io.nfvplacer.Solution;
import io.nfvplacer.Status;
import io.nfvplacer.verification.Variants;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** Bilevel solves against enumeration and against a separately written attacker. */
@PropertyDefaults(tries = 25, shrinking = ShrinkingMode.OFF)
class OptimumTest {
    private static final double[] PENALTIES = {0.4, 1, 2.5, 20};

    @Property(seed = "1")
    void nodeArcEqualsEnumeration(@ForAll long seed) {
        Instance instance = seed % 2 == 0 ? BilevelDraws.separate(seed, 6, 1) : BilevelDraws.separate(seed, 4, 2);
        double best = Enumeration.least(
                Enumeration.of(instance, Model.NODE_ARC), plan -> plan.cost() + penalty(seed) * plan.leak());
        for (String backend : BilevelDraws.BACKENDS) {
            assertClose(
                    solve(instance, weighed(Model.NODE_ARC, seed).withBackend(backend))
                            .objective(),
                    best);
        }
        assertClose(
                solve(instance, weighed(Model.NODE_ARC, seed).withMethod(Method.LCG))
                        .objective(),
                best);
    }

    @Property(seed = "2")
    void splittingAnNfvNeverDoesWorseThanEnumeratingWholeOnes(@ForAll long seed, @ForAll boolean byPath) {
        Model model = byPath ? Model.ARC_PATH : Model.NODE_ARC;
        Instance instance = BilevelDraws.competing(seed, 3, 2);
        double whole =
                Enumeration.least(Enumeration.of(instance, model), plan -> plan.cost() + penalty(seed) * plan.leak());
        assertThat(solve(instance, weighed(model, seed)).bound()).isLessThan(whole + 1e-6);
    }

    @Property(seed = "3")
    void backendsAndMethodsAgree(@ForAll long seed, @ForAll boolean byPath) {
        Instance instance = BilevelDraws.competing(seed, 5, 2);
        Options options = weighed(byPath ? Model.ARC_PATH : Model.NODE_ARC, seed);
        double optimum = solve(instance, options).objective();
        for (String backend : List.of("ortools", "ojalgo")) {
            assertClose(solve(instance, options.withBackend(backend)).objective(), optimum);
        }
        // The plain method may creep towards the optimum for minutes. Wherever it stops, it brackets it.
        Solution plain = Placer.solve(instance, options.withMethod(Method.LCG).withTimeLimit(Duration.ofMillis(300)));
        assertThat(optimum).isBetween(plain.bound() - 1e-5, plain.objective() * (1 + 1e-4) + 1e-6);
    }

    /** With only fixed shares of the capacities that these attacks compete for, the bound creeps. */
    @Test
    void attacksThatCompeteForALinkAreProven() {
        assertClose(
                solve(BilevelDraws.competing(1000, 9, 3), Options.defaults().withBudget(50))
                        .leak(),
                35.5);
    }

    @Property(seed = "4")
    void aBudgetBuysTheLeastLeakAtTheLeastCost(@ForAll long seed) {
        Instance instance = seed % 2 == 0 ? BilevelDraws.separate(seed, 6, 1) : BilevelDraws.separate(seed, 4, 2);
        double budget = Math.floorMod(seed, 47);
        List<Enumeration.CostAndLeak> plans = Enumeration.of(instance, Model.NODE_ARC);
        for (String backend : BilevelDraws.BACKENDS) {
            Solution solution =
                    solve(instance, Options.defaults().withBudget(budget).withBackend(backend));
            assertClose(solution.leak(), Enumeration.best(plans, budget).leak());
            assertClose(solution.cost(), Enumeration.best(plans, budget).cost());
            assertThat(solution.objective()).isEqualTo(solution.leak());
        }
        assertClose(
                solve(instance, weighed(Model.NODE_ARC, seed).withBudget(budget))
                        .objective(),
                Enumeration.least(
                        plans,
                        plan -> plan.cost() > budget
                                ? Double.POSITIVE_INFINITY
                                : plan.cost() + penalty(seed) * plan.leak()));
    }

    @Property(seed = "5")
    void unitsChangeNoOptimum(@ForAll long seed, @ForAll boolean byPath) {
        Instance instance = BilevelDraws.competing(seed, 5, 2);
        Options options = weighed(byPath ? Model.ARC_PATH : Model.NODE_ARC, seed);
        double objective = Placer.solve(instance, options).objective();
        for (double[] units : new double[][] {{1e9, 1e-3}, {1e-6, 7e6}}) {
            Solution scaled = Placer.solve(
                    BilevelDraws.scaled(instance, units[0], units[1]),
                    options.withPenalty(penalty(seed) * units[1] / units[0]));
            assertThat(scaled.status()).isEqualTo(Status.OPTIMAL);
            assertClose(scaled.objective() / units[1], objective);
        }
    }

    @Property(seed = "6")
    void noFilteringCanBeDropped(@ForAll long seed) {
        Instance instance = BilevelDraws.competing(seed, 5, 2);
        Solution solution = Placer.solve(instance, weighed(Model.NODE_ARC, seed));
        for (Filtering dropped : solution.filtering()) {
            List<Filtering> rest = new ArrayList<>(solution.filtering());
            rest.remove(dropped);
            assertThat(new ReferenceAttacker(instance).nodeArc(rest)).isGreaterThan(solution.leak() + 1e-7);
        }
    }

    @Property(seed = "7")
    void aFrontierHoldsTheBestPlanOfEachCost(@ForAll long seed) {
        Instance instance = BilevelDraws.separate(seed, 6, 1);
        List<Enumeration.CostAndLeak> plans = Enumeration.of(instance, Model.NODE_ARC);
        Frontier frontier = Placer.frontier(
                instance, 4, Options.defaults().withBackend(BilevelDraws.BACKENDS.get(Math.floorMod(seed, 3))));
        List<Frontier.Point> points = frontier.points();
        assertThat(frontier.complete()).isTrue();
        assertThat(points)
                .hasSizeBetween(1, 4)
                .extracting(Frontier.Point::cost)
                .startsWith(0.0)
                .isSorted()
                .doesNotHaveDuplicates();
        assertClose(points.get(points.size() - 1).leak(), Enumeration.least(plans, Enumeration.CostAndLeak::leak));
        for (Frontier.Point point : points) {
            assertClose(point.leak(), Enumeration.best(plans, point.cost()).leak());
            assertClose(point.cost(), Enumeration.best(plans, point.cost()).cost());
            assertClose(Placer.audit(instance, point.plan()).leak(), point.leak());
        }
    }

    @Property(seed = "8")
    void anAttackMayEnterAtItsVictim(@ForAll long seed) {
        Instance instance = Variants.enteringAtVictim(BilevelDraws.separate(seed, 4, 2));
        Options options = Options.defaults().withPenalty(penalty(seed));
        double best = Enumeration.least(
                Enumeration.of(instance, Model.NODE_ARC), plan -> plan.cost() + penalty(seed) * plan.leak());
        assertClose(solve(instance, options).objective(), best);
        assertClose(solve(instance, options.withMethod(Method.LCG)).objective(), best);
        solve(instance, options.withModel(Model.ARC_PATH));
        solve(Variants.enteringAtVictim(BilevelDraws.competing(seed, 5, 3)), options);
    }

    private static double penalty(long seed) {
        return PENALTIES[Math.floorMod(seed / 2, PENALTIES.length)];
    }

    private static Options weighed(Model model, long seed) {
        return Options.defaults().withModel(model).withPenalty(penalty(seed));
    }

    // Solves, and checks all that must hold of any optimal solution.
    static Solution solve(Instance instance, Options options) {
        Solution solution = Placer.solve(instance, options);
        var attacker = new ReferenceAttacker(instance);
        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(solution.gap()).isBetween(0.0, 1e-4);
        assertThat(solution.leak()).isCloseTo(attacker.leak(options.model(), solution.filtering()), within(1e-5));
        assertThat(solution.routing().stream().mapToDouble(Routing::leak).sum())
                .isCloseTo(solution.leak(), within(1e-6));
        attacker.check(options.model(), solution.filtering(), solution.routing());
        Audit audit = Placer.audit(instance, solution.plan(), options);
        assertThat(audit.violations()).isEmpty();
        assertThat(audit.cost()).isEqualTo(solution.cost());
        assertClose(audit.leak(), solution.leak());
        return solution;
    }

    static void assertClose(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(1e-4 * expected + 1e-6));
    }
}
