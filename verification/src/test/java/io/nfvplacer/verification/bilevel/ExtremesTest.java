package io.nfvplacer.verification.bilevel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.nfvplacer.Attack;
import io.nfvplacer.Filtering;
import io.nfvplacer.Frontier;
import io.nfvplacer.Instance;
import io.nfvplacer.InvalidInputException;
import io.nfvplacer.LimitExceededException;
import io.nfvplacer.Model;
import io.nfvplacer.NfvType;
import io.nfvplacer.Node;
import io.nfvplacer.Options;
import io.nfvplacer.Placement;
import io.nfvplacer.Placer;
import io.nfvplacer.Plan;
import io.nfvplacer.Solution;
import io.nfvplacer.Status;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small cases that can be worked out on paper, and numbers at the ends of their ranges. */
class ExtremesTest {
    private static final Options NODE_ARC = Options.defaults().withModel(Model.NODE_ARC);

    @ParameterizedTest
    @CsvSource({
        "a, 20, 2000",
        "t, 20, 860",
        "t, 8, 800",
        "t, 0, 0",
        "a, 100, 8190",
        "t, 1e-9, 1e-7",
        "t, 1e15, 910",
        "s, 1e15, 8190",
        "none, 1e15, 1e17"
    })
    void weighsAFilterAgainstTheBottleneck(String roomy, double penalty, double objective) {
        for (String backend : BilevelDraws.BACKENDS) {
            Solution solution = Placer.solve(
                    BilevelDraws.bottleneck(roomy),
                    NODE_ARC.withPenalty(penalty).withBackend(backend));
            assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
            assertThat(solution.objective()).isCloseTo(objective, withinPercentage(1e-6));
        }
    }

    @ParameterizedTest
    @CsvSource({"1e-3, 130", "16.0001, 260", "99.9, 910", "1e6, 910", "1e12, 910"})
    void stopsAVolumeOfAnySize(double volume, double cost) {
        Instance line = BilevelDraws.bottleneck("a", "t");
        Instance instance = Instance.builder()
                .nodes(line.nodes())
                .links(line.links())
                .nfvTypes(line.nfvTypes())
                .attack(Attack.of("s", "t", volume))
                .build();
        for (String backend : BilevelDraws.BACKENDS) {
            for (Options options : List.of(
                    NODE_ARC.withPenalty(1e9),
                    NODE_ARC.withBudget(1e9),
                    NODE_ARC.withModel(Model.ARC_PATH).withBudget(1e9))) {
                Solution solution = Placer.solve(instance, options.withBackend(backend));
                assertThat(List.of(solution.status(), solution.cost(), solution.leak()))
                        .containsExactly(Status.OPTIMAL, cost, 0.0);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 20})
    void startsNoFreeNfvThatItDoesNotNeed(double penalty) {
        Instance line = BilevelDraws.bottleneck();
        Instance instance = Instance.builder()
                .nodes(line.nodes())
                .links(line.links())
                .attacks(line.attacks())
                .nfvType(NfvType.of("free", 16, 0))
                .build();
        Solution solution = Placer.solve(instance, NODE_ARC.withPenalty(penalty));
        assertThat(solution.objective()).isZero();
        double filtered =
                solution.filtering().stream().mapToDouble(Filtering::capacity).sum();
        assertThat(filtered).isIn(penalty == 0 ? List.of(0.0) : List.of(100.0, 1000.0));
        assertThat(solution.placement().stream().mapToLong(Placement::count).sum())
                .isLessThanOrEqualTo(65);
    }

    @Test
    void aHugePenaltyDoesNotHideThePrices() {
        Instance instance = Instance.builder()
                .nodes(List.of(
                        Node.of("s"),
                        Node.of("a").withResource("cpu", 10),
                        Node.of("b").withResource("cpu", 7),
                        Node.of("t").withResource("cpu", 10)))
                .link("s", "a")
                .link("a", "b")
                .link("b", "t")
                .nfvType(NfvType.of("small", 2.5e9, 1).withResource("cpu", 1))
                .nfvType(NfvType.of("large", 1e10, 13).withResource("cpu", 3))
                .attack(Attack.of("s", "t", 2e10))
                .build();
        for (String backend : BilevelDraws.BACKENDS) {
            assertThat(Placer.solve(
                            instance,
                            NODE_ARC.withModel(Model.ARC_PATH).withPenalty(9).withBackend(backend)))
                    .returns(Status.OPTIMAL, Solution::status)
                    .returns(8.0, Solution::objective);
        }
    }

    @Test
    void namesInstalledNfvsThatDoNothing() {
        Plan earlier = Plan.of(List.of(new Placement("a", "filter", 5), new Placement("t", "filter", 20)));
        Solution solution =
                Placer.solve(BilevelDraws.bottleneck("a", "t").withInstalled(earlier), NODE_ARC.withPenalty(20));
        assertThat(solution.objective()).isZero();
        assertThat(solution.unneeded())
                .containsExactly(new Placement("a", "filter", 5), new Placement("t", "filter", 13));
    }

    @Test
    void anAttackThatNoTypeHandlesLeaksWhatTheNetworkCarries() {
        Instance line = BilevelDraws.bottleneck("a", "t");
        Instance instance = Instance.builder()
                .nodes(line.nodes())
                .links(line.links())
                .attacks(line.attacks())
                .nfvType(line.nfvTypes().get(0).withHandles(List.of("syn")))
                .build();
        assertThat(Placer.frontier(instance, 5, Options.defaults()).points())
                .singleElement()
                .returns(100.0, Frontier.Point::leak)
                .returns(true, Frontier.Point::proven);
    }

    @Test
    void aFrontierLooksForPointsThatEvenBudgetsMiss() {
        // Nothing helps until 900 of the 1,000 are filtered ahead of the bottleneck.
        List<Frontier.Point> points = Placer.frontier(BilevelDraws.bottleneck("a"), 4, Options.defaults())
                .points();
        assertThat(points)
                .hasSizeGreaterThan(2)
                .allMatch(point -> point.leak() == Math.max(0, Math.min(100, 1000 - point.cost() / 130 * 16)));
    }

    @Test
    void refusesOptionsThatSayTooLittle() {
        Instance line = BilevelDraws.bottleneck("a");
        assertThatThrownBy(() -> Placer.solve(line, NODE_ARC))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("a penalty or a budget");
        assertThatThrownBy(() -> Placer.solve(line, NODE_ARC.withPenalty(Double.MAX_VALUE)))
                .hasMessageStartingWith("penalty: ");
        assertThatThrownBy(() -> Placer.frontier(line, 1, NODE_ARC)).hasMessageStartingWith("points: ");
    }

    @Test
    void arcPathRefusesAMeshAndNamesNodeArc() {
        assertThatThrownBy(() -> Placer.solve(
                        BilevelDraws.grid(8), NODE_ARC.withModel(Model.ARC_PATH).withPenalty(60)))
                .isInstanceOf(LimitExceededException.class)
                .hasMessageEndingWith("Use the model node-arc.");
    }
}
