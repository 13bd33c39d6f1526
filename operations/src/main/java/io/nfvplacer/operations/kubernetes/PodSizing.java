package io.nfvplacer.operations.kubernetes;

import io.nfvplacer.InvalidInputException;
import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.text.InputLimit;
import io.nfvplacer.operations.text.Names;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;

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
        ResourceList overhead = overhead();
        ResourceList others = PodRequests.lasting(spec).stream()
                .filter(container -> !container.equals(filter))
                .map(PodRequests::ofContainer)
                .reduce(overhead, (sum, more) -> {
                    InputLimit.RESOURCES.check(sum.names().size(), spec::place);
                    return sum.plus(more);
                });
        ResourceList need = pod.requests();
        for (String name : need.names()) {
            BigDecimal left = need.minus(others).get(name);
            if (left.signum() == 0) {
                throw tooSmall(name);
            }
            request(filter, name, left);
            sizeWholePod(name, need.minus(overhead).get(name));
            if (others.names().contains(name)) {
                warnings.accept("a type's resources are the whole pod's, so the container "
                        + Words.quote(filter.get("name").text()) + " requests only " + Quantity.write(name, left)
                        + " of " + Words.quote(name) + " for " + type() + ".");
            }
        }
        ResourceList excess = PodRequests.of(spec).plus(overhead).minus(need);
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

    /**
     * Takes the overhead out of the template. The API server adds the RuntimeClass's own, and refuses a pod that states
     * another.
     */
    private ResourceList overhead() {
        ResourceList overhead = ResourceList.read(spec.get("overhead"));
        boolean stated = spec.members().remove("overhead") != null;
        String runtime = spec.get("runtimeClassName").text();
        if (runtime.isEmpty() && !overhead.names().isEmpty()) {
            warnings.accept("only a pod with a runtimeClassName has an overhead, so it was left out.");
        } else if (!runtime.isEmpty() && !stated) {
            warnings.accept(
                    "the RuntimeClass " + Words.quote(runtime) + " may add an overhead to each pod, which the plan"
                            + " did not count, so filters may stay pending. Copy its overhead.podFixed into the pod's spec as"
                            + " \"overhead\", or write \"overhead: {}\" if it has none.");
        }
        return runtime.isEmpty() ? ResourceList.NONE : overhead;
    }

    /** The scheduler counts a pod's own request in place of its containers'. */
    private void sizeWholePod(String name, BigDecimal amount) {
        ApiValue stated = spec.get("resources", "requests", name);
        if (!stated.isAbsent()) {
            if (Quantity.read(name, stated).compareTo(amount) != 0) {
                warnings.accept("the pod's own request of " + Words.quote(name) + " was set to "
                        + Quantity.write(name, amount) + ", which " + type() + " needs.");
            }
            request(spec, name, amount);
        } else if (!spec.get("resources", "limits", name).isAbsent()) {
            limit(spec, name, amount);
        }
        // No container's limit may be above the pod's.
        ApiValue podLimit = spec.get("resources", "limits", name);
        ApiValue ownLimit = filter.get("resources", "limits", name);
        if (!podLimit.isAbsent()
                && !ownLimit.isAbsent()
                && Quantity.read(name, ownLimit).compareTo(Quantity.read(name, podLimit)) > 0) {
            warnings.accept("the filter's limit of " + Words.quote(name) + " was lowered to the pod's.");
            filter.open("resources", "limits").members().put(name, podLimit);
        }
    }

    private void request(ApiValue owner, String name, BigDecimal amount) {
        owner.open("resources", "requests").put(name, Quantity.write(name, amount));
        limit(owner, name, amount);
    }

    /** Kubernetes refuses a limit below the request and, for some resources, any limit but the request. */
    private void limit(ApiValue owner, String name, BigDecimal request) {
        String quantity = Quantity.write(name, request);
        boolean exact = Quantity.isExact(name);
        ApiValue limit = owner.get("resources", "limits", name);
        int order = limit.isAbsent() ? 0 : Quantity.read(name, limit).compareTo(request);
        if (order < 0 || (order > 0 && exact)) {
            warnings.accept((owner.equals(spec) ? "the pod's own" : "the") + " limit of " + Words.quote(name)
                    + " was set to " + quantity + ", which " + type() + " requests.");
        }
        if (order < 0 || exact) {
            owner.open("resources", "limits").put(name, quantity);
        }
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
