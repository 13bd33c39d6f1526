package io.nfvplacer.internal.instance;

import static org.assertj.core.api.Assertions.assertThat;

import io.nfvplacer.internal.graph.Indices;
import io.nfvplacer.internal.graph.MaxFlow;
import io.nfvplacer.spi.Monitor;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class CapacityPoolTest {
    @Property(tries = 200, seed = "1")
    void theRowsHoldExactlyIfAFlowDividesTheCapacity(@ForAll long seed) {
        var random = new Random(seed);
        int[] capacity = random.ints(4, 0, 6).toArray();
        List<IndexedAttack> attacks = Stream.generate(() ->
                        Lines.attack(1 + random.nextInt(4), random.ints(2, 0, 4).toArray()))
                .limit(4)
                .toList();
        var network = new MaxFlow(10, 0);
        for (int i = 0; i < 4; i++) {
            network.addArc(8, i, attacks.get(i).volume());
            network.addArc(4 + i, 9, capacity[i]);
            for (int n : Indices.of(attacks.get(i).types())) {
                network.addArc(i, 4 + n, Double.POSITIVE_INFINITY);
            }
        }
        double volume = attacks.stream().mapToDouble(IndexedAttack::volume).sum();

        var all = new BitSet();
        all.set(0, attacks.size());
        boolean rowsHold = CapacityPool.of(attacks, List.of(all)).stream()
                .allMatch(pool -> pool.attacks().stream()
                                .mapToDouble(k -> attacks.get(k).volume())
                                .sum()
                        <= Arrays.stream(pool.types()).map(n -> capacity[n]).sum());

        assertThat(rowsHold).isEqualTo(network.send(8, 9, volume, Monitor.NONE) == volume);
    }
}
