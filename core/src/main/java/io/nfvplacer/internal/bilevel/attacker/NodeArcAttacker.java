package io.nfvplacer.internal.bilevel.attacker;

import io.nfvplacer.internal.bilevel.strategy.AttackerRouting;
import io.nfvplacer.internal.bilevel.strategy.AttackerStrategy;
import io.nfvplacer.internal.bilevel.strategy.StrategyBuilder;
import io.nfvplacer.internal.instance.IndexedAttack;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.instance.IndexedLimitException;
import io.nfvplacer.internal.instance.NfvCatalogue;
import io.nfvplacer.internal.plan.Checker;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.solve.SolveContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;

/** The attacker who chooses arc flows, and whose filtered traffic frees the capacity behind the filter. */
public final class NodeArcAttacker implements Attacker {
    private static final int VARIANTS = 10;
    private static final int SIZE_FOR_ONE_VARIANT = 1_000_000;
    private static final int MOST_COLUMNS = 5_000_000;

    private final IndexedInstance instance;
    private final double[] nodeLength;
    private final boolean takesWeakestPaths;

    /** Throws an {@link IndexedLimitException} if the attacker's program would have too many columns. */
    public NodeArcAttacker(IndexedInstance instance) {
        takesWeakestPaths = !Bottlenecks.mayBind(instance);
        if (!takesWeakestPaths
                && (long) instance.activeAttacks().length * (instance.graph().arcCount() + instance.nodeCount())
                        > MOST_COLUMNS) {
            throw new IndexedLimitException(
                    "the number of attacks times that of nodes and arcs is above " + MOST_COLUMNS
                            + ", the limit of the model node-arc where bandwidths may bind. Add --best-effort, to which they do not matter.");
        }
        this.instance = instance;
        // A route that keeps away from nodes with room for many filters is the harder to stop.
        NfvCatalogue catalogue = instance.catalogue();
        double largest = instance.attacks().stream()
                .mapToDouble(IndexedAttack::volume)
                .max()
                .orElse(0);
        nodeLength = new double[instance.nodeCount()];
        for (int v = 0; v < nodeLength.length; v++) {
            double room = catalogue.mostFiltering(v);
            nodeLength[v] = 0.05 + (room < largest ? room / largest : 1);
        }
    }

    @Override
    public IndexedInstance instance() {
        return instance;
    }

    @Override
    public IndexedInstance network() {
        return instance;
    }

    @Override
    public IndexedPlan dedicated(IndexedPlan plan) {
        return plan;
    }

    @Override
    public boolean takesWeakestPaths() {
        return takesWeakestPaths;
    }

    @Override
    public List<AttackerRouting> heuristicRoutings(IndexedPlan plan, SolveContext context) {
        if (takesWeakestPaths) {
            return List.of(WeakestPathRouting.against(instance, plan));
        }
        List<LeakingAttack> leakingAttacks = LeakingAttack.against(instance, plan);
        long size = 1 + (long) leakingAttacks.size() * instance.graph().arcCount();
        long variants = Math.min(VARIANTS, SIZE_FOR_ONE_VARIANT / size);
        List<AttackerRouting> routings = new ArrayList<>();
        do {
            routings.add(WidestPathRouting.route(instance, leakingAttacks, nodeLength, routings.size(), context));
        } while (routings.size() < variants && !context.shouldStop());
        routings.sort(Comparator.comparingDouble(routing -> -routing.leak()));
        return routings;
    }

    @Override
    public double upperBound(IndexedPlan plan, SolveContext context) {
        return takesWeakestPaths
                ? Arrays.stream(Checker.leaks(instance, plan)).sum()
                : LeakUpperBound.of(instance, LeakingAttack.against(instance, plan), context);
    }

    @Override
    public WorstCase worst(
            IndexedPlan plan, WorstCase known, SolveContext context, boolean light, DoubleConsumer onBound) {
        // Where no limit binds, the known routing and bound differ only by rounding, which is no reason to need a
        // backend.
        if (known.isExact()
                || context.shouldStop()
                || (takesWeakestPaths && !context.backend().isAvailable())) {
            return known;
        }
        var program = new NodeArcProgram(instance, LeakingAttack.against(instance, plan), known.leak(), context);
        return context.shouldStop() ? known : program.solve(known, context, light, onBound);
    }

    @Override
    public AttackerStrategy strategy(AttackerRouting routing) {
        return StrategyBuilder.merged(instance, routing);
    }

    @Override
    public AttackerStrategy plainStrategy(AttackerRouting routing) {
        return StrategyBuilder.apart(instance, routing);
    }

    @Override
    public IndexedPlan published(IndexedPlan plan) {
        return plan;
    }

    @Override
    public int attack(int attack) {
        return attack;
    }
}
