package io.nfvplacer.internal.mip;

import static org.assertj.core.api.Assertions.assertThat;

import io.nfvplacer.spi.Column;
import io.nfvplacer.spi.Row;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SafeLpTest {
    // The least of x + 3y with x + y ≥ 3 and x ≤ 2 is 5, at the duals 3 and −2.
    private static final List<Column> COLUMNS = List.of(Column.continuous(10, 1), Column.continuous(10, 3));
    private static final List<Row> ROWS = List.of(
            Row.builder().add(0, 1).add(1, 1).atLeast(3),
            Row.builder().add(0, 1).atMost(2));

    @Test
    void theRightDualsProveTheOptimum() {
        assertThat(SafeLp.dualBound(COLUMNS, ROWS, new double[] {3, -2}).bound())
                .isBetween(5 - 1e-14, 5.0);
    }

    @Property(tries = 300, seed = "1")
    void noDualsProveMore(@ForAll double first, @ForAll double second) {
        assertThat(SafeLp.dualBound(COLUMNS, ROWS, new double[] {first, second}).bound())
                .isLessThanOrEqualTo(5);
        assertThat(SafeLp.dualBound(COLUMNS, ROWS, new double[] {Double.NaN, second})
                        .bound())
                .isLessThanOrEqualTo(5);
    }
}
