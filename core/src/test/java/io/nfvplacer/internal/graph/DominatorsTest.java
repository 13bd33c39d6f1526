package io.nfvplacer.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class DominatorsTest {
    @Property(tries = 2000, seed = "1")
    void everySimplePathThroughANodePassesItsDominators(@ForAll long seed) {
        var random = new Random(seed);
        Digraph graph = sparseGraph(random);
        int nodes = graph.nodeCount();
        BitSet sources = setOf(random.ints(1 + random.nextInt(3), 0, nodes).toArray());
        BitSet targets = setOf(random.ints(1 + random.nextInt(2), 0, nodes).toArray());
        var dominators = new Dominators(graph, sources, targets);
        sources.stream().forEach(source -> check(graph, dominators, targets, new ArrayList<>(List.of(source))));
    }

    @Example
    void aChainIsDominatedByItsEndsAndALeafByItsParent() {
        // The ring 0 1 2 3 4, with the source 5 hanging off 3 and the target 0.
        int[] tails = {0, 1, 2, 3, 4, 5};
        int[] heads = {1, 2, 3, 4, 0, 3};
        var dominators = new Dominators(Digraph.of(6, tails, heads, new double[6], true), setOf(5), setOf(0));
        assertThat(dominators.of(1)).containsExactly(0, 2, 3);
        assertThat(dominators.of(5)).containsExactly(3);
        assertThat(dominators.of(3)).isEmpty();
    }

    /** A tree with many chains, and up to three more links. */
    static Digraph sparseGraph(Random random) {
        int nodes = 2 + random.nextInt(10);
        int[] tails = new int[nodes - 1 + random.nextInt(4)];
        int[] heads = new int[tails.length];
        for (int link = 0; link < tails.length; link++) {
            tails[link] = link < nodes - 1 ? link + 1 : 1 + random.nextInt(nodes - 1);
            heads[link] = random.nextBoolean() ? tails[link] - 1 : random.nextInt(tails[link]);
        }
        return Digraph.of(nodes, tails, heads, new double[tails.length], random.nextInt(4) > 0);
    }

    private static void check(Digraph graph, Dominators dominators, BitSet targets, List<Integer> path) {
        int last = path.get(path.size() - 1);
        for (int v : targets.get(last) ? path : List.<Integer>of()) {
            assertThat(path.containsAll(dominators.of(v)))
                    .as("%s at %d", path, v)
                    .isTrue();
        }
        for (int arc = graph.firstOut(last); arc < graph.firstOut(last + 1); arc++) {
            if (!path.contains(graph.head(arc))) {
                path.add(graph.head(arc));
                check(graph, dominators, targets, path);
                path.remove(path.size() - 1);
            }
        }
    }

    private static BitSet setOf(int... nodes) {
        var set = new BitSet();
        Arrays.stream(nodes).forEach(set::set);
        return set;
    }
}
