package io.nfvplacer.verification.bilevel;

import static io.nfvplacer.verification.bilevel.OptimumTest.assertClose;
import static org.assertj.core.api.Assertions.assertThat;

import io.nfvplacer.Attack;
import io.nfvplacer.Filtering;
import io.nfvplacer.Frontier;
import io.nfvplacer.Instance;
import io.nfvplacer.Link;
import io.nfvplacer.Method;
import io.nfvplacer.Model;
import io.nfvplacer.NfvType;
import io.nfvplacer.Node;
import io.nfvplacer.Options;
import io.nfvplacer.Placement;
import io.nfvplacer.Placer;
import io.nfvplacer.Plan;
import io.nfvplacer.Solution;
import io.nfvplacer.Status;
import io.nfvplacer.spi.SolveRequest;
import io.nfvplacer.spi.SolveResult;
import io.nfvplacer.spi.SolverBackend;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The single-level program against the alternation, and the first plans that come from it. */
@PropertyDefaults(tries = 40, shrinking = ShrinkingMode.OFF)
class SingleLevelTest {
    /** The alternation needs a backend, so an answer with this one is the single-level program's alone. */
    private static final Options SINGLE_LEVEL = Options.defaults().withBackend(new Unusable());

    private static final Options ALTERNATION = Options.defaults().withMethod(Method.LCG);

    private static final class Unusable implements SolverBackend {
        @Override
        public String name() {
            return "unusable";
        }

        @Override
        public SolveResult solve(SolveRequest request) {
            throw new AssertionError("The backend was asked.");
        }
    }

    @Property(seed = "1")
    void withoutLimitsABudgetBuysWhatTheAlternationFinds(@ForAll long seed) {
        Instance instance = BilevelDraws.unlimited(BilevelDraws.competing(seed, 6, 3));
        double budget = Math.floorMod(seed, 60);
        Solution direct = OptimumTest.solve(instance, SINGLE_LEVEL.withBudget(budget));
        Solution alternated = OptimumTest.solve(instance, ALTERNATION.withBudget(budget));
        assertClose(direct.leak(), alternated.leak());
        assertClose(direct.cost(), alternated.cost());
    }

    @Property(seed = "2")
    void withoutLimitsAPenaltyBuysWhatTheAlternationFinds(@ForAll long seed, @ForAll boolean capped) {
        Instance instance = BilevelDraws.unlimited(BilevelDraws.competing(seed, 6, 3));
        double penalty = new double[] {0.4, 1, 2.5, 1000}[Math.floorMod(seed, 4)];
        double budget = capped ? Math.floorMod(seed, 47) : 1e6;
        assertClose(
                OptimumTest.solve(instance, SINGLE_LEVEL.withPenalty(penalty).withBudget(budget))
                        .objective(),
                OptimumTest.solve(instance, ALTERNATION.withPenalty(penalty).withBudget(budget))
                        .objective());
    }

    @Property(seed = "3")
    void limitsNeverRaiseTheLeastLeak(@ForAll long seed) {
        Instance limited = BilevelDraws.competing(seed, 5, 2);
        double budget = Math.floorMod(seed, 47);
        assertThat(OptimumTest.solve(limited, Options.defaults().withBudget(budget))
                        .leak())
                .isLessThanOrEqualTo(Placer.solve(BilevelDraws.unlimited(limited), SINGLE_LEVEL.withBudget(budget))
                                        .leak()
                                * (1 + 1e-4)
                        + 1e-6);
    }

    @Property(seed = "4")
    void withoutLimitsNoFilteringCanBeDropped(@ForAll long seed) {
        Instance instance = BilevelDraws.unlimited(BilevelDraws.competing(seed, 6, 3));
        Solution solution = Placer.solve(instance, SINGLE_LEVEL.withBudget(Math.floorMod(seed, 60)));
        for (Filtering dropped : solution.filtering()) {
            List<Filtering> rest = new ArrayList<>(solution.filtering());
            rest.remove(dropped);
            assertThat(new ReferenceAttacker(instance).nodeArc(rest)).isGreaterThan(solution.leak() + 1e-7);
        }
    }

    @Property(seed = "5", tries = 15)
    void withoutLimitsEachPointOfAFrontierIsWhatTheAlternationFinds(@ForAll long seed) {
        Instance instance = BilevelDraws.unlimited(BilevelDraws.competing(seed, 6, 3));
        Frontier frontier = Placer.frontier(instance, 4, SINGLE_LEVEL);
        assertThat(frontier.complete()).isTrue();
        for (Frontier.Point point : frontier.points()) {
            Solution alternated = Placer.solve(instance, ALTERNATION.withBudget(point.cost()));
            assertClose(point.leak(), alternated.leak());
            assertClose(point.cost(), alternated.cost());
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"NODE_ARC", "ARC_PATH"})
    void noTimeAtAllStillUsesWhatRunsAndSpendsTheMoney(Model model) {
        Instance instance = BilevelDraws.unlimited(BilevelDraws.bottleneck("a", "t"))
                .withInstalled(Plan.of(List.of(new Placement("a", "filter", 10))));
        Options options = SINGLE_LEVEL.withModel(model).withTimeLimit(Duration.ZERO);
        assertThat(Placer.solve(instance, options.withBudget(0)).leak()).isEqualTo(1000 - 10 * 16);
        assertThat(Placer.solve(instance, options.withBudget(5 * 130)).leak()).isEqualTo(1000 - 15 * 16);
    }

    /** Two victims get 30 each, over links of 10. Filtering 30 helps only if it is all for one of them. */
    @Test
    void theFirstPlanDoesNotSpreadTheMoneyOverVictimsBehindBottlenecks() {
        Instance.Builder builder = Instance.builder();
        NfvType filter = NfvType.of("filter", 10, 1).withResource("cpu", 1);
        for (String victim : List.of("t", "u")) {
            builder.node(Node.of(victim)).node(Node.of("gate-" + victim));
            builder.link(Link.of("gate-" + victim, victim).withBandwidth(10));
            for (int i = 0; i < 3; i++) {
                String source = victim + i;
                builder.node(Node.of(source).withResource("cpu", 1)).link(source, "gate-" + victim);
                builder.attack(Attack.of(source, victim, i == 0 ? 9 : 10));
            }
        }
        Solution solution = Placer.solve(
                builder.nfvType(filter).build(), SINGLE_LEVEL.withBudget(3).withTimeLimit(Duration.ZERO));
        assertThat(solution).returns(10.0, Solution::leak).returns(Status.FEASIBLE, Solution::status);
    }

    /** Four attacks of 100 share a link of 100. Stopping two of them gains nothing, and halving all four gains 50. */
    @Test
    void theFirstPlanFiltersEveryAttackAlikeBehindABottleneck() {
        Instance.Builder builder = Instance.builder()
                .node(Node.of("gate").withResource("cpu", 9))
                .node(Node.of("t").withResource("cpu", 9))
                .link(Link.of("gate", "t").withBandwidth(100))
                .nfvType(NfvType.of("filter", 100, 2).withResource("cpu", 1).withCostAt("gate", 1.9));
        for (String source : List.of("a", "b", "c", "d")) {
            builder.node(Node.of(source)).link(source, "gate").attack(Attack.of(source, "t", 100));
        }
        Solution solution =
                Placer.solve(builder.build(), SINGLE_LEVEL.withBudget(4).withTimeLimit(Duration.ZERO));
        assertClose(solution.leak(), 50);
    }
}
