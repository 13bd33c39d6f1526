package io.nfvplacer.operations;

import io.nfvplacer.Placement;
import io.nfvplacer.operations.kubernetes.Deployments;
import java.util.List;

/** What a {@link ManifestWriter} wrote. Immutable. */
public final class Manifests {
    private final Deployments deployments;
    private final List<Placement> replicas;
    private final List<String> warnings;

    Manifests(Deployments deployments, List<Placement> replicas, List<String> warnings) {
        this.deployments = deployments;
        this.replicas = replicas;
        this.warnings = warnings;
    }

    /**
     * The replicas of each Deployment, in their order: installed + placement − unneeded, which may be 0. Unless it is,
     * the node's NFVs that are down are added. Filters in another namespace than the template's are subtracted.
     */
    public List<Placement> replicas() {
        return replicas;
    }

    /** All that was changed in a template, or may keep a filter from running. One line each, and safe to print. */
    public List<String> warnings() {
        return warnings;
    }

    /** One YAML document for each Deployment. */
    public String toYaml() {
        return deployments.toYaml();
    }

    /** One Kubernetes {@code List}. */
    public String toJson() {
        return deployments.toJson();
    }
}
