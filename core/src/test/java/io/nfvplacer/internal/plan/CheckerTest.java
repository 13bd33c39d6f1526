package io.nfvplacer.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;

import io.nfvplacer.internal.instance.CapacityPool;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.instance.Lines;
import io.nfvplacer.internal.plan.Checker.Breach;
import java.util.List;
import org.junit.jupiter.api.Test;

class CheckerTest {
    private static final IndexedInstance LINE = Lines.attacked(2.5);

    @Test
    void namesEachBrokenRow() {
        assertThat(Checker.breaches(LINE, Lines.plan(1, 3, 2.5))).isEmpty();
        assertThat(Checker.breaches(LINE, Lines.plan(1, 4, 2.5))).containsExactly(new Breach.Resource(1, 0, 4, 3));
        assertThat(Checker.breaches(LINE, Lines.plan(1, 2, 2.5)))
                .usingRecursiveFieldByFieldElementComparator()
                .containsExactly(new Breach.Overload(1, CapacityPool.all(LINE).get(0), 2.5, 2));
        assertThat(Checker.breaches(LINE, Lines.plan(0, 3, 2.5))).containsExactly(new Breach.BarredEnd(0, 0));
    }

    @Test
    void refusesEntriesThatAreNoAmounts() {
        assertThat(List.of(Lines.plan(1, -1, 0), Lines.plan(1, 1, -1), Lines.plan(1, 1, Double.NaN)))
                .noneMatch(plan -> Checker.fits(LINE, plan));
    }

    @Test
    void aPathMayMissItsVolumeByNoiseOnly() {
        assertThat(Checker.stopsEverything(LINE, Lines.plan(2, 3, 2.5 - 1e-9))).isTrue();
        assertThat(Checker.stopsEverything(LINE, Lines.plan(2, 3, 2.5 - 1e-6))).isFalse();
        assertThat(Checker.leaks(LINE, Lines.plan(2, 3, 2.5 - 1e-9))[0]).isZero();
        assertThat(Checker.leaks(LINE, Lines.plan(2, 1, 1))[0]).isEqualTo(1.5);
    }
}
