package io.nfvplacer.internal.instance;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class NumericalRangeTest {
    @Test
    void endsAtARatioOfAMillion() {
        assertThat(NumericalRange.covers(Lines.attacked(0))).isTrue();
        assertThat(NumericalRange.covers(Lines.attacked(1e6))).isTrue();
        assertThat(NumericalRange.covers(Lines.attacked(2e6))).isFalse();
        assertThat(NumericalRange.covers(Lines.attacked(1e-7))).isFalse();
        assertThat(NumericalRange.covers(Lines.of(new double[] {1, 1e7}, 1, Lines.attack(2, 0, 1))))
                .isFalse();
    }
}
