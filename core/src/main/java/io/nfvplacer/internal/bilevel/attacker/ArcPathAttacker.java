package io.nfvplacer.internal.bilevel.attacker;

import io.nfvplacer.internal.bilevel.strategy.AttackFlow;
import io.nfvplacer.internal.bilevel.strategy.AttackerRouting;
import io.nfvplacer.internal.bilevel.strategy.AttackerStrategy;
import io.nfvplacer.internal.bilevel.strategy.FilteringLoss;
import io.nfvplacer.internal.bilevel.strategy.FixedShareNetwork;
import io.nfvplacer.internal.graph.WeightedPath;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.instance.IndexedLimitException;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.solve.SolveContext;
import io.nfvplacer.spi.Monitor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/**
 * The attacker who chooses path flows that occupy their whole path. To the defender each path is an attack of its own, so
 * δ_pv is that attack's ϕ, and the rest of the method serves both models.
 */
public final class ArcPathAttacker implements Attacker {
    private static final int VARIANTS = 10;

    private final IndexedInstance network;
    private final List<AttackPath> paths;
    private final IndexedInstance instance;

    private ArcPathAttacker(IndexedInstance network, List<AttackPath> paths) {
        this.network = network;
        this.paths = paths;
        instance = network.withAttacks(paths.stream()
                .map(path -> network.attack(path.attack()).withVolume(path.width()))
                .toList());
    }

    /**
     * Lists the paths, unless the monitor says to stop first.
     *
     * @throws IndexedLimitException if there are too many
     */
    public static Optional<ArcPathAttacker> of(IndexedInstance network, Monitor monitor) {
        return AttackPath.all(network, monitor).map(paths -> new ArcPathAttacker(network, paths));
    }

    @Override
    public IndexedInstance instance() {
        return instance;
    }

    @Override
    public IndexedInstance network() {
        return network;
    }

    /** Divides each ϕ^k_v evenly among the attack's paths through v. */
    @Override
    public IndexedPlan dedicated(IndexedPlan plan) {
        List<IndexedPlan.Share> shares = new ArrayList<>();
        for (IndexedPlan.Share share : plan.shares()) {
            int[] through = IntStream.range(0, paths.size())
                    .filter(p -> attack(p) == share.attack()
                            && paths.get(p).width() > 0
                            && paths.get(p).nodes().contains(share.node()))
                    .toArray();
            for (int p : through) {
                shares.add(new IndexedPlan.Share(p, share.node(), share.amount() / through.length));
            }
        }
        return new IndexedPlan(plan.starts(), shares);
    }

    @Override
    public boolean takesWeakestPaths() {
        return false;
    }

    @Override
    public List<AttackerRouting> heuristicRoutings(IndexedPlan plan, SolveContext context) {
        double[] filtered = filtered(plan);
        int[] open = open(filtered);
        List<AttackerRouting> routings = new ArrayList<>();
        do {
            routings.add(greedy(filtered, open, routings.size()));
        } while (routings.size() < VARIANTS && !context.shouldStop());
        routings.sort(Comparator.comparingDouble(routing -> -routing.leak()));
        return routings;
    }

