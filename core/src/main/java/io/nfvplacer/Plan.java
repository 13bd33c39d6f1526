package io.nfvplacer;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which NFVs to start and stop where, and how to share their capacity among the attacks. Immutable: each {@code with}
 * method returns a copy.
 *
 * <p>Two plans are equal if they start the same NFVs, on top of the same installed ones, and have the same filtering.
 * The list of {@link #unneeded()} NFVs is advice that follows from those, and is not compared.
 */
public final class Plan {
    private final List<Placement> placement;
    private final List<Filtering> filtering;
    private final List<Placement> installed;
    private final List<Placement> unneeded;
    private final List<Failover> failovers;

    private Plan(
            List<Placement> placement,
            List<Filtering> filtering,
            List<Placement> installed,
            List<Placement> unneeded,
            List<Failover> failovers) {
        this.placement = List.copyOf(placement);
        this.filtering = List.copyOf(filtering);
        this.installed = List.copyOf(installed);
        this.unneeded = List.copyOf(unneeded);
        this.failovers = List.copyOf(failovers);
    }

    /** A plan that starts these NFVs and leaves open how they are shared. */
    public static Plan of(List<Placement> placement) {
        return new Plan(placement, List.of(), List.of(), List.of(), List.of());
    }

    /** Sets how capacity is shared among the attacks. */
    public Plan withFiltering(List<Filtering> shares) {
        return new Plan(placement, shares, installed, unneeded, failovers);
    }

    /** Sets the running NFVs that the plan builds on. */
    public Plan withInstalled(List<Placement> running) {
        return new Plan(placement, filtering, running, unneeded, failovers);
    }

    /** Sets the installed NFVs that the plan stops. Pass an empty list if they were left running after all. */
    public Plan withUnneeded(List<Placement> stopped) {
        return new Plan(placement, filtering, installed, stopped, failovers);
    }

    /** Sets how to filter after a node has failed. */
    public Plan withFailovers(List<Failover> afterFailures) {
        return new Plan(placement, filtering, installed, unneeded, afterFailures);
    }

    /** The NFVs to start, on top of those installed. */
    public List<Placement> placement() {
        return placement;
    }

    /** The capacity that each node dedicates to each attack, with nothing failed. */
    public List<Filtering> filtering() {
        return filtering;
    }

    /** The NFVs that already ran when the plan was made. */
    public List<Placement> installed() {
        return installed;
    }

    /** The installed NFVs to stop, once those of the placement run. */
    public List<Placement> unneeded() {
        return unneeded;
    }

    /** The filtering for each failure that the plan provides for. A node whose loss changes nothing is left out. */
    public List<Failover> failovers() {
        return failovers;
    }

    private List<Object> fields() {
        return List.of(placement, filtering, installed, failovers);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Plan plan && fields().equals(plan.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return "Plan" + fields();
    }
}
