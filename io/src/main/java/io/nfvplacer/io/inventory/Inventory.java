package io.nfvplacer.io.inventory;

import io.nfvplacer.Attack;
import io.nfvplacer.Instance;
import io.nfvplacer.InvalidInputException;
import io.nfvplacer.NfvType;
import io.nfvplacer.Node;
import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.number.TrafficUnits;
import io.nfvplacer.io.recipe.Components;
import io.nfvplacer.io.recipe.PaperRecipe;
import io.nfvplacer.io.table.Dialect;
import io.nfvplacer.io.text.Content;
import io.nfvplacer.io.text.Decoder;
import io.nfvplacer.io.text.Place;
import io.nfvplacer.io.text.Text;
import io.nfvplacer.io.topology.Topology;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The tables to lay over a topology, each of which may be absent.
 *
 * @param nodes resources and other facts of nodes
 * @param types the NFV types, in place of any that the topology has
 * @param attacks the attacks, likewise
 */
public record Inventory(Optional<Content> nodes, Optional<Content> types, Optional<Content> attacks) {
    /** The instance, with the paper's type if no file gives any. */
    public Instance layOver(Topology topology, Decoder decoder, Dialect dialect) {
        Instance network = topology.network();
        var resources = new Vocabulary();
        var kinds = new Vocabulary();
        network.nodes().forEach(node -> node.resources().keySet().forEach(resources::learn));
        network.nfvTypes().forEach(type -> type.resources().keySet().forEach(resources::learn));
        network.nfvTypes().forEach(type -> type.handles().orElse(List.of()).forEach(kinds::learn));
        network.attacks().forEach(attack -> attack.kind().ifPresent(kinds::learn));

        Optional<TypeTable> typeTable =
                types.map(file -> new TypeTable(decoder.decode(file, name -> false), dialect, resources));
        List<NfvType> catalogue = typeTable
                .map(table -> table.types(kinds))
                .orElse(network.nfvTypes().isEmpty() ? List.of(PaperRecipe.FILTER) : network.nfvTypes());
        Instance.Builder instance = network.toBuilder();
        List<Node> sites = network.nodes();
        Map<String, List<String>> groups = new LinkedHashMap<>(network.groups());
        TrafficUnits filters = typeTable.map(TypeTable::units).orElseGet(TrafficUnits::new);
        if (nodes.isPresent()) {
            Text text = decoder.decode(nodes.get(), new NodeDirectory(network.nodes(), dialect.warnings())::knows);
            var table = new NodeTable(text, dialect, resources, catalogue);
            Instance named = topology.listsNodes() ? network : table.withIds(network);
            instance.links(named.links());
            sites = table.apply(named.nodes(), !topology.listsNodes());
            groups.putAll(table.groups());
            table.units().compare(filters, "the filtering capacities", dialect.warnings());
        }
        var directory = new NodeDirectory(sites, dialect.warnings());
        instance.nodes(sites)
                .groups(groups)
                .nfvTypes(typeTable
                        .map(table -> table.withLocalCosts(catalogue, directory))
                        .orElse(catalogue));
        if (attacks.isPresent()) {
            var volumes = new TrafficUnits();
            NodeDirectory ends = directory.withGroups(groups.keySet());
            Text text = decoder.decode(attacks.get(), ends::knows);
            List<Attack> listed = AttackTable.read(text, dialect, ends, kinds, volumes);
            instance.attacks(listed);
            volumes.compare(filters, "the filtering capacities", dialect.warnings());
            volumes.compare(topology.units(), "the bandwidths", dialect.warnings());
            if (dwarf(listed, catalogue)) {
                filters.compare(volumes, "the volumes", dialect.warnings());
            }
        }
        topology.units().compare(filters, "the filtering capacities", dialect.warnings());
        try {
            return instance.build();
        } catch (InvalidInputException fault) {
            // All else is checked row by row: what is left is installed NFVs that do not fit their node or the types.
            throw Place.of(nodes.or(() -> types).map(Content::name).orElse("")).fault(fault.detail());
        }
    }

    /** Whether an attack needs over a hundred of the largest filter, as it does if Gbps are taken for Mbps. */
    private static boolean dwarf(List<Attack> attacks, List<NfvType> types) {
        double largest =
                types.stream().mapToDouble(NfvType::filteringCapacity).max().orElse(0);
        return attacks.stream().anyMatch(attack -> attack.volume() > 100 * largest);
    }

    /** What is legal in the result, but is seldom meant. */
    public List<String> doubts(Topology topology, Instance instance) {
        List<String> doubts = new ArrayList<>();
        if (types.isEmpty() && topology.network().nfvTypes().isEmpty()) {
            doubts.add("no NFV types were given (--types), so the paper's single type is used: it filters 16 Mbps,"
                    + " costs 130, and needs 4 cpu and 16 memory.");
        }
        Set<String> lacking = new LinkedHashSet<>();
        instance.nfvTypes()
                .forEach(type -> type.resources().forEach((resource, need) -> {
                    if (need > 0) {
                        lacking.add(resource);
                    }
                }));
        instance.nodes().forEach(node -> node.resources().keySet().forEach(lacking::remove));
        if (!lacking.isEmpty()) {
            doubts.add("no node has "
                    + lacking.stream().limit(10).map(Words::quote).collect(Collectors.joining(" or "))
                    + ", so an NFV type that needs it cannot be started. Add the column to a node table (--nodes);"
                    + " a row with the id * serves every node.");
        }
        if (attacks.isEmpty() && instance.attacks().isEmpty()) {
            doubts.add("no attacks were given (--attacks), so there is nothing to stop yet.");
        }
        var parts = new Components(instance);
        List<Attack> cutOff = instance.attacks().stream()
                .filter(attack -> !parts.joined(instance.members(attack.source()), instance.members(attack.target())))
                .toList();
        if (!cutOff.isEmpty()) {
            doubts.add("no links lead from source to victim for " + cutOff.size() + " of the attacks, such as "
                    + Words.quote(cutOff.get(0).id()) + ", so they need no filter. Check that no link is missing.");
        }
        return doubts;
    }
}
