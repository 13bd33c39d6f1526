package io.nfvplacer.verification.full;

import static org.assertj.core.api.Assertions.assertThat;

import io.nfvplacer.Attack;
import io.nfvplacer.Instance;
import io.nfvplacer.Method;
import io.nfvplacer.Model;
import io.nfvplacer.Options;
import io.nfvplacer.Placer;
import io.nfvplacer.Solution;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;

/** No false proof, and no exception, however far apart an instance's figures lie. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class WideRangeTest {
    @Property(tries = 90, seed = "51")
    void baselinesClaimOnlyWhatIsTrue(
            @ForAll long seed, @ForAll WideTree.Spread spread, @ForAll @IntRange(min = 2, max = 11) int digits) {
        assertTrue(seed, spread, digits, Method.EXP, Method.LCG, Method.COMPACT);
    }

    @Property(tries = 150, seed = "52")
    void autoProvesAllUpToAMillionAndClaimsOnlyWhatIsTrueBeyond(
            @ForAll long seed, @ForAll WideTree.Spread spread, @ForAll @IntRange(min = 2, max = 11) int digits) {
        assertTrue(seed, spread, digits, Method.AUTO);
    }

    @Property(tries = 200, seed = "54")
    void aStandingDefenceIsProvenUpToAMillionAndItsBoundIsTrueBeyond(
            @ForAll long seed, @ForAll WideTree.Spread spread, @ForAll @IntRange(min = 2, max = 11) int digits) {
        var tree = new WideTree(seed, spread, (long) Math.pow(10, digits));
        double optimum = tree.optimum(true);
        Solution solution =
                Placer.solve(tree.instance(), Options.defaults().withSurvive(1).withConflictAnalysis(false));
        assertThat(solution.bound()).isLessThanOrEqualTo(optimum * (1 + 1e-7));
        if (solution.hasPlan()) {
            StandingDraws.assertHolds(tree.instance(), solution);
        }
        if (digits <= 6) {
            assertThat(solution.bound()).isGreaterThanOrEqualTo(optimum * (1 - 1e-7));
        }
        Statistics.collect(Double.isFinite(optimum));
        Statistics.coverage(feasible -> feasible.check(true).percentage(share -> share > 20));
    }

    @Property(tries = 30, seed = "53")
    void bilevelBoundsNeverCutOffThePlanThatStopsEverything(
            @ForAll long seed,
            @ForAll WideTree.Spread spread,
            @ForAll @IntRange(min = 2, max = 11) int digits,
            @ForAll boolean byPath) {
        var tree = new WideTree(seed, spread, (long) Math.pow(10, digits));
        Instance instance = tree.instance();
        double optimum = tree.optimum();
        double volume = instance.attacks().stream().mapToDouble(Attack::volume).sum();
        for (String backend : Double.isFinite(optimum) ? Draws.BACKENDS : List.<String>of()) {
            Options options =
                    Options.defaults().withBackend(backend).withModel(byPath ? Model.ARC_PATH : Model.NODE_ARC);
            assertThat(Placer.solve(instance, options.withPenalty(optimum)).bound())
                    .as(backend)
                    .isLessThanOrEqualTo(optimum * (1 + 1e-4));

            Solution budgeted = Placer.solve(instance, options.withBudget(optimum));
            assertThat(budgeted.bound()).as(backend).isLessThanOrEqualTo(1e-7 * volume);
            assertThat(budgeted.cost()).as(backend).isLessThanOrEqualTo(optimum * (1 + 1e-8));
        }
    }

    // A plan may miss a row by a relative 1e-6, so beyond that ratio it can be cheaper than the exact optimum.
    private static void assertTrue(long seed, WideTree.Spread spread, int digits, Method... methods) {
        var tree = new WideTree(seed, spread, (long) Math.pow(10, digits));
        Instance instance = tree.instance();
        double optimum = tree.optimum();
        for (String backend : Draws.BACKENDS) {
            for (Method method : methods) {
                Solution solution = Placer.solve(
                        instance, Options.defaults().withBackend(backend).withMethod(method));
                if (digits <= (method == Method.AUTO ? 6 : 5)) {
                    Plans.assertProves(instance, solution, optimum);
                } else {
                    Plans.assertTrue(instance, solution, optimum);
                    assertThat(solution.hasPlan() || Double.isInfinite(optimum))
                            .as("%s on %s has a plan", method, backend)
                            .isTrue();
                }
            }
        }
    }
}
