package io.nfvplacer.io.recipe;

import io.nfvplacer.Instance;
import io.nfvplacer.NfvType;
import io.nfvplacer.Node;
import io.nfvplacer.io.recipe.FieldRecipe.Feature;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The sites and filters of the field and carpet recipes, and the volume at one ingress. */
final class FieldSites {
    private static final NfvType SMALL = type("small", 2500, 96, 4, 8);
    private static final NfvType MEDIUM = type("medium", 10_000, 310, 12, 32);
    private static final NfvType LARGE = type("large", 36_000, 1020, 40, 128);
    private static final NfvType SYN_PROXY = type("syn-proxy", 6000, 150, 8, 32).withHandles(List.of("syn"));
    private static final NfvType DROPPER = type("dropper", 20_000, 260, 8, 8).withHandles(List.of("dns", "ntp"));
    private static final List<Integer> CPUS = List.of(0, 0, 0, 16, 16, 16, 64, 64, 64, 256);
    private static final int MEMORY_PER_CPU = 4;
    private static final double INSTALLED_SHARE = 0.1;
    private static final double LOG_MEAN = 8.3;
    private static final double LOG_DEVIATION = 1.1;

    private final Instance network;
    private final Set<Feature> features;

    /** A network with its sites and filters, and the means to test which attacks they stop. */
    record Equipped(Instance.Builder instance, GreedyFiltering filtering) {}

    FieldSites(Instance network, Set<Feature> features) {
        this.network = features.contains(Feature.INSIDE)
                ? network.toBuilder()
                        .filterAtSource(false)
                        .filterAtTarget(false)
                        .build()
                : network;
        this.features = features;
    }

    Equipped draw(SeededRandom random) {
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
        return new Equipped(network.toBuilder().nodes(nodes).nfvTypes(types), new GreedyFiltering(network, capacities));
    }

    /** In Mbps. */
    static double volume(SeededRandom random) {
        return random.logNormal(LOG_MEAN, LOG_DEVIATION);
    }

    /** Rounds a volume up to one decimal. */
    static double rounded(double volume) {
        return Math.ceil(10 * volume) / 10;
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

    private static NfvType type(String id, double capacity, double cost, double cpu, double memory) {
        return NfvType.of(id, capacity, cost).withResource("cpu", cpu).withResource("memory", memory);
    }
}
