package io.nfvplacer.operations.round;

import io.nfvplacer.operations.rollout.Counts;
import java.util.List;

/**
 * The filters that a cluster's listing shows.
 *
 * @param deployments the slots that have a Deployment, even if it has no pod
 */
public record Census(Counts ready, Counts starting, Counts down, Counts unscheduled, List<Counts.Slot> deployments) {
    /** The filters that are ready, or soon will be. */
    Counts running() {
        return ready.plus(starting);
    }
}
