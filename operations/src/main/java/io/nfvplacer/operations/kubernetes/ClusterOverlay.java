package io.nfvplacer.operations.kubernetes;

import io.nfvplacer.Attack;
import io.nfvplacer.Instance;
import io.nfvplacer.NfvType;
import io.nfvplacer.Node;
import io.nfvplacer.internal.text.Words;
import io.nfvplacer.operations.text.Names;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Gives an instance's nodes the room and the running filters of a cluster. */
public final class ClusterOverlay {
    /** Starts the name of a resource that only one type needs, by which a node can bar that type. */
    private static final String ROOM_FOR = "room for ";

    private final ClusterListing listing;
    private final Instance instance;
    private final List<FilterPod> pods;
    private final SiteMatching sites;
    private final Occupancy occupancy;
    private final Map<String, SiteRoom> rooms = new LinkedHashMap<>();

    private ClusterOverlay(ClusterListing listing, Instance instance, String siteLabel) {
        this.listing = listing;
        this.instance = instance;
        pods = instance.nfvTypes().stream().map(FilterPod::of).toList();
        sites = new SiteMatching(instance, listing.hosts(), siteLabel);
        occupancy = new Occupancy(listing, instance, pods, sites);
        double enough = instance.attacks().isEmpty()
                ? Double.POSITIVE_INFINITY
                : instance.attacks().stream().mapToDouble(Attack::volume).sum();
        instance.nodes().forEach(node -> rooms.put(node.id(), SiteRoom.of(occupancy.free(node), pods, enough)));
    }

    /** The instance in which no plan is unschedulable. */
    public static Instance apply(
            ClusterListing listing, Instance instance, String siteLabel, Consumer<String> warnings) {
        var overlay = new ClusterOverlay(listing, instance, siteLabel);
        overlay.report(warning -> warnings.accept(listing.place() + ": " + warning));
        List<NfvType> types = overlay.pods.stream().map(overlay::type).toList();
        return instance.toBuilder()
                .nfvTypes(types)
                .nodes(instance.nodes().stream()
                        .map(node -> overlay.node(node, types))
                        .toList())
                .build();
    }

    /** The type with the resources that its nodes' pools rely on. */
    private NfvType type(FilterPod pod) {
        Map<String, Double> needs = new LinkedHashMap<>(pod.type().resources());
        needs.keySet().removeIf(name -> name.startsWith(ROOM_FOR));
        if (pods.size() > 1 || pod.requests().names().isEmpty()) {
            needs.put(ResourceList.PODS, pod.need().get(ResourceList.PODS).doubleValue());
        }
        if (rooms.values().stream()
                .anyMatch(room -> room.permits(pod) == 0 && room.pool().holds(pod.need()) > 0)) {
            needs.put(ROOM_FOR + pod.type().id(), 1.0);
        }
        return pod.type().withResources(needs);
    }

    /** A node's resources include what its installed NFVs use. */
    private Node node(Node before, List<NfvType> types) {
        SiteRoom room = room(before);
        Map<String, Long> installed = occupancy.installed(before);
        Map<String, BigDecimal> used = new LinkedHashMap<>();
        Map<String, BigDecimal> free = new LinkedHashMap<>();
        for (int n = 0; n < types.size(); n++) {
            BigDecimal count =
                    BigDecimal.valueOf(installed.getOrDefault(types.get(n).id(), 0L));
            BigDecimal permitted = BigDecimal.valueOf(room.permits(pods.get(n)));
            types.get(n).resources().forEach((name, need) -> {
                used.merge(name, BigDecimal.valueOf(need).multiply(count), BigDecimal::add);
                FilterPod.kubernetesName(name)
                        .map(room.pool()::get)
                        .or(() -> name.startsWith(ROOM_FOR) ? Optional.of(permitted) : Optional.empty())
                        .ifPresent(amount -> free.put(name, amount));
            });
        }
        Map<String, Double> resources = new LinkedHashMap<>(before.resources());
        resources.keySet().removeIf(ClusterOverlay::isOurs);
        used.forEach((name, amount) -> {
            if (free.containsKey(name) || amount.signum() > 0) {
                resources.merge(
                        name,
                        amount.add(free.getOrDefault(name, BigDecimal.ZERO)).doubleValue(),
                        Math::max);
            }
        });
        Node node = stripped(before).withResources(resources);
        for (var entry : installed.entrySet()) {
            node = node.withInstalled(entry.getKey(), entry.getValue());
        }
        return node;
    }

    private static boolean isOurs(String resource) {
        return resource.startsWith(ROOM_FOR)
                || FilterPod.kubernetesName(resource).isPresent();
    }

    /** The node without its resources and installed NFVs. */
    private static Node stripped(Node before) {
        Node node = Node.of(before.id());
        node = before.label().map(node::withLabel).orElse(node);
        if (before.forwardingCapacity().isPresent()) {
            node = node.withForwardingCapacity(before.forwardingCapacity().getAsDouble());
        }
        return before.latitude().isPresent()
                ? node.withCoordinates(
                        before.latitude().getAsDouble(), before.longitude().getAsDouble())
                : node;
    }

    private void report(Consumer<String> warnings) {
        if (listing.pods().isEmpty()) {
            warnings.accept("it lists no pods, so every host counts as empty. " + ClusterListing.REMEDY);
        }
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
        Set<String> lacking = new LinkedHashSet<>();
        pods.forEach(pod -> lacking.addAll(pod.need().names()));
        listing.hosts().forEach(host -> lacking.removeAll(host.allocatable().names()));
        if (!lacking.isEmpty()) {
            warnings.accept("no host offers " + Names.quoted(lacking)
                    + ", so an NFV type that needs it cannot be started. Check the name.");
        }
        reportHeldBack(warnings);
    }

    private void reportHeldBack(Consumer<String> warnings) {
        List<String> losses = new ArrayList<>();
        for (Node node : instance.nodes()) {
            for (FilterPod pod : pods) {
                long fit = SiteRoom.fit(occupancy.free(node), pod);
                long permitted = room(node).permits(pod);
                if (permitted < fit) {
                    losses.add(Words.quote(node.id()) + " takes " + permitted + " of "
                            + Words.quote(pod.type().id()) + " where " + fit + " alone would fit");
                }
            }
        }
        if (pods.size() > 1) {
            warnings.accept("with several NFV types, a site with several hosts gives away room, so that every mix can"
                    + " be scheduled in any order. A plan may cost more than it must, or none be found"
                    + (losses.isEmpty() ? "" : ": " + Names.list(losses)) + ".");
        }
    }

    private SiteRoom room(Node node) {
        return Objects.requireNonNull(rooms.get(node.id()));
    }
}
