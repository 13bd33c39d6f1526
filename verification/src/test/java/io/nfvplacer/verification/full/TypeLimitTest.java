package io.nfvplacer.verification.full;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.nfvplacer.Attack;
import io.nfvplacer.Audit;
import io.nfvplacer.Conflict;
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
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TypeLimitTest {
    private static final Instance TWO_LICENCES = Instance.builder()
            .node(Node.of("a").withResource("cpu", 8))
            .node(Node.of("b").withResource("cpu", 8))
            .link("a", "b")
            .nfvType(NfvType.of("large", 10, 5).withResource("cpu", 1).withLimit(2))
            .attack(Attack.of("a", "b", 35))
            .build();

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("limit.seeds", 40));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyMethodFindsTheOptimumOfBruteForce(long seed) {
        Instance instance = Draws.limited(Draws.tiny(seed), seed);
        double optimum = BruteForce.optimum(instance);
        for (Method method : Method.values()) {
            Plans.assertProves(
                    instance, Placer.solve(instance, Options.defaults().withMethod(method)), optimum);
        }
        Solution standing = Placer.solve(instance, Options.defaults().withSurvive(1));
        assertThat(standing.cost()).isCloseTo(BruteForce.optimum(instance, 1), within(1e-6));
        Plans.assertKeepsLimits(instance, standing);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void autoAgreesWithCompactWhereItMustBranch(long seed) {
        Instance instance = Draws.limited(Draws.small(seed), seed);
        Solution compact = Placer.solve(instance, Options.defaults().withMethod(Method.COMPACT));
        Plans.assertProves(instance, Placer.solve(instance), compact.cost());
    }

    @ParameterizedTest
    @CsvSource({"NODE_ARC, AUTO", "NODE_ARC, LCG", "ARC_PATH, AUTO", "ARC_PATH, LCG"})
    void theBilevelModelsKeepIt(Model model, Method method) {
        Instance narrow = TWO_LICENCES.toBuilder()
                .links(List.of(Link.of("a", "b").withBandwidth(30)))
                .build();
        Solution solution = Placer.solve(
                narrow, Options.defaults().withModel(model).withMethod(method).withBudget(100));
        assertThat(solution.cost()).isEqualTo(10);
        assertThat(solution.leak()).isCloseTo(10, within(1e-3));
    }

    @Test
    void aConflictNamesIt() {
        Conflict conflict = Placer.solve(TWO_LICENCES).conflict().orElseThrow();
        assertThat(conflict.shortfall()).isCloseTo(15, within(1e-6));
        assertThat(conflict.explanation()).contains("at most 20 of its 35", "\"large\" is at its limit of 2");
    }

    @Test
    void moreThanTheLimitMayStayButAnAuditFindsOneMoreStarted() {
        Instance running = TWO_LICENCES.withInstalled(Plan.of(List.of(new Placement("a", "large", 4))));
        assertThat(Placer.solve(running).cost()).isZero();
        assertThat(Placer.audit(running, Plan.of(List.of())).violations()).isEmpty();
        assertThat(Placer.audit(running, Plan.of(List.of(new Placement("b", "large", 1))))
                        .violations())
                .extracting(Audit.Violation::message)
                .containsExactly("The plan runs 5 NFVs of the type \"large\", but its limit is 2.");
    }
}
