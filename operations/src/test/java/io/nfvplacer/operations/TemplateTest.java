package io.nfvplacer.operations;

import static io.nfvplacer.operations.Responding.LARGE;
import static io.nfvplacer.operations.Responding.attacked;
import static io.nfvplacer.operations.Responding.part;
import static io.nfvplacer.operations.Responding.template;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.nfvplacer.Instance;
import io.nfvplacer.InvalidInputException;
import io.nfvplacer.LimitExceededException;
import io.nfvplacer.Placer;
import io.nfvplacer.Solution;
import io.nfvplacer.io.Input;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yaml.snakeyaml.Yaml;

/** What becomes of a template. {@code .ci/kubernetes} gives the same files to a real API server. */
class TemplateTest {
    private static final Instance INSTANCE = Responding.listing("empty").equip(attacked("a", LARGE, 20), warning -> {});
    private static final Solution SOLUTION = Placer.solve(INSTANCE);

    private static Manifests write(Input template) {
        return ManifestWriter.of(List.of(template)).write(INSTANCE, SOLUTION);
    }

    private static void check(Manifests manifests, String path, String yaml, String warning) {
        assertThat(part(manifests, path.replace("POD", "spec template spec"))).isEqualTo(new Yaml().load(yaml));
        if (warning == null) {
            assertThat(manifests.warnings()).isEmpty();
        } else {
            assertThat(manifests.warnings()).anyMatch(line -> line.contains(warning));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            plain           | spec strategy rollingUpdate             | {maxSurge: 0, maxUnavailable: 1}           |
            pod-level-small | POD resources                           | {requests: {cpu: '12'}, limits: {cpu: '12'}} | own request of "cpu" was set to 12
            pod-level-limit | POD resources                           | {limits: {cpu: 16}}                        |
            pod-level       | POD resources                           | {limits: {cpu: '12'}}                      | own limit of "cpu" was set to 12
            init-order      | POD containers 0 resources requests cpu | '11'                                       | requests only 11
            runtime-class   | POD containers 0 resources requests cpu | '12'                                       | "kata" may add an overhead
            overhead        | POD containers 0 resources requests cpu | '11'                                       | requests only 11
            overhead        | POD overhead                            | null                                       | requests only 11
            scalars         | POD hostIPC                             | false                                      |
            scalars         | POD volumes 0 configMap defaultMode     | 420                                        |
            scalars         | POD containers 0 env 3 value            | '2026-01-02'                               |
            saved           | metadata annotations | {nfvplacer.io/node: a, nfvplacer.io/type: filter}             |
            saved           | metadata ownerReferences                | null                                       |
            owned           | metadata ownerReferences                | null                                       |
            bundle          | POD containers 0 name                   | guard  | skipped: "ServiceAccount/guard", "Service/guard"
            list            | POD containers 0 name                   | guard                                      |
            unquoted        | metadata labels version                 | '1.10'                                     | lowered
            unquoted        | POD containers 0 args                   | [--port, '0800']                           | lowered
            unquoted        | POD containers 0 env 0 value            | 'no'                                       | lowered
            unquoted        | POD containers 0 resources limits       | {cpu: 14}                                  | lowered
            unquoted        | POD priority                            | null                                       | lowered
            """)
    void aSavedTemplateBecomesOneThatTheServerAccepts(String file, String path, String yaml, String warning) {
        check(write(template(file)), path, yaml, warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {}                                     | {type: RollingUpdate, rollingUpdate: {maxSurge: 0, maxUnavailable: 1}} |
            {type: Recreate}                       | {type: Recreate}                       |
            {rollingUpdate: {maxUnavailable: 50%}} | {rollingUpdate: {maxUnavailable: 50%}} |
            {rollingUpdate: {maxSurge: 0}}         | {rollingUpdate: {maxSurge: 0}}         |
            {rollingUpdate: {maxUnavailable: 25%}} | {rollingUpdate: {maxUnavailable: 25%}} | cannot roll out on a full site
            {rollingUpdate: {maxUnavailable: 0}}   | {rollingUpdate: {maxUnavailable: 0}}   | cannot roll out on a full site
            """)
    void aTemplateKeepsItsOwnStrategy(String own, String written, String warning) {
        check(write(template("strategy: " + own + ",", "")), "spec strategy", written, warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [y, N, On, oFF, ~, 'y', !!str 1, !!int '2']     | [true, false, true, oFF, null, 'y', '1', 2]
            [0o17, 017, 089, 0x1F, -0b11, 1_000, +5]        | [15, 15, 89, 31, -3, 1000, 5]
            [1e3, 2.0, .5, 1e999, 12:30, 1.2.3, _1, -]      | [1000, 2, 0.5, '1e999', '12:30', 1.2.3, '_1', '-']
            [&a {k: 1, l: 2}, {<<: [{k: 3}, *a], m: 4}]     | [{k: 1, l: 2}, {k: 3, l: 2, m: 4}]
            !!binary aGk=                                   | hi
            """)
    void scalarsAreReadAsKubectlReadsThem(String given, String meant) {
        check(write(template("", "x: " + given)), "POD x", meant, null);
    }

    @Test
    void aTemplateMayBeJsonWithTabs() {
        String json =
                "{\n\t'kind': 'DeploymentList',\n\t'items': [{'spec': {\n\t\t'template': {'spec': {'containers': [{'name':\t'f', 'image': 'a/b'}]}}}}]\n}";
        check(write(Incident.text("t.json", json.replace('\'', '"'))), "POD containers 0 image", "a/b", null);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            restartPolicy: Never                                                       | always restart
            activeDeadlineSeconds: 5                                                   | may not have activeDeadlineSeconds
            nodeSelector: {pool: a b}                                                  | "pool=a b" cannot be a label
            containers: [{name: My_Filter, image: i}]                                  | cannot be the name of a container
            initContainers: [{name: filter, image: i}]                                 | two containers
            initContainers: [{name: i}]                                                | lacks its name or its image
            INIT {requests: {cpu: 2}, limits: {cpu: 1}}                                | above its limit
            INIT {requests: {example.com/card: 1}}                                     | equals the request
            INIT {limits: {cpu: 1, hugepages-2Mi: 3Mi}}                                | only whole
            INIT {limits: {hugepages-2Mi: 2Mi}}                                        | together with cpu or memory
            resources: {limits: {ephemeral-storage: 1Gi}}                              | Give it to a container
            x: &a {<<: *a}                                                             | inside its own anchor
            x: {<<: 1}                                                                 | has no keys
            x: *a                                                                      | has no anchor
            x: {{ .Values.x }}                                                         | helm template
            """)
    void whatTheServerWouldRefuseIsRefused(String pod, String message) {
        Input template =
                template("", pod.replaceAll("INIT (.*)", "initContainers: [{name: i, image: i, resources: $1}]"));
        assertThatThrownBy(() -> write(template))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith("t.yaml, line 1")
                .hasMessageContaining(message);
    }

    @Test
    void aTemplatePastALimitIsRefused() {
        String doubling = IntStream.range(0, 30)
                .mapToObj(i -> "&a%d [*a%d, *a%2$d]".formatted(i + 1, i))
                .collect(Collectors.joining(", "));
        Map.of(
                        "#" + "x".repeat(8 << 20),
                        "4,000,000 characters of YAML",
                        "[&a " + "x".repeat(10_000) + ", *a".repeat(2000) + "]",
                        "4,000,000 characters of YAML",
                        "[&a " + "x".repeat(1000) + ", *a".repeat(2000) + "]",
                        "250,000 bytes in one Deployment",
                        "[&a0 1, " + doubling + "]",
                        "500,000 YAML values",
                        "[".repeat(100),
                        "64 levels")
                .forEach((value, limit) -> assertThatThrownBy(() -> write(template("", "x: " + value)))
                        .isInstanceOf(LimitExceededException.class)
                        .hasMessageContaining(limit));
        check(write(template("", "x: [&a [1]" + ", *a".repeat(200) + "]")), "POD x 200", "[1]", null);
    }
}
