package io.nfvplacer.operations;

import io.nfvplacer.operations.kubernetes.FilterTally;

/**
 * The pods of one NFV type at one node, by state; see {@link Cluster#filters}. Pods that have ended or are being deleted
 * are in no count. Immutable.
 */
public final class FilterCount {
    private final String node;
    private final String type;
    private final FilterTally tally;

    FilterCount(String node, String type, FilterTally tally) {
        this.node = node;
        this.type = type;
        this.tally = tally;
    }

    /** The node's id. */
    public String node() {
        return node;
    }

    /** The NFV type's id. */
    public String type() {
        return type;
    }

    /** The filters that can take traffic now. */
    public long ready() {
        return tally.ready();
    }

    /** Those that have a host and should be ready soon. With the ready ones, they are the node's installed NFVs. */
    public long starting() {
        return tally.starting();
    }

    /** Those that crash, cannot start or stay unready, or whose host is not ready or is at another site. */
    public long down() {
        return tally.down();
    }

    /** Those that wait for a host. */
    public long unscheduled() {
        return tally.unscheduled();
    }

    @Override
    public String toString() {
        return type + " at " + node + ": " + ready() + " ready, " + starting() + " starting, " + down() + " down, "
                + unscheduled() + " unscheduled";
    }
}
