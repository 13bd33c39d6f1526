package io.nfvplacer.io;

import io.nfvplacer.Instance;
import io.nfvplacer.InvalidInputException;
import io.nfvplacer.Options;
import io.nfvplacer.Placer;
import io.nfvplacer.Solution;
import io.nfvplacer.Status;
import io.nfvplacer.io.recipe.Backbone;
import io.nfvplacer.io.recipe.SeededRandom;
import io.nfvplacer.io.recipe.PaperRecipe;
import io.nfvplacer.io.text.InputLimit;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Function;

/**
 * Draws instances by the paper's recipe: three node sizes, one NFV type, and volumes from 32 to 1200 Mbps. The same
 * settings give an equal instance on every JVM. Immutable: each {@code with} method returns a copy.
 *
 * <pre>{@code
 * Instance instance = Generator.backbone(1000).withSeed(7).withAttacks(20).withTargets(4).generate().instance();
 * }</pre>
 */
public final class Generator {
    private static final int MOST_DRAWS = 1000;
    private static final int FEWEST_DRAWS = 20;
    /** Large instances get fewer draws: nodes times attacks, summed over the draws, stays below this. */
    private static final long EFFORT = 5_000_000;

    private final Function<SeededRandom, Instance> network;
    private final long seed;
    private final int attacks;
    private final int targets;

    private Generator(Function<SeededRandom, Instance> network, long seed, int attacks, int targets) {
        this.network = network;
        this.seed = seed;
        this.attacks = attacks;
        this.targets = targets;
    }

    /**
     * Draws on a given network, with seed 1 and five attacks on one victim. Its links, bandwidths, labels, coordinates
     * and switches are kept; everything else is replaced.
     */
    public static Generator on(Instance network) {
        Objects.requireNonNull(network);
        return new Generator(random -> network, 1, 5, 1);
    }

    /** Draws on a synthetic backbone of so many nodes, with seed 1 and five attacks on one victim. */
    public static Generator backbone(int size) {
        checkCount("size", size, 2, InputLimit.NODES);
        return new Generator(random -> Backbone.draw(size, random), 1, 5, 1);
    }

    /** Sets the seed of all draws. */
    public Generator withSeed(long value) {
        return new Generator(network, value, attacks, targets);
    }

    /** Sets the number of attacks. Each has a source of its own. */
    public Generator withAttacks(int count) {
        checkCount("attacks", count, 1, InputLimit.ATTACKS);
        return new Generator(network, seed, count, targets);
    }

    /** Sets the number of victims, which the attacks take in turn. */
    public Generator withTargets(int count) {
        checkCount("targets", count, 1, InputLimit.ATTACKS);
        return new Generator(network, seed, attacks, count);
    }

    /**
     * Draws until an instance can be defended. That takes a solve for each draw, so a backend must be present.
     *
     * @throws InvalidInputException if the network is too small for the attacks, or no draw can be defended
     * @throws CancellationException if the thread is interrupted
     */
    public Generated generate() {
        var random = new SeededRandom(seed);
        Instance sites = network.apply(random);
        var recipe = new PaperRecipe(sites, attacks, targets);
        long draws = Math.max(
                FEWEST_DRAWS,
                Math.min(MOST_DRAWS, EFFORT / attacks / sites.nodes().size()));
        Options anyPlan = Options.defaults().withGap(1).withConflictAnalysis(false);
        for (int redraws = 0; redraws < draws; redraws++) {
            Instance instance = recipe.draw(random);
            Solution solution = Placer.solve(instance, anyPlan);
            if (solution.hasPlan()) {
                return new Generated(instance, redraws);
            }
            if (solution.status() != Status.INFEASIBLE) {
                throw new CancellationException("The generator was stopped before it had an instance.");
            }
        }
        throw new InvalidInputException(
                "",
                "none of " + draws + " draws can be defended: the nodes are too few for " + attacks
                        + " attacks. Ask for fewer attacks or more targets, or use a larger network.");
    }

    private static void checkCount(String setting, int count, int least, InputLimit limit) {
        if (count < least || count > limit.most()) {
            throw new InvalidInputException(
                    setting, count + " is not allowed. Give a number from " + least + " to " + limit.most() + ".");
        }
    }
}
