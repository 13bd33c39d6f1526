package io.nfvplacer.operations.kubernetes;

import io.nfvplacer.InvalidInputException;
import io.nfvplacer.internal.text.Words;
import io.nfvplacer.operations.text.Names;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Makes a pod request exactly what its NFV type needs, which is the room that the plan found for it. */
final class PodSizing {
    private final ApiValue spec;
    private final FilterPod pod;
    private final Consumer<String> warnings;
    private final ApiValue filter;

    PodSizing(ApiValue spec, FilterPod pod, Consumer<String> warnings) {
        this.spec = spec;
        this.pod = pod;
        this.warnings = warnings;
        List<ApiValue> containers = spec.get("containers").elements();
        filter = containers.stream()
                .filter(container -> container.get("name").is("filter")
                        || container.get("name").is(pod.type().id()))
                .findFirst()
                .orElse(containers.get(0));
    }

    /** The filter's container gets what the pod's other containers leave. */
    void apply() {
        ResourceList others = Stream.concat(
                        spec.get("containers").elements().stream().filter(container -> !container.equals(filter)),
                        spec.get("initContainers").elements().stream().filter(PodRequests::isSidecar))
                .map(PodSizing::requests)
                .reduce(ResourceList.read(spec.get("overhead")), ResourceList::plus);
        ResourceList need = pod.requests();
        for (String name : need.names()) {
            BigDecimal left = need.minus(others).get(name);
            if (left.signum() == 0) {
                throw tooSmall(name);
            }
            request(name, left);
            if (others.names().contains(name)) {
                warnings.accept("a type's resources are the whole pod's, so the container "
                        + Words.quote(filter.get("name").text()) + " requests only " + Quantity.write(name, left)
                        + " of " + Words.quote(name) + " for " + type() + ".");
            }
        }
        ResourceList excess = PodRequests.of(spec, PodSizing::requests).minus(need);
        for (String name : excess.names()) {
            if (need.names().contains(name)) {
                throw tooSmall(name);
            }
        }
        if (!excess.names().isEmpty()) {
            warnings.accept("the pod requests " + Names.quoted(excess.names()) + ", which the plan did not count for "
                    + type() + ", so filters may stay pending. Add it to the NFV type.");
        }
    }

    private void request(String name, BigDecimal amount) {
        String quantity = Quantity.write(name, amount);
        filter.open("resources", "requests").put(name, quantity);
        // Kubernetes refuses a limit below the request and, for these resources, any limit but the request.
        boolean exact = name.contains("/") || name.startsWith("hugepages-");
        ApiValue limit = filter.get("resources", "limits", name);
        int order = limit.isAbsent() ? 0 : Quantity.read(name, limit).compareTo(amount);
        if (order < 0 || (order > 0 && exact)) {
            warnings.accept("the limit of " + Words.quote(name) + " was set to " + quantity + ", which " + type()
                    + " requests.");
        }
        if (order < 0 || exact) {
            filter.open("resources", "limits").put(name, quantity);
        }
    }

    /** A limit without a request is also the request. */
    private static ResourceList requests(ApiValue container) {
        ResourceList requests = ResourceList.read(container.get("resources", "requests"));
        ResourceList limits = ResourceList.read(container.get("resources", "limits"));
        for (String name : limits.names()) {
            if (container.get("resources", "requests", name).isAbsent()) {
                requests = requests.with(name, limits.get(name));
            }
        }
        return requests;
    }

    private InvalidInputException tooSmall(String name) {
        return spec.fault("with its other containers, the pod needs more " + Words.quote(name) + " than the "
                + Quantity.write(name, pod.need().get(name)) + " that the plan found room for. Raise that of " + type()
                + ", and plan again.");
    }

    private String type() {
        return "the type " + Words.quote(pod.type().id());
    }
}
