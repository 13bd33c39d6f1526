package io.nfvplacer.operations.kubernetes;

import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.text.Place;
import io.nfvplacer.operations.text.Names;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The user's Deployment, from which one is made for each node and type. */
final class DeploymentTemplate {
    /** What the API server adds, and what would tie a copy to the object that the template was saved from. */
    private static final Set<String> SERVER_SET = Set.of(
            "uid", "resourceVersion", "generation", "creationTimestamp", "generateName", "managedFields", "selfLink");

    private final ApiValue document;

    DeploymentTemplate(ApiValue document) {
        this.document = document;
        if (!document.isMap() || !document.get("kind").text().equals("Deployment")) {
            throw document.fault("this is not a Deployment. Give one with \"kind: Deployment\", and apply other"
                    + " objects on their own.");
        }
        if (podSpec(document).get("containers").elements().isEmpty()) {
            throw document.fault("it has no container. Add the filter's under spec.template.spec.containers.");
        }
        for (ApiValue container : podSpec(document).get("containers").elements()) {
            if (container.get("name").text().isEmpty()
                    || container.get("image").text().isEmpty()) {
                throw container.fault("a container lacks its name or its image. Give both.");
            }
        }
        if (!podSpec(document).get("nodeName").text().isEmpty()) {
            throw podSpec(document).get("nodeName").fault("nodeName would put every filter on one host. Remove it.");
        }
        if (document.get("spec", "paused").is("true")) {
            throw document.get("spec", "paused").fault("a paused Deployment starts no filter. Remove \"paused\".");
        }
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

    /** The Deployment of a type at a node. Its pod template does not depend on the count, so scaling restarts nothing. */
    ApiValue deployment(FilterPod pod, String node, SiteSelector site, long replicas, Consumer<String> warnings) {
        ApiValue deployment = ApiValue.map(place()).put("apiVersion", "apps/v1");
        document.copy().members().forEach(deployment.members()::putIfAbsent);
        deployment.members().remove("status");
        var labels = FilterLabels.of(node, pod.type().id());

        ApiValue metadata = deployment.open("metadata");
        metadata.members().keySet().removeAll(SERVER_SET);
        labels.addTo(
                metadata.put("name", ObjectNames.deployment(node, pod.type().id()))
                        .open("labels"));
        // A label cannot hold every id.
        metadata.open("annotations")
                .put(ObjectNames.NODE_LABEL, node)
                .put(ObjectNames.TYPE_LABEL, pod.type().id());

        ApiValue spec = deployment.open("spec").put("replicas", replicas);
        spec.members().remove("selector");
        labels.addTo(spec.open("selector", "matchLabels"));
        labels.addTo(spec.open("template", "metadata", "labels"));
        warnOfConstraints(site, warnings);
        podSpec(deployment).open("nodeSelector").put(site.label(), site.value());
        new PodSizing(podSpec(deployment), pod, warnings).apply();
        // The long part reads best at the end.
        ApiValue template = spec.get("template");
        spec.members().remove("template");
        spec.members().put("template", template);
        return deployment;
    }

    private void warnOfConstraints(SiteSelector site, Consumer<String> warnings) {
        ApiValue spec = podSpec(document);
        List<String> constraints = Stream.of(
                        spec.get("nodeSelector").members().keySet().stream()
                                .filter(key -> !key.equals(site.label()))
                                .map(key -> "nodeSelector " + Words.quote(key)),
                        spec.get("affinity").members().entrySet().stream()
                                .filter(rule -> !rule.getValue()
                                        .get("requiredDuringSchedulingIgnoredDuringExecution")
                                        .isAbsent())
                                .map(rule -> Words.printable(rule.getKey())),
                        spec.get("topologySpreadConstraints").elements().stream()
                                .filter(rule -> !rule.get("whenUnsatisfiable").is("ScheduleAnyway"))
                                .map(rule -> "topologySpreadConstraints"),
                        spec.get("containers").elements().stream()
                                .flatMap(container -> container.get("ports").elements().stream())
                                .filter(port -> spec.get("hostNetwork").is("true")
                                        || !port.get("hostPort").isAbsent())
                                .map(port -> "a port of the host"))
                .flatMap(found -> found)
                .distinct()
                .toList();
        if (!constraints.isEmpty()) {
            warnings.accept(
                    "the plan does not know that the template narrows the choice of hosts (" + Names.list(constraints)
                            + "), so filters may stay pending. Give the site label only to hosts that suit.");
        }
    }

    private static ApiValue podSpec(ApiValue deployment) {
        return deployment.get("spec", "template", "spec");
    }
}
