package io.nfvplacer.operations.kubernetes;

import io.nfvplacer.internal.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The hosts on which a pod can run, by its operating system, tolerations, node selector and required node affinity.
 *
 * @param terms a host must meet every requirement of one of them
 */
record HostChoice(boolean windows, List<Toleration> tolerations, List<List<Requirement>> terms) {
    /** That of a pod which says nothing about hosts. */
    static final HostChoice PLAIN = new HostChoice(false, List.of(), List.of(List.of()));

    static final String REQUIRED = "requiredDuringSchedulingIgnoredDuringExecution";

    private static final Set<String> OPERATORS = Set.of("In", "NotIn", "Exists", "DoesNotExist", "Gt", "Lt");

    /** An empty key or effect stands for any. */
    record Toleration(String key, boolean anyValue, String value, String effect) {
        boolean tolerates(Host.Taint taint) {
            return (key.isEmpty() || key.equals(taint.key()))
                    && (anyValue || value.equals(taint.value()))
                    && (effect.isEmpty() || effect.equals(taint.effect()));
        }
    }

    /** A condition on one of a host's labels, or on its name. */
    record Requirement(boolean onName, String key, String operator, List<String> values) {
        boolean holds(Host host) {
            String value = onName ? host.name() : host.labels().get(key);
            return switch (operator) {
                case "In" -> value != null && values.contains(value);
                case "NotIn" -> value == null || !values.contains(value);
                case "Exists" -> value != null;
                case "DoesNotExist" -> value == null;
                default -> value != null && compares(value);
            };
        }

        private boolean compares(String value) {
            try {
                int order = Long.compare(Long.parseLong(value), Long.parseLong(String.join(" ", values)));
                return operator.equals("Gt") ? order > 0 : order < 0;
            } catch (NumberFormatException matchesNoHost) {
                return false;
            }
        }
    }

    /** Reads a pod's spec. Its selector of the site label does not count, since the manifests replace it. */
    static HostChoice read(ApiValue spec, String siteLabel) {
        List<Requirement> selector = spec.get("nodeSelector").members().entrySet().stream()
                .filter(label -> !label.getKey().equals(siteLabel))
                .map(label -> new Requirement(
                        false, label.getKey(), "In", List.of(label.getValue().text())))
                .toList();
        ApiValue affinity = spec.get("affinity", "nodeAffinity", REQUIRED);
        // An empty term matches no host.
        List<List<Requirement>> terms = affinity.isAbsent()
                ? List.of(selector)
                : affinity.get("nodeSelectorTerms").elements().stream()
                        .map(HostChoice::requirements)
                        .filter(term -> !term.isEmpty())
                        .map(term ->
                                Stream.concat(selector.stream(), term.stream()).toList())
                        .toList();
        List<Toleration> tolerations = spec.get("tolerations").elements().stream()
                .map(rule -> new Toleration(
                        rule.get("key").text(),
                        rule.get("operator").is("Exists"),
                        rule.get("value").text(),
                        rule.get("effect").text()))
                .toList();
        return new HostChoice(isForWindows(spec), tolerations, terms);
    }

    static boolean isForWindows(ApiValue spec) {
        return spec.get("os", "name").is(Host.WINDOWS)
                || spec.get("nodeSelector", Host.OS_LABEL).is(Host.WINDOWS);
    }

    private static List<Requirement> requirements(ApiValue term) {
        List<Requirement> requirements = new ArrayList<>();
        for (String list : List.of("matchExpressions", "matchFields")) {
            for (ApiValue rule : term.get(list).elements()) {
                String operator = rule.get("operator").text();
                if (!OPERATORS.contains(operator)) {
                    throw rule.fault(Words.quote(operator)
                            + " is no operator of node affinity. Give In, NotIn, Exists, DoesNotExist, Gt or Lt.");
                }
                requirements.add(new Requirement(
                        list.equals("matchFields"),
                        rule.get("key").text(),
                        operator,
                        rule.get("values").elements().stream()
                                .map(ApiValue::text)
                                .toList()));
            }
        }
        return requirements;
    }

    /** Whether a new pod may be scheduled on a host, and can run there. */
    boolean admits(Host host) {
        return host.schedulable()
                && host.windows() == windows
                && host.taints().stream()
                        .allMatch(taint -> tolerations.stream().anyMatch(rule -> rule.tolerates(taint)))
                && terms.stream().anyMatch(term -> term.stream().allMatch(rule -> rule.holds(host)));
    }
}
