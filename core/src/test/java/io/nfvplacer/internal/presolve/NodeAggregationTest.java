package io.nfvplacer.internal.presolve;

import static org.assertj.core.api.Assertions.assertThat;

import io.nfvplacer.internal.auto.Auto;
import io.nfvplacer.internal.auto.AutoSettings;
import io.nfvplacer.internal.auto.Technique;
import io.nfvplacer.internal.auto.TinyInstances;
import io.nfvplacer.internal.graph.Digraph;
import io.nfvplacer.internal.instance.IndexedAttack;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.instance.Lines;
import io.nfvplacer.internal.instance.NfvCatalogue;
import io.nfvplacer.internal.plan.Checker;
import io.nfvplacer.internal.plan.Incumbent;
import io.nfvplacer.internal.plan.IncumbentListener;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.Objective;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;

@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class NodeAggregationTest {
    private static final Objective FULL = Objective.STOP_EVERYTHING;

    @Property(tries = 400, seed = "1")
    void theOptimumMovesIntoTheRelaxationAndTheSearchStillFindsIt(@ForAll long seed) {
        IndexedInstance instance = roomy(new Random(seed));
        var aggregation = new NodeAggregation(instance, FULL);
        aggregation.aggregate(IndexedPlan.NONE);
        IndexedInstance relaxation = aggregation.reduced();
        Optional<IndexedPlan> optimum = TinyInstances.optimum(instance, FULL);
        optimum.ifPresent(plan -> {
            IndexedPlan moved = aggregation.reduce(plan);
            assertThat(Checker.stopsEverything(relaxation, moved)).isTrue();
            assertThat(moved.cost(instance.catalogue())).isLessThanOrEqualTo(plan.cost(instance.catalogue()));
        });
        var incumbent = new Incumbent(instance, FULL, Lines.context(), 0, IncumbentListener.NONE);
        var settings = new AutoSettings(Set.of(Technique.RUIN_AND_RECREATE), optimum);
        assertThat(Auto.search(instance, Lines.context(), incumbent, settings)).isEqualTo(optimum.isEmpty());
        optimum.ifPresent(plan -> assertThat(List.of(incumbent.value(), incumbent.bound()))
                .containsOnly(plan.cost(instance.catalogue())));
        Statistics.collect(Arrays.deepEquals(
                relaxation.catalogue().spare(), instance.catalogue().spare()));
        Statistics.coverage(unchanged -> unchanged.check(false).percentage(share -> share > 25));
    }

    @Example
    void aHostThatIsOverfilledGivesItsRoomBack() {
        // Source 0 hangs off 1, and has the only other room.
        IndexedInstance line = Lines.attacked(1.5);
        var catalogue = new NfvCatalogue(
                new double[] {1},
                new double[][] {{1, 1, 1}},
                new double[][] {{1}},
                new double[][] {{3}, {3}, {0}},
                new long[1][3],
                true);
        var instance = new IndexedInstance(line.graph(), new double[3], catalogue, List.of(Lines.attack(1.5, 0)));
        var aggregation = new NodeAggregation(instance, FULL);
        aggregation.aggregate(IndexedPlan.NONE);
        assertThat(aggregation.reduced().catalogue().limit(0, 1)).isEqualTo(6);
        assertThat(aggregation.displacedBy(Lines.plan(1, 3, 3))).isEmpty();
        assertThat(aggregation.displacedBy(Lines.plan(1, 4, 4))).containsExactly(0);
        aggregation.release(new int[] {0});
        assertThat(aggregation.reduced().catalogue().spare()).isDeepEqualTo(catalogue.spare());
    }

    /** A ring with a leaf, and small attacks. Its hosts look ample, though the optimum may need more than their room. */
    private static IndexedInstance roomy(Random random) {
        int nodes = 6;
        double[] unlimited = new double[nodes];
        Arrays.fill(unlimited, Double.POSITIVE_INFINITY);
        int[] heads = {1, 2, 3, 4, random.nextInt(3), random.nextInt(5)};
        double[][] cost = {random.ints(nodes, 4, 7).asDoubleStream().toArray()};
        double[][] spare = new double[nodes][];
        Arrays.setAll(spare, v -> new double[] {random.nextInt(4)});
        long[][] installed = new long[1][nodes];
        installed[0][random.nextInt(nodes)] = random.nextInt(2);
        var handlers = new BitSet();
        handlers.set(0);
        List<IndexedAttack> attacks = random.ints(2 + random.nextInt(4), 3, nodes)
                .mapToObj(source -> new IndexedAttack(source, 0, (1 + random.nextInt(24)) / 16.0, handlers))
                .toList();
        return new IndexedInstance(
                Digraph.of(nodes, new int[] {0, 1, 2, 3, 4, 5}, heads, unlimited, true),
                unlimited,
                new NfvCatalogue(new double[] {1}, cost, new double[][] {{1}}, spare, installed, true),
                Lines.barringEnds(attacks, !random.nextBoolean(), !random.nextBoolean()));
    }
}
