package io.nfvplacer.operations.kubernetes;

import io.nfvplacer.Instance;
import io.nfvplacer.Node;
import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.text.InputLimit;
import io.nfvplacer.operations.text.Names;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Who takes a cluster's room: the filters at each node, and what all pods leave free on each host. */
final class Occupancy {
    private static final String STRAY = "pods have our labels, but name a node or an NFV type that the instance lacks,"
            + " so they do not count and no manifest will stop them: %s. Delete their Deployments, or add what is"
            + " missing.";
    private static final String FOREIGN = "pods have our labels, but are in another namespace than the template's, so"
            + " they only take room, and no manifest will stop them: %s.";
    private static final String WAITING = "pods of others wait for a host, and may take room first: %s.";
    private static final String HOST_UNLISTED = "pods are on hosts that are not listed, so they take no room: %s.";
    private static final String UNSCHEDULED = "filters wait for a host, and do not count as running: %s. If that"
            + " lasts, their site is short of filters; see kubectl describe pod.";
    private static final String STARTING = "filters count as running, but are not ready yet: %s.";
    private static final String FAILING = "filters fail, stay unready or are on a host that is not ready, and do not"
            + " count as running: %s. They keep their room, and the manifests add replicas in their place; mend or"
            + " delete them.";
    private static final String MISPLACED = "filters are on a host of another site than their label names, and do not"
            + " count as running: %s. Delete those pods, or correct the host's label.";
    private static final String OUTGROWN = "filters are smaller than their type, and their hosts have no room for them"
            + " to grow, so they do not count as running: %s. The next manifests replace them.";

    private final ClusterListing listing;
    private final List<FilterPod> types;
    private final SiteMatching sites;
    /** The host ports that the types need. */
    private final ResourceList ports;

    private final Map<String, String> nodeByLabel = new HashMap<>();
    private final Map<String, FilterPod> typeByLabel = new HashMap<>();
    private final Map<String, ResourceList> taken = new HashMap<>();
    private final Map<String, Map<String, FilterTally>> filters = new HashMap<>();
    private final Map<String, List<String>> remarks = new LinkedHashMap<>();
    private final List<Runnable> growing = new ArrayList<>();

    Occupancy(ClusterListing listing, Instance instance, List<FilterPod> types, SiteMatching sites, Instant now) {
        this.listing = listing;
        this.types = types;
        this.sites = sites;
        ports = types.stream()
                .map(type -> type.need().only(name -> name.startsWith(AddedResources.HOST_PORT)))
                .reduce(ResourceList.NONE, ResourceList::max);
        instance.nodes().forEach(node -> nodeByLabel.put(ObjectNames.labelValue(node.id()), node.id()));
        types.forEach(pod -> typeByLabel.put(ObjectNames.labelValue(pod.type().id()), pod));
        // A count of 0 tells `manifests` of a Deployment that it must scale down if the plan has no use for it.
        for (ClusterListing.Deployment deployment : listing.deployments()) {
            String node = nodeByLabel.get(deployment.labels().node());
            FilterPod type = typeByLabel.get(deployment.labels().type());
            if (node != null && type != null && type.mayBeIn(deployment.namespace())) {
                tally(node, type);
            }
        }
        listing.pods().forEach(pod -> admit(pod, pod.stateAt(now)));
        growing.forEach(Runnable::run);
    }

    private void admit(Pod pod, Pod.State state) {
        if (state == Pod.State.FINISHED) {
            return;
        }
        if (state == Pod.State.TERMINATING) {
            take(pod, requests(pod));
            return;
        }
        if (pod.filter().isEmpty()) {
            take(pod, requests(pod));
            if (listing.host(pod.host()).isEmpty()) {
                remark(pod.host().isEmpty() ? WAITING : HOST_UNLISTED, pod);
            }
            return;
        }
        String node = nodeByLabel.get(pod.filter().get().node());
        FilterPod type = typeByLabel.get(pod.filter().get().type());
        if (node == null || type == null || !type.mayBeIn(pod.namespace())) {
            take(pod, requests(pod));
            remark(node == null || type == null ? STRAY : FOREIGN, pod);
        } else {
            admitFilter(pod, state, node, type);
        }
    }

    private void admitFilter(Pod pod, Pod.State state, String node, FilterPod type) {
        FilterTally tally = tally(node, type);
        // It is one of the replicas that a plan would start, so the room that it waits for is theirs.
        if (state == Pod.State.UNSCHEDULED) {
            tally.add(state, pod.namespace());
            remark(UNSCHEDULED, pod);
            return;
        }
        Host host = listing.host(pod.host()).orElse(null);
        // If the type has grown, the next manifests replace this pod by a larger one.
        ResourceList room = requests(pod).max(type.footprint());
        boolean misplaced = host != null && !sites.isAt(host, node);
        if (host == null || misplaced || !host.ready() || state == Pod.State.FAILING) {
            take(pod, misplaced ? requests(pod) : room);
            tally.add(Pod.State.FAILING, pod.namespace());
            remark(misplaced ? MISPLACED : FAILING, pod);
            return;
        }
        Set<String> grown = room.minus(requests(pod)).names();
        Runnable count = () -> {
            if (!grown.isEmpty() && free(host).holds(room.only(grown::contains)) == 0) {
                remark(OUTGROWN, pod);
                return;
            }
            take(pod, room);
            tally.add(state, pod.namespace());
            if (state == Pod.State.STARTING) {
                remark(STARTING, pod);
            }
        };
        // Whether a pod can grow is known only once all others have their room.
        if (grown.isEmpty()) {
            count.run();
        } else {
            growing.add(count);
        }
    }

    /** What a pod takes, with those of its host ports that a filter could need. */
    private ResourceList requests(Pod pod) {
        return pod.hostPorts().isEmpty() ? pod.requests() : pod.requests().max(ports.only(pod.hostPorts()::contains));
    }

    private void take(Pod pod, ResourceList room) {
        listing.host(pod.host())
                .ifPresent(host -> InputLimit.RESOURCES.check(
                        taken.merge(host.name(), room, ResourceList::plus)
                                .names()
                                .size(),
                        listing::place));
    }

    private FilterTally tally(String node, FilterPod type) {
        return filters.computeIfAbsent(node, id -> new TreeMap<>())
                .computeIfAbsent(type.type().id(), id -> new FilterTally());
    }

    private void remark(String sentence, Pod pod) {
        remarks.computeIfAbsent(sentence, first -> new ArrayList<>()).add(Words.quote(pod.fullName()));
    }

    /** The filters of a node, for each type that has a Deployment there. */
    Map<String, FilterTally> filters(Node node) {
        return filters.getOrDefault(node.id(), Map.of());
    }

    /** The hosts of a node on which some type may start. */
    List<Host> usable(Node node) {
        return sites.hosts(node).stream()
                .filter(host -> types.stream().anyMatch(type -> type.hosts().admits(host)))
                .toList();
    }

    /** What the pods leave free on a host, with the added resources that the types need. */
    ResourceList free(Host host) {
        ResourceList offered = host.allocatable().max(ports);
        for (FilterPod type : types) {
            for (String name : type.need().names()) {
                if (name.startsWith(AddedResources.HOSTS_FOR) && type.hosts().admits(host)) {
                    offered = offered.with(name, offered.get(ResourceList.PODS));
                }
            }
        }
        return offered.minus(taken.getOrDefault(host.name(), ResourceList.NONE));
    }

    void report(Consumer<String> warnings) {
        remarks.forEach((sentence, pods) -> warnings.accept(sentence.replace("%s", Names.list(pods))));
    }
}
