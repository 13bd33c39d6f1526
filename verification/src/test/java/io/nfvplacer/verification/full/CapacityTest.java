package io.nfvplacer.verification.full;

import static org.assertj.core.api.Assertions.assertThat;

import io.nfvplacer.Attack;
import io.nfvplacer.Capacity;
import io.nfvplacer.Instance;
import io.nfvplacer.Method;
import io.nfvplacer.Node;
import io.nfvplacer.Options;
import io.nfvplacer.Placer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CapacityTest {
    private static final double MARGIN = 1e-4;

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("capacity.seeds", 50));
    }

    private static boolean stops(Instance instance, double multiple, Options options) {
        List<Attack> scaled = instance.attacks().stream()
                .map(attack -> attack.withVolume(multiple * attack.volume()))
                .toList();
        return Placer.solve(
                        instance.toBuilder().attacks(scaled).build(),
                        options.withMethod(Method.EXP).withGap(1).withConflictAnalysis(false))
                .hasPlan();
    }

    // These are the last two steps of any bisection.
    private static void assertIsLargest(Instance instance, Capacity.Factor factor, Options options) {
        assertThat(factor.proven()).isTrue();
        assertThat(stops(instance, Math.min(1e3, factor.value() * (1 - MARGIN)), options))
                .isTrue();
        if (Double.isFinite(factor.value())) {
            double above = factor.value() > 0 ? factor.value() * (1 + MARGIN) : MARGIN;
            assertThat(stops(instance, above, options)).isFalse();
            factor.worstFailure()
                    .ifPresent(node -> assertThat(Placer.capacity(StandingDraws.without(instance, Optional.of(node)))
                                    .scenarios()
                                    .get(0)
                                    .running()
                                    .value())
                            .isLessThan(above));
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void eachFigureIsWhereExpChangesItsAnswer(long seed) {
        Instance drawn = StandingDraws.of(Draws.small(seed), seed, seed % 4 == 0 ? 2 : 1, 1);
        drawn = seed % 5 == 0 ? Draws.grouped(drawn, seed) : drawn;
        Instance instance = seed % 7 == 0 ? Draws.limited(drawn, seed) : drawn;
        Options options = Options.defaults().withSurvive(seed % 3 == 0 ? 1 : 0);
        for (Capacity.Scenario scenario : Placer.capacity(instance, options).scenarios()) {
            Instance alone = StandingDraws.only(instance, scenario.name());
            Instance nothingMore = alone.toBuilder()
                    .nfvTypes(alone.nfvTypes().stream()
                            .map(type -> type.withLimit(0))
                            .toList())
                    .build();
            assertIsLargest(nothingMore, scenario.running(), options);
            assertIsLargest(alone, scenario.possible(), options);
            if (!scenario.bottleneck().isEmpty()) {
                assertThat(stops(
                                enlarged(alone, scenario.bottleneck()),
                                scenario.possible().value() * (1 + MARGIN / 10) + MARGIN / 10,
                                options))
                        .isTrue();
            } else if (seed % 7 != 0 && Double.isFinite(scenario.possible().value())) {
                assertThat(stops(
                                enlarged(
                                        alone,
                                        alone.nodes().stream().map(Node::id).toList()),
                                scenario.possible().value() + MARGIN,
                                options))
                        .isFalse();
            }
        }
    }

    private static Instance enlarged(Instance instance, List<String> nodes) {
        return instance.toBuilder()
                .nodes(instance.nodes().stream()
                        .map(node -> nodes.contains(node.id())
                                ? node.withResources(Map.of("cpu", 50.0, "memory", 50.0))
                                : node)
                        .toList())
                .build();
    }

    @Test
    void anInstanceWithNoAttackHasOneScenarioAndNoLimit() {
        assertThat(Placer.capacity(Instance.builder().node(Node.of("a")).build())
                        .scenarios())
                .singleElement()
                .matches(scenario -> Double.isInfinite(scenario.possible().value()));
    }
}
