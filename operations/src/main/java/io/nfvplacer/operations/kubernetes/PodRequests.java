package io.nfvplacer.operations.kubernetes;

import io.nfvplacer.io.text.InputLimit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** What a pod takes from its host, as {@code PodRequests} in k8s.io/component-helpers computes it for the scheduler. */
final class PodRequests {
    private PodRequests() {}

    /** The requests of a pod that is yet to be made. */
    static ResourceList of(ApiValue spec) {
        return of(spec, ApiValue.map(spec.place()));
    }

    /** The requests of a pod, with its overhead. While it is resized, it keeps the larger of its old and new size. */
    static ResourceList of(ApiValue spec, ApiValue status) {
        boolean infeasible = isInfeasible(status);
        Map<String, ApiValue> statuses = new HashMap<>();
        for (String list : List.of("containerStatuses", "initContainerStatuses")) {
            status.get(list)
                    .elements()
                    .forEach(container -> statuses.put(container.get("name").text(), container));
        }
        ResourceList total = ofContainers(spec, container -> {
            ApiValue reported = statuses.get(container.get("name").text());
            return reported == null || (!infeasible && isSettled(container, reported))
                    ? ofContainer(container)
                    : resized(ofContainer(container), reported, infeasible);
        });
        if (!spec.get("resources").isAbsent()) {
            total = total.max(resized(ofWholePod(spec, total), status, infeasible));
        }
        return total.plus(ResourceList.read(spec.get("overhead")));
    }

    private static boolean isInfeasible(ApiValue status) {
        for (ApiValue condition : status.get("conditions").elements()) {
            if (condition.get("type").is("PodResizePending")) {
                return condition.get("reason").is("Infeasible");
            }
        }
        return status.get("resize").is("Infeasible");
    }

    /**
     * The most that the containers need at one time. Init containers run one after another, each beside the sidecars
     * that are listed before it. Then the other containers run, beside all sidecars.
     */
    static ResourceList ofContainers(ApiValue spec, Function<ApiValue, ResourceList> requests) {
        ResourceList running = ResourceList.NONE;
        ResourceList peak = ResourceList.NONE;
        for (ApiValue container : spec.get("initContainers").elements()) {
            ResourceList together = running.plus(requests.apply(container));
            running = isSidecar(container) ? together : running;
            peak = peak.max(together);
            InputLimit.RESOURCES.check(peak.names().size(), container::place);
        }
        for (ApiValue container : spec.get("containers").elements()) {
            running = running.plus(requests.apply(container));
            InputLimit.RESOURCES.check(running.names().size(), container::place);
        }
        return running.max(peak);
    }

    /** A limit without a request is also the request. */
    static ResourceList ofContainer(ApiValue container) {
        ApiValue stated = container.get("resources", "requests");
        ResourceList requests = ResourceList.read(stated);
        ApiValue limits = container.get("resources", "limits");
        return stated.members().keySet().containsAll(limits.members().keySet())
                ? requests
                : requests.max(
                        ResourceList.read(limits).only(name -> stated.get(name).isAbsent()));
    }

    /** The pod's own limit of CPU or memory is its request only if no container requests any. */
    private static ResourceList ofWholePod(ApiValue spec, ResourceList containers) {
        return ofContainer(spec)
                .only(name -> isPodLevel(name)
                        && (Quantity.isHugePages(name)
                                || !spec.get("resources", "requests", name).isAbsent()
                                || !containers.names().contains(name)));
    }

    /** Nearly every container has what it requests, and comparing the text is faster than reading the quantities. */
    private static boolean isSettled(ApiValue container, ApiValue status) {
        ApiValue requests = container.get("resources", "requests");
        return repeats(status.get("allocatedResources"), requests)
                && repeats(status.get("resources", "requests"), requests);
    }

    private static boolean repeats(ApiValue reported, ApiValue requests) {
        for (var entry : reported.members().entrySet()) {
            if (!entry.getValue().text().equals(requests.get(entry.getKey()).text())) {
                return false;
            }
        }
        return true;
    }

    /** A size that the host has found infeasible will never be granted, so it takes no room. */
    private static ResourceList resized(ResourceList wanted, ApiValue status, boolean infeasible) {
        ResourceList held = ResourceList.read(status.get("allocatedResources"))
                .max(ResourceList.read(status.get("resources", "requests")));
        return infeasible && !status.get("resources").isAbsent() ? held : held.max(wanted);
    }

    /** The ports of its host that a pod binds, by their names as resources. */
    static Set<String> hostPorts(ApiValue spec) {
        Set<String> ports = new HashSet<>();
        for (ApiValue container : lasting(spec)) {
            for (ApiValue port : container.get("ports").elements()) {
                String number = port.get(spec.get("hostNetwork").is("true") ? "containerPort" : "hostPort")
                        .text();
                String protocol = port.get("protocol").text();
                if (!number.isEmpty() && !number.equals("0")) {
                    ports.add(AddedResources.HOST_PORT + number + "/" + (protocol.isEmpty() ? "TCP" : protocol));
                }
            }
        }
        return ports.isEmpty() ? Set.of() : ports;
    }

    /** The containers that run as long as the pod does. */
    static List<ApiValue> lasting(ApiValue spec) {
        List<ApiValue> containers = new ArrayList<>(spec.get("initContainers").elements());
        containers.removeIf(container -> !isSidecar(container));
        containers.addAll(spec.get("containers").elements());
        return containers;
    }

    /** Whether a pod may state a resource for itself as a whole. */
    static boolean isPodLevel(String resource) {
        return resource.equals("cpu") || resource.equals("memory") || Quantity.isHugePages(resource);
    }

    static boolean isSidecar(ApiValue initContainer) {
        return initContainer.get("restartPolicy").is("Always");
    }
}
