package io.nfvplacer.operations;

import io.nfvplacer.Instance;
import io.nfvplacer.io.ComputeSource;
import io.nfvplacer.io.Input;
import io.nfvplacer.io.text.Content;
import io.nfvplacer.operations.kubernetes.ClusterListing;
import io.nfvplacer.operations.kubernetes.ClusterOverlay;
import io.nfvplacer.operations.kubernetes.ClusterSettings;
import io.nfvplacer.operations.kubernetes.ObjectNames;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;

/**
 * A Kubernetes cluster's free room, host by host, and the filters that {@link ManifestWriter}'s Deployments run on it.
 * Immutable.
 *
 * <pre>{@code
 * Imported imported = Importer.of(Input.of(links))
 *         .withTypes(Input.of(types))
 *         .withCompute(Cluster.read(Input.of(listing)))
 *         .read();
 * }</pre>
 */
public final class Cluster implements ComputeSource {
    private final ClusterListing listing;
    private final ClusterSettings settings;

    private Cluster(ClusterListing listing, ClusterSettings settings) {
        this.listing = listing;
        this.settings = settings;
    }

    /**
     * Reads what {@code kubectl get nodes,pods -A -o json} prints.
     *
     * @throws io.nfvplacer.InvalidInputException at the first fault, with its line
     */
    public static Cluster read(Input listing) {
        return read(listing.open(), listing.name());
    }

    /** Like {@link #read(Input)}, for a file that may be larger than an {@link Input}, since it is not held. */
    public static Cluster read(Path listing) {
        return Content.open(listing, stream -> read(stream, listing.toString()));
    }

    /** Like {@link #read(Path)}, from a stream, which is read to its end and left open. */
    public static Cluster read(InputStream listing, String name) {
        return new Cluster(
                ClusterListing.read(listing, name), new ClusterSettings(ObjectNames.ZONE, List.of(), Instant.now()));
    }

    /** Sets the host label whose value is a node's id; the default is {@code topology.kubernetes.io/zone}. */
    public Cluster withSiteLabel(String key) {
        return new Cluster(
                listing, new ClusterSettings(ObjectNames.siteLabel(key), settings.templates(), settings.time()));
    }

    /**
     * Sets the filters' Deployments, as for {@link ManifestWriter#of}. Then the room follows their node selector, required
     * node affinity, tolerations and host ports, and only pods in their namespace count as filters.
     */
    public Cluster withTemplates(List<Input> templates) {
        return new Cluster(
                listing, new ClusterSettings(settings.siteLabel(), Inputs.texts(templates), settings.time()));
    }

    /**
     * Sets when the listing was made; the default is when it was read. A filter that is not ready five minutes after it
     * started is down.
     */
    public Cluster withTime(Instant time) {
        return new Cluster(listing, new ClusterSettings(settings.siteLabel(), settings.templates(), time));
    }

    /** The state of the filters, for each of the instance's nodes and types that has a Deployment, in the nodes' order. */
    public List<FilterCount> filters(Instance instance) {
        var overlay = new ClusterOverlay(listing, instance, settings);
        return instance.nodes().stream()
                .flatMap(node -> overlay.filters(node).entrySet().stream()
                        .map(type -> new FilterCount(node.id(), type.getKey(), type.getValue())))
                .toList();
    }

    /**
     * The instance with this cluster's room and running filters in place of its own, such that every plan for it can be
     * scheduled. With one NFV type that is exact. With several, some room is given away, which a warning says, and the
     * types get resources of their own that express the limits.
     */
    @Override
    public Instance equip(Instance instance, Consumer<String> warnings) {
        return new ClusterOverlay(listing, instance, settings).apply(warnings);
    }
}
