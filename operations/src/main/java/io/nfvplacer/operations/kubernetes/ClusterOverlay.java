package io.nfvplacer.operations.kubernetes;

import io.nfvplacer.Attack;
import io.nfvplacer.Instance;
import io.nfvplacer.NfvType;
import io.nfvplacer.Node;
import io.nfvplacer.internal.text.Words;
import io.nfvplacer.operations.text.Names;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Gives an instance's nodes the room and the running filters of a cluster. Not thread-safe. */
public final class ClusterOverlay {
    private final ClusterListing listing;
    private final Instance instance;
    private final List<FilterPod> pods;
    private final SiteMatching sites;
    private final Occupancy occupancy;
    private final double enough;
    private final List<String> typeWarnings = new ArrayList<>();
    private final Map<String, List<ResourceList>> free = new HashMap<>();
    private final Map<String, SiteRoom> rooms = new HashMap<>();

    /** Matches a listing with an instance's nodes and types. */
    public ClusterOverlay(ClusterListing listing, Instance instance, ClusterSettings settings) {
        this.listing = listing;
        this.instance = instance;
        pods = FilterPods.of(instance.nfvTypes(), listing.hosts(), settings, typeWarnings::add);
        sites = new SiteMatching(instance, listing.hosts(), settings.siteLabel());
        occupancy = new Occupancy(listing, instance, pods, sites, settings.time());
        enough = instance.attacks().isEmpty()
                ? Double.POSITIVE_INFINITY
                : instance.attacks().stream().mapToDouble(Attack::volume).sum();
    }

    /** The filters of a node, for each type that has a Deployment there. */
    public Map<String, FilterTally> filters(Node node) {
        return occupancy.filters(node);
    }

    /** The instance in which no plan is unschedulable. */
    public Instance apply(Consumer<String> warnings) {
        report(warning -> warnings.accept(listing.place() + ": " + warning));
        List<NfvType> types = pods.stream().map(this::type).toList();
        return instance.toBuilder()
                .nfvTypes(types)
                .nodes(instance.nodes().stream().map(node -> node(node, types)).toList())
                .build();
    }

    /** The type with the resources that its nodes' pools rely on. */
    private NfvType type(FilterPod pod) {
        Map<String, Double> needs = new LinkedHashMap<>(pod.type().resources());
        needs.keySet().removeIf(AddedResources::includes);
        needs.replaceAll((name, need) -> FilterPod.kubernetesName(name)
                .filter(Quantity::isHugePages)
                .map(pages -> pod.need().get(pages).doubleValue())
                .orElse(need));
        pod.need().only(AddedResources::isOfHosts).names().forEach(name -> needs.put(name, 1.0));
        if (pods.size() > 1 || pod.requests().names().isEmpty()) {
            needs.put(ResourceList.PODS, pod.need().get(ResourceList.PODS).doubleValue());
        }
        if (instance.nodes().stream()
                .map(this::room)
                .anyMatch(room -> room.permits(pod) == 0 && room.pool().holds(pod.need()) > 0)) {
            needs.put(AddedResources.ROOM_FOR + pod.type().id(), 1.0);
        }
        return pod.type().withResources(needs);
    }

    private Node node(Node before, List<NfvType> types) {
        Map<String, Double> resources = resources(before, types);
        Map<String, Long> installed = new LinkedHashMap<>();
        Map<String, Long> down = new LinkedHashMap<>();
        filters(before).forEach((type, tally) -> {
            installed.put(type, tally.installed());
            if (tally.down() > 0) {
                down.put(type, tally.down());
            }
            tally.byNamespace()
                    .forEach((namespace, count) ->
                            resources.put(AddedResources.filtersIn(namespace, type), count.doubleValue()));
        });
        long windows = sites.hosts(before).stream().filter(Host::windows).count();
        if (windows > 0) {
            resources.put(AddedResources.WINDOWS_HOSTS, (double) windows);
        }
        return before.withResources(resources).withInstalled(installed).withDown(down);
    }

