package io.nfvplacer.operations.kubernetes;

import io.nfvplacer.Instance;
import io.nfvplacer.Placement;
import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.text.Place;
import io.nfvplacer.io.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** The Deployments that run given numbers of filters. Immutable. */
public final class Deployments {
    private final List<ApiValue> items = new ArrayList<>();

    /** Makes one for each entry, in their order. A warning may be told more than once. */
    public Deployments(
            Instance instance,
            List<Placement> replicas,
            List<Text> templates,
            String siteLabel,
            Consumer<String> warnings) {
        var choice = new TemplateChoice(templates, instance.nfvTypes());
        Map<String, String> sites = ObjectNames.sites(instance);
        Map<String, FilterPod> pods = new HashMap<>();
        instance.nfvTypes().forEach(type -> pods.put(type.id(), FilterPod.of(type)));
        for (Placement entry : replicas) {
            var site = new SiteSelector(siteLabel, Objects.requireNonNull(sites.get(entry.node())));
            if (entry.count() > 0 && !site.value().equals(entry.node())) {
                warnings.accept("no label can hold " + Words.quote(entry.node()) + ", so its filters go to hosts with "
                        + siteLabel + "=" + site.value() + ".");
            }
            DeploymentTemplate template = choice.of(entry.type());
            items.add(template.deployment(
                    Objects.requireNonNull(pods.get(entry.type())),
                    entry.node(),
                    site,
                    entry.count(),
                    warning -> warnings.accept(template.place() + ": " + warning)));
        }
    }

    /** One YAML document each. */
    public String toYaml() {
        return items.isEmpty() ? "# No filter runs, and none is needed.\n" : YamlWriter.write(items);
    }

    /** One Kubernetes List. */
    public String toJson() {
        Place nowhere = Place.of("");
        ApiValue list = ApiValue.map(nowhere).put("apiVersion", "v1").put("kind", "List");
        list.members().put("items", ApiValue.list(nowhere, items));
        return ApiJson.write(list);
    }
}
