package io.nfvplacer.io.recipe;

import io.nfvplacer.Attack;
import io.nfvplacer.Instance;
import io.nfvplacer.Link;
import io.nfvplacer.NfvType;
import io.nfvplacer.Node;
import io.nfvplacer.Options;
import io.nfvplacer.Placer;
import io.nfvplacer.Solution;
import io.nfvplacer.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/** The experiment of Haddad-Vanier et al. (ICORES 2019), with the link and node limits that Model 2 needs. */
public final class PaperRecipe implements Recipe {
    /** The paper's single NFV type. */
    public static final NfvType FILTER =
            NfvType.of("filter", 16, 130).withResource("cpu", 4).withResource("memory", 16);

    private static final List<SiteSize> SIZES =
            List.of(new SiteSize(4, 32, 1000), new SiteSize(40, 160, 2500), new SiteSize(400, 1600, 10_000));
    private static final List<Double> BANDWIDTHS = List.of(155.0, 622.0, 1000.0, 2488.0);
    private static final int LEAST_VOLUME = 32;
    private static final int GREATEST_VOLUME = 1200;

    private record SiteSize(double cpu, double memory, double forwarding) {}

    private final Instance network;
    private final int attacks;
    private final int targets;
    private final List<String> ends;

    /** Prepares draws on a network. */
    public PaperRecipe(Instance network, int attacks, int targets) {
        this.network = network;
        this.attacks = attacks;
        this.targets = targets;
        ends = Sites.ends(network, attacks, targets);
    }

    /** Many of these draws are infeasible or nearly so, and it takes a solve to tell which. */
    @Override
    public Optional<Instance> draw(SeededRandom random) {
        Instance instance = unchecked(random);
        Solution solution = Placer.solve(instance, Options.defaults().withGap(1).withConflictAnalysis(false));
        if (!solution.hasPlan() && solution.status() != Status.INFEASIBLE) {
            throw new CancellationException("The generator was stopped before it had an instance.");
        }
        return solution.hasPlan() ? Optional.of(instance) : Optional.empty();
    }

    private Instance unchecked(SeededRandom random) {
        List<Node> nodes = new ArrayList<>();
        for (Node node : network.nodes()) {
            SiteSize size = random.oneOf(SIZES);
            nodes.add(Sites.equipped(node, size.cpu, size.memory).withForwardingCapacity(size.forwarding));
        }
        List<Link> links = new ArrayList<>();
        for (Link link : network.links()) {
            links.add(link.bandwidth().isPresent() ? link : link.withBandwidth(random.oneOf(BANDWIDTHS)));
        }
        List<String> chosen = random.sample(ends, targets + attacks);
        List<Attack> drawn = new ArrayList<>();
        for (int k = 0; k < attacks; k++) {
            int volume = LEAST_VOLUME + random.below(GREATEST_VOLUME - LEAST_VOLUME + 1);
            drawn.add(Attack.of(chosen.get(targets + k), chosen.get(k % targets), volume));
        }
        return network.toBuilder()
                .nodes(nodes)
                .links(links)
                .nfvTypes(List.of(FILTER))
                .attacks(drawn)
                .build();
    }
}
