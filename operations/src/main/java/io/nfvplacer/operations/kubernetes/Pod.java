package io.nfvplacer.operations.kubernetes;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A pod of the cluster.
 *
 * @param name its namespace and name
 * @param host the host whose room it takes; empty if it has none yet
 * @param filter our labels, if it has them
 */
record Pod(String name, String host, ResourceList requests, State state, Optional<FilterLabels> filter) {
    enum State {
        /** It waits for a host, though one may be promised to it. */
        UNSCHEDULED,
        /** It has a host, and is not ready yet. */
        STARTING,
        READY,
        /** It cannot be started, or has crashed and is not ready again. */
        FAILING,
        /** It is being deleted, and keeps its room until it is gone. */
        TERMINATING,
        /** It has ended, and takes no room. */
        FINISHED
    }

    private static final Set<String> STEPS_OF_A_START = Set.of("", "ContainerCreating", "PodInitializing");

    static Pod read(ApiValue item) {
        ApiValue bound = item.get("spec", "nodeName");
        String namespace = item.get("metadata", "namespace").text();
        return new Pod(
                (namespace.isEmpty() ? "" : namespace + "/")
                        + item.get("metadata", "name").text(),
                (bound.text().isEmpty() ? item.get("status", "nominatedNodeName") : bound).text(),
                PodRequests.of(item.get("spec")).plus(ResourceList.ONE_POD),
                state(item),
                FilterLabels.read(item));
    }

    private static State state(ApiValue item) {
        ApiValue phase = item.get("status", "phase");
        if (phase.is("Succeeded") || phase.is("Failed")) {
            return State.FINISHED;
        }
        if (!item.get("metadata", "deletionTimestamp").isAbsent()) {
            return State.TERMINATING;
        }
        if (item.get("spec", "nodeName").text().isEmpty()) {
            return State.UNSCHEDULED;
        }
        boolean ready = !phase.is("Pending")
                && item.get("status", "conditions").elements().stream()
                        .noneMatch(condition -> condition.get("type").is("Ready")
                                && !condition.get("status").is("True"));
        boolean failing = phase.is("Unknown")
                || Stream.of("containerStatuses", "initContainerStatuses")
                        .flatMap(key -> item.get("status", key).elements().stream())
                        .anyMatch(container -> isStuck(container) || (!ready && hasRestarted(container)));
        return failing ? State.FAILING : ready ? State.READY : State.STARTING;
    }

    private static boolean isStuck(ApiValue container) {
        return !STEPS_OF_A_START.contains(
                container.get("state", "waiting", "reason").text());
    }

    private static boolean hasRestarted(ApiValue container) {
        return container.get("restartCount").text().matches("[1-9]\\d*");
    }
}
