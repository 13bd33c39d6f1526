package io.nfvplacer.io.recipe;

import io.nfvplacer.Attack;
import io.nfvplacer.Instance;
import io.nfvplacer.InvalidInputException;
import io.nfvplacer.Link;
import io.nfvplacer.NfvType;
import io.nfvplacer.Node;
import java.util.ArrayList;
import java.util.List;

/** The experiment of Haddad-Vanier et al. (ICORES 2019), with the link and node limits that Model 2 needs. */
public final class PaperRecipe {
    /** The paper's single NFV type. */
    public static final NfvType FILTER =
            NfvType.of("filter", 16, 130).withResource("cpu", 4).withResource("memory", 16);

    private static final List<Size> SIZES =
            List.of(new Size(4, 32, 1000), new Size(40, 160, 2500), new Size(400, 1600, 10_000));
    private static final List<Double> BANDWIDTHS = List.of(155.0, 622.0, 1000.0, 2488.0);
    private static final int LEAST_VOLUME = 32;
    private static final int GREATEST_VOLUME = 1200;

    private record Size(double cpu, double memory, double forwarding) {}

    private final Instance network;
    private final int attacks;
    private final int targets;
    private final List<String> ends;

    /** Prepares draws on a network. Attacks stay in its largest connected part, where they reach their victims. */
    public PaperRecipe(Instance network, int attacks, int targets) {
        this.network = network;
        this.attacks = attacks;
        this.targets = targets;
        ends = new Components(network).largest();
        if (targets > attacks) {
            throw new InvalidInputException(
                    "targets",
                    targets + " victims need at least as many attacks. Ask for more attacks or fewer targets.");
        }
        if (attacks + targets > ends.size()) {
            throw new InvalidInputException(
                    "attacks",
                    "the sources and victims need " + (attacks + targets) + " connected nodes, but the network has "
                            + ends.size() + ". Ask for fewer attacks, or use a larger network.");
        }
    }

    /** One draw, which may be impossible to defend. */
    public Instance draw(SeededRandom random) {
        List<Node> nodes = new ArrayList<>();
        for (Node node : network.nodes()) {
            nodes.add(equipped(node, random.oneOf(SIZES)));
        }
        List<Link> links = new ArrayList<>();
        for (Link link : network.links()) {
            links.add(link.bandwidth().isPresent() ? link : link.withBandwidth(random.oneOf(BANDWIDTHS)));
        }
        List<String> chosen = random.sample(ends, targets + attacks);
        List<Attack> floods = new ArrayList<>();
        for (int k = 0; k < attacks; k++) {
            int volume = LEAST_VOLUME + random.below(GREATEST_VOLUME - LEAST_VOLUME + 1);
            floods.add(Attack.of(chosen.get(targets + k), chosen.get(k % targets), volume));
        }
        return network.toBuilder()
                .nodes(nodes)
                .links(links)
                .nfvTypes(List.of(FILTER))
                .attacks(floods)
                .build();
    }

    private static Node equipped(Node site, Size size) {
        Node node = Node.of(site.id())
                .withResource("cpu", size.cpu)
                .withResource("memory", size.memory)
                .withForwardingCapacity(size.forwarding);
        node = site.label().map(node::withLabel).orElse(node);
        return site.latitude().isEmpty()
                ? node
                : node.withCoordinates(
                        site.latitude().getAsDouble(), site.longitude().getAsDouble());
    }
}
