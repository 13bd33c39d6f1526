package io.nfvplacer.operations.round;

import io.nfvplacer.Attack;
import io.nfvplacer.Filtering;
import io.nfvplacer.Instance;
import io.nfvplacer.Node;
import io.nfvplacer.Placer;
import io.nfvplacer.operations.rollout.Counts;
import io.nfvplacer.operations.rollout.WeakestPaths;
import io.nfvplacer.operations.rules.Victim;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Shares out the filters that are ready and stay. Where they do not suffice, each priority's traffic comes in three
 * layers: what flows now and the last rules stopped, what else flows now, and last what is held or headroom.
 */
final class Steering {
    private static final int LAYERS = 3;

    /** Less than this share of a volume is an error of rounding. */
    private static final double NEGLIGIBLE = 1e-5;

    private final Instance instance;
    private final Counts filters;
    private final Map<String, Double> flowing;
    private final List<Long> ranks;

    /** Takes the volumes that flow now, by the attack's id. */
    Steering(Instance instance, Counts filters, Map<String, Double> flowing) {
        this.instance = instance;
        this.filters = filters;
        this.flowing = flowing;
        ranks = instance.attacks().stream()
                .map(attack -> Victim.of(attack).rank())
                .distinct()
                .sorted()
                .toList();
    }

    /**
     * The last rules' shares, as long as they stop everything, since traffic may leak while routers change their rules.
     * Otherwise the best of those, the plans' and the shares of a solve that buys nothing.
     *
     * @param lastPlan its filters may be ready by now, while the present plan's are not
     */
    Shares choose(List<Filtering> last, List<Filtering> plan, List<Filtering> lastPlan, TimeShares time) {
        List<Shares> candidates = new ArrayList<>();
        for (List<Filtering> filtering : List.of(last, plan, lastPlan)) {
            Shares shares = Shares.fitted(instance, filters, filtering);
            if (shares.leaks().isEmpty() || filters.isEmpty()) {
                return shares;
            }
            candidates.add(shares);
        }
        Map<String, Double> leakedBefore = new WeakestPaths(instance).leaks(atKnownNodes(last));
        Map<String, double[]> layers = new HashMap<>();
        for (Attack attack : instance.attacks()) {
            double now = Math.min(attack.volume(), flowing.getOrDefault(attack.id(), 0.0));
            double stopped = Math.min(now, attack.volume() - leakedBefore.getOrDefault(attack.id(), 0.0));
            layers.put(attack.id(), new double[] {stopped, now - stopped, attack.volume() - now});
        }
        // A solve that runs out of time may do worse than the others.
        candidates.add(Shares.fitted(instance, filters, solve(layers, time)));
        return candidates.stream()
                .reduce((best, other) -> isLess(byLevel(other, layers), byLevel(best, layers)) ? other : best)
                .orElseThrow();
    }

    private List<Filtering> atKnownNodes(List<Filtering> shares) {
        Set<String> nodes = instance.nodes().stream().map(Node::id).collect(Collectors.toSet());
        return shares.stream().filter(share -> nodes.contains(share.node())).toList();
    }

    private int level(Attack attack, int layer) {
        return LAYERS * Collections.binarySearch(ranks, Victim.of(attack).rank()) + layer;
    }

    private List<Filtering> solve(Map<String, double[]> layers, TimeShares time) {
        List<Attack> parts = new ArrayList<>();
        for (Attack attack : instance.attacks()) {
            double[] volumes = Objects.requireNonNull(layers.get(attack.id()));
            double volume = 0;
            for (int layer = 0; layer < LAYERS; layer++) {
                volume += volumes[layer];
                if (volume > NEGLIGIBLE * attack.volume()) {
                    parts.add(attack.withId(layer + attack.id())
                            .withVolume(volume)
                            .withPriority(1 + level(attack, layer)));
                    volume = 0;
                }
            }
        }
        Map<List<String>, Double> sums = new LinkedHashMap<>();
        for (Filtering share : Placer.solve(withoutRoom(parts), time.take(1)).filtering()) {
            sums.merge(List.of(share.attack().substring(1), share.node()), share.capacity(), Double::sum);
        }
        return sums.entrySet().stream()
                .map(sum -> new Filtering(sum.getKey().get(0), sum.getKey().get(1), sum.getValue()))
                .toList();
    }

    /** Each type needs a resource of its own name, of which a node has just what its filters use. */
    private Instance withoutRoom(List<Attack> parts) {
        List<Node> nodes = new ArrayList<>();
        for (Node node : instance.nodes()) {
            Map<String, Double> room = new LinkedHashMap<>();
            filters.at(node.id()).forEach((type, count) -> room.put(type, (double) count));
            nodes.add(node.withResources(room).withInstalled(filters.at(node.id())));
        }
        return instance.toBuilder()
                .nodes(nodes)
                .nfvTypes(instance.nfvTypes().stream()
                        .map(type -> type.withResources(Map.of(type.id(), 1.0)))
                        .toList())
                .attacks(parts)
                .build();
    }

    /** What leaks of each layer of each priority. An attack's last layer leaks first. */
    private double[] byLevel(Shares result, Map<String, double[]> layers) {
        double[] leaks = new double[LAYERS * ranks.size()];
        for (Attack attack : instance.attacks()) {
            double left = result.leaks().getOrDefault(attack.id(), 0.0);
            for (int layer = LAYERS - 1; layer >= 0 && left > NEGLIGIBLE * attack.volume(); layer--) {
                double part = Math.min(left, Objects.requireNonNull(layers.get(attack.id()))[layer]);
                leaks[level(attack, layer)] += part;
                left -= part;
            }
        }
        return leaks;
    }

    private static boolean isLess(double[] leaks, double[] others) {
        for (int level = 0; level < leaks.length; level++) {
            if (Math.abs(leaks[level] - others[level]) > NEGLIGIBLE * Math.max(leaks[level], others[level])) {
                return leaks[level] < others[level];
            }
        }
        return false;
    }
}
