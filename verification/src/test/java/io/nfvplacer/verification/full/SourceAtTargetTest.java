package io.nfvplacer.verification.full;

import static org.assertj.core.api.Assertions.assertThat;

import io.nfvplacer.Attack;
import io.nfvplacer.Instance;
import io.nfvplacer.Method;
import io.nfvplacer.NfvType;
import io.nfvplacer.Node;
import io.nfvplacer.Options;
import io.nfvplacer.Placement;
import io.nfvplacer.Placer;
import io.nfvplacer.verification.Variants;
import java.util.List;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class SourceAtTargetTest {
    @Property(tries = 40, seed = "41", shrinking = ShrinkingMode.OFF)
    void everyMethodOnEveryBackendAgreesWithBruteForce(@ForAll long seed) {
        Instance instance = Variants.enteringAtVictim(Draws.tiny(seed));
        double optimum = BruteForce.optimum(instance);
        for (String backend : Draws.BACKENDS) {
            for (Method method : Method.values()) {
                Plans.assertProves(
                        instance,
                        Placer.solve(
                                instance,
                                Options.defaults().withBackend(backend).withMethod(method)),
                        optimum);
            }
        }
    }

    @Example
    void eitherSwitchBarsTheOnlyNode() {
        Instance open = Instance.builder()
                .node(Node.of("Lyon"))
                .nfvType(NfvType.of("filter", 16, 130))
                .attack(Attack.of("Lyon", "Lyon", 20))
                .build();
        assertThat(Placer.solve(open).placement()).containsExactly(new Placement("Lyon", "filter", 2));
        for (Instance.Builder barred :
                List.of(open.toBuilder().filterAtSource(false), open.toBuilder().filterAtTarget(false))) {
            assertThat(Placer.solve(barred.build()).conflict().orElseThrow().shortfall())
                    .isEqualTo(20);
        }
    }
}
