package io.nfvplacer.verification.full;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.nfvplacer.Attack;
import io.nfvplacer.Conflict;
import io.nfvplacer.Instance;
import io.nfvplacer.Method;
import io.nfvplacer.NfvType;
import io.nfvplacer.Node;
import io.nfvplacer.Options;
import io.nfvplacer.Placer;
import io.nfvplacer.Solution;
import io.nfvplacer.Status;
import java.util.List;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class ConflictTest {
    private static final NfvType FILTER = NfvType.of("filter", 16, 130).withResource("cpu", 4);

    @Property(tries = 150, seed = "11")
    void aConflictIsInfeasibleAloneAndFeasibleWithoutAnyAttack(@ForAll long seed) {
        Instance instance = Draws.tiny(seed);
        Options options = Options.defaults()
                .withBackend(Draws.BACKENDS.get(Math.floorMod(seed, 3)))
                .withMethod(Method.values()[Math.floorMod(seed, 4)]);
        Solution solution = Placer.solve(instance, options);
        assertThat(solution.conflict().isPresent()).isEqualTo(solution.status() == Status.INFEASIBLE);
        solution.conflict().ifPresent(conflict -> {
            Instance alone = only(instance, conflict.attacks(), "");
            assertThat(conflict.shortfall()).isPositive().isCloseTo(BruteForce.shortfall(alone), within(1e-5));
            assertThat(conflict.nodes()).isNotEmpty();
            assertThat(conflict.minimal()).isTrue();
            for (String attack : conflict.attacks()) {
                assertThat(BruteForce.optimum(only(instance, conflict.attacks(), attack)))
                        .isFinite();
            }
        });
    }

    @Property(tries = 100, seed = "12")
    void largerConflictsAreMinimalByExp(@ForAll long seed) {
        Instance instance = Draws.small(seed);
        Options exp = Options.defaults().withMethod(Method.EXP).withGap(1).withConflictAnalysis(false);
        Placer.solve(instance).conflict().ifPresent(conflict -> {
            assertThat(Placer.solve(only(instance, conflict.attacks(), ""), exp).status())
                    .isEqualTo(Status.INFEASIBLE);
            for (String attack : conflict.attacks()) {
                assertThat(Placer.solve(only(instance, conflict.attacks(), attack), exp)
                                .hasPlan())
                        .isTrue();
            }
        });
    }

    @Example
    void aWeakPathIsToldInWords() {
        Instance instance = line(FILTER)
                .attack(Attack.of("Oslo", "Lyon", 10))
                .attack(Attack.of("Oslo", "Lyon", 400))
                .build();
        Conflict conflict = Placer.solve(instance).conflict().orElseThrow();
        assertThat(conflict.explanation())
                .isEqualTo("a2 can take Oslo → Bergen → Lyon, where at most 96 of its 400 can be filtered."
                        + " With the other attacks, at least 314 get through in all.");
        assertThat(conflict.nodes()).containsExactly("Bergen", "Lyon");
        assertThat(conflict.shortfall()).isEqualTo(304);
    }

    @Example
    void roomForFractionsOfAnNfvDoesNotCount() {
        Instance instance = line(FILTER.withResource("cpu", 13))
                .attack(Attack.of("Oslo", "Lyon", 20))
                .build();
        assertThat(Placer.solve(instance).conflict().orElseThrow().shortfall()).isEqualTo(20);
    }

    @Example
    void anAttackThatNoTypeHandlesIsNamed() {
        Instance instance = line(FILTER.withHandles(List.of("syn")))
                .attack(Attack.of("Oslo", "Lyon", 1).withKind("dns"))
                .build();
        assertThat(Placer.solve(instance).conflict().orElseThrow().explanation())
                .startsWith("No NFV type handles a1, which is of the kind \"dns\"");
    }

    private static Instance.Builder line(NfvType type) {
        return Instance.builder()
                .nfvType(type)
                .node(Node.of("Oslo"))
                .node(Node.of("Bergen").withResource("cpu", 12))
                .node(Node.of("Lyon").withResource("cpu", 12))
                .link("Oslo", "Bergen")
                .link("Bergen", "Lyon");
    }

    private static Instance only(Instance instance, List<String> attacks, String without) {
        return instance.toBuilder()
                .attacks(instance.attacks().stream()
                        .filter(attack ->
                                attacks.contains(attack.id()) && !attack.id().equals(without))
                        .toList())
                .build();
    }
}
