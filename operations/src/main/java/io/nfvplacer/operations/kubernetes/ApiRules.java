package io.nfvplacer.operations.kubernetes;

import io.nfvplacer.internal.text.Words;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The API server's rules on what a template most often gets wrong: names, labels, resources, and fields that a
 * Deployment's pod may not have. Other fields are passed on unchecked.
 */
final class ApiRules {
    private static final Pattern DNS_LABEL = Pattern.compile("[a-z0-9](?:[a-z0-9-]{0,61}[a-z0-9])?");

    private ApiRules() {}

    /** Makes text of a number or a {@code yes} where Kubernetes takes only text, which kubectl would refuse. */
    static void quoteText(ApiValue deployment) {
        ApiValue pod = deployment.get("spec", "template");
        for (ApiValue metadata : List.of(deployment.get("metadata"), pod.get("metadata"))) {
            Stream.of("labels", "annotations", "namespace").forEach(metadata::quote);
        }
        pod.get("spec").quote("nodeSelector");
        pod.get("spec", "tolerations").elements().forEach(toleration -> toleration.quote("value"));
        for (ApiValue term : pod.get("spec", "affinity", "nodeAffinity", HostChoice.REQUIRED, "nodeSelectorTerms")
                .elements()) {
            term.get("matchExpressions").elements().forEach(rule -> rule.quote("values"));
        }
        for (ApiValue container : containers(pod.get("spec"))) {
            Stream.of("name", "command", "args").forEach(container::quote);
            container.get("env").elements().forEach(variable -> variable.quote("value"));
        }
    }

    /** Refuses a Deployment that breaks a rule. */
    static void check(ApiValue deployment) {
        ApiValue namespace = deployment.get("metadata", "namespace");
        if (!namespace.text().isEmpty()) {
            checkName(namespace, "a namespace");
        }
        ApiValue spec = deployment.get("spec", "template", "spec");
        Stream.of(
                        deployment.get("metadata", "labels"),
                        deployment.get("spec", "template", "metadata", "labels"),
                        spec.get("nodeSelector"))
                .forEach(ApiRules::checkLabels);
        if (!Set.of("", "Always").contains(spec.get("restartPolicy").text())) {
            throw spec.get("restartPolicy").fault("a Deployment's pods always restart. Remove restartPolicy.");
        }
        for (String field : List.of("activeDeadlineSeconds", "ephemeralContainers")) {
            if (!spec.get(field).isAbsent()
                    && !(spec.get(field).isList() && spec.get(field).elements().isEmpty())) {
                throw spec.get(field).fault("a Deployment's pods may not have " + field + ". Remove it.");
            }
        }
        Set<String> names = new HashSet<>();
        for (ApiValue container : containers(spec)) {
            if (container.get("name").text().isEmpty()
                    || container.get("image").text().isEmpty()) {
                throw container.fault("a container lacks its name or its image. Give both.");
            }
            checkName(container.get("name"), "a container");
            if (!names.add(container.get("name").text())) {
                throw container.fault("two containers have the name "
                        + Words.quote(container.get("name").text()) + ". Rename one.");
            }
            checkResources(container.get("resources"));
        }
        checkWholePod(spec);
    }

    private static List<ApiValue> containers(ApiValue spec) {
        return Stream.of("initContainers", "containers")
                .flatMap(list -> spec.get(list).elements().stream())
                .toList();
    }

    private static void checkName(ApiValue name, String owner) {
        if (!DNS_LABEL.matcher(name.text()).matches()) {
            throw name.fault(Words.quote(name.text()) + " cannot be the name of " + owner
                    + ". Use up to 63 small letters, digits and hyphens.");
        }
    }

    private static void checkLabels(ApiValue labels) {
        labels.members().forEach((key, value) -> {
            if (!ObjectNames.isLabelKey(key) || !(value.text().isEmpty() || ObjectNames.isLabelValue(value.text()))) {
                throw value.fault(
                        Words.quote(key + "=" + value.text())
                                + " cannot be a label. Use up to 63 letters, digits, hyphens, underscores and dots, or make it an annotation.");
            }
        });
    }

    private static void checkResources(ApiValue resources) {
        ResourceList requests = ResourceList.read(resources.get("requests"));
        ResourceList limits = ResourceList.read(resources.get("limits"));
        for (String name : requests.max(limits).names()) {
            boolean both = !resources.get("requests", name).isAbsent()
                    && !resources.get("limits", name).isAbsent();
            int order = requests.get(name).compareTo(limits.get(name));
            if (Quantity.isExact(name) && !resources.get("requests", name).isAbsent() && order != 0) {
                throw resources.fault("Kubernetes needs a limit of " + Words.quote(name)
                        + " that equals the request. Give both alike.");
            }
            if (both && order > 0) {
                throw resources.fault("the request of " + Words.quote(name) + " is above its limit. Raise the limit.");
            }
            BigDecimal limit = limits.get(name);
            if (Quantity.inWholePages(name, limit).compareTo(limit) != 0
                    || (name.contains("/") && !Quantity.isWhole(limit))) {
                throw resources.fault("Kubernetes gives out " + Words.quote(name) + " only whole. Round it up.");
            }
            if (Quantity.isHugePages(name)
                    && Stream.of("cpu", "memory")
                            .allMatch(other -> resources.get("requests", other).isAbsent()
                                    && resources.get("limits", other).isAbsent())) {
                throw resources.fault(
                        "Kubernetes gives huge pages only together with cpu or memory. Add one of them here, or to the NFV type.");
            }
        }
    }

    private static void checkWholePod(ApiValue spec) {
        ApiValue resources = spec.get("resources");
        checkResources(resources);
        ResourceList requests = ResourceList.read(resources.get("requests"));
        ResourceList limits = ResourceList.read(resources.get("limits"));
        ResourceList needed = PodRequests.ofContainers(spec, PodRequests::ofContainer);
        for (String name : requests.max(limits).names()) {
            if (!PodRequests.isPodLevel(name)) {
                throw resources.fault(
                        "a pod as a whole may not have " + Words.quote(name) + ". Give it to a container.");
            }
            boolean above = needed.get(name).compareTo((requests.names().contains(name) ? requests : limits).get(name))
                            > 0
                    || (limits.names().contains(name)
                            && spec.get("containers").elements().stream()
                                    .anyMatch(container -> ResourceList.read(container.get("resources", "limits"))
                                                    .get(name)
                                                    .compareTo(limits.get(name))
                                            > 0));
            if (above) {
                throw resources.fault("the containers ask for more " + Words.quote(name)
                        + " than the pod as a whole. Raise the pod's, or remove it.");
            }
        }
    }
}
