package io.nfvplacer.operations.kubernetes;

import io.nfvplacer.Instance;
import io.nfvplacer.Node;
import io.nfvplacer.internal.text.Words;
import io.nfvplacer.operations.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Who takes a cluster's room: the filters that run at each node, and what all pods leave free on each host. */
final class Occupancy {
    private static final String STRAY = "pods have our labels, but name a node or an NFV type that the instance lacks,"
            + " so they do not count and no manifest will stop them: %s. Delete their Deployments, or add what is"
            + " missing.";
    private static final String WAITING = "pods of others wait for a host, and may take room first: %s.";
    private static final String HOST_UNLISTED = "pods are on hosts that are not listed, so they take no room: %s.";
    private static final String UNSCHEDULED = "filters wait for a host, and do not count as running: %s. If that"
            + " lasts, their site is short of filters; see kubectl describe pod.";
    private static final String STARTING = "filters count as running, but are not ready yet: %s.";
    private static final String FAILING = "filters fail or are on a host that is not ready, and do not count as"
            + " running: %s. Their Deployments still count them as replicas, so mend or delete them.";
    private static final String MISPLACED = "filters are on a host of another site than their label names, and do not"
            + " count as running: %s. Delete those pods, or correct the host's label.";

    private final Map<String, Host> hosts = new HashMap<>();
    private final Map<String, String> nodeByLabel = new HashMap<>();
    private final Map<String, FilterPod> typeByLabel = new HashMap<>();
    private final SiteMatching sites;
    private final Map<String, ResourceList> taken = new HashMap<>();
    private final Map<String, Map<String, Long>> installed = new HashMap<>();
    private final Map<String, List<String>> remarks = new LinkedHashMap<>();

    Occupancy(ClusterListing listing, Instance instance, List<FilterPod> types, SiteMatching sites) {
        this.sites = sites;
        listing.hosts().forEach(host -> hosts.put(host.name(), host));
        instance.nodes().forEach(node -> nodeByLabel.put(ObjectNames.labelValue(node.id()), node.id()));
        types.forEach(pod -> typeByLabel.put(ObjectNames.labelValue(pod.type().id()), pod));
        // A count of 0 tells `manifests` of a Deployment that it must scale down if the plan has no use for it.
        listing.deployments().forEach(labels -> count(labels, 0));
        for (Pod pod : listing.pods()) {
            if (pod.state() != Pod.State.FINISHED) {
                taken.merge(pod.host(), admit(pod), ResourceList::plus);
            }
        }
    }

    /** Counts a pod if it is a working filter, and returns the room that it keeps from new ones. */
    private ResourceList admit(Pod pod) {
        if (pod.state() == Pod.State.TERMINATING) {
            return pod.requests();
        }
        if (pod.filter().isEmpty()) {
            return hosts.containsKey(pod.host())
                    ? pod.requests()
                    : remark(pod.host().isEmpty() ? WAITING : HOST_UNLISTED, pod, ResourceList.NONE);
        }
        FilterLabels labels = pod.filter().get();
        String node = nodeByLabel.get(labels.node());
        FilterPod type = typeByLabel.get(labels.type());
        if (node == null || type == null) {
            return remark(STRAY, pod, pod.requests());
        }
        // A pod that does not work is one of the replicas that a plan would start, so its room is theirs.
        if (pod.state() == Pod.State.UNSCHEDULED) {
            return remark(UNSCHEDULED, pod, ResourceList.NONE);
        }
        Host host = hosts.get(pod.host());
        if (host != null && !sites.isAt(host, node)) {
            return remark(MISPLACED, pod, pod.requests());
        }
        if (host == null || !host.ready() || pod.state() == Pod.State.FAILING) {
            return remark(FAILING, pod, ResourceList.NONE);
        }
        count(labels, 1);
        // If the type has grown, the next manifests replace this pod by a larger one.
        ResourceList room = pod.requests().max(type.need());
        return pod.state() == Pod.State.STARTING ? remark(STARTING, pod, room) : room;
    }

    private void count(FilterLabels labels, long more) {
        String node = nodeByLabel.get(labels.node());
        FilterPod pod = typeByLabel.get(labels.type());
        if (node != null && pod != null) {
            installed
                    .computeIfAbsent(node, id -> new TreeMap<>())
                    .merge(pod.type().id(), more, Long::sum);
        }
    }

    private ResourceList remark(String sentence, Pod pod, ResourceList room) {
        remarks.computeIfAbsent(sentence, first -> new ArrayList<>()).add(Words.quote(pod.name()));
        return room;
    }

    /** The filters that run at a node, by type. */
    Map<String, Long> installed(Node node) {
        return installed.getOrDefault(node.id(), Map.of());
    }

    /** What is free on each of a node's hosts that takes new pods. */
    List<ResourceList> free(Node node) {
        return sites.hosts(node).stream()
                .filter(Host::schedulable)
                .map(host -> host.allocatable().minus(taken.getOrDefault(host.name(), ResourceList.NONE)))
                .toList();
    }

    void report(Consumer<String> warnings) {
        remarks.forEach((sentence, pods) -> warnings.accept(sentence.replace("%s", Names.list(pods))));
    }
}
