package io.nfvplacer.operations.kubernetes;

import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.json.JsonInput;
import io.nfvplacer.io.text.Place;
import io.nfvplacer.io.text.Text;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What {@code kubectl get nodes,pods -A -o json} prints. Immutable once it is read. */
public final class ClusterListing {
    static final String REMEDY = "Give the output of kubectl get nodes,pods -A -o json.";

    private final Place place;
    private final Map<String, Host> hosts = new LinkedHashMap<>();
    private final List<Pod> pods = new ArrayList<>();
    private final Set<FilterLabels> deployments = new LinkedHashSet<>();

    private ClusterListing(Place place) {
        this.place = place;
    }

    /** Reads a listing, one item at a time. */
    public static ClusterListing read(Text text) {
        var listing = new ClusterListing(Place.of(text.name()));
        String head = text.head(1000).stripLeading();
        if (!head.isEmpty() && !head.startsWith("{")) {
            throw listing.place.fault("this is not a listing in JSON. " + REMEDY);
        }
        JsonInput.read(text, in -> {
            in.members(key -> {
                if (key.equals("items")) {
                    in.elements(() -> listing.add(ApiJson.read(in)));
                } else {
                    in.skip();
                }
            });
            return listing;
        });
        if (listing.hosts.isEmpty()) {
            throw listing.place.fault("it lists no hosts. " + REMEDY);
        }
        return listing;
    }

    private void add(ApiValue item) {
        if (item.get("kind").is("Node")) {
            Host host = Host.read(item);
            if (host.name().isEmpty()) {
                throw item.fault("a host has no name, so its pods cannot be found. " + REMEDY);
            }
            if (hosts.putIfAbsent(host.name(), host) != null) {
                throw item.fault("the host " + Words.quote(host.name()) + " is listed twice. " + REMEDY);
            }
            return;
        }
        if (item.get("kind").is("Pod")) {
            pods.add(Pod.read(item));
        }
        if (item.get("kind").is("Pod") || item.get("kind").is("Deployment")) {
            FilterLabels.read(item).ifPresent(deployments::add);
        }
    }

    Place place() {
        return place;
    }

    Collection<Host> hosts() {
        return hosts.values();
    }

    List<Pod> pods() {
        return pods;
    }

    /** Our Deployments that are listed, or that left a pod in any state. */
    Set<FilterLabels> deployments() {
        return deployments;
    }
}
