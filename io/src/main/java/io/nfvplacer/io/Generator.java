package io.nfvplacer.io;

import io.nfvplacer.Instance;
import io.nfvplacer.InvalidInputException;
import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.recipe.Backbone;
import io.nfvplacer.io.recipe.CarpetRecipe;
import io.nfvplacer.io.recipe.FieldRecipe;
import io.nfvplacer.io.recipe.PaperRecipe;
import io.nfvplacer.io.recipe.Recipe;
import io.nfvplacer.io.recipe.SeededRandom;
import io.nfvplacer.io.text.InputLimit;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;

/**
 * Draws instances that can be defended. The default is the paper's recipe: three node sizes, one small NFV type, and
 * volumes from 32 to 1200 Mbps. {@link #withFieldRecipe} draws what operators see instead. The same settings give an
 * equal instance on every JVM. Immutable: each {@code with} method returns a copy.
 *
 * <pre>{@code
 * Instance paper = Generator.backbone(1000).withSeed(7).withAttacks(20).withTargets(4).generate().instance();
 * Instance field = Generator.backbone(200).withFieldRecipe(FieldFamily.MIXED).generate().instance();
 * }</pre>
 */
public final class Generator {
    private static final int MOST_DRAWS = 1000;
    private static final int FEWEST_DRAWS = 20;
    /** Large instances get fewer draws: nodes times attacks, summed over the draws, stays below this. */
    private static final long EFFORT = 5_000_000;

    private final Function<SeededRandom, Instance> network;
    private final long seed;
    private final OptionalInt attacks;
    private final OptionalInt targets;
    private final Optional<FieldFamily> family;

    /** The factor on the volumes of the carpet recipe, if that is the recipe. */
    private final OptionalDouble carpet;

    private Generator(Function<SeededRandom, Instance> network) {
        this(network, 1, OptionalInt.empty(), OptionalInt.empty(), Optional.empty(), OptionalDouble.empty());
    }

    private Generator(
            Function<SeededRandom, Instance> network,
            long seed,
            OptionalInt attacks,
            OptionalInt targets,
            Optional<FieldFamily> family,
            OptionalDouble carpet) {
        this.network = network;
        this.seed = seed;
        this.attacks = attacks;
        this.targets = targets;
        this.family = family;
        this.carpet = carpet;
    }

    /**
     * Draws on a given network, with seed 1 and five attacks on one victim. Its links, bandwidths, labels, coordinates
     * and the settings for filtering at sources and victims are kept; everything else is replaced.
     */
    public static Generator on(Instance network) {
        Objects.requireNonNull(network);
        return new Generator(random -> network);
    }

    /** Draws on a synthetic backbone of so many nodes, with seed 1 and five attacks on one victim. */
    public static Generator backbone(int size) {
        checkCount("size", size, 2, InputLimit.NODES);
        return new Generator(random -> Backbone.draw(size, random));
    }

    /** Sets the seed of all draws. */
    public Generator withSeed(long value) {
        return new Generator(network, value, attacks, targets, family, carpet);
    }

    /** Sets the number of attacks. Each has a source of its own. */
    public Generator withAttacks(int count) {
        checkCount("attacks", count, 1, InputLimit.ATTACKS);
        return new Generator(network, seed, OptionalInt.of(count), targets, family, carpet);
    }

    /** Sets the number of victims, which the attacks take in turn. */
    public Generator withTargets(int count) {
        checkCount("targets", count, 1, InputLimit.ATTACKS);
        return new Generator(network, seed, attacks, OptionalInt.of(count), family, carpet);
    }

    /**
     * Draws by the field recipe: dozens of ingresses with skewed volumes, against filters of 10 Gbps. Unless they are
     * set, the attacks then grow with the network, up to 100, and there is one victim for every 34.
     */
    public Generator withFieldRecipe(FieldFamily variant) {
        return new Generator(network, seed, attacks, targets, Optional.of(variant), OptionalDouble.empty());
    }

    /**
     * Draws by the carpet recipe, which gives hundreds or thousands of small attacks, as a flow collector does. Every
     * source sends to every victim, and in the family {@link FieldFamily#KINDS} in four kinds. {@link #withAttacks} then
     * sets the number of sources. Unless it is set, there is one victim for every four of them, up to 20.
     *
     * @param scale the factor on all volumes. With 1, a source sends as much as in the field recipe.
     */
    public Generator withCarpetRecipe(FieldFamily variant, double scale) {
        if (!(scale > 0 && Double.isFinite(scale))) {
            throw new InvalidInputException(
                    "scale", Words.number(scale) + " is not allowed. Give a factor above 0, such as 0.1.");
        }
        return new Generator(network, seed, attacks, targets, Optional.of(variant), OptionalDouble.of(scale));
    }

    /**
     * Draws until an instance can be defended. The paper's recipe takes a solve for each draw.
     *
     * @throws InvalidInputException if the network is too small for the attacks, or no draw can be defended
     * @throws CancellationException if the thread is interrupted
     */
    public Generated generate() {
        var random = new SeededRandom(seed);
        Instance sites = network.apply(random);
        int count = attacks.orElseGet(() -> family.isPresent() ? FieldRecipe.usualAttacks(sites) : 5);
        Recipe recipe = recipe(sites, count);
        long draws = Math.max(
                FEWEST_DRAWS,
                Math.min(MOST_DRAWS, EFFORT / count / sites.nodes().size()));
        for (int redraws = 0; redraws < draws; redraws++) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("The generator was stopped before it had an instance.");
            }
            Optional<Instance> instance = recipe.draw(random);
            if (instance.isPresent()) {
                return new Generated(instance.get(), redraws + recipe.redrawnAttacks());
            }
        }
        throw new InvalidInputException(
                "",
                "none of " + draws + " draws can be defended: the nodes are too few for " + count
                        + " attacks. Ask for fewer attacks or more targets, or use a larger network.");
    }

    private Recipe recipe(Instance sites, int count) {
        if (family.isEmpty()) {
            return new PaperRecipe(sites, count, targets.orElse(1));
        }
        Set<FieldRecipe.Feature> features = family.get().features();
        return carpet.isPresent()
                ? new CarpetRecipe(
                        sites, features, count, targets.orElse(CarpetRecipe.usualTargets(count)), carpet.getAsDouble())
                : new FieldRecipe(sites, features, count, targets.orElse(FieldRecipe.usualTargets(count)));
    }

    private static void checkCount(String setting, int count, int least, InputLimit limit) {
        if (count < least || count > limit.most()) {
            throw new InvalidInputException(
                    setting, count + " is not allowed. Give a number from " + least + " to " + limit.most() + ".");
        }
    }
}
