package io.nfvplacer.operations.kubernetes;

import io.nfvplacer.Instance;
import io.nfvplacer.InvalidInputException;
import io.nfvplacer.NfvType;
import io.nfvplacer.Node;
import io.nfvplacer.Placement;
import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.text.InputLimit;
import io.nfvplacer.io.text.Place;
import io.nfvplacer.io.text.Text;
import io.nfvplacer.operations.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The Deployments that run given numbers of filters. Immutable. */
public final class Deployments {
    private final List<ApiValue> items = new ArrayList<>();
    private final List<Placement> replicas = new ArrayList<>();

    /**
     * Makes one for each entry, in their order. A warning may be told more than once.
     *
     * @param working how many filters should work at each node
     */
    public Deployments(
            Instance instance,
            List<Placement> working,
            List<Text> templates,
            String siteLabel,
            Consumer<String> warnings) {
        var choice = new TemplateChoice(templates, instance.nfvTypes(), warnings);
        Map<String, String> sites = ObjectNames.sites(instance);
        Map<String, Node> nodes = instance.nodes().stream().collect(Collectors.toMap(Node::id, Function.identity()));
        Map<String, NfvType> types =
                instance.nfvTypes().stream().collect(Collectors.toMap(NfvType::id, Function.identity()));
        Map<String, TypeDeployment> byType = new HashMap<>();
        long size = 0;
        for (Placement entry : working) {
            Node node = Objects.requireNonNull(nodes.get(entry.node()));
            String site = Objects.requireNonNull(sites.get(entry.node()));
            if (entry.count() > 0 && !site.equals(entry.node())) {
                warnings.accept("no label can hold " + Words.quote(entry.node()) + ", so its filters go to hosts with "
                        + siteLabel + "=" + site + ".");
            }
            TypeDeployment deployment = byType.computeIfAbsent(
                    entry.type(),
                    id -> new TypeDeployment(
                            choice.of(id), Objects.requireNonNull(types.get(id)), siteLabel, warnings));
            long count = replicas(entry, node, deployment.namespace(), warnings);
            ApiValue item = deployment.at(node, site, count);
            size += ApiJson.indentedSize(item);
            InputLimit.MANIFESTS.check(size, choice.of(entry.type())::place);
            replicas.add(new Placement(entry.node(), entry.type(), count));
            items.add(item);
        }
    }

    /** A Deployment counts its pods that are down, and has no say over those in another namespace. */
    private static long replicas(Placement working, Node node, String namespace, Consumer<String> warnings) {
        String filters = Words.quote(working.type()) + " at " + Words.quote(working.node());
        long down = working.count() == 0 ? 0 : node.down().getOrDefault(working.type(), 0L);
        if (working.count() > Integer.MAX_VALUE - down) {
            throw new InvalidInputException(
                    "", "no Deployment can have so many replicas of " + filters + ". Check the units of the volumes.");
        }
        if (down > 0) {
            warnings.accept("the replicas of " + filters + " include " + down + " that " + (down == 1 ? "is" : "are")
                    + " down, so that " + working.count() + " can work.");
        }
        Map<String, Long> elsewhere = AddedResources.filtersByNamespace(node, working.type());
        if (namespace.isEmpty()) {
            if (elsewhere.size() > 1) {
                warnings.accept(
                        "the filters of " + filters + " are in the namespaces " + Names.quoted(elsewhere.keySet())
                                + ", and the template names none, so all count as its replicas and some may stay pending. Give it a namespace.");
            }
            return working.count() + down;
        }
        elsewhere.remove(namespace);
        long others = elsewhere.values().stream().mapToLong(Long::longValue).sum();
        if (others > 0) {
            warnings.accept("the plan counted " + others + " of " + filters + " in the namespace "
                    + Names.quoted(elsewhere.keySet())
                    + ", but the template's is " + Words.quote(namespace)
                    + ". They are left out of the replicas, and no manifest will stop them."
                    + " If they are not yours, give the template to import too, with --template.");
        }
        return Math.max(0, working.count() + down - others);
    }

    /** The replicas of each Deployment, in their order. */
    public List<Placement> replicas() {
        return List.copyOf(replicas);
    }

    /** One YAML document each. */
    public String toYaml() {
        return items.isEmpty() ? "# No filter runs, and none is needed.\n" : YamlWriter.write(items);
    }

    /** One Kubernetes List. */
    public String toJson() {
        return ApiJson.write(ApiValue.map(Place.of(""))
                .put("apiVersion", "v1")
                .put("kind", "List")
                .put("items", items));
    }
}
