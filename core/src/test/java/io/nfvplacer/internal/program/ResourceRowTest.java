package io.nfvplacer.internal.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ResourceRowTest {
    @Property(tries = 200, seed = "2")
    void roundedResourceRowsKeepEveryMixThatFits(@ForAll long seed) {
        var random = new Random(seed);
        double[] size = random.ints(3, 1, 10).mapToDouble(value -> value / 10.0).toArray();
        var row = new ResourceRow(0, size, random.nextInt(30) / 10.0);
        for (ResourceRow rounded : ResourceRow.rounded(List.of(row), new double[] {30, 30, 30})) {
            assertThat(IntStream.range(0, 27_000).filter(mix -> fits(row, mix) && !fits(rounded, mix)))
                    .isEmpty();
        }
    }

    private static boolean fits(ResourceRow row, int mix) {
        return mix % 30 * row.size()[0] + mix / 30 % 30 * row.size()[1] + mix / 900 * row.size()[2]
                <= row.room() + 1e-9;
    }
}
