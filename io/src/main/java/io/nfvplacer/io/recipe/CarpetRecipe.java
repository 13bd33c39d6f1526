package io.nfvplacer.io.recipe;

import io.nfvplacer.Attack;
import io.nfvplacer.Instance;
import io.nfvplacer.InvalidInputException;
import io.nfvplacer.io.recipe.FieldRecipe.Feature;
import io.nfvplacer.io.text.InputLimit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * What a flow collector reports of a carpet attack: every border router sends to every victim, and where the filters are
 * specialists, in four kinds. Sites and filters are those of the {@link FieldRecipe}, and so is each router's total.
 */
public final class CarpetRecipe implements Recipe {
    private static final List<String> KINDS = List.of("dns", "ntp", "syn", "http");
    private static final double[] KIND_SHARES = {0.35, 0.25, 0.25, 0.15};

    /** The deviations of the logarithms of a victim's weight, and of one router's share of that. */
    private static final double VICTIM_DEVIATION = 0.8;

    private static final double PAIR_DEVIATION = 0.5;

    private final FieldSites sites;
    private final boolean kinds;
    private final int sources;
    private final int targets;
    private final double scale;
    private final List<String> ends;
    private int redrawnAttacks;

    /** Prepares draws on a network. All volumes are multiplied by the scale. */
    public CarpetRecipe(Instance network, Set<Feature> features, int sources, int targets, double scale) {
        sites = new FieldSites(network, features);
        kinds = features.contains(Feature.KINDS);
        this.sources = sources;
        this.targets = targets;
        this.scale = scale;
        ends = new Components(network).largest();
        if (sources + targets > ends.size()) {
            throw new InvalidInputException(
                    "attacks",
                    "the sources and victims need " + (sources + targets) + " connected nodes, but the network has "
                            + ends.size() + ". Ask for fewer, or use a larger network.");
        }
        long attacks = (long) sources * targets * (kinds ? KINDS.size() : 1);
        if (attacks > InputLimit.ATTACKS.most()) {
            throw new InvalidInputException(
                    "attacks",
                    "that makes " + attacks + " attacks, and the limit is " + InputLimit.ATTACKS.most()
                            + ". Ask for fewer sources or targets.");
        }
    }

    /** The usual number of victims: one for every four sources, up to 20. */
    public static int usualTargets(int sources) {
        return Math.min(20, (sources + 3) / 4);
    }

    /** A pair whose volume finds no room is left out, as if that router did not reach that victim. */
    @Override
    public Optional<Instance> draw(SeededRandom random) {
        FieldSites.Equipped network = sites.draw(random);
        List<String> chosen = random.sample(ends, sources + targets);
        List<String> victims = chosen.subList(0, targets);
        double[] weight = new double[targets];
        Arrays.setAll(weight, t -> random.logNormal(0, VICTIM_DEVIATION));
        List<Attack> attacks = new ArrayList<>();
        for (String source : chosen.subList(targets, chosen.size())) {
            double[] share = new double[targets];
            Arrays.setAll(share, t -> weight[t] * random.logNormal(0, PAIR_DEVIATION));
            double perShare =
                    scale * FieldSites.volume(random) / Arrays.stream(share).sum();
            for (int t = 0; t < targets; t++) {
                List<Attack> parts = split(Attack.of(source, victims.get(t), perShare * share[t]));
                double volume = parts.stream().mapToDouble(Attack::volume).sum();
                if (network.filtering().reserve(source, victims.get(t), volume)) {
                    attacks.addAll(parts);
                } else {
                    redrawnAttacks += parts.size();
                }
            }
        }
        return attacks.isEmpty()
                ? Optional.empty()
                : Optional.of(network.instance().attacks(attacks).build());
    }

    private List<Attack> split(Attack attack) {
        if (!kinds) {
            return List.of(attack.withVolume(FieldSites.rounded(attack.volume())));
        }
        return IntStream.range(0, KINDS.size())
                .mapToObj(i ->
                        attack.withKind(KINDS.get(i)).withVolume(FieldSites.rounded(KIND_SHARES[i] * attack.volume())))
                .toList();
    }

    @Override
    public int redrawnAttacks() {
        return redrawnAttacks;
    }
}