    // Fills the paths by falling fraction of their traffic that gets through. Variants but 0 perturb that order.
    private AttackerRouting greedy(double[] filtered, int[] open, int variant) {
        var random = new SplittableRandom(variant);
        double[] merit = new double[filtered.length];
        for (int p : open) {
            merit[p] = (1 - filtered[p] / paths.get(p).width()) * (variant == 0 ? 1 : random.nextDouble(0.5, 1));
        }
        var loading = new PathRoutingBuilder(network, paths, filtered);
        Arrays.stream(open)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(p -> -merit[p])
                        .thenComparingInt(p -> paths.get(p).arcs().length))
                .forEachOrdered(p -> loading.send(p, Double.POSITIVE_INFINITY));
        return loading.routing();
    }

    @Override
    public double upperBound(IndexedPlan plan, SolveContext context) {
        double[] filtered = filtered(plan);
        // An attack delivers no more than all its paths carry, nor more than its volume less the weakest filtering.
        double[] carried = new double[network.attacks().size()];
        double[] most = new double[carried.length];
        for (int p : open(filtered)) {
            int k = attack(p);
            carried[k] += paths.get(p).width() - filtered[p];
            most[k] = Math.max(most[k], network.attack(k).volume() - filtered[p]);
        }
        double sum = IntStream.range(0, most.length)
                .mapToDouble(k -> Math.min(carried[k], most[k]))
                .sum();
        return Math.min(sum, LeakUpperBound.of(network, LeakingAttack.against(network, IndexedPlan.NONE), context));
    }

    @Override
    public WorstCase worst(
            IndexedPlan plan, WorstCase known, SolveContext context, boolean light, DoubleConsumer onBound) {
        double[] filtered = filtered(plan);
        return known.isExact()
                ? known
                : new ArcPathProgram(network, paths, filtered, open(filtered)).solve(known, context, light, onBound);
    }

    @Override
    public AttackerStrategy strategy(AttackerRouting routing) {
        List<FixedShareNetwork> networks = new ArrayList<>();
        for (AttackFlow attackFlow : routing.attackFlows()) {
            List<FilteringLoss.Filter> filters = paths.get(attackFlow.attack()).nodes().stream()
                    .map(v -> new FilteringLoss.Filter(attackFlow.attack(), v))
                    .toList();
            networks.add(FixedShareNetwork.straight(attackFlow.sent(), FilteringLoss.of(instance, filters)));
        }
        return new AttackerStrategy(networks);
    }

    @Override
    public AttackerStrategy plainStrategy(AttackerRouting routing) {
        return strategy(routing);
    }

    @Override
    public IndexedPlan published(IndexedPlan plan) {
        List<IndexedPlan.Share> shares = new ArrayList<>();
        for (IndexedPlan.Share share : plan.shares()) {
            AttackPath path = paths.get(share.attack());
            shares.add(new IndexedPlan.Share(path.attack(), share.node(), share.amount(), path.nodes()));
        }
        return new IndexedPlan(plan.starts(), shares);
    }

    /** The reverse of {@link #published}. Shares on paths that their attack cannot take are lost. */
    public IndexedPlan adopted(IndexedPlan plan) {
        Map<List<?>, Integer> indexOf = new HashMap<>();
        for (int p = 0; p < paths.size(); p++) {
            indexOf.put(List.of(paths.get(p).attack(), paths.get(p).nodes()), p);
        }
        List<IndexedPlan.Share> shares = new ArrayList<>();
        for (IndexedPlan.Share share : plan.shares()) {
            Integer p = indexOf.get(List.of(share.attack(), share.path()));
            if (p != null) {
                shares.add(new IndexedPlan.Share(p, share.node(), share.amount()));
            }
        }
        return new IndexedPlan(plan.starts(), shares);
    }

    /** The path of an attack on which a plan filters the least, if it has a path. */
    public Optional<WeightedPath> weakestPath(int attack, IndexedPlan plan) {
        double[] filtered = filtered(plan);
        return IntStream.range(0, paths.size())
                .filter(p -> attack(p) == attack)
                .boxed()
                .min(Comparator.<Integer>comparingDouble(p -> filtered[p])
                        .thenComparingInt(p -> paths.get(p).arcs().length))
                .map(p -> new WeightedPath(
                        paths.get(p).nodes().stream().mapToInt(v -> v).toArray(), filtered[p]));
    }

    @Override
    public int attack(int attack) {
        return paths.get(attack).attack();
    }

    private double[] filtered(IndexedPlan plan) {
        double[] filtered = new double[paths.size()];
        for (IndexedPlan.Share share : plan.shares()) {
            filtered[share.attack()] += share.amount();
        }
        return filtered;
    }

    private int[] open(double[] filtered) {
        return IntStream.range(0, filtered.length)
                .filter(p -> Tolerance.exceeds(paths.get(p).width(), filtered[p]))
                .toArray();
    }
}
