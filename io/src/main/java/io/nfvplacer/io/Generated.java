package io.nfvplacer.io;

import io.nfvplacer.Instance;

/** An instance that a {@link Generator} drew. Immutable. */
public final class Generated {
    private final Instance instance;
    private final int redraws;

    Generated(Instance instance, int redraws) {
        this.instance = instance;
        this.redraws = redraws;
    }

    /** The instance; some plan stops all its attacks. */
    public Instance instance() {
        return instance;
    }

    /**
     * How many draws before it were thrown away because they could not be defended. The field recipe mostly redraws
     * single attacks, and each of those counts.
     */
    public int redraws() {
        return redraws;
    }
}
