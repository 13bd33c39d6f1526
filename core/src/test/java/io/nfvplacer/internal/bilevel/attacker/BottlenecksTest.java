package io.nfvplacer.internal.bilevel.attacker;

import static org.assertj.core.api.Assertions.assertThat;

import io.nfvplacer.internal.graph.Digraph;
import io.nfvplacer.internal.instance.IndexedAttack;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.instance.Lines;
import io.nfvplacer.internal.plan.PathConstraints;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

class BottlenecksTest {
    private static final int NODES = 7;

    @Property(tries = 500, seed = "1")
    void noLimitThatSomePathsOverloadIsMissed(@ForAll long seed) {
        IndexedInstance instance = draw(new Random(seed));
        boolean overloaded = somePathsOverload(instance);
        boolean suspected = Bottlenecks.mayBind(instance);
        assertThat(suspected || !overloaded).isTrue();
        Statistics.collect(overloaded, suspected);
        Statistics.coverage(cases -> {
            cases.check(true, true).percentage(share -> share > 20);
            cases.check(false, false).percentage(share -> share > 20);
        });
    }

    /** A tree towards node 0, up to two more links, and a few limits below the total volume of 5. */
    private static IndexedInstance draw(Random random) {
        int links = NODES - 1 + random.nextInt(3);
        int[] tails = IntStream.range(0, links)
                .map(link -> link < NODES - 1 ? link + 1 : 1 + random.nextInt(NODES - 1))
                .toArray();
        int[] heads = IntStream.of(tails).map(random::nextInt).toArray();
        List<IndexedAttack> attacks = IntStream.of(2, 3)
                .mapToObj(volume -> new IndexedAttack(random.nextInt(NODES), 0, volume, new BitSet()))
                .toList();
        return new IndexedInstance(
                Digraph.of(NODES, tails, heads, limits(random, links), random.nextBoolean()),
                limits(random, NODES),
                Lines.attacked(1).catalogue(),
                attacks);
    }

    private static double[] limits(Random random, int count) {
        return IntStream.range(0, count)
                .mapToDouble(i -> random.nextInt(5) == 0 ? 1 + random.nextInt(4) : 5)
                .toArray();
    }

    private static boolean somePathsOverload(IndexedInstance instance) {
        Digraph graph = instance.graph();
        double[] load = new double[NODES + graph.arcCount()];
        for (int k : instance.activeAttacks()) {
            var passed = new BitSet();
            new PathConstraints(instance).forEachPath(k, path -> {
                IntStream.of(path).forEach(passed::set);
                IntStream.range(1, path.length).forEach(i -> passed.set(NODES + graph.arc(path[i - 1], path[i])));
                return true;
            });
            passed.stream().forEach(i -> load[i] += instance.attack(k).volume());
        }
        return IntStream.range(0, load.length)
                .anyMatch(i -> load[i] > (i < NODES ? instance.forwarding(i) : graph.bandwidth(i - NODES)));
    }
}
