package io.nfvplacer.internal.auto.cut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RoundingTest {
    @Property(tries = 300, seed = "1")
    void noRoundingCutsOffAWholeMix(@ForAll long seed) {
        var random = new Random(seed);
        double[] capacity = {
            1, 1.5 + random.nextInt(40) / 8.0, random.nextInt(3) == 0 ? 0 : 5 + random.nextInt(60) / 8.0
        };
        double volume = 0.1 + random.nextInt(300) / 16.0;
        List<Rounding> roundings = new ArrayList<>();
        roundings.add(new KnapsackHull(capacity)
                .separate(volume, random.doubles(3, 0, 3).toArray(), random.nextInt(2))
                .orElseThrow());
        Arrays.stream(capacity)
                .filter(divisor -> divisor > 0)
                .forEach(divisor ->
                        Rounding.ifWorthwhile(capacity, volume, divisor).ifPresent(roundings::add));
        for (int mix = 0; mix < 21 * 14 * 5; mix++) {
            double[] counts = {mix % 21, mix / 21 % 14, mix / 21 / 14};
            double real = Math.max(0, volume - counts[0] - counts[1] * capacity[1] - counts[2] * capacity[2]);
            for (Rounding rounding : roundings) {
                if (rounding.violation(counts, real) > 1e-7) {
                    throw new AssertionError(Arrays.toString(counts) + " is cut off from " + volume);
                }
            }
        }
    }

    @Test
    void theHullGivesTheFacetThatAPointViolates() {
        // 5 y1 + 7 y2 ≥ 24 is met at least by (5, 0), (4, 1), (2, 2), (1, 3) and (0, 4), so 2 y1 + 3 y2 ≥ 10.
        double[] capacity = {5, 7};
        Rounding hull = new KnapsackHull(capacity)
                .separate(24, new double[] {3.4, 1}, 0)
                .orElseThrow();
        assertThat(hull.typeWeight()[0] / hull.typeWeight()[1]).isCloseTo(2.0 / 3, within(1e-9));
        assertThat(hull.side() / hull.typeWeight()[1]).isCloseTo(10.0 / 3, within(1e-9));
    }
}
