package io.nfvplacer.operations.kubernetes;

import io.nfvplacer.io.text.InputLimit;
import io.nfvplacer.io.text.Place;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The user's Deployment, without what ties it to the object that it was saved from. */
final class DeploymentTemplate {
    /** What the API server adds. An owner would take a copy for its own, or delete it. */
    private static final Set<String> SERVER_SET = Set.of(
            ("uid resourceVersion generation creationTimestamp generateName managedFields selfLink ownerReferences"
                            + " finalizers deletionTimestamp deletionGracePeriodSeconds")
                    .split(" "));

    /** The annotations by which controllers, kubectl, Helm and Argo CD keep track of one object. */
    private static final Pattern BOOKKEEPING = Pattern.compile("deployment\\.kubernetes\\.io/.*|meta\\.helm\\.sh/.*"
            + "|kubectl\\.kubernetes\\.io/last-applied-configuration|argocd\\.argoproj\\.io/tracking-id");

    private final ApiValue document;

    /** Takes the document over, and changes it. */
    DeploymentTemplate(ApiValue document) {
        this.document = document;
        if (podSpec().get("containers").elements().isEmpty()) {
            throw document.fault("it has no container. Add the filter's under spec.template.spec.containers.");
        }
        if (!podSpec().get("nodeName").text().isEmpty()) {
            throw podSpec().get("nodeName").fault("nodeName would put every filter on one host. Remove it.");
        }
        if (document.get("spec", "paused").is("true")) {
            throw document.get("spec", "paused").fault("a paused Deployment starts no filter. Remove \"paused\".");
        }
        document.members().remove("status");
        document.get("metadata").members().keySet().removeAll(SERVER_SET);
        document.get("metadata", "annotations").members().keySet().removeIf(BOOKKEEPING.asMatchPredicate());
        document.get("spec", "template", "metadata", "labels").members().remove("pod-template-hash");
        // The API server sets it from priorityClassName, and refuses a pod that has another.
        podSpec().members().remove("priority");
        ApiRules.quoteText(document);
        InputLimit.DEPLOYMENT.check(ApiJson.size(document), document::place);
    }

    Place place() {
        return document.place();
    }

    /** The NFV type that the template declares itself to be for; empty if it does not. */
    String declaredType() {
        return Stream.of("annotations", "labels")
                .map(key ->
                        document.get("metadata", key, ObjectNames.TYPE_LABEL).text())
                .filter(type -> !type.isEmpty())
                .findFirst()
                .orElse("");
    }

    String name() {
        return document.get("metadata", "name").text();
    }

    /** Empty if kubectl's context decides. */
    String namespace() {
        return document.get("metadata", "namespace").text();
    }

    /** The pod's spec, which must not be changed. */
    ApiValue podSpec() {
        return document.get("spec", "template", "spec");
    }

    /** A copy that may be changed, for the current version of the API. */
    ApiValue copy() {
        ApiValue deployment = ApiValue.map(place()).put("apiVersion", "apps/v1");
        document.copy().members().forEach(deployment.members()::putIfAbsent);
        return deployment.put("kind", "Deployment");
    }
}
