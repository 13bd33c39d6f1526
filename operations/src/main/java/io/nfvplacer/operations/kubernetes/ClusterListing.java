package io.nfvplacer.operations.kubernetes;

import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.text.InputLimit;
import io.nfvplacer.io.text.Place;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** What {@code kubectl get nodes,pods -A -o json} prints. Immutable once it is read. */
public final class ClusterListing {
    static final String REMEDY = "Give the output of kubectl get nodes,pods -A -o json.";

    private final Place place;
    private final Map<String, Host> hosts = new LinkedHashMap<>();
    private final List<Pod> pods = new ArrayList<>();
    private final Set<Deployment> deployments = new LinkedHashSet<>();
    /** Most pods are copies of a few, so they share their requests. */
    private final Map<ResourceList, ResourceList> requests = new HashMap<>();

    private long items;
    private long unknownItems;
    private long entries;
    private long characters;

    /** One of our Deployments. Its namespace is empty if the listing does not give it. */
    record Deployment(String namespace, FilterLabels labels) {}

    private ClusterListing(Place place) {
        this.place = place;
    }

    /** Reads a stream to its end, one item at a time, and leaves it open. */
    public static ClusterListing read(InputStream stream, String name) {
        var listing = new ClusterListing(Place.of(name));
        ListingReader.read(stream, name, listing::add);
        if (listing.hosts.isEmpty()) {
            throw listing.place.fault("it lists no hosts. " + REMEDY);
        }
        return listing;
    }

    private void add(ApiValue item) {
        InputLimit.LISTING_ITEMS.check(++items, item::place);
        switch (kind(item)) {
            case "node" -> addHost(item);
            case "pod" -> {
                Pod pod = Pod.read(item, amounts -> shared(amounts, item));
                hold(
                        pod.hostPorts().size(),
                        Stream.concat(Stream.of(pod.namespace(), pod.name(), pod.host()), pod.hostPorts().stream()),
                        item);
                pods.add(pod);
                addDeployment(item);
            }
            case "deployment" -> addDeployment(item);
            case "" -> unknownItems++;
            default -> {}
        }
    }

    /** The API server leaves out the kind of a list's items. kubectl adds it. */
    private static String kind(ApiValue item) {
        String stated = item.get("kind").text();
        if (!stated.isEmpty()) {
            return stated.toLowerCase(Locale.ROOT);
        }
        if (!item.get("spec", "containers").isAbsent()) {
            return "pod";
        }
        if (Stream.of("allocatable", "capacity", "nodeInfo")
                .anyMatch(key -> !item.get("status", key).isAbsent())) {
            return "node";
        }
        return item.get("spec", "selector").isAbsent() ? "" : "deployment";
    }

    private void addHost(ApiValue item) {
        Host host = Host.read(item);
        if (host.name().isEmpty()) {
            throw item.fault("a host has no name, so its pods cannot be found. " + REMEDY);
        }
        if (hosts.putIfAbsent(host.name(), host) != null) {
            throw item.fault("the host " + Words.quote(host.name()) + " is listed twice. " + REMEDY);
        }
        InputLimit.HOSTS.check(hosts.size(), item::place);
        hold(
                host.labels().size()
                        + host.taints().size()
                        + host.allocatable().names().size(),
                host.texts(),
                item);
    }

    private void addDeployment(ApiValue item) {
        FilterLabels.read(item).ifPresent(labels -> {
            var deployment = new Deployment(item.get("metadata", "namespace").text(), labels);
            deployments.add(deployment);
            hold(1, Stream.of(deployment.namespace, labels.node(), labels.type()), item);
        });
    }

    private ResourceList shared(ResourceList amounts, ApiValue item) {
        return requests.computeIfAbsent(amounts, first -> {
            hold(first.names().size(), first.names().stream(), item);
            return first;
        });
    }

    /** Counts what stays in memory, since the size of the file does not bound it. */
    private void hold(int moreEntries, Stream<String> texts, ApiValue item) {
        entries += moreEntries;
        characters += texts.mapToLong(String::length).sum();
        InputLimit.ENTRIES.check(entries, item::place);
        InputLimit.LISTING_NAMES.check(characters, item::place);
    }

    /** Says where the listing looks incomplete. */
    void report(Consumer<String> warnings) {
        List<String> namespaces =
                pods.stream().map(Pod::namespace).distinct().limit(2).toList();
        if (pods.isEmpty()) {
            warnings.accept("it lists no pods, so every host counts as empty. " + REMEDY);
        } else if (namespaces.size() == 1 && !Set.of("", "kube-system").contains(namespaces.get(0))) {
            // A new cluster has pods in kube-system alone.
            warnings.accept("all of its pods are in the namespace " + Words.quote(namespaces.get(0))
                    + ". If -A was left out, the other pods are missing, and their room counts as free. " + REMEDY);
        }
        if (unknownItems > 0) {
            warnings.accept("items have no kind, and look like neither a host nor a pod, so they were skipped: "
                    + unknownItems + ". " + REMEDY);
        }
    }

    Place place() {
        return place;
    }

    Collection<Host> hosts() {
        return hosts.values();
    }

    Optional<Host> host(String name) {
        return Optional.ofNullable(hosts.get(name));
    }

    List<Pod> pods() {
        return pods;
    }

    /** Our Deployments that are listed, or that left a pod in any state. */
    Set<Deployment> deployments() {
        return deployments;
    }
}
