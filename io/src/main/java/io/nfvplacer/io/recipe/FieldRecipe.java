package io.nfvplacer.io.recipe;

import io.nfvplacer.Attack;
import io.nfvplacer.Instance;
import io.nfvplacer.NfvType;
import io.nfvplacer.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * An operator's instance: many ingresses with log-normal volumes, most of them smaller than one filter. No solver is
 * needed, because an attack is kept only if {@link GreedyFiltering} stops it beside those before it.
 */
public final class FieldRecipe implements Recipe {
    /** What a family adds to one filter at one price. */
    public enum Feature {
        PRICES,
        SIZES,
        KINDS,
        INSIDE,
        INSTALLED
    }

    private static final NfvType SMALL = type("small", 2500, 96, 4, 8);
    private static final NfvType MEDIUM = type("medium", 10_000, 310, 12, 32);
    private static final NfvType LARGE = type("large", 36_000, 1020, 40, 128);
    private static final NfvType SYN_PROXY = type("syn-proxy", 6000, 150, 8, 32).withHandles(List.of("syn"));
    private static final NfvType DROPPER = type("dropper", 20_000, 260, 8, 8).withHandles(List.of("dns", "ntp"));
    private static final List<String> KINDS = List.of("dns", "http", "ntp", "syn");
    private static final List<Integer> CPUS = List.of(0, 0, 0, 16, 16, 16, 64, 64, 64, 256);
    private static final int MEMORY_PER_CPU = 4;
    private static final double INSTALLED_SHARE = 0.1;
    private static final double LOG_MEAN = 8.3;
    private static final double LOG_DEVIATION = 1.1;
    private static final int TRIES_PER_ATTACK = 100;

    private final Instance network;
    private final Set<Feature> features;
    private final int attacks;
    private final int targets;
    private final List<String> ends;
    private int redrawnAttacks;

    /** Prepares draws on a network. */
    public FieldRecipe(Instance network, Set<Feature> features, int attacks, int targets) {
        this.network = features.contains(Feature.INSIDE)
                ? network.toBuilder()
                        .filterAtSource(false)
                        .filterAtTarget(false)
                        .build()
                : network;
        this.features = features;
        this.attacks = attacks;
        this.targets = targets;
        ends = Sites.ends(network, attacks, targets);
    }

    /** The usual number of attacks: 12 for 40 connected nodes, 38 for 200, and 100 from 750 on. */
    public static int usualAttacks(Instance network) {
        int size = new Components(network).largest().size();
        return (int) Math.max(1, Math.min(100, Math.round(0.85 * StrictMath.pow(size, 0.72))));
    }

    /** The usual number of victims: one for every 34 attacks. */
    public static int usualTargets(int attacks) {
        return (attacks + 33) / 34;
    }

    @Override
    public Optional<Instance> draw(SeededRandom random) {
        List<Node> nodes = new ArrayList<>();
        Map<String, Double> capacities = new HashMap<>();
        for (Node site : network.nodes()) {
            int cpu = random.oneOf(CPUS);
            Node node = Sites.equipped(site, cpu, MEMORY_PER_CPU * cpu);
            boolean running = features.contains(Feature.INSTALLED) && cpu > 0 && random.between(0, 1) < INSTALLED_SHARE;
            nodes.add(running ? node.withInstalled(MEDIUM.id(), 1) : node);
            // Every family has the medium filter, and cpu is what limits it.
            capacities.put(
                    node.id(),
                    MEDIUM.filteringCapacity()
                            * Math.floor(cpu / MEDIUM.resources().getOrDefault("cpu", 1.0)));
        }
        List<NfvType> types = features.contains(Feature.PRICES) ? priced(random) : types();
        return attacks(new GreedyFiltering(network, capacities), random)
                .map(drawn -> network.toBuilder()
                        .nodes(nodes)
                        .nfvTypes(types)
                        .attacks(drawn)
                        .build());
    }

    @Override
    public int redrawnAttacks() {
        return redrawnAttacks;
    }

    private List<NfvType> types() {
        if (features.contains(Feature.KINDS)) {
            return List.of(MEDIUM, SYN_PROXY, DROPPER);
        }
        return features.contains(Feature.SIZES) ? List.of(SMALL, MEDIUM, LARGE) : List.of(MEDIUM);
    }

    /** A site is dear or cheap for all types alike. */
    private List<NfvType> priced(SeededRandom random) {
        Map<String, Double> factors = new LinkedHashMap<>();
        network.nodes().forEach(node -> factors.put(node.id(), random.between(0.8, 1.5)));
        List<NfvType> priced = new ArrayList<>();
        for (NfvType type : types()) {
            Map<String, Double> costs = new LinkedHashMap<>(factors);
            costs.replaceAll((node, factor) -> Math.round(100 * factor * type.cost()) / 100.0);
            priced.add(type.withCostsAt(costs));
        }
        return priced;
    }

    private Optional<List<Attack>> attacks(GreedyFiltering filtering, SeededRandom random) {
        List<String> shuffled = random.sample(ends, ends.size());
        List<String> sources = new ArrayList<>(shuffled.subList(targets, shuffled.size()));
        Map<Integer, Attack> drawn = new TreeMap<>();
        for (int victim = 0; victim < targets; victim++) {
            String target = shuffled.get(victim);
            Map<String, Double> weakest = filtering.weakestPaths(target);
            for (int k = victim; k < attacks; k += targets) {
                Optional<Attack> attack = attack(sources, target, weakest, filtering, random);
                if (attack.isEmpty()) {
                    return Optional.empty();
                }
                drawn.put(k, attack.get());
            }
        }
        return Optional.of(List.copyOf(drawn.values()));
    }

    /** Draws until an attack's weakest path could hold twice its volume, and takes its source from the list. */
    private Optional<Attack> attack(
            List<String> sources,
            String target,
            Map<String, Double> weakest,
            GreedyFiltering filtering,
            SeededRandom random) {
        for (int tries = 0; tries < TRIES_PER_ATTACK; tries++) {
            int pick = random.below(sources.size());
            String source = sources.get(pick);
            double volume = Math.ceil(10 * random.logNormal(LOG_MEAN, LOG_DEVIATION)) / 10;
            if (weakest.getOrDefault(source, 0.0) >= 2 * volume && filtering.reserve(source, target, volume)) {
                Collections.swap(sources, pick, sources.size() - 1);
                sources.remove(sources.size() - 1);
                Attack attack = Attack.of(source, target, volume);
                return Optional.of(features.contains(Feature.KINDS) ? attack.withKind(random.oneOf(KINDS)) : attack);
            }
            redrawnAttacks++;
        }
        return Optional.empty();
    }

    private static NfvType type(String id, double capacity, double cost, double cpu, double memory) {
        return NfvType.of(id, capacity, cost).withResource("cpu", cpu).withResource("memory", memory);
    }
}
