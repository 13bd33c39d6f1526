package io.nfvplacer.verification.full;

import io.nfvplacer.Attack;
import io.nfvplacer.Instance;
import io.nfvplacer.Link;
import io.nfvplacer.NfvType;
import io.nfvplacer.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;

/**
 * Model 1 with no code of the product: every placement, cheapest first, and for each a linear program over all paths
 * that hands each type's capacity to the attacks that it handles.
 */
final class BruteForce {
    private final Instance instance;
    private final List<List<List<String>>> paths = new ArrayList<>();
    private final List<PricedCounts> candidates = new ArrayList<>();

    private record PricedCounts(double cost, Map<String, long[]> running) {
        PricedCounts without(Node failed) {
            Map<String, long[]> rest = new HashMap<>(running);
            rest.put(failed.id(), new long[running.get(failed.id()).length]);
            return new PricedCounts(cost, rest);
        }
    }

    private BruteForce(Instance instance) {
        this.instance = instance;
        instance.attacks().forEach(attack -> paths.add(paths(instance, attack)));
        enumerate(0, 0, new HashMap<>());
        candidates.sort(Comparator.comparingDouble(PricedCounts::cost));
    }

    /** The least cost, or infinity. */
    static double optimum(Instance instance) {
        var search = new BruteForce(instance);
        return search.candidates.stream()
                .filter(candidate -> search.eachAloneFits(candidate) && search.shortfall(candidate) < 1e-6)
                .mapToDouble(PricedCounts::cost)
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** The same over every case: each scenario and, if one node may fail, each scenario without each node. */
    static double optimum(Instance instance, int survive) {
        List<BruteForce> scenarios =
                StandingDraws.scenarios(instance).stream().map(BruteForce::new).toList();
        return scenarios.get(0).candidates.stream()
                .filter(candidate -> {
                    List<PricedCounts> cases = new ArrayList<>(List.of(candidate));
                    instance.nodes().stream()
                            .filter(node -> survive > 0)
                            .forEach(node -> cases.add(candidate.without(node)));
                    return scenarios.stream().allMatch(search -> cases.stream().allMatch(search::eachAloneFits))
                            && scenarios.stream()
                                    .allMatch(search -> cases.stream().allMatch(one -> search.shortfall(one) < 1e-6));
                })
                .mapToDouble(PricedCounts::cost)
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** The least that gets through of attacks that all come together, if nothing but the installed NFVs runs. */
    static double leak(Instance instance) {
        var search = new BruteForce(instance);
        Map<String, long[]> running = new HashMap<>();
        instance.nodes().forEach(node -> running.put(node.id(), search.installed(node)));
        return search.shortfall(new PricedCounts(0, running));
    }

    /** The least volume by which the attacks must shrink. */
    static double shortfall(Instance instance) {
        var search = new BruteForce(instance);
        boolean limited =
                instance.nfvTypes().stream().anyMatch(type -> type.limit().isPresent());
        return search.candidates.stream()
                .filter(candidate -> limited || search.isFull(candidate))
                .mapToDouble(search::shortfall)
                .min()
                .orElseThrow();
    }

    static List<List<String>> paths(Instance instance, Attack attack) {
        Set<List<String>> found = new LinkedHashSet<>();
        extend(instance, List.of(attack.source()), attack.target(), found);
        return List.copyOf(found);
    }

    private static void extend(Instance instance, List<String> path, String target, Set<List<String>> found) {
        String last = path.get(path.size() - 1);
        if (last.equals(target)) {
            found.add(path);
            return;
        }
        for (Link link : instance.links()) {
            String next = link.from().equals(last)
                    ? link.to()
                    : !instance.directed() && link.to().equals(last) ? link.from() : last;
            if (!path.contains(next)) {
                extend(instance, Stream.concat(path.stream(), Stream.of(next)).toList(), target, found);
            }
        }
    }

    private void enumerate(int slot, double cost, Map<String, long[]> running) {
        int types = instance.nfvTypes().size();
        if (slot == types * instance.nodes().size()) {
            if (keepsLimits(running)) {
                candidates.add(new PricedCounts(cost, running));
            }
            return;
        }
        Node node = instance.nodes().get(slot / types);
        NfvType type = instance.nfvTypes().get(slot % types);
        long[] counts = running.getOrDefault(node.id(), installed(node)).clone();
        for (double spent = cost; fits(node, counts); counts[slot % types]++) {
            Map<String, long[]> next = new HashMap<>(running);
            next.put(node.id(), counts.clone());
            enumerate(slot + 1, spent, next);
            spent += type.costAt().getOrDefault(node.id(), type.cost());
        }
    }

    private long[] installed(Node node) {
        return instance.nfvTypes().stream()
                .mapToLong(type -> node.installed().getOrDefault(type.id(), 0L))
                .toArray();
    }

    private boolean keepsLimits(Map<String, long[]> running) {
        return IntStream.range(0, instance.nfvTypes().size()).allMatch(n -> {
            long all = running.values().stream().mapToLong(counts -> counts[n]).sum();
            long before = instance.nodes().stream()
                    .mapToLong(node -> installed(node)[n])
                    .sum();
            return all <= Math.max(before, instance.nfvTypes().get(n).limit().orElse(all));
        });
    }

    private boolean fits(Node node, long[] counts) {
        return node.resources().entrySet().stream()
                .allMatch(resource -> resource.getValue()
                        >= IntStream.range(0, counts.length)
                                .mapToDouble(n -> counts[n]
                                        * instance.nfvTypes().get(n).resources().get(resource.getKey()))
                                .sum());
    }

    private boolean isFull(PricedCounts candidate) {
        for (Node node : instance.nodes()) {
            for (int n = 0; n < instance.nfvTypes().size(); n++) {
                long[] more = candidate.running().get(node.id()).clone();
                more[n]++;
                if (fits(node, more)) {
                    return false;
                }
            }
        }
        return true;
    }

    private double capacity(PricedCounts candidate, Attack attack, String node, int n) {
        NfvType type = instance.nfvTypes().get(n);
        boolean barred = node.equals(attack.source()) && !instance.filterAtSource()
                || node.equals(attack.target()) && !instance.filterAtTarget();
        boolean handles = type.handles().isEmpty()
                || type.handles().get().contains(attack.kind().orElse(""));
        return barred || !handles ? 0 : candidate.running().get(node)[n] * type.filteringCapacity();
    }

    private boolean eachAloneFits(PricedCounts candidate) {
        for (int k = 0; k < paths.size(); k++) {
            Attack attack = instance.attacks().get(k);
            for (List<String> path : paths.get(k)) {
                double sum = 0;
                for (int n = 0; n < instance.nfvTypes().size(); n++) {
                    for (String node : path) {
                        sum += capacity(candidate, attack, node, n);
                    }
                }
                if (sum < attack.volume()) {
                    return false;
                }
            }
        }
        return true;
    }

    private double shortfall(PricedCounts candidate) {
        var model = new ExpressionsBasedModel();
        Map<String, Expression> supplies = new HashMap<>();
        for (int k = 0; k < paths.size(); k++) {
            Attack attack = instance.attacks().get(k);
            Variable missing =
                    model.addVariable().lower(0).upper(attack.volume()).weight(1);
            Map<List<String>, Expression> rows = new HashMap<>();
            paths.get(k)
                    .forEach(path -> rows.put(
                            path, model.addExpression().lower(attack.volume()).set(missing, 1)));
            for (Node node : instance.nodes()) {
                for (int n = 0; n < instance.nfvTypes().size(); n++) {
                    double capacity = capacity(candidate, attack, node.id(), n);
                    if (capacity > 0) {
                        Variable share = model.addVariable().lower(0).upper(capacity);
                        supplies.computeIfAbsent(
                                        node.id() + "/" + n,
                                        key -> model.addExpression().upper(capacity))
                                .set(share, 1);
                        rows.forEach((path, row) -> row.set(share, path.contains(node.id()) ? 1 : 0));
                    }
                }
            }
        }
        return model.minimise().getValue();
    }
}
