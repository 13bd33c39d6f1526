package io.nfvplacer.operations;

import io.nfvplacer.Instance;
import io.nfvplacer.io.ComputeSource;
import io.nfvplacer.io.Input;
import io.nfvplacer.io.text.Text;
import io.nfvplacer.operations.kubernetes.ClusterListing;
import io.nfvplacer.operations.kubernetes.ClusterOverlay;
import io.nfvplacer.operations.kubernetes.ObjectNames;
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
    private final String siteLabel;

    private Cluster(ClusterListing listing, String siteLabel) {
        this.listing = listing;
        this.siteLabel = siteLabel;
    }

    /**
     * Reads what {@code kubectl get nodes,pods -A -o json} prints.
     *
     * @throws io.nfvplacer.InvalidInputException at the first fault, with its line
     */
    public static Cluster read(Input listing) {
        return new Cluster(ClusterListing.read(Text.unicode(Inputs.content(listing))), ObjectNames.ZONE);
    }

    /** Sets the host label whose value is a node's id; the default is {@code topology.kubernetes.io/zone}. */
    public Cluster withSiteLabel(String key) {
        return new Cluster(listing, ObjectNames.siteLabel(key));
    }

    /**
     * The instance with this cluster's room and running filters in place of its own, such that every plan for it can be
     * scheduled. With one NFV type that is exact. With several, some room is given away, which a warning says, and the
     * types get resources of their own that express the limits.
     */
    @Override
    public Instance equip(Instance instance, Consumer<String> warnings) {
        return ClusterOverlay.apply(listing, instance, siteLabel, warnings);
    }
}
