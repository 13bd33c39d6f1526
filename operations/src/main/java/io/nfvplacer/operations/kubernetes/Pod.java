package io.nfvplacer.operations.kubernetes;

import io.nfvplacer.internal.text.Words;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A pod of the cluster.
 *
 * @param host the host whose room it takes; empty if it has none yet
 * @param since when a pod that is starting last got further, if the listing says
 * @param filter our labels, if it has them
 */
record Pod(
        String namespace,
        String name,
        String host,
        ResourceList requests,
        Set<String> hostPorts,
        State state,
        Optional<Instant> since,
        Optional<FilterLabels> filter) {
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

    /** How long a filter may take to get its image, and again to become ready, before it counts as failing. */
    private static final Duration PATIENCE = Duration.ofMinutes(5);

    /** Reads an item, and passes its requests through a function that may replace them by equal ones. */
    static Pod read(ApiValue item, UnaryOperator<ResourceList> shared) {
        ApiValue spec = item.get("spec");
        ApiValue bound = spec.get("nodeName");
        Optional<FilterLabels> filter = FilterLabels.read(item);
        State state = state(item, filter.isPresent());
        return new Pod(
                item.get("metadata", "namespace").text(),
                item.get("metadata", "name").text(),
                (bound.text().isEmpty() ? item.get("status", "nominatedNodeName") : bound).text(),
                shared.apply(PodRequests.of(spec, item.get("status")).plus(ResourceList.ONE_POD)),
                PodRequests.hostPorts(spec),
                state,
                state == State.STARTING ? since(item) : Optional.empty(),
                filter);
    }

    String fullName() {
        return (namespace.isEmpty() ? "" : namespace + "/") + name;
    }

    /** A start that lies in the future shows a wrong clock. Then the pod is not relied on either. */
    State stateAt(Instant now) {
        return since.filter(time -> Duration.between(time, now).abs().compareTo(PATIENCE) > 0)
                        .isPresent()
                ? State.FAILING
                : state;
    }

    /** The start of its newest container or, if none runs yet, of the pod. */
    private static Optional<Instant> since(ApiValue item) {
        Stream<ApiValue> containers =
                containerStatuses(item).map(container -> container.get("state", "running", "startedAt"));
        Stream<ApiValue> pod = Stream.of(item.get("status", "startTime"), item.get("metadata", "creationTimestamp"));
        Stream<ApiValue> conditions = item.get("status", "conditions").elements().stream()
                .map(condition -> condition.get("lastTransitionTime"));
        return latest(containers).or(() -> latest(Stream.concat(pod, conditions)));
    }

    private static Optional<Instant> latest(Stream<ApiValue> times) {
        return times.filter(time -> !time.text().isEmpty()).map(Pod::time).max(Comparator.naturalOrder());
    }

    private static Instant time(ApiValue time) {
        try {
            return OffsetDateTime.parse(time.text()).toInstant();
        } catch (DateTimeParseException malformed) {
            throw time.fault(
                    Words.quote(time.text()) + " is not a time such as 2026-12-16T05:47:00Z. " + ClusterListing.REMEDY);
        }
    }

    private static Stream<ApiValue> containerStatuses(ApiValue item) {
        return Stream.concat(
                item.get("status", "containerStatuses").elements().stream(),
                item.get("status", "initContainerStatuses").elements().stream());
    }

    /** The health of others' pods does not bear on the room, so they count as ready once they have a host. */
    private static State state(ApiValue item, boolean filter) {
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
        if (!filter) {
            return State.READY;
        }
        boolean ready = !phase.is("Pending")
                && item.get("status", "conditions").elements().stream()
                        .noneMatch(condition -> condition.get("type").is("Ready")
                                && !condition.get("status").is("True"));
        boolean failing = phase.is("Unknown")
                || containerStatuses(item)
                        .anyMatch(container -> isStuck(container) || (!ready && hasCrashed(container)))
                || item.get("status", "containerStatuses").elements().stream()
                        .anyMatch(container ->
                                !container.get("state", "terminated").isAbsent());
        return failing ? State.FAILING : ready ? State.READY : State.STARTING;
    }

    private static boolean isStuck(ApiValue container) {
        return !STEPS_OF_A_START.contains(
                container.get("state", "waiting", "reason").text());
    }

    /** An init container that ends with 0 has done its work. */
    private static boolean hasCrashed(ApiValue container) {
        return Stream.of(container.get("restartCount"), container.get("state", "terminated", "exitCode"))
                .anyMatch(number -> !number.text().isEmpty() && !number.is("0"));
    }
}
