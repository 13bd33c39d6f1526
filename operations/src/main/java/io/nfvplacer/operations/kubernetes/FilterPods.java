package io.nfvplacer.operations.kubernetes;

import io.nfvplacer.NfvType;
import io.nfvplacer.internal.text.Suggestion;
import io.nfvplacer.operations.text.Names;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/** Makes the pods of an instance's types for one cluster. */
final class FilterPods {
    private FilterPods() {}

    /** One for each type, in their order. */
    static List<FilterPod> of(
            List<NfvType> types, Collection<Host> hosts, ClusterSettings settings, Consumer<String> warnings) {
        Set<String> offered = new TreeSet<>();
        hosts.forEach(host -> offered.addAll(host.allocatable().names()));
        List<FilterPod> pods = types.stream()
                .map(type -> FilterPod.of(respelled(type, offered), warnings))
                .toList();
        Set<String> lacking = new LinkedHashSet<>();
        pods.forEach(pod -> lacking.addAll(pod.need().names()));
        lacking.removeAll(offered);
        if (!lacking.isEmpty()) {
            warnings.accept(
                    "no host offers " + Names.quoted(lacking) + ", so an NFV type that needs it cannot be started. "
                            + Suggestion.orElse(lacking.iterator().next(), offered, "Check the name."));
        }
        if (settings.templates().isEmpty()) {
            return pods;
        }
        // The manifests will say what was skipped in the templates.
        var templates = new TemplateChoice(settings.templates(), types, skipped -> {});
        Map<HostChoice, String> resources = new HashMap<>();
        return pods.stream()
                .map(pod -> pod.from(
                        templates.of(pod.type().id()),
                        settings.siteLabel(),
                        choice -> resources.computeIfAbsent(
                                choice,
                                first -> AddedResources.HOSTS_FOR + pod.type().id())))
                .toList();
    }

    /** The type with its extended resources in the hosts' letter case, where only one of theirs can be meant. */
    private static NfvType respelled(NfvType type, Set<String> offered) {
        Map<String, Double> needs = new LinkedHashMap<>();
        type.resources().forEach((name, need) -> {
            List<String> alike = name.contains("/") && !offered.contains(name)
                    ? offered.stream().filter(name::equalsIgnoreCase).toList()
                    : List.of();
            needs.merge(alike.size() == 1 ? alike.get(0) : name, need, Math::max);
        });
        return type.withResources(needs);
    }
}
