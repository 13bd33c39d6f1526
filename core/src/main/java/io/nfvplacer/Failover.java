package io.nfvplacer;

import java.util.List;
import java.util.Objects;

/**
 * How to filter once all NFVs of one node have stopped.
 *
 * @param failed the node's id
 * @param filtering the whole filtering to use then, for the attacks of every scenario
 */
public record Failover(String failed, List<Filtering> filtering) {
    /** Copies the filtering. */
    public Failover {
        Objects.requireNonNull(failed);
        filtering = List.copyOf(filtering);
    }
}
