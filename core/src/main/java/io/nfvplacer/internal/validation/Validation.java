package io.nfvplacer.internal.validation;

import io.nfvplacer.Attack;
import io.nfvplacer.Instance;
import io.nfvplacer.InvalidInputException;
import io.nfvplacer.Link;
import io.nfvplacer.NfvType;
import io.nfvplacer.Node;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.text.Suggestion;
import io.nfvplacer.internal.text.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** The rules that every {@link Instance} keeps. Places are named as in the JSON format. */
public final class Validation {
    private final Instance instance;
    private final Map<String, Integer> nodes;
    private final Map<String, Integer> types;
    private final Optional<String> anyScenario;

    private Validation(Instance instance) {
        this.instance = instance;
        nodes = positions("nodes", instance.nodes(), Node::id);
        types = positions("nfvTypes", instance.nfvTypes(), NfvType::id);
        positions("attacks", instance.attacks(), Attack::id);
        anyScenario = instance.scenarios().stream().findFirst();
    }

    public static void check(Instance instance) {
        var rules = new Validation(instance);
        each("nfvTypes", instance.nfvTypes(), rules::checkType);
        each("nodes", instance.nodes(), rules::checkNode);
        each("links", instance.links(), rules::checkLink);
        instance.groups().forEach(rules::checkGroup);
        each("attacks", instance.attacks(), rules::checkAttack);
    }

    /** The position of each id in a list. */
    public static <T> Map<String, Integer> positions(String list, List<T> items, Function<T, String> idOf) {
        Map<String, Integer> positions = new LinkedHashMap<>(2 * items.size());
        each(list, items, item -> {
            String id = idOf.apply(item);
            if (id.isEmpty()) {
                throw new InvalidInputException("id", "it is empty. Give it a name.");
            }
            Integer first = positions.putIfAbsent(id, positions.size());
            if (first != null) {
                throw new InvalidInputException(
                        "id",
                        Words.quote(id) + " is also the id of " + list + "[" + first + "]. Rename or remove one.");
            }
        });
        return positions;
    }

    /** Runs a check on each item, and puts the item's place before that of a fault. */
    public static <T> void each(String list, List<T> items, Consumer<T> check) {
        for (int i = 0; i < items.size(); i++) {
            try {
                check.accept(items.get(i));
            } catch (InvalidInputException fault) {
                throw new InvalidInputException(list + "[" + i + "]." + fault.place(), fault.detail());
            }
        }
    }

    /** The position of the node, type or attack that a field refers to. */
    public static int resolve(String field, String what, String id, Map<String, Integer> known) {
        Integer position = known.get(id);
        if (position == null) {
            String remedy = Suggestion.orElse(id, known.keySet(), "Add it to the instance, or correct the name.");
            throw new InvalidInputException(field, "no " + what + " " + Words.quote(id) + ". " + remedy);
        }
        return position;
    }

    public static void checkAmount(String field, double value) {
        if (!isAmount(value)) {
            throw new InvalidInputException(
                    field, Words.number(value) + " is not allowed. Give a finite number, 0 or more.");
        }
    }

    private static boolean isAmount(double value) {
        return value >= 0 && value < Double.POSITIVE_INFINITY;
    }

    private static void checkAmounts(String field, Map<String, ? extends Number> amounts) {
        for (var entry : amounts.entrySet()) {
            if (!isAmount(entry.getValue().doubleValue())) {
                checkAmount(
                        field + "." + Words.printable(entry.getKey()),
                        entry.getValue().doubleValue());
            }
        }
    }

    private void checkType(NfvType type) {
        checkAmount("filteringCapacity", type.filteringCapacity());
        checkAmount("cost", type.cost());
        checkAmount("limit", (double) type.limit().orElse(0));
        checkAmounts("resources", type.resources());
        checkAmounts("costAt", type.costAt());
        type.costAt().keySet().forEach(node -> resolve("costAt", "node", node, nodes));
    }

