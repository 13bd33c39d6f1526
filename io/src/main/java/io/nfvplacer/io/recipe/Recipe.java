package io.nfvplacer.io.recipe;

import io.nfvplacer.Instance;
import java.util.Optional;

/** A way to equip a network and attack it at random. */
public interface Recipe {
    /** One draw; empty if it is not shown that it can be defended. */
    Optional<Instance> draw(SeededRandom random);

    /** How many single attacks the draws so far have thrown away and replaced. */
    default int redrawnAttacks() {
        return 0;
    }
}
