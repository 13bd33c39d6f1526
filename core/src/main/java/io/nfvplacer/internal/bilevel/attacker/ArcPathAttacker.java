package io.nfvplacer.internal.bilevel.attacker;

import io.nfvplacer.internal.bilevel.scenario.Assault;
import io.nfvplacer.internal.bilevel.scenario.Cascade;
import io.nfvplacer.internal.bilevel.scenario.Scenario;
import io.nfvplacer.internal.bilevel.scenario.Strike;
import io.nfvplacer.internal.bilevel.scenario.Toll;
import io.nfvplacer.internal.graph.LightestPathOracle;
import io.nfvplacer.internal.instance.IndexedInstance;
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
import java.util.stream.IntStream;

/**
 * The attacker who chooses path flows that occupy their whole path. To the defender each path is an attack of its own, so
 * δ_pv is that attack's ϕ, and the rest of the method serves both models.
 */
public final class ArcPathAttacker implements Attacker {
    private static final int VARIANTS = 10;

    private final IndexedInstance network;
    private final List<Lane> lanes;
    private final IndexedInstance instance;

    private ArcPathAttacker(IndexedInstance network, List<Lane> lanes) {
        this.network = network;
        this.lanes = lanes;
        instance = network.withAttacks(lanes.stream()
                .map(lane -> network.attack(lane.attack()).withVolume(lane.width()))
                .toList());
    }

    /**
     * Lists the paths, unless the monitor says to stop first.
     *
     * @throws Refusal if there are too many
     */
    public static Optional<ArcPathAttacker> of(IndexedInstance network, Monitor monitor) {
        return Lane.all(network, monitor).map(lanes -> new ArcPathAttacker(network, lanes));
    }

    @Override
    public IndexedInstance instance() {
        return instance;
    }

    @Override
    public List<Assault> guesses(IndexedPlan plan, SolveContext context) {
        double[] filtered = filtered(plan);
        int[] open = open(filtered);
        List<Assault> guesses = new ArrayList<>();
        do {
            guesses.add(greedy(filtered, open, guesses.size()));
        } while (guesses.size() < VARIANTS && !context.shouldStop());
        guesses.sort(Comparator.comparingDouble(guess -> -guess.leak()));
        return guesses;
    }

    // Fills the lanes in the order of the part of their traffic that gets through, which all variants but 0 shuffle a
    // bit.
    private Assault greedy(double[] filtered, int[] open, int variant) {
        var random = new SplittableRandom(variant);
        double[] merit = new double[filtered.length];
        for (int p : open) {
            merit[p] = (1 - filtered[p] / lanes.get(p).width()) * (variant == 0 ? 1 : random.nextDouble(0.5, 1));
        }
        var loading = new Loading(network, lanes, filtered);
        Arrays.stream(open)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(p -> -merit[p])
                        .thenComparingInt(p -> lanes.get(p).arcs().length))
                .forEachOrdered(p -> loading.send(p, Double.POSITIVE_INFINITY));
        return loading.assault();
    }

    @Override
    public double ceiling(IndexedPlan plan, SolveContext context) {
        double[] filtered = filtered(plan);
        double sum = 0;
        for (int p : open(filtered)) {
            sum += lanes.get(p).width() - filtered[p];
        }
        return Math.min(sum, Ceiling.of(network, Threat.against(network, IndexedPlan.NONE), context));
    }

    @Override
    public Exposure worst(IndexedPlan plan, Exposure known, SolveContext context, boolean light) {
        double[] filtered = filtered(plan);
        return known.isExact()
                ? known
                : new PathProgram(network, lanes, filtered, open(filtered)).solve(known, context, light);
    }

    @Override
    public Scenario scenario(Assault assault) {
        List<Cascade> cascades = new ArrayList<>();
        for (Strike strike : assault.strikes()) {
            List<Toll.Filter> filters = lanes.get(strike.attack()).nodes().stream()
                    .map(v -> new Toll.Filter(strike.attack(), v))
                    .toList();
            cascades.add(Cascade.straight(strike.sent(), Toll.of(instance, filters)));
        }
        return new Scenario(cascades);
    }

    @Override
    public Scenario plainScenario(Assault assault) {
        return scenario(assault);
    }

    @Override
    public IndexedPlan published(IndexedPlan plan) {
        List<IndexedPlan.Share> shares = new ArrayList<>();
        for (IndexedPlan.Share share : plan.shares()) {
            Lane lane = lanes.get(share.attack());
            shares.add(new IndexedPlan.Share(lane.attack(), share.node(), share.amount(), lane.nodes()));
        }
        return new IndexedPlan(plan.starts(), shares);
    }

    /** The reverse of {@link #published}. Shares on paths that their attack cannot take are lost. */
    public IndexedPlan adopted(IndexedPlan plan) {
        Map<List<?>, Integer> laneOf = new HashMap<>();
        for (int p = 0; p < lanes.size(); p++) {
            laneOf.put(List.of(lanes.get(p).attack(), lanes.get(p).nodes()), p);
        }
        List<IndexedPlan.Share> shares = new ArrayList<>();
        for (IndexedPlan.Share share : plan.shares()) {
            Integer p = laneOf.get(List.of(share.attack(), share.path()));
            if (p != null) {
                shares.add(new IndexedPlan.Share(p, share.node(), share.amount()));
            }
        }
        return new IndexedPlan(plan.starts(), shares);
    }

    /** The path of an attack on which a plan filters the least, if it has a path. */
    public Optional<LightestPathOracle.Route> weakestPath(int attack, IndexedPlan plan) {
        double[] filtered = filtered(plan);
        return IntStream.range(0, lanes.size())
                .filter(p -> attack(p) == attack)
                .boxed()
                .min(Comparator.<Integer>comparingDouble(p -> filtered[p])
                        .thenComparingInt(p -> lanes.get(p).arcs().length))
                .map(p -> new LightestPathOracle.Route(
                        lanes.get(p).nodes().stream().mapToInt(v -> v).toArray(), filtered[p]));
    }

    @Override
    public int attack(int attack) {
        return lanes.get(attack).attack();
    }

    private double[] filtered(IndexedPlan plan) {
        double[] filtered = new double[lanes.size()];
        for (IndexedPlan.Share share : plan.shares()) {
            filtered[share.attack()] += share.amount();
        }
        return filtered;
    }

    private int[] open(double[] filtered) {
        return IntStream.range(0, filtered.length)
                .filter(p -> Tolerance.exceeds(lanes.get(p).width(), filtered[p]))
                .toArray();
    }
}
