package io.nfvplacer.io.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class FiguresTest {
    @Test
    void amountsKeepTheirWholePartAndLoseTheirNoise() {
        assertThat(DoubleStream.of(0, 0.1 + 0.2, 99.9999999997, 1e-9, 2.5e12, 1234567.891, 100.0 / 3)
                        .mapToObj(Figures::amount))
                .containsExactly("0", "0.3", "100", "0.000000001", "2500000000000", "1234567.89", "33.3333");
    }

    @Test
    void anOpenGapNeverLooksClosed() {
        assertThat(DoubleStream.of(0, 1e-9, 4.7e-5, 0.1234, 1).mapToObj(Figures::percent))
                .containsExactly("0%", "<0.001%", "0.0047%", "12.3%", "100%");
    }
}
