package io.nfvplacer.internal.feasibility;

import static org.assertj.core.api.Assertions.assertThat;

import io.nfvplacer.internal.instance.Lines;
import org.junit.jupiter.api.Test;

class ShortfallTest {
    @Test
    void oneAttackIsDecidedWithoutASolver() {
        var shortfall = new Shortfall(Lines.attacked(6), Lines.context());
        assertThat(shortfall.decide(Lines.attacked(6))).isInstanceOf(Feasibility.Possible.class);
        assertThat(shortfall.decide(Lines.attacked(6.001))).isInstanceOf(Feasibility.Impossible.class);
    }
}
