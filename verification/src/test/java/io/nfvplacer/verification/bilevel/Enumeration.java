package io.nfvplacer.verification.bilevel;

import io.nfvplacer.Attack;
import io.nfvplacer.Filtering;
import io.nfvplacer.Instance;
import io.nfvplacer.Model;
import io.nfvplacer.NfvType;
import io.nfvplacer.Node;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The cost and leak of every plan that dedicates each NFV whole to one attack or, in arc-path, to one path. */
final class Enumeration {
    record CostAndLeak(double cost, double leak) {}

    private record Choice(double cost, List<Filtering> filtering) {
        Choice and(Choice other) {
            return new Choice(
                    cost + other.cost,
                    Stream.concat(filtering.stream(), other.filtering.stream()).toList());
        }
    }

    private static final Choice NOTHING = new Choice(0, List.of());

    private Enumeration() {}

    /** For instances from {@link BilevelDraws}, in which each NFV needs one CPU. */
    static List<CostAndLeak> of(Instance instance, Model model) {
        var attacker = new ReferenceAttacker(instance);
        Set<Choice> plans = Set.of(NOTHING);
        for (Node node : instance.nodes()) {
            Set<Choice> here = Set.of(NOTHING);
            for (int cpu = 0; cpu < node.resources().get("cpu"); cpu++) {
                boolean installed = cpu < node.installed().getOrDefault("t0", 0L);
                here = product(here, choices(instance, model, attacker, node.id(), installed));
            }
            plans = product(plans, here);
        }
        return plans.stream()
                .map(plan -> new CostAndLeak(plan.cost(), attacker.leak(model, plan.filtering())))
                .toList();
    }

    private static Set<Choice> choices(
            Instance instance, Model model, ReferenceAttacker attacker, String node, boolean installed) {
        Set<Choice> choices = new HashSet<>(Set.of(NOTHING));
        for (NfvType type : installed ? instance.nfvTypes().subList(0, 1) : instance.nfvTypes()) {
            double cost = installed ? 0 : type.costAt().getOrDefault(node, type.cost());
            for (Attack attack : instance.attacks()) {
                for (List<String> path : attacker.paths(attack)) {
                    if (path.contains(node) && type.filters(attack) && BilevelDraws.allows(instance, attack, node)) {
                        choices.add(new Choice(
                                cost,
                                List.of(new Filtering(
                                        attack.id(),
                                        node,
                                        type.filteringCapacity(),
                                        model == Model.ARC_PATH ? path : List.of()))));
                    }
                }
            }
        }
        return choices;
    }

    // The order of the entries does not matter, so plans that differ only in it are kept once.
    private static Set<Choice> product(Set<Choice> some, Set<Choice> others) {
        return some.stream()
                .flatMap(one -> others.stream().map(one::and))
                .map(both -> new Choice(
                        both.cost(),
                        both.filtering().stream()
                                .sorted(Comparator.comparingInt(Filtering::hashCode))
                                .toList()))
                .collect(Collectors.toSet());
    }

    static double least(List<CostAndLeak> results, ToDoubleFunction<CostAndLeak> objective) {
        return results.stream().mapToDouble(objective).min().orElseThrow();
    }

    /** The least leak within a budget, and the least cost of it. */
    static CostAndLeak best(List<CostAndLeak> results, double budget) {
        List<CostAndLeak> affordable =
                results.stream().filter(result -> result.cost() <= budget).toList();
        double leak = least(affordable, CostAndLeak::leak);
        return new CostAndLeak(
                least(affordable, result -> result.leak() < leak + 1e-7 ? result.cost() : Double.POSITIVE_INFINITY),
                leak);
    }
}