    private void checkNode(Node node) {
        checkAmounts("resources", node.resources());
        checkAmount("forwardingCapacity", node.forwardingCapacity().orElse(0));
        if (!Double.isFinite(node.latitude().orElse(0))
                || !Double.isFinite(node.longitude().orElse(0))) {
            throw new InvalidInputException(
                    "latitude", "the coordinates are not finite. Correct them, or leave both out.");
        }
        if (!node.installed().isEmpty()) {
            checkInstalled(node);
        }
        if (!node.down().isEmpty()) {
            checkAmounts("down", node.down());
            node.down().keySet().forEach(id -> resolve("down", "NFV type", id, types));
        }
    }

    private void checkInstalled(Node node) {
        checkAmounts("installed", node.installed());
        Map<String, Double> used = new LinkedHashMap<>();
        node.installed()
                .forEach((id, count) -> instance.nfvTypes()
                        .get(resolve("installed", "NFV type", id, types))
                        .resources()
                        .forEach((resource, need) -> used.merge(resource, count * need, Double::sum)));
        used.forEach((resource, need) -> {
            double has = node.resources().getOrDefault(resource, 0.0);
            if (Tolerance.exceeds(need, has)) {
                throw new InvalidInputException(
                        "installed",
                        "the NFVs that run on " + Words.quote(node.id()) + " need "
                                + Words.number(need) + " of " + Words.quote(resource) + ", but it has "
                                + Words.number(has)
                                + ". A node's resources must include what its installed NFVs use.");
            }
        });
    }

    private void checkLink(Link link) {
        resolve("from", "node", link.from(), nodes);
        resolve("to", "node", link.to(), nodes);
        checkAmount("bandwidth", link.bandwidth().orElse(0));
    }

    private void checkGroup(String name, List<String> members) {
        String field = name.isEmpty() ? "groups" : "groups." + Words.printable(name);
        if (name.isBlank()) {
            throw new InvalidInputException(field, "a group has an empty name. Give it one.");
        } else if (nodes.containsKey(name)) {
            throw new InvalidInputException(field, Words.quote(name) + " is also the id of a node. Rename the group.");
        } else if (members.isEmpty()) {
            throw new InvalidInputException(field, "the group has no node. List its nodes, or remove it.");
        }
        for (String member : members) {
            if (!nodes.containsKey(member) && instance.groups().containsKey(member)) {
                throw new InvalidInputException(
                        field, Words.quote(member) + " is a group, and groups do not nest. List its nodes instead.");
            }
            resolve(field, "node", member, nodes);
        }
    }

    private void checkEnd(String field, String end) {
        if (!nodes.containsKey(end) && !instance.groups().containsKey(end)) {
            Map<String, Integer> known = new LinkedHashMap<>(nodes);
            instance.groups().keySet().forEach(group -> known.put(group, -1));
            resolve(field, instance.groups().isEmpty() ? "node" : "node or group", end, known);
        }
    }

    private void checkAttack(Attack attack) {
        checkEnd("source", attack.source());
        checkEnd("target", attack.target());
        checkAmount("volume", attack.volume());
        if (attack.priority().orElse(1) < 1) {
            throw new InvalidInputException(
                    "priority",
                    attack.priority().getAsInt()
                            + " is not allowed. Give 1 for the most important, then 2, and so on.");
        }
        if (attack.scenario().filter(String::isBlank).isPresent()) {
            throw new InvalidInputException("scenario", "it is empty. Give it a name.");
        }
        if (attack.scenario().isEmpty() && anyScenario.isPresent()) {
            throw new InvalidInputException(
                    "scenario",
                    Words.quote(attack.id()) + " has none, but other attacks belong to "
                            + Words.quote(anyScenario.get())
                            + ". Give every attack a scenario, or none. An attack that can come with several is listed once for each.");
        }
    }
}