    /** A node's resources include what its installed NFVs use. */
    private Map<String, Double> resources(Node before, List<NfvType> types) {
        SiteRoom room = room(before);
        Map<String, BigDecimal> used = new LinkedHashMap<>();
        Map<String, BigDecimal> spare = new LinkedHashMap<>();
        for (int n = 0; n < types.size(); n++) {
            FilterTally tally = filters(before).get(types.get(n).id());
            BigDecimal count = BigDecimal.valueOf(tally == null ? 0 : tally.installed());
            BigDecimal permitted = BigDecimal.valueOf(room.permits(pods.get(n)));
            types.get(n).resources().forEach((name, need) -> {
                used.merge(name, BigDecimal.valueOf(need).multiply(count), BigDecimal::add);
                FilterPod.kubernetesName(name)
                        .or(() -> Optional.of(name).filter(AddedResources::isOfHosts))
                        .map(room.pool()::get)
                        .or(() -> name.startsWith(AddedResources.ROOM_FOR) ? Optional.of(permitted) : Optional.empty())
                        .ifPresent(amount -> spare.put(name, amount));
            });
        }
        Map<String, Double> resources = new LinkedHashMap<>(before.resources());
        resources.keySet().removeIf(ClusterOverlay::isOurs);
        used.forEach((name, amount) -> {
            if (spare.containsKey(name) || amount.signum() > 0) {
                resources.merge(
                        name,
                        amount.add(spare.getOrDefault(name, BigDecimal.ZERO)).doubleValue(),
                        Math::max);
            }
        });
        return resources;
    }

    private static boolean isOurs(String resource) {
        return AddedResources.includes(resource)
                || FilterPod.kubernetesName(resource).isPresent();
    }

    private void report(Consumer<String> warnings) {
        listing.report(warnings);
        sites.report(warnings);
        occupancy.report(warnings);
        List<String> overruled = instance.nodes().stream()
                .filter(node -> node.resources().keySet().stream().anyMatch(ClusterOverlay::isOurs)
                        || node.installed().values().stream().anyMatch(count -> count > 0))
                .map(Node::id)
                .toList();
        if (!overruled.isEmpty()) {
            warnings.accept("it overrules the compute and the installed NFVs that the other files give to "
                    + Names.quoted(overruled) + ".");
        }
        typeWarnings.forEach(warnings);
        reportHosts(warnings);
        if (pods.size() > 1) {
            reportHeldBack(warnings);
        }
    }

    private void reportHosts(Consumer<String> warnings) {
        List<Host> hosts = instance.nodes().stream()
                .flatMap(node -> sites.hosts(node).stream())
                .toList();
        List<String> windows =
                hosts.stream().filter(Host::windows).map(Host::name).toList();
        if (!windows.isEmpty() && pods.stream().noneMatch(pod -> pod.hosts().windows())) {
            warnings.accept("hosts run Windows, and so have no room for filters: " + Names.quoted(windows) + ".");
        }
        for (FilterPod pod : pods) {
            List<Host> admitted = hosts.stream().filter(pod.hosts()::admits).toList();
            if (admitted.isEmpty() && !pod.hosts().equals(HostChoice.PLAIN)) {
                warnings.accept("no host suits the template of "
                        + Words.quote(pod.type().id()) + ". Check its nodeSelector, node affinity and tolerations.");
            }
        }
        Set<String> processors = instance.nodes().stream()
                .flatMap(node -> occupancy.usable(node).stream())
                .map(host -> host.labels().getOrDefault(Host.ARCHITECTURE_LABEL, ""))
                .filter(processor -> !processor.isEmpty())
                .collect(Collectors.toCollection(TreeSet::new));
        if (processors.size() > 1) {
            warnings.accept("the hosts have the processors " + Names.quoted(processors)
                    + ", and all count as room. If the filter's image lacks one," + " select " + Host.ARCHITECTURE_LABEL
                    + " in its template, and give that with --template.");
        }
    }

    private void reportHeldBack(Consumer<String> warnings) {
        List<String> losses = new ArrayList<>();
        for (Node node : instance.nodes()) {
            for (FilterPod pod : pods) {
                long fit = SiteRoom.fit(free(node), pod);
                long permitted = room(node).permits(pod);
                if (permitted < fit) {
                    losses.add(Words.quote(node.id()) + " takes " + permitted + " of "
                            + Words.quote(pod.type().id()) + " where " + fit + " alone would fit");
                }
            }
        }
        warnings.accept("with several NFV types, a site with several hosts gives away room, so that every mix can"
                + " be scheduled in any order. A plan may cost more than it must, or none be found"
                + (losses.isEmpty() ? "" : ": " + Names.list(losses)) + ".");
    }

    /** What is free on each of a node's hosts that takes new filters. */
    private List<ResourceList> free(Node node) {
        return free.computeIfAbsent(
                node.id(),
                id -> occupancy.usable(node).stream().map(occupancy::free).toList());
    }

    private SiteRoom room(Node node) {
        return rooms.computeIfAbsent(node.id(), id -> SiteRoom.of(free(node), pods, enough));
    }
}
