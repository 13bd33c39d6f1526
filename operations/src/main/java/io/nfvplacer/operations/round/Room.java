package io.nfvplacer.operations.round;

import io.nfvplacer.Instance;
import io.nfvplacer.NfvType;
import io.nfvplacer.Node;
import io.nfvplacer.Placement;
import io.nfvplacer.operations.rollout.Counts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;

/** What may run at the same time: within each node's resources, each type's limit, and the budget. */
final class Room {
    /** An amount that misses by less than this share of a filter is an error of rounding. */
    private static final double SLACK = 1e-9;

    private final Map<String, Node> nodes = new HashMap<>();
    private final Map<String, NfvType> types = new HashMap<>();
    private final OptionalDouble budget;

    Room(Instance instance, OptionalDouble budget) {
        instance.nodes().forEach(node -> nodes.put(node.id(), node));
        instance.nfvTypes().forEach(type -> types.put(type.id(), type));
        this.budget = budget;
    }

    /** Leaves out the nodes and types that the instance no longer has. */
    Counts known(Counts filters) {
        return Counts.of(filters.entries().stream()
                .filter(entry -> nodes.containsKey(entry.node()) && types.containsKey(entry.type()))
                .toList());
    }

    double price(Counts filters) {
        return filters.entries().stream()
                .mapToDouble(entry -> entry.count() * price(entry))
                .sum();
    }

    private double price(Placement entry) {
        NfvType type = type(entry.type());
        return type.costAt().getOrDefault(entry.node(), type.cost());
    }

    boolean exceedsBudget(Counts filters) {
        return budget.isPresent() && price(filters) > budget.getAsDouble() * (1 + SLACK);
    }

    /** All of the base, raised towards the wish as far as there is room. */
    Counts fill(Counts base, Counts wish) {
        List<Placement> all = new ArrayList<>(base.entries());
        Map<List<String>, Double> used = new HashMap<>();
        all.forEach(entry -> needs(entry).forEach(need -> need.take(entry.count(), used)));
        for (Placement entry : wish.minus(base).entries()) {
            List<Need> needs = needs(entry);
            long count = needs.stream().mapToLong(need -> need.fits(used)).reduce(entry.count(), Math::min);
            needs.forEach(need -> need.take(count, used));
            all.add(new Placement(entry.node(), entry.type(), count));
        }
        return Counts.of(all);
    }

    /** What one filter takes of a pool, which has a size. */
    private record Need(List<String> pool, double each, double size) {
        long fits(Map<List<String>, Double> used) {
            return each == 0
                    ? Long.MAX_VALUE
                    : (long) Math.max(0, (size - used.getOrDefault(pool, 0.0)) / each + SLACK);
        }

        void take(long count, Map<List<String>, Double> used) {
            used.merge(pool, count * each, Double::sum);
        }
    }

    private List<Need> needs(Placement entry) {
        NfvType type = type(entry.type());
        Map<String, Double> has =
                Objects.requireNonNull(nodes.get(entry.node())).resources();
        List<Need> needs = new ArrayList<>();
        type.resources()
                .forEach((name, each) ->
                        needs.add(new Need(List.of(entry.node(), name), each, has.getOrDefault(name, 0.0))));
        type.limit().ifPresent(most -> needs.add(new Need(List.of(type.id()), 1, (double) most)));
        budget.ifPresent(money -> needs.add(new Need(List.of(), price(entry), money)));
        return needs;
    }

    private NfvType type(String id) {
        return Objects.requireNonNull(types.get(id));
    }
}
