package io.nfvplacer.operations.kubernetes;

import java.util.function.Function;

/** What a pod takes from its host. */
final class PodRequests {
    private PodRequests() {}

    /** The requests of a pod that exists. */
    static ResourceList of(ApiValue spec) {
        return of(spec, container -> ResourceList.read(container.get("resources", "requests")));
    }

    /**
     * The larger of the containers' sum and the largest init container, plus restartable init containers and overhead.
     * That is the scheduler's figure or, where an init container ends before a restartable one starts, a little more.
     */
    static ResourceList of(ApiValue spec, Function<ApiValue, ResourceList> requests) {
        ResourceList running = ResourceList.NONE;
        for (ApiValue container : spec.get("containers").elements()) {
            running = running.plus(requests.apply(container));
        }
        ResourceList sidecars = ResourceList.NONE;
        for (ApiValue container : spec.get("initContainers").elements()) {
            if (isSidecar(container)) {
                sidecars = sidecars.plus(requests.apply(container));
            } else {
                running = running.max(requests.apply(container));
            }
        }
        // A pod may also state its requests as a whole.
        return running.plus(sidecars).max(requests.apply(spec)).plus(ResourceList.read(spec.get("overhead")));
    }

    static boolean isSidecar(ApiValue initContainer) {
        return initContainer.get("restartPolicy").is("Always");
    }
}
