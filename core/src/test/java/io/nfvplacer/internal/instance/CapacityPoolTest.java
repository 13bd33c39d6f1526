package io.nfvplacer.internal.instance;

import static org.assertj.core.api.Assertions.assertThat;

import io.nfvplacer.internal.graph.Indices;
import io.nfvplacer.internal.graph.MaxFlow;
import io.nfvplacer.spi.Monitor;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class CapacityPoolTest {
    @Property(tries = 200, seed = "1")
    void theSharingSucceedsAndTheRowsHoldExactlyIfAFlowDividesTheCapacity(@ForAll long seed) {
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

        AttackClasses classes = Lines.of(new double[] {1, 1, 1, 1}, 1, attacks.toArray(IndexedAttack[]::new))
                .classes();
        var sharing = new CapacitySharing(classes, 0);
        for (int k = 0; k < attacks.size(); k++) {
            sharing.load[classes.of(k)] += attacks.get(k).volume();
        }
        Arrays.setAll(
                sharing.capacity,
                g -> Arrays.stream(classes.group(g).types())
                        .map(n -> capacity[n])
                        .sum());
        boolean rowsHold = CapacityPool.all(classes, 0).stream()
                .allMatch(pool -> Arrays.stream(pool.classes())
                                .mapToDouble(c -> sharing.load[c])
                                .sum()
                        <= Arrays.stream(pool.types()).map(n -> capacity[n]).sum());
        double unmet = volume - network.send(8, 9, volume, Monitor.NONE);
        assertThat(rowsHold).isEqualTo(unmet == 0);
        assertThat(sharing.share()).isEqualTo(unmet);
    }
}
