package io.nfvplacer.internal.validation;

import io.nfvplacer.Failover;
import io.nfvplacer.Filtering;
import io.nfvplacer.Instance;
import io.nfvplacer.InvalidInputException;
import io.nfvplacer.Node;
import io.nfvplacer.Placement;
import io.nfvplacer.Plan;
import io.nfvplacer.internal.text.Suggestion;
import io.nfvplacer.internal.text.Words;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the nodes that a written plan means: by id, by label, and then by either in any letter case. */
public final class NodeNames {
    private static final int MOST_LISTED = 10;

    private final List<Node> nodes;
    private final Map<String, Integer> ids;
    private final Map<String, List<String>> byLabel = new HashMap<>();
    private final Map<String, List<String>> byFoldedId = new HashMap<>();
    private final Map<String, List<String>> byFoldedLabel = new HashMap<>();

    private NodeNames(Instance instance) {
        nodes = instance.nodes();
        ids = Validation.positions("nodes", nodes, Node::id);
    }

    /** The plan with each node named by its id. */
    public static Plan resolve(Instance instance, Plan plan) {
        var names = new NodeNames(instance);
        return Plan.of(map("placement", plan.placement(), names::resolve))
                .withInstalled(map("installed", plan.installed(), names::resolve))
                .withUnneeded(map("unneeded", plan.unneeded(), names::resolve))
                .withFiltering(map("filtering", plan.filtering(), names::resolve))
                .withFailovers(map("failovers", plan.failovers(), names::resolve));
    }

    private static <T> List<T> map(String list, List<T> entries, UnaryOperator<T> change) {
        List<T> changed = new ArrayList<>();
        Validation.each(list, entries, entry -> changed.add(change.apply(entry)));
        return changed;
    }

    private Placement resolve(Placement entry) {
        return new Placement(id("node", entry.node()), entry.type(), entry.count());
    }

    private Filtering resolve(Filtering entry) {
        return new Filtering(
                entry.attack(),
                id("node", entry.node()),
                entry.capacity(),
                entry.path().stream().map(name -> id("path", name)).toList());
    }

    private Failover resolve(Failover entry) {
        return new Failover(id("failed", entry.failed()), map("filtering", entry.filtering(), this::resolve));
    }

    private String id(String field, String name) {
        if (ids.containsKey(name)) {
            return name;
        }
        if (byFoldedId.isEmpty()) {
            nodes.forEach(this::index);
        }
        List<String> fits = Stream.of(byLabel.get(name), byFoldedId.get(fold(name)), byFoldedLabel.get(fold(name)))
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow(() -> unknown(field, name));
        if (fits.size() > 1) {
            throw new InvalidInputException(
                    field,
                    Words.quote(name) + " is the name of " + fits.size() + " nodes. Write one of their ids: "
                            + fits.stream().limit(MOST_LISTED).map(Words::quote).collect(Collectors.joining(", "))
                            + (fits.size() > MOST_LISTED ? " and others." : "."));
        }
        return fits.get(0);
    }

    private void index(Node node) {
        add(byFoldedId, fold(node.id()), node);
        node.label().ifPresent(label -> {
            add(byLabel, label, node);
            add(byFoldedLabel, fold(label), node);
            // As reports print it.
            add(byFoldedLabel, fold(label + " (" + node.id() + ")"), node);
        });
    }

    private static void add(Map<String, List<String>> index, String name, Node node) {
        index.computeIfAbsent(name, key -> new ArrayList<>()).add(node.id());
    }

    private static String fold(String name) {
        // Normalising is quadratic in a run of accents, and nothing this long is a name.
        String plain = name.length() > 1000 ? name : Normalizer.normalize(name, Normalizer.Form.NFKC);
        return plain.strip().toUpperCase(Locale.ROOT);
    }

    private InvalidInputException unknown(String field, String name) {
        List<String> known = nodes.stream()
                .flatMap(node -> Stream.concat(node.label().stream(), Stream.of(node.id())))
                .toList();
        return new InvalidInputException(
                field,
                "no node " + Words.quote(name) + ". "
                        + Suggestion.orElse(
                                name, known, "Use a node's id or label, and check that the plan is for this network."));
    }
}
