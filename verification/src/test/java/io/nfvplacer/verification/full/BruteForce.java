package io.nfvplacer.verification.full;

import io.nfvplacer.Attack;
import io.nfvplacer.Instance;
import io.nfvplacer.Link;
import io.nfvplacer.NfvType;
import io.nfvplacer.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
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

    /** 1, 2, or 3 for an attack without a priority. */
    static int rank(Attack attack) {
        return attack.priority().orElse(3);
    }

    /** The leaks of the three ranks, added up over all cases, and then the cost, of the best plan within a budget. */
    static double[] bestEffort(Instance instance, int survive, double budget) {
        List<BruteForce> scenarios =
                StandingDraws.scenarios(instance).stream().map(BruteForce::new).toList();
        Map<String, double[]> known = new HashMap<>();
        double[] best = {Double.POSITIVE_INFINITY, 0, 0, 0};
        for (PricedCounts candidate : scenarios.get(0).candidates) {
            if (candidate.cost() > budget || best[0] + best[1] + best[2] < 1e-6) {
                break;
            }
            double[] value = {0, 0, 0, candidate.cost()};
            for (int v = survive > 0 ? instance.nodes().size() : 0; v >= 0; v--) {
                PricedCounts one =
                        v == 0 ? candidate : candidate.without(instance.nodes().get(v - 1));
                for (BruteForce search : scenarios) {
                    String key = scenarios.indexOf(search)
                            + Arrays.deepToString(
                                    new TreeMap<>(one.running()).values().toArray());
                    double[] leaks = known.computeIfAbsent(key, first -> search.leaks(one, true));
                    for (int k = 0; k < leaks.length; k++) {
                        value[rank(search.instance.attacks().get(k)) - 1] += leaks[k];
                    }
                }
            }
            best = isBetter(value, best) ? value : best;
        }
        return best;
    }

    private static boolean isBetter(double[] value, double[] other) {
        int first = 0;
        while (first < value.length - 1 && Math.abs(value[first] - other[first]) < 1e-5) {
            first++;
        }
        return value[first] < other[first];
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
        for (String source : instance.members(attack.source())) {
            instance.members(attack.target()).forEach(target -> extend(instance, List.of(source), target, found));
        }
        return List.copyOf(found);
    }

    static boolean isBarred(Instance instance, Attack attack, String node) {
        return instance.members(attack.source()).contains(node) && !instance.filterAtSource()
                || instance.members(attack.target()).contains(node) && !instance.filterAtTarget();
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
        boolean barred = isBarred(instance, attack, node);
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
        return Arrays.stream(leaks(candidate, false)).sum();
    }

    /** By attack. On networks this small, a factor of 100 between two priorities puts one strictly before the other. */
    private double[] leaks(PricedCounts candidate, boolean byPriority) {
        List<Variable> leaks = new ArrayList<>();
        var model = new ExpressionsBasedModel();
        Map<String, Expression> supplies = new HashMap<>();
        for (int k = 0; k < paths.size(); k++) {
            Attack attack = instance.attacks().get(k);
            Variable missing = model.addVariable()
                    .lower(0)
                    .upper(attack.volume())
                    .weight(byPriority ? Math.pow(100, 3 - rank(attack)) : 1);
            leaks.add(missing);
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
        Optimisation.Result result = model.minimise();
        return leaks.stream()
                .mapToDouble(leak -> result.doubleValue(model.indexOf(leak)))
                .toArray();
    }
}
