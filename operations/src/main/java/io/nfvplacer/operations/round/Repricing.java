package io.nfvplacer.operations.round;

import io.nfvplacer.Instance;
import io.nfvplacer.NfvType;
import io.nfvplacer.Node;
import io.nfvplacer.Placement;
import io.nfvplacer.Solution;
import io.nfvplacer.operations.rollout.Counts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;

/**
 * A copy of an instance in which nothing runs, so that every filter has its price. To keep plans from wandering among
 * equals, the filters of the last plan cost least, those that run idle a little more, and new ones most. Each such tier is
 * a type of its own, which needs a resource that a node has once for each filter of the tier.
 */
final class Repricing {
    /** A new filter costs so much more than one of the last plan. It bounds how far the cost stays above a fresh plan's. */
    private static final double SURCHARGE = 0.02;

    private final Instance instance;
    private final Counts planned;
    private final Counts idle;
    /** The real type of each type of the copy. */
    private final Map<String, String> originals = new HashMap<>();

    private final Instance copy;

    /**
     * Makes the copy.
     *
     * @param exactPrices whether a budget needs the prices as they are
     */
    Repricing(Instance instance, Counts planned, Counts running, boolean exactPrices) {
        this.instance = instance;
        this.planned = planned;
        idle = running.minus(planned);
        List<NfvType> types = new ArrayList<>();
        for (NfvType type : instance.nfvTypes()) {
            // A limit is for one type, and cannot be shared among its tiers.
            boolean tiered = !exactPrices && type.limit().isEmpty();
            if (tiered && planned.has(type.id())) {
                types.add(tier(type, "planned", 0).withResource(name("planned", type.id()), 1));
            }
            if (tiered && idle.has(type.id())) {
                types.add(tier(type, "idle", SURCHARGE / 2).withResource(name("idle", type.id()), 1));
            }
            types.add(tier(type, "new", exactPrices ? 0 : SURCHARGE));
        }
        copy = instance.toBuilder()
                .nfvTypes(types)
                .nodes(instance.nodes().stream().map(this::emptied).toList())
                .build();
    }

    private NfvType tier(NfvType type, String tier, double surcharge) {
        Map<String, Double> prices = new LinkedHashMap<>(type.costAt());
        prices.replaceAll((node, price) -> price * (1 + surcharge));
        NfvType priced = NfvType.of(name(tier, type.id()), type.filteringCapacity(), type.cost() * (1 + surcharge))
                .withResources(type.resources())
                .withCostsAt(prices);
        originals.put(priced.id(), type.id());
        priced = type.handles().map(priced::withHandles).orElse(priced);
        return type.limit().isPresent() ? priced.withLimit(type.limit().getAsLong()) : priced;
    }

    private Node emptied(Node node) {
        Map<String, Double> resources = new LinkedHashMap<>(node.resources());
        planned.at(node.id()).forEach((type, count) -> resources.put(name("planned", type), (double) count));
        idle.at(node.id()).forEach((type, count) -> resources.put(name("idle", type), (double) count));
        return node.withInstalled(Map.of()).withDown(Map.of()).withResources(resources);
    }

    private static String name(String tier, String type) {
        return tier + " filter " + type;
    }

    Instance copy() {
        return copy;
    }

    /** The filters of a solution of the copy, by their real types. */
    Counts filters(Solution solution) {
        return Counts.of(solution.placement().stream()
                .map(entry ->
                        new Placement(entry.node(), Objects.requireNonNull(originals.get(entry.type())), entry.count()))
                .toList());
    }

    /** The price of some filters, with the surcharges. */
    double price(Counts filters) {
        var room = new Room(instance, OptionalDouble.empty());
        Counts others = filters.minus(planned);
        return room.price(filters) + SURCHARGE / 2 * (room.price(others) + room.price(others.minus(idle)));
    }
}
