package io.nfvplacer.operations;

import static org.assertj.core.api.Assertions.assertThat;

import io.nfvplacer.Attack;
import io.nfvplacer.Instance;
import io.nfvplacer.NfvType;
import io.nfvplacer.Node;
import io.nfvplacer.Placer;
import io.nfvplacer.io.Input;
import io.nfvplacer.io.InstanceJson;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.yaml.snakeyaml.Yaml;

/** The way from a listing to manifests, on the files under {@code kubernetes/}. */
final class Responding {
    static final NfvType LARGE =
            NfvType.of("filter", 10, 310).withResource("cpu", 12).withResource("memory", 32);

    private Responding() {}

    static Cluster listing(String name) {
        return Cluster.read(Path.of("src/test/resources/kubernetes/listings", name + ".json"));
    }

    static Input template(String name) {
        return Input.of(Path.of("src/test/resources/kubernetes/templates", name + ".yaml"));
    }

    /** A Deployment with these members in its spec, and in its pod's. */
    static Input template(String spec, String pod) {
        return Incident.text(
                "t.yaml",
                "{kind: Deployment, spec: {%s template: {spec: {%s}}}}"
                        .formatted(
                                spec,
                                pod.contains("containers:") ? pod : "containers: [{name: filter, image: i}], " + pod));
    }

    /** One node, attacked at its own door. */
    static Instance attacked(String node, NfvType type, double volume) {
        return Instance.builder()
                .node(Node.of(node))
                .nfvType(type)
                .attack(Attack.of(node, node, volume))
                .build();
    }

    /** The instance passes through its file, as it does between the commands. */
    static Manifests manifests(Instance instance, Input template) {
        Instance saved = InstanceJson.read(
                Incident.text("now.json", InstanceJson.toJson(instance)).open(), "now.json");
        return ManifestWriter.of(List.of(template)).write(saved, Placer.solve(saved));
    }

    /** A part of the first Deployment, by keys and positions with spaces between them. */
    static Object part(Manifests manifests, String path) {
        return at(documents(manifests).get(0), path);
    }

    static List<Object> documents(Manifests manifests) {
        List<Object> documents = new ArrayList<>();
        new Yaml().loadAll(manifests.toYaml()).forEach(documents::add);
        assertThat(at(new Yaml().load(manifests.toJson()), "items")).isEqualTo(documents);
        return documents;
    }

    static Object at(Object value, String path) {
        Object part = value;
        for (String key : path.split(" ")) {
            part = part instanceof List<?> list ? list.get(Integer.parseInt(key)) : ((Map<?, ?>) part).get(key);
        }
        return part;
    }

    /** How many more of the first type the first node has room for. */
    static long room(Instance instance) {
        return room(instance.nodes().get(0), instance.nfvTypes().get(0));
    }

    static long room(Node node, NfvType type) {
        return type.resources().entrySet().stream()
                        .mapToLong(need ->
                                (long) (node.resources().getOrDefault(need.getKey(), 0.0) / need.getValue() + 1e-9))
                        .min()
                        .orElseThrow()
                - node.installed().getOrDefault(type.id(), 0L);
    }
}
