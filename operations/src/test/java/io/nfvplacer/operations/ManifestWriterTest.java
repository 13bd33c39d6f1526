package io.nfvplacer.operations;

import static io.nfvplacer.operations.Responding.at;
import static io.nfvplacer.operations.Responding.documents;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.nfvplacer.Attack;
import io.nfvplacer.Instance;
import io.nfvplacer.InvalidInputException;
import io.nfvplacer.Model;
import io.nfvplacer.NfvType;
import io.nfvplacer.Node;
import io.nfvplacer.Options;
import io.nfvplacer.Placement;
import io.nfvplacer.Placer;
import io.nfvplacer.Solution;
import io.nfvplacer.Status;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ManifestWriterTest {
    private static final NfvType FILTER =
            NfvType.of("f", 10, 3).withResource("cpu", 1.5).withResource("memory", 0.5);
    private static final String POD = "containers: [{name: filter, image: i}]";

    private static Instance instance(long installed, double volume) {
        return Instance.builder()
                .nfvType(FILTER)
                .node(Node.of("a")
                        .withResources(Map.of("cpu", 9.0, "memory", 9.0))
                        .withInstalled("f", installed))
                .node(Node.of("v"))
                .link("a", "v")
                .attack(Attack.of("a", "v", volume))
                .build();
    }

    private static String template(String name, String pod) {
        return "{kind: Deployment, metadata: {name: %s}, spec: {template: {spec: {%s}}}}".formatted(name, pod);
    }

    private static Manifests write(Instance instance, Solution solution, String... templates) {
        return ManifestWriter.of(Stream.of(templates)
                        .map(template -> Incident.text("t.yaml", template))
                        .toList())
                .write(instance, solution);
    }

    private static Manifests write(Instance instance, String... templates) {
        return write(instance, Placer.solve(instance), templates);
    }

    @Test
    void oneHopelessVictimCostsTheOtherNoFilter() {
        Instance instance = instance(0, 25).toBuilder()
                .nodes(List.of(instance(0, 25).nodes().get(0), Node.of("v"), Node.of("edge"), Node.of("island")))
                .link("a", "edge")
                .link("edge", "island")
                .attack(Attack.of("edge", "island", 0.5))
                .build();
        assertThat(Placer.solve(instance).hasPlan()).isFalse();
        Manifests manifests =
                write(instance, Placer.solve(instance, Options.defaults().withBestEffort(true)), template("f", POD));
        assertThat(manifests.replicas()).containsExactly(new Placement("a", "f", 3));
        assertThat(manifests.warnings()).anyMatch(line -> line.contains("up to 0.5 may get through"));
    }

    @Test
    void setsItsOwnFieldsAndKeepsTheRest() {
        assertThat(write(instance(1, 25), """
                        kind: Deployment
                        metadata: {name: filter, namespace: defence, resourceVersion: "7", labels: &ours {team: "007"}}
                        spec:
                          replicas: 9
                          selector: {matchLabels: *ours}
                          template:
                            metadata:
                              labels: {<<: *ours, day: 2026-12-16}
                            spec:
                              automountServiceAccountToken: no
                              containers:
                                - {name: filter, image: "f:1", args: [12:30, "y", "1e3"]}
                              volumes:
                                - {name: keys, secret: {defaultMode: 0400}}
                        status: {replicas: 9}
                        """).toYaml()).isEqualTo("""
                        ---
                        apiVersion: apps/v1
                        kind: Deployment
                        metadata:
                          name: nfv-f-a-c730bc806e
                          namespace: defence
                          labels:
                            team: "007"
                            nfvplacer.io/node: a
                            nfvplacer.io/type: f
                          annotations:
                            nfvplacer.io/node: a
                            nfvplacer.io/type: f
                        spec:
                          replicas: 3
                          selector:
                            matchLabels:
                              nfvplacer.io/node: a
                              nfvplacer.io/type: f
                          strategy:
                            type: RollingUpdate
                            rollingUpdate:
                              maxSurge: 0
                              maxUnavailable: 1
                          template:
                            metadata:
                              labels:
                                day: "2026-12-16"
                                team: "007"
                                nfvplacer.io/node: a
                                nfvplacer.io/type: f
                            spec:
                              automountServiceAccountToken: false
                              containers:
                                - name: filter
                                  image: "f:1"
                                  args:
                                    - "12:30"
                                    - "y"
                                    - "1e3"
                                  resources:
                                    requests:
                                      cpu: "1500m"
                                      memory: "512Mi"
                              volumes:
                                - name: keys
                                  secret:
                                    defaultMode: 256
                              nodeSelector:
                                topology.kubernetes.io/zone: a
                        """);
    }

    @Test
    void anyIdGivesValidDistinctNamesAndIsFoundAgain() {
        List<String> ids = List.of(
                "no",
                "1e3",
                "007",
                "null",
                "a b",
                "a-b",
                "A-B",
                "a_b",
                "東京",
                "大阪",
                "x: y\n---\n#",
                "l".repeat(80),
                "l".repeat(81));
        var builder = Instance.builder().nfvType(NfvType.of("true!", 10, 1).withResource("cpu", 1));
        ids.forEach(id -> builder.node(Node.of(id).withResource("cpu", 1)).attack(Attack.of(id, id, 5)));
        List<Object> documents = documents(write(builder.build(), template("x", POD)));
        assertThat(documents.stream().map(item -> at(item, "metadata annotations nfvplacer.io/node")))
                .containsExactlyInAnyOrderElementsOf(ids);
        assertThat(documents.stream().map(item -> (String) at(item, "metadata name")))
                .doesNotHaveDuplicates()
                .allMatch(name -> name.matches("[a-z][a-z0-9-]{0,61}[a-z0-9]"));
        var listing = new Listing();
        for (Object item : documents) {
            String site = (String) at(item, "spec template spec nodeSelector topology.kubernetes.io/zone");
            String node = (String) at(item, "spec template metadata labels nfvplacer.io/node");
            String type = (String) at(item, "spec template metadata labels nfvplacer.io/type");
            assertThat(List.of(site, node, type))
                    .allMatch(value -> value.matches("\\p{Alnum}([\\w.-]{0,61}\\p{Alnum})?"));
            listing.host(site, site, "'cpu':'1'")
                    .item("{'kind':'Pod','metadata':{'labels':{'nfvplacer.io/node':'%s','nfvplacer.io/type':'%s'}},"
                                    .formatted(node, type)
                            + "'spec':{'nodeName':'%s'}}".formatted(site));
        }
        assertThat(listing.equip(builder.build()).nodes())
                .allMatch(node -> node.installed().equals(Map.of("true!", 1L)));
    }

    @ParameterizedTest
    @CsvSource({"0, 25, 3", "3, 25, 3", "5, 25, 3", "3, 0, 0", "0, 0, 0"})
    void replicasAreInstalledPlusPlacementLessUnneeded(long installed, double volume, long replicas) {
        assertThat(write(instance(installed, volume), template("x", POD)).replicas())
                .containsExactly(new Placement("a", "f", replicas));
    }

    @Test
    void refusesASolutionOfAnotherInstance() {
        Instance instance = instance(1, 25);
        Node smaller = instance.nodes().get(0).withResource("cpu", 3);
        Map.of(
                        instance(1, 35), "it stops 25 of 35",
                        instance(2, 25), "made with 1 running of \"f\" at \"a\", but 2 run",
                        instance.toBuilder().attacks(List.of()).build(), "it filters \"a1\"",
                        instance.toBuilder()
                                        .nodes(List.of(smaller, Node.of("v")))
                                        .build(),
                                "the node has 3",
                        instance.toBuilder()
                                        .nfvTypes(List.of(FILTER.withCostAt("a", 4)))
                                        .build(),
                                "it costs 6, but here 8",
                        Instance.builder().build(), "no node \"a\"")
                .forEach((other, evidence) -> assertThatThrownBy(
                                () -> write(other, Placer.solve(instance), template("x", POD)))
                        .hasMessageStartingWith("the solution belongs to another instance")
                        .hasMessageContaining(evidence));
    }

    @Test
    void aPlanFromBeforeTheAttackDoesNotStopItsFilters() {
        Solution peace = Placer.solve(instance(3, 0));
        assertThatThrownBy(() -> write(instance(3, 25), peace, template("x", POD)))
                .hasMessageContaining("it stops 0 of 25");
        assertThatThrownBy(() ->
                        write(instance(3, 25), Solution.builder(Status.UNKNOWN).build(), template("x", POD)))
                .hasMessageContaining("is UNKNOWN and has no plan");
    }

    @Test
    void saysWhatAPlanLeavesOpen() {
        Solution leaky = Placer.solve(
                instance(0, 25), Options.defaults().withModel(Model.NODE_ARC).withBudget(3));
        assertThat(write(instance(0, 25), leaky, template("x", POD)).warnings())
                .containsExactly("this plan does not stop everything: up to 15 may get through.");
        assertThatThrownBy(() -> write(instance(0, 40), leaky, template("x", POD)))
                .hasMessageContaining("lets 30 through");
        assertThat(write(instance(1, 25).toBuilder().links(List.of()).build(), template("x", POD))
                        .warnings())
                .anyMatch(warning -> warning.startsWith("an attack gets no filter"));
    }

    @Test
    void eachTypeMayHaveItsOwnTemplate() {
        Instance instance = instance(0, 5).toBuilder()
                .nfvTypes(List.of(
                        FILTER.withHandles(List.of("syn")),
                        NfvType.of("dns", 10, 1).withHandles(List.of("dns"))))
                .attacks(List.of(
                        Attack.of("a", "a", 5).withKind("syn"),
                        Attack.of("a", "a", 5).withKind("dns")))
                .build();
        String own = template("dns", "containers: [{name: c, image: resolver}]");
        assertThat(documents(write(instance, template("f", POD), own)))
                .extracting(item -> at(item, "spec template spec containers 0 image"))
                .containsExactly("resolver", "i");
        assertThatThrownBy(() -> write(instance, own, template("g", POD)))
                .hasMessageContaining("names none of the NFV types");
        assertThatThrownBy(() -> write(instance, own + "\n---\n" + own)).hasMessageContaining("is also the template");
    }

    @Test
    void theWholePodRequestsWhatWasPlanned() {
        Instance instance = instance(0, 5).toBuilder()
                .nfvTypes(List.of(FILTER.withResource("example.com/card", 1).withResource("licences", 1)))
                .nodes(List.of(
                        Node.of("v"),
                        instance(0, 5)
                                .nodes()
                                .get(0)
                                .withResource("example.com/card", 1)
                                .withResource("licences", 1)))
                .build();
        Manifests manifests = write(instance, template("x", """
                nodeSelector: {pool: fast},
                containers: [{name: logs, image: l, resources: {limits: {cpu: 100m, ephemeral-storage: 1Gi}}},
                             {name: filter, image: i, resources: {limits: {cpu: 1, memory: 1Gi}}}]"""));
        assertThat(at(documents(manifests).get(0), "spec template spec containers 1 resources"))
                .isEqualTo(Map.of(
                        "requests", Map.of("cpu", "1400m", "memory", "512Mi", "example.com/card", "1"),
                        "limits", Map.of("cpu", "1400m", "memory", "1Gi", "example.com/card", "1")));
        assertThat(String.join("\n", manifests.warnings()))
                .contains("nodeSelector \"pool\"", "requests only 1400m", "limit of \"cpu\" was set to 1400m")
                .contains("requests \"ephemeral-storage\", which the plan did not count");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                            | it is empty
            kind: Service                                 | line 1: this is not a Deployment
            kind: Deployment~spec: {}                     | it has no container
            kind: Deployment~spec: [1]                    | line 2: Kubernetes has a map
            kind: Deployment~kind: Deployment             | line 2: the key "kind" occurs twice
            kind: Deployment~  spec: x                    | line 2: this is not valid YAML
            kind: &a [*a]                                 | levels of nesting
            POD nodeName: h                               | every filter on one host
            POD initContainers: [{resources: {requests: {cpu: 2}}}] | needs more "cpu" than the 1500m
            """)
    void anUnfitTemplateIsRefused(String text, String message) {
        String template =
                text.startsWith("POD") ? template("x", POD + "," + text.substring(3)) : text.replace('~', '\n');
        assertThatThrownBy(() -> write(instance(0, 5), template))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }
}
