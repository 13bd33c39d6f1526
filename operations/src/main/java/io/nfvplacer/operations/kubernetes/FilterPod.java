package io.nfvplacer.operations.kubernetes;

import io.nfvplacer.InvalidInputException;
import io.nfvplacer.NfvType;
import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.text.Spelling;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An NFV type as the pod that runs it.
 *
 * @param need those of the type's resources that Kubernetes knows, and one of a host's pods
 */
record FilterPod(NfvType type, ResourceList need) {
    private static final Pattern HUGE_PAGES = Pattern.compile("(?i)hugepages-(\\d+)([kmg])i");

    static FilterPod of(NfvType type) {
        ResourceList need = ResourceList.ONE_POD;
        for (var entry : type.resources().entrySet()) {
            Optional<String> name = kubernetesName(entry.getKey());
            BigDecimal amount = BigDecimal.valueOf(entry.getValue());
            if (name.isPresent() && name.get().contains("/") && !Quantity.isWhole(amount)) {
                throw new InvalidInputException(
                        "NFV type " + Words.quote(type.id()),
                        "Kubernetes gives out " + Words.quote(name.get()) + " only whole. Give a whole number.");
            }
            need = name.isEmpty() ? need : need.max(ResourceList.NONE.with(name.get(), amount));
        }
        return new FilterPod(type, need);
    }

    /** What Kubernetes calls a resource of an instance; empty for one that no host has, such as a licence. */
    static Optional<String> kubernetesName(String resource) {
        // The tables put every name in lower case.
        Matcher pages = HUGE_PAGES.matcher(resource);
        if (pages.matches()) {
            return Optional.of("hugepages-" + pages.group(1) + pages.group(2).toUpperCase(Locale.ROOT) + "i");
        }
        return switch (Spelling.key(resource)) {
            case "cpu", "cpus", "vcpu", "vcpus", "cores", "cpucores" -> Optional.of("cpu");
            case "memory", "mem", "ram" -> Optional.of("memory");
            case "ephemeralstorage" -> Optional.of("ephemeral-storage");
            case "pods" -> Optional.of(ResourceList.PODS);
            default -> Optional.of(resource).filter(name -> name.matches("[a-z0-9-]+\\.[a-z0-9.-]+/[\\w.-]+"));
        };
    }

    /** What the pod's containers request together. */
    ResourceList requests() {
        return need.with(ResourceList.PODS, BigDecimal.ZERO);
    }
}
