package io.nfvplacer.operations.kubernetes;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A machine of the cluster. Kubernetes calls it a node, which here is a whole site.
 *
 * @param taints those that keep new pods away
 * @param ready whether its pods can be taken to run
 * @param schedulable whether it takes new ones, if they tolerate its taints
 */
record Host(
        String name,
        Map<String, String> labels,
        List<Taint> taints,
        ResourceList allocatable,
        boolean windows,
        boolean ready,
        boolean schedulable) {
    static final String OS_LABEL = "kubernetes.io/os";
    static final String ARCHITECTURE_LABEL = "kubernetes.io/arch";
    static final String WINDOWS = "windows";

    private static final BigDecimal KUBELETS_MOST_PODS = BigDecimal.valueOf(110);
    /** The kubelet turns pods away under these conditions, even before the host is tainted for them. */
    private static final Set<String> TROUBLES =
            Set.of("MemoryPressure", "DiskPressure", "PIDPressure", "NetworkUnavailable");

    record Taint(String key, String value, String effect) {}

    static Host read(ApiValue item) {
        Map<String, String> labels = new HashMap<>();
        item.get("metadata", "labels").members().forEach((key, value) -> labels.put(key, value.text()));
        List<Taint> taints = item.get("spec", "taints").elements().stream()
                .filter(taint -> taint.get("effect").is("NoSchedule")
                        || taint.get("effect").is("NoExecute"))
                .map(taint -> new Taint(
                        taint.get("key").text(),
                        taint.get("value").text(),
                        taint.get("effect").text()))
                .toList();
        List<String> conditions = item.get("status", "conditions").elements().stream()
                .filter(condition -> condition.get("status").is("True"))
                .map(condition -> condition.get("type").text())
                .toList();
        boolean ready = conditions.stream().anyMatch("Ready"::equalsIgnoreCase);
        return new Host(
                item.get("metadata", "name").text(),
                labels,
                taints,
                allocatable(item.get("status")),
                Stream.of(
                                labels.get(OS_LABEL),
                                labels.get("beta." + OS_LABEL),
                                item.get("status", "nodeInfo", "operatingSystem")
                                        .text())
                        .anyMatch(WINDOWS::equalsIgnoreCase),
                ready,
                ready
                        && conditions.stream().noneMatch(TROUBLES::contains)
                        && !item.get("spec", "unschedulable").is("true")
                        && item.get("metadata", "deletionTimestamp").isAbsent());
    }

    private static ResourceList allocatable(ApiValue status) {
        ApiValue quantities = status.get(status.get("allocatable").isAbsent() ? "capacity" : "allocatable");
        ResourceList allocatable = ResourceList.read(quantities);
        return quantities.get(ResourceList.PODS).isAbsent()
                ? allocatable.with(ResourceList.PODS, KUBELETS_MOST_PODS)
                : allocatable;
    }

    /** All the text that it holds. */
    Stream<String> texts() {
        return Stream.of(
                        Stream.of(name),
                        labels.keySet().stream(),
                        labels.values().stream(),
                        taints.stream().flatMap(taint -> Stream.of(taint.key, taint.value)),
                        allocatable.names().stream())
                .flatMap(part -> part);
    }
}
