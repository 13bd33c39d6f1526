package io.nfvplacer.operations;

import io.nfvplacer.Instance;
import io.nfvplacer.InvalidInputException;
import io.nfvplacer.Placement;
import io.nfvplacer.Solution;
import io.nfvplacer.io.Input;
import io.nfvplacer.io.text.Text;
import io.nfvplacer.operations.kubernetes.Deployments;
import io.nfvplacer.operations.kubernetes.ObjectNames;
import io.nfvplacer.operations.rollout.Replicas;
import io.nfvplacer.operations.rollout.RolloutCheck;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Writes the Kubernetes Deployments that carry out a solution, one for each node and NFV type. Immutable.
 *
 * <pre>{@code
 * String yaml = ManifestWriter.of(List.of(Input.of(template))).write(instance, solution).toYaml();
 * }</pre>
 */
public final class ManifestWriter {
    private final List<Text> templates;
    private final String siteLabel;

    private ManifestWriter(List<Text> templates, String siteLabel) {
        this.templates = templates;
        this.siteLabel = siteLabel;
    }

    /**
     * Starts from Deployments in YAML or JSON: one for all types, or one each. Then each names its type in the
     * annotation {@code nfvplacer.io/type}, or by its own name, or by its file's. Other objects are skipped.
     */
    public static ManifestWriter of(List<Input> templates) {
        return new ManifestWriter(Inputs.texts(templates), ObjectNames.ZONE);
    }

    /** Sets the host label whose value is a node's id, as in {@link Cluster#withSiteLabel}. */
    public ManifestWriter withSiteLabel(String key) {
        return new ManifestWriter(templates, ObjectNames.siteLabel(key));
    }

    /**
     * Audits the filters that the solution leaves running, and makes their Deployments. With bandwidths, that may need a backend.
     *
     * @throws InvalidInputException if the solution has no plan or belongs to another instance, or a template is unfit
     */
    public Manifests write(Instance instance, Solution solution) {
        if (!solution.hasPlan()) {
            throw new InvalidInputException(
                    "",
                    "the solution is " + solution.status() + " and has no plan, so the filters that run are best left"
                            + " as they are. Solve again with more room or time, or for the least leak with --budget.");
        }
        Set<String> warnings = new LinkedHashSet<>();
        List<Placement> replicas = Replicas.of(instance, solution);
        RolloutCheck.run(instance, solution, replicas, warnings::add);
        var deployments = new Deployments(instance, replicas, templates, siteLabel, warnings::add);
        if (replicas.isEmpty()) {
            warnings.add("no filter runs and none is needed, so there is nothing to apply.");
        }
        return new Manifests(deployments, deployments.replicas(), List.copyOf(warnings));
    }
}
