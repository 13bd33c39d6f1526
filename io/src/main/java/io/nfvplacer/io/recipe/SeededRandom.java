package io.nfvplacer.io.recipe;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** A seeded source of draws whose sequence the Java specification fixes. */
public final class SeededRandom {
    private final Random random;

    /** Starts from a seed, which is mixed first because {@link Random} starts alike from neighbouring seeds. */
    public SeededRandom(long seed) {
        long mixed = (seed ^ (seed >>> 31)) * 0x9e3779b97f4a7c15L;
        random = new Random(mixed ^ (mixed >>> 29));
    }

    int below(int bound) {
        return random.nextInt(bound);
    }

    double between(double low, double high) {
        return low + (high - low) * random.nextDouble();
    }

    double logNormal(double mu, double sigma) {
        return StrictMath.exp(mu + sigma * random.nextGaussian());
    }

    <T> T oneOf(List<T> choices) {
        return choices.get(below(choices.size()));
    }

    /** So many of the items, each at most once, in random order. */
    <T> List<T> sample(List<T> items, int count) {
        List<T> pool = new ArrayList<>(items);
        for (int i = 0; i < count; i++) {
            Collections.swap(pool, i, i + below(pool.size() - i));
        }
        return pool.subList(0, count);
    }
}
