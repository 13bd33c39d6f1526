package io.nfvplacer.io.recipe;

import io.nfvplacer.Attack;
import io.nfvplacer.Instance;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * An operator's instance: many ingresses with log-normal volumes, most of them smaller than one filter. No solver is
 * needed, because an attack is kept only if {@link GreedyFiltering} stops it beside those before it.
 */
public final class FieldRecipe implements Recipe {
    /** What a family adds to one filter at one price. */
    public enum Feature {
        PRICES,
        SIZES,
        KINDS,
        INSIDE,
        INSTALLED
    }

    private static final List<String> KINDS = List.of("dns", "http", "ntp", "syn");
    private static final int TRIES_PER_ATTACK = 100;

    private final FieldSites sites;
    private final Set<Feature> features;
    private final int attacks;
    private final int targets;
    private final List<String> ends;
    private int redrawnAttacks;

    /** Prepares draws on a network. */
    public FieldRecipe(Instance network, Set<Feature> features, int attacks, int targets) {
        sites = new FieldSites(network, features);
        this.features = features;
        this.attacks = attacks;
        this.targets = targets;
        ends = Sites.ends(network, attacks, targets);
    }

    /** The usual number of attacks: 12 for 40 connected nodes, 38 for 200, and 100 from 750 on. */
    public static int usualAttacks(Instance network) {
        int size = new Components(network).largest().size();
        return (int) Math.max(1, Math.min(100, Math.round(0.85 * StrictMath.pow(size, 0.72))));
    }

    /** The usual number of victims: one for every 34 attacks. */
    public static int usualTargets(int attacks) {
        return (attacks + 33) / 34;
    }

    @Override
    public Optional<Instance> draw(SeededRandom random) {
        FieldSites.Equipped network = sites.draw(random);
        return attacks(network.filtering(), random)
                .map(drawn -> network.instance().attacks(drawn).build());
    }

    @Override
    public int redrawnAttacks() {
        return redrawnAttacks;
    }

    private Optional<List<Attack>> attacks(GreedyFiltering filtering, SeededRandom random) {
        List<String> shuffled = random.sample(ends, ends.size());
        List<String> sources = new ArrayList<>(shuffled.subList(targets, shuffled.size()));
        Map<Integer, Attack> drawn = new TreeMap<>();
        for (int victim = 0; victim < targets; victim++) {
            String target = shuffled.get(victim);
            Map<String, Double> weakest = filtering.weakestPaths(target);
            for (int k = victim; k < attacks; k += targets) {
                Optional<Attack> attack = attack(sources, target, weakest, filtering, random);
                if (attack.isEmpty()) {
                    return Optional.empty();
                }
                drawn.put(k, attack.get());
            }
        }
        return Optional.of(List.copyOf(drawn.values()));
    }

    /** Draws until an attack's weakest path could hold twice its volume, and takes its source from the list. */
    private Optional<Attack> attack(
            List<String> sources,
            String target,
            Map<String, Double> weakest,
            GreedyFiltering filtering,
            SeededRandom random) {
        for (int tries = 0; tries < TRIES_PER_ATTACK; tries++) {
            int pick = random.below(sources.size());
            String source = sources.get(pick);
            double volume = FieldSites.rounded(FieldSites.volume(random));
            if (weakest.getOrDefault(source, 0.0) >= 2 * volume && filtering.reserve(source, target, volume)) {
                Collections.swap(sources, pick, sources.size() - 1);
                sources.remove(sources.size() - 1);
                Attack attack = Attack.of(source, target, volume);
                return Optional.of(features.contains(Feature.KINDS) ? attack.withKind(random.oneOf(KINDS)) : attack);
            }
            redrawnAttacks++;
        }
        return Optional.empty();
    }
}
