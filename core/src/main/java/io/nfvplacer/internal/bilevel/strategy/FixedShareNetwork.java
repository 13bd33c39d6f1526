package io.nfvplacer.internal.bilevel.strategy;

import io.nfvplacer.internal.graph.MaxFlow;
import io.nfvplacer.spi.Monitor;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The support of an attacker's routing, with a fixed share of each capacity. Each stage passes on what enters it, less
 * its loss. So any plan leaks at least the minimum, over all cuts, of the cut's capacity less the losses behind it.
 *
 * @param stages in topological order; the last is the victim
 */
public record FixedShareNetwork(List<Stage> stages) {
    /** Where the attacks' own volumes come from. */
    public static final int SOURCE = -1;

    /**
     * Some nodes between two bottlenecks.
     *
     * @param reach the most that can enter
     */
    public record Stage(List<InArc> inArcs, FilteringLoss loss, double reach) {}

    /**
     * An arc into a stage.
     *
     * @param from an earlier stage, or {@link #SOURCE}
     * @param capacity infinite if it can carry all that reaches that stage
     */
    public record InArc(int from, double capacity) {}

    /**
     * A minimum cut.
     *
     * @param behind the stages on the victim's side
     * @param absorbed for each stage, as much of its loss as can get there
     * @param leak the value of the cut, and at least 0
     */
    public record Cut(BitSet behind, double[] absorbed, double leak) {}

    /** A network with no bottleneck: it leaks the volume less the loss. */
    public static FixedShareNetwork straight(double volume, FilteringLoss loss) {
        return new FixedShareNetwork(List.of(new Stage(List.of(new InArc(SOURCE, volume)), loss, volume)));
    }

    public int victim() {
        return stages.size() - 1;
    }

    /** Feeds the losses from upstream down, as far as traffic can get to them, and sends the rest to the victim. */
    public Cut cut(ToDoubleFunction<FilteringLoss.Filter> filtering) {
        MaxFlow flow = network(stages.size());
        double[] absorbed = new double[stages.size()];
        for (int i = 0; i < absorbed.length; i++) {
            absorbed[i] = flow.send(0, i + 1, stages.get(i).loss().amount(filtering), Monitor.NONE);
        }
        double leak = flow.send(0, stages.size(), Double.POSITIVE_INFINITY, Monitor.NONE);
        var behind = new BitSet();
        for (int i = 0; i < absorbed.length; i++) {
            behind.set(i, !flow.isOnSourceSide(i + 1));
        }
        return new Cut(behind, absorbed, leak);
    }

    /** The first stages as a network in which the source is node 0 and stage i is node i + 1. */
    MaxFlow network(int count) {
        var flow = new MaxFlow(count + 1, 0);
        for (int i = 0; i < count; i++) {
            for (InArc inArc : stages.get(i).inArcs()) {
                flow.addArc(inArc.from() + 1, i + 1, inArc.capacity());
            }
        }
        return flow;
    }
}
