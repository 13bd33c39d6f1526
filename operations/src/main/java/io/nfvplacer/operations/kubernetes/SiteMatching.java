package io.nfvplacer.operations.kubernetes;

import io.nfvplacer.Instance;
import io.nfvplacer.Node;
import io.nfvplacer.internal.text.Suggestion;
import io.nfvplacer.internal.text.Words;
import io.nfvplacer.operations.text.Names;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * The hosts of each node. Unlike a table's names, a site must match to the letter: manifests are written from the
 * instance alone, and a nodeSelector that is nearly right selects no host.
 */
final class SiteMatching {
    private final String label;
    private final Map<String, String> siteOfNode;
    private final Map<String, List<Host>> hostsOfSite = new TreeMap<>();

    SiteMatching(Instance instance, Collection<Host> hosts, String label) {
        this.label = label;
        siteOfNode = ObjectNames.sites(instance);
        hosts.forEach(host -> hostsOfSite
                .computeIfAbsent(site(host), site -> new ArrayList<>())
                .add(host));
    }

    List<Host> hosts(Node node) {
        return hostsOfSite.getOrDefault(siteOfNode.get(node.id()), List.of());
    }

    boolean isAt(Host host, String node) {
        return site(host).equals(siteOfNode.get(node));
    }

    private String site(Host host) {
        return host.labels().getOrDefault(label, "");
    }

    void report(Consumer<String> warnings) {
        List<Host> unlabelled = hostsOfSite.getOrDefault("", List.of());
        if (!unlabelled.isEmpty()) {
            warnings.accept("hosts lack the label " + label + ", and are not used: "
                    + Names.quoted(unlabelled.stream().map(Host::name).toList())
                    + ". Label them, or name another label with --site-label.");
        }
        List<Map.Entry<String, String>> bare = siteOfNode.entrySet().stream()
                .filter(entry -> !hostsOfSite.containsKey(entry.getValue()))
                .toList();
        Set<String> known = Set.copyOf(siteOfNode.values());
        List<String> unknown = hostsOfSite.keySet().stream()
                .filter(site -> !site.isEmpty() && !known.contains(site))
                .toList();
        if (!unknown.isEmpty()) {
            List<String> wanted = bare.stream().map(Map.Entry::getValue).toList();
            String guess = Suggestion.orElse(unknown.get(0), wanted, "");
            warnings.accept("sites match no node, so their hosts are not used: " + Names.quoted(unknown)
                    + ". The value of " + label + " must be a node's id, to the letter."
                    + (guess.isEmpty() ? "" : " For " + Words.quote(unknown.get(0)) + ": " + guess));
        }
        if (!bare.isEmpty()) {
            warnings.accept("nodes have no host, and so no room for filters: "
                    + Names.list(bare.stream().map(SiteMatching::describe).toList()) + ".");
        }
    }

    private static String describe(Map.Entry<String, String> node) {
        return Words.quote(node.getKey())
                + (node.getKey().equals(node.getValue()) ? "" : " (as a site, " + node.getValue() + ")");
    }
}
