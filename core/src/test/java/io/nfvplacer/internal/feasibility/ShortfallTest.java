package io.nfvplacer.internal.feasibility;

import static org.assertj.core.api.Assertions.assertThat;

import io.nfvplacer.internal.instance.Lines;
import org.junit.jupiter.api.Test;

class ShortfallTest {
    @Test
    void oneAttackIsDecidedWithoutASolver() {

        assertThat(Shortfall.decide(Lines.attacked(6), Lines.context())).isInstanceOf(Feasibility.Possible.class);
        assertThat(Shortfall.decide(Lines.attacked(6.001), Lines.context())).isInstanceOf(Feasibility.Impossible.class);
    }
}
