package io.nfvplacer.operations.kubernetes;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;

/**
 * A machine of the cluster. Kubernetes calls it a node, which here is a whole site.
 *
 * @param ready whether its pods can be taken to run
 * @param schedulable whether it takes new ones
 */
record Host(String name, Map<String, String> labels, ResourceList allocatable, boolean ready, boolean schedulable) {
    private static final BigDecimal KUBELETS_MOST_PODS = BigDecimal.valueOf(110);

    static Host read(ApiValue item) {
        Map<String, String> labels = new HashMap<>();
        item.get("metadata", "labels").members().forEach((key, value) -> labels.put(key, value.text()));
        ApiValue quantities = item.get("status", "allocatable");
        ResourceList allocatable = ResourceList.read(quantities);
        boolean ready = item.get("status", "conditions").elements().stream()
                .anyMatch(condition -> condition.get("type").is("Ready")
                        && condition.get("status").is("True"));
        boolean tainted = item.get("spec", "taints").elements().stream()
                .map(taint -> taint.get("effect"))
                .anyMatch(effect -> effect.is("NoSchedule") || effect.is("NoExecute"));
        return new Host(
                item.get("metadata", "name").text(),
                labels,
                quantities.get(ResourceList.PODS).isAbsent()
                        ? allocatable.with(ResourceList.PODS, KUBELETS_MOST_PODS)
                        : allocatable,
                ready,
                ready && !tainted && !item.get("spec", "unschedulable").is("true"));
    }
}
