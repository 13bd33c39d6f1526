package io.nfvplacer.io.recipe;

import io.nfvplacer.Instance;
import io.nfvplacer.InvalidInputException;
import io.nfvplacer.Node;
import java.util.List;

/** What all recipes do with the nodes of a network. */
final class Sites {
    private Sites() {}

    /** The ids of possible sources and victims: the largest connected part, where attacks reach their victims. */
    static List<String> ends(Instance network, int attacks, int targets) {
        if (targets > attacks) {
            throw new InvalidInputException(
                    "targets",
                    targets + " victims need at least as many attacks. Ask for more attacks or fewer targets.");
        }
        List<String> ends = new Components(network).largest();
        if (attacks + targets > ends.size()) {
            throw new InvalidInputException(
                    "attacks",
                    "the sources and victims need " + (attacks + targets) + " connected nodes, but the network has "
                            + ends.size() + ". Ask for fewer attacks, or use a larger network.");
        }
        return ends;
    }

    /** A node with the site's id, label and coordinates, and these resources alone. */
    static Node equipped(Node site, double cpu, double memory) {
        Node node = Node.of(site.id()).withResource("cpu", cpu).withResource("memory", memory);
        node = site.label().map(node::withLabel).orElse(node);
        return site.latitude().isEmpty()
                ? node
                : node.withCoordinates(
                        site.latitude().getAsDouble(), site.longitude().getAsDouble());
    }
}
