package io.nfvplacer.internal.capacity;

import io.nfvplacer.internal.auto.master.NodeCut;
import io.nfvplacer.internal.graph.Indices;
import io.nfvplacer.internal.graph.NodeCutFinder;
import io.nfvplacer.internal.instance.IndexedCase;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.spi.Monitor;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/** The largest multiple that given capacities stop of one scenario, whichever node fails if one may. Not thread-safe. */
final class WorstMultiple {
    private final IndexedInstance instance;
    private final boolean failures;
    private final Monitor monitor;
    private final NodeCutFinder cuts;

    /** The node cuts of the last solution with nothing failed. */
    private List<NodeCut> known = List.of();

    WorstMultiple(IndexedInstance instance, boolean failures, Monitor monitor) {
        this.instance = instance;
        this.failures = failures;
        this.monitor = monitor;
        cuts = new NodeCutFinder(instance.graph());
    }

    /** Takes the capacity of some types at a node. */
    Multiple of(ToDoubleBiFunction<int[], Integer> ofTypes) {
        var capacities = new PoolCapacities(instance, ofTypes);
        var intact = new CongestionProgram(instance, capacities, IndexedCase.NO_FAILURE, cuts, monitor);
        Multiple worst = intact.solve(Double.POSITIVE_INFINITY, known);
        known = intact.solution();
        double upper = worst.upper();
        for (int v : failures ? worthFailing(capacities, worst) : new int[0]) {
            if (worst.upper() == 0) {
                break;
            } else if (monitor.shouldStop()) {
                return new Multiple(0, upper, IndexedCase.NO_FAILURE, new BitSet());
            }
            double enough = worst.lower() * (1 - Tolerance.PLAN);
            Multiple own = new CongestionProgram(instance, capacities, v, cuts, monitor).solve(enough, known);
            upper = Math.min(upper, own.upper());
            worst = own.lower() < enough ? own : worst;
        }
        return worst.atMost(upper);
    }

    /** The nodes that filter while nothing has failed. The congested come first, since the others then end early. */
    private int[] worthFailing(PoolCapacities capacities, Multiple intact) {
        var used = new BitSet();
        known.forEach(cut -> Indices.addTo(used, cut.nodes()));
        // Where capacity has no limit, no program was solved.
        for (int k : Double.isInfinite(intact.lower()) ? instance.activeAttacks() : new int[0]) {
            IntStream.range(0, instance.nodeCount())
                    .filter(v -> capacities.available(k, v) > 0)
                    .forEach(used::set);
        }
        return used.stream()
                .boxed()
                .sorted(Comparator.comparing(v -> !intact.congested().get(v)))
                .mapToInt(v -> v)
                .toArray();
    }
}
