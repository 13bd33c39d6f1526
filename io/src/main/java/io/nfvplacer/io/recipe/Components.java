package io.nfvplacer.io.recipe;

import io.nfvplacer.Instance;
import io.nfvplacer.Node;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jgrapht.alg.util.UnionFind;

/** The connected parts of a network, with every link taken as two-way. */
public final class Components {
    private final List<String> ids;
    private final UnionFind<String> parts;

    /** Finds the parts, in nearly linear time. */
    public Components(Instance network) {
        ids = network.nodes().stream().map(Node::id).toList();
        parts = new UnionFind<>(new HashSet<>(ids));
        network.links().forEach(link -> parts.union(link.from(), link.to()));
    }

    /** Whether links join any of some nodes to any of some others. */
    public boolean joined(List<String> some, List<String> others) {
        Set<String> own = some.stream().map(parts::find).collect(Collectors.toSet());
        return others.stream().map(parts::find).anyMatch(own::contains);
    }

    /** The ids in the first of the largest parts, in the network's order. */
    List<String> largest() {
        return ids.stream()
                .collect(Collectors.groupingBy(parts::find, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of());
    }
}
