package io.nfvplacer;

/** What is optimised. {@code docs/models.md} states each model. */
public enum Model {
    /** Model 1: the cheapest plan that stops every attack on every route. */
    FULL("full"),
    /** Model 2: cost against the worst leak that links and nodes can carry, with capacity dedicated to attacks. */
    NODE_ARC("node-arc"),
    /** Model 2 with capacity dedicated to single paths, as published. For small networks only. */
    ARC_PATH("arc-path");

    private final String id;

    Model(String id) {
        this.id = id;
    }

    /** The name in files and on the command line. */
    public String id() {
        return id;
    }
}
