package io.nfvplacer.operations.kubernetes;

import io.nfvplacer.NfvType;
import io.nfvplacer.Node;
import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.text.Place;
import io.nfvplacer.operations.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A template that is sized for one NFV type, from which that type's Deployment at each node is made. */
final class TypeDeployment {
    private static final Pattern PERCENTAGE = Pattern.compile("(\\d{1,3})%");

    private final ApiValue document;
    private final NfvType type;
    private final String siteLabel;
    private final Consumer<String> warnings;

    TypeDeployment(DeploymentTemplate template, NfvType type, String siteLabel, Consumer<String> warnings) {
        this.type = type;
        this.siteLabel = siteLabel;
        this.warnings = warning -> warnings.accept(template.place() + ": " + warning);
        document = template.copy();
        ApiValue spec = document.get("spec", "template", "spec");
        // Each Deployment sets these anew, so a placeholder in them does no harm.
        spec.get("nodeSelector").members().computeIfPresent(siteLabel, (key, old) -> ApiValue.scalar(old.place(), ""));
        Stream.of(document.get("metadata", "labels"), document.get("spec", "template", "metadata", "labels"))
                .filter(labels -> !labels.get(ObjectNames.TYPE_LABEL).isAbsent()
                        || !labels.get(ObjectNames.NODE_LABEL).isAbsent())
                .forEach(new FilterLabels("", "")::addTo);
        warnOfConstraints(spec);
        new PodSizing(spec, FilterPod.of(type, warnings), this.warnings).apply();
        ApiRules.check(document);
        // By default a new pod must be ready before an old one stops, and a full site has no room for it.
        ApiValue strategy = document.get("spec", "strategy");
        if (!strategy.get("type").is("Recreate")
                && strategy.get("rollingUpdate").members().isEmpty()) {
            document.open("spec", "strategy")
                    .put("type", "RollingUpdate")
                    .open("rollingUpdate")
                    .put("maxSurge", 0)
                    .put("maxUnavailable", 1);
        }
    }

    String namespace() {
        return document.get("metadata", "namespace").text();
    }

    /**
     * The Deployment at a node. Its pod template does not depend on the count, so scaling restarts nothing. It shares
     * all that it does not change with those of the other nodes.
     *
     * @param site the value of the site label
     */
    ApiValue at(Node node, String site, long replicas) {
        ApiValue deployment = document.shallowCopy();
        var labels = FilterLabels.of(node.id(), type.id());
        labels.addTo(deployment
                .open("metadata")
                .put("name", ObjectNames.deployment(node.id(), type.id()))
                .open("labels"));
        // A label cannot hold every id.
        deployment
                .open("metadata", "annotations")
                .put(ObjectNames.NODE_LABEL, node.id())
                .put(ObjectNames.TYPE_LABEL, type.id());

        ApiValue spec = deployment.open("spec").put("replicas", replicas);
        spec.members().remove("selector");
        labels.addTo(spec.open("selector", "matchLabels"));
        labels.addTo(spec.open("template", "metadata", "labels"));
        spec.open("template", "spec", "nodeSelector").put(siteLabel, site);
        if (node.resources().containsKey(AddedResources.WINDOWS_HOSTS)) {
            avoidWindows(spec.open("template", "spec"));
        }
        warnOfStrategy(spec.get("strategy"), replicas);
        // The long part reads best at the end.
        for (String key : List.of("strategy", "template")) {
            ApiValue member = spec.get(key);
            spec.members().remove(key);
            spec.members().put(key, member);
        }
        return deployment;
    }

    /** The scheduler does not look at a pod's operating system. NotIn also takes a host that lacks the label. */
    private static void avoidWindows(ApiValue spec) {
        if (HostChoice.isForWindows(spec)
                || !spec.get("nodeSelector", Host.OS_LABEL).isAbsent()) {
            return;
        }
        Place place = spec.place();
        ApiValue rule = ApiValue.map(place)
                .put("key", Host.OS_LABEL)
                .put("operator", "NotIn")
                .put("values", List.of(ApiValue.scalar(place, Host.WINDOWS)));
        ApiValue required = spec.open("affinity", "nodeAffinity", HostChoice.REQUIRED);
        List<ApiValue> terms = required.get("nodeSelectorTerms").elements();
        required.put(
                "nodeSelectorTerms",
                (terms.isEmpty() ? List.of(ApiValue.map(place)) : terms)
                        .stream()
                                .map(term -> term.shallowCopy()
                                        .put(
                                                "matchExpressions",
                                                Stream.concat(
                                                                term.get("matchExpressions").elements().stream(),
                                                                Stream.of(rule))
                                                        .toList()))
                                .toList());
    }

    /** Kubernetes rounds a percentage of unavailable pods down, and takes 1 if no pod may be added either. */
    private void warnOfStrategy(ApiValue strategy, long replicas) {
        String unavailable = strategy.get("rollingUpdate", "maxUnavailable").text();
        Matcher share = PERCENTAGE.matcher(unavailable.isEmpty() ? "25%" : unavailable);
        boolean stopsNone =
                share.matches() ? replicas * Integer.parseInt(share.group(1)) < 100 : unavailable.equals("0");
        boolean addsNone = strategy.get("rollingUpdate", "maxSurge").text().matches("0%?");
        if (replicas > 0 && !strategy.get("type").is("Recreate") && stopsNone && !addsNone) {
            warnings.accept(
                    "its strategy starts a new pod before it stops an old one, so a change of the template cannot"
                            + " roll out on a full site. Remove the strategy, or set maxUnavailable to 1.");
        }
    }

    private void warnOfConstraints(ApiValue spec) {
        List<String> known = new ArrayList<>();
        spec.get("nodeSelector").members().forEach((key, value) -> {
            if (!key.equals(siteLabel) && !(key.equals(Host.OS_LABEL) && value.is("linux"))) {
                known.add("nodeSelector " + Words.quote(key));
            }
        });
        List<String> unknown = new ArrayList<>();
        spec.get("affinity").members().forEach((kind, rule) -> {
            if (!rule.get(HostChoice.REQUIRED).isAbsent()) {
                (kind.equals("nodeAffinity") ? known : unknown).add(Words.printable(kind));
            }
        });
        if (!PodRequests.hostPorts(spec).isEmpty()) {
            known.add("a port of the host");
        }
        if (spec.get("os", "name").is(Host.WINDOWS)) {
            known.add("Windows");
        }
        if (spec.get("topologySpreadConstraints").elements().stream()
                .anyMatch(rule -> !rule.get("whenUnsatisfiable").is("ScheduleAnyway"))) {
            unknown.add("topologySpreadConstraints");
        }
        Stream.of("schedulingGates", "resourceClaims")
                .filter(field -> !spec.get(field).elements().isEmpty())
                .forEach(unknown::add);
        if (!known.isEmpty() && !AddedResources.isNeededBy(type, AddedResources.HOSTS_FOR)) {
            warnOfConstraints(known, "Give the template to import too, with --template.");
        }
        if (!unknown.isEmpty()) {
            warnOfConstraints(unknown, "Give the site label only to hosts that suit.");
        }
    }

    private void warnOfConstraints(List<String> constraints, String remedy) {
        warnings.accept("the plan does not know that the template narrows the choice of hosts ("
                + Names.list(constraints) + "), so filters may stay pending. " + remedy);
    }
}
