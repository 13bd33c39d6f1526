package io.nfvplacer.operations;

import static io.nfvplacer.operations.Listing.READY;
import static io.nfvplacer.operations.Listing.RUNNING;
import static io.nfvplacer.operations.Responding.LARGE;
import static io.nfvplacer.operations.Responding.attacked;
import static io.nfvplacer.operations.Responding.listing;
import static io.nfvplacer.operations.Responding.manifests;
import static io.nfvplacer.operations.Responding.part;
import static io.nfvplacer.operations.Responding.room;
import static io.nfvplacer.operations.Responding.template;
import static org.assertj.core.api.Assertions.assertThat;

import io.nfvplacer.Attack;
import io.nfvplacer.Instance;
import io.nfvplacer.NfvType;
import io.nfvplacer.Node;
import io.nfvplacer.Placement;
import io.nfvplacer.io.Importer;
import io.nfvplacer.io.Input;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The room that the scheduler would find, and the filters that count as running. */
class RoomTest {
    private static final NfvType FILTER = NfvType.of("f", 10, 1).withResource("cpu", 4);
    private static final Instance SITE = attacked("a", FILTER, 10);
    private static final Instant NOW = Instant.parse("2026-12-20T12:00:00Z");

    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            shrinking     | a    | 1 | 6  | -A
            resize        | oslo | 4 | 1  |
            mixed-kinds   | oslo | 4 | 12 |
            windows       | oslo | 4 | 4  | run Windows
            nodelist      | oslo | 4 | 4  | lists no pods
            one-namespace | oslo | 4 | 3  | If -A was left out
            """)
    void aListingGivesWhatFits(String name, String site, double cpu, long fit, String warning) {
        Instance instance = listing(name).equip(attacked(site, FILTER.withResource("cpu", cpu), 10), warnings::add);
        assertThat(room(instance)).isEqualTo(fit);
        warnings.removeIf(line -> line.contains("sites match no node"));
        assertThat(warnings).hasSize(warning == null ? 0 : 1).allMatch(line -> line.contains(warning));
    }

    /** R4 requests 4 CPUs. The host has 40, and a filter needs 4. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'containers':[{R4}],'initContainers':[{R12},{SIDECAR,R4}]    | ``                                               | 7
            'containers':[{R4}],'initContainers':[{SIDECAR,R4},{R12}]    | ``                                               | 6
            'containers':[{R4}],'overhead':{'cpu':'4'},R12               | ``                                               | 6
            'containers':[{'resources':{'limits':{'cpu':'8'}}}]          | ``                                               | 8
            'containers':[{R4}],'resources':{'limits':{'cpu':'20'}}      | ``                                               | 9
            'containers':[{}],'resources':{'limits':{'cpu':'20'}}        | ``                                               | 5
            'containers':[{C,R20}]                                       | 'containerStatuses':[{C,R4}]                     | 5
            'containers':[{C,R4}]                                        | 'containerStatuses':[{C,R20}]                    | 5
            'containers':[{C,R4}]          | 'containerStatuses':[{C,R4,'allocatedResources':{'cpu':'12'}}]                 | 7
            'containers':[{C,R99}]                                       | 'containerStatuses':[{C,R8}],INFEASIBLE          | 8
            'containers':[{C,R99}]                                       | 'containerStatuses':[{C,R8}],'resize':'Infeasible' | 8
            'containers':[{C,R12}]                                       | INFEASIBLE                                       | 7
            'containers':[{R4}],'initContainers':[{C,SIDECAR,R4}]        | 'initContainerStatuses':[{C,R12}]                | 6
            'containers':[{R4}],R8                                       | R20                                              | 5
            """)
    void aPodTakesWhatTheSchedulerCounts(String spec, String status, long fit) {
        String pod = "{'kind':'Pod','spec':{'nodeName':'h',%s},'status':{%s}}"
                .formatted(spec, status)
                .replace("SIDECAR", "'restartPolicy':'Always'")
                .replace("INFEASIBLE", "'conditions':[{'type':'PodResizePending','reason':'Infeasible'}]")
                .replace("{C,", "{'name':'c',")
                .replaceAll("R(\\d+)", "'resources':{'requests':{'cpu':'$1'}}");
        assertThat(room(new Listing().host("h", "a", "'cpu':'40'").item(pod).equip(SITE)))
                .isEqualTo(fit);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                READY + ",'nodeInfo':{'operatingSystem':'windows'}",
                "'conditions':[{'type':'Ready','status':'True'},{'type':'DiskPressure','status':'True'}]"
            })
    void aHostThatCannotRunTheFilterHasNoRoom(String status) {
        assertThat(room(new Listing().host("h", "a", "'cpu':'40'", "", status).equip(SITE)))
                .isZero();
    }

    /** The hosts hold 1, 2 and 4 filters. The last is tainted, and a pod binds port 179 of the first. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                                                          | 3
            nodeSelector: {topology.kubernetes.io/zone: elsewhere}                      | 3
            nodeSelector: {nic: 100}                                                    | 2
            tolerations: [{key: only, value: filters}]                                  | 7
            tolerations: [{key: only, value: others}]                                   | 3
            tolerations: [{operator: Exists, effect: NoExecute}]                        | 3
            tolerations: [{operator: Exists}], nodeSelector: {nic: 100}                 | 6
            TERMS[{matchExpressions: [{key: nic, operator: Gt, values: [25]}]}]         | 2
            TERMS[{matchExpressions: [{key: nic, operator: NotIn, values: [100]}]}]     | 1
            TERMS[{matchExpressions: [{key: gpu, operator: Exists}]}, {}]               | 0
            TERMS[{matchFields: [{key: metadata.name, operator: In, values: [h1]}]}]    | 1
            containers: [{name: f, image: i, ports: [{hostPort: 80}]}]                  | 2
            hostNetwork: true, containers: [{name: f, image: i, ports: [{containerPort: 179}]}] | 1
            os: {name: windows}                                                         | 0
            """)
    void theTemplateChoosesTheHosts(String pod, long fit) {
        var listing = new Listing().pod("h1", "'containers':[{'ports':[{'hostPort':179}]}]");
        for (int size : new int[] {1, 2, 4}) {
            listing.item(
                    ("{'kind':'Node','metadata':{'name':'h%d','labels':{'topology.kubernetes.io/zone':'a','nic':'%d'}},"
                                    + "'spec':{'taints':[%s]},'status':{'allocatable':{'cpu':'%d'},%s}}")
                            .formatted(
                                    size,
                                    size == 1 ? 10 : 100,
                                    size == 4 ? "{'key':'only','value':'filters','effect':'NoSchedule'}" : "",
                                    4 * size,
                                    READY));
        }
        Input template = template(
                "",
                pod.replaceAll(
                        "TERMS(.*)",
                        "affinity: {nodeAffinity: {requiredDuringSchedulingIgnoredDuringExecution: {nodeSelectorTerms: $1}}}"));
        Cluster cluster = Cluster.read(listing.input()).withTemplates(List.of(template));
        Instance instance = cluster.equip(SITE, warnings::add);
        assertThat(room(instance)).isEqualTo(fit);
        assertThat(warnings).hasSize(fit == 0 ? 1 : 0).allMatch(line -> line.contains("no host suits the template"));
        assertThat(cluster.equip(instance, warnings::add)).isEqualTo(instance);
        if (fit > 0) {
            assertThat(manifests(instance, template).warnings()).isEmpty();
        }
    }

    @Test
    void eachTypeGetsTheHostsOfItsOwnTemplate() {
        Listing listing =
                new Listing().host("h", "a", "'cpu':'8'", "'taints':[{'key':'k','effect':'NoSchedule'}]", READY);
        String deployment =
                "{kind: Deployment, metadata: {name: %s}, spec: {template: {spec: {containers: [{}], %s}}}}\n---\n";
        Input templates = Incident.text(
                "t.yaml", deployment.formatted("f", "") + deployment.formatted("g", "tolerations: [{key: k}]"));
        Instance instance = Cluster.read(listing.input())
                .withTemplates(List.of(templates))
                .equip(
                        SITE.toBuilder()
                                .nfvType(NfvType.of("g", 10, 2).withResource("cpu", 4))
                                .build(),
                        warnings::add);
        assertThat(instance.nfvTypes().stream()
                        .map(type -> room(instance.nodes().get(0), type)))
                .containsExactly(0L, 2L);
    }

    @Test
    void manifestsKeepFiltersOffASitesWindowsHosts() {
        Instance instance = listing("windows").equip(attacked("oslo", FILTER, 10), warnings::add);
        assertThat(
                        part(
                                manifests(instance, template("plain")),
                                "spec template spec affinity nodeAffinity requiredDuringSchedulingIgnoredDuringExecution nodeSelectorTerms 0 matchExpressions"))
                .isEqualTo(
                        List.of(Map.of("key", "kubernetes.io/os", "operator", "NotIn", "values", List.of("windows"))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"crash", "imagepull", "unready"})
    void aPodThatIsDownGetsAReplicaInItsPlace(String name) {
        NfvType small = NfvType.of("small", 10, 310).withResource("cpu", 8).withResource("memory", 16);
        Cluster cluster = listing(name).withTime(NOW);
        Map.of(30, 4, 20, 3, 0, 0).forEach((volume, replicas) -> {
            Instance instance = cluster.equip(attacked("CH", small, volume), warnings::add);
            assertThat(room(instance)).isEqualTo(4);
            assertThat(part(manifests(instance, template("plain")), "spec replicas"))
                    .isEqualTo(replicas);
        });
        assertThat(cluster.filters(attacked("CH", small, 0)))
                .singleElement()
                .hasToString("small at CH: 2 ready, 0 starting, 1 down, 0 unscheduled");
    }

    @Test
    void onAFullSiteThePlanGoesElsewhere() {
        Listing listing = new Listing()
                .host("h", "a", "'cpu':'8'")
                .host("k", "b", "'cpu':'8'")
                .filter("h", "", RUNNING)
                .filter("h", "", "'phase':'Unknown'");
        Instance instance = listing.equip(SITE.toBuilder()
                .node(Node.of("b"))
                .link("a", "b")
                .attacks(List.of(Attack.of("a", "b", 20)))
                .build());
        assertThat(manifests(instance, template("plain")).replicas())
                .containsExactly(new Placement("b", "f", 1), new Placement("a", "f", 2));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            h  | 'phase':'Running'                                                                         | 1 0 0 0
            `` | 'phase':'Pending','startTime':'2026-12-20T10:00:00Z'                                      | 0 0 0 1
            h  | UNREADY,'containerStatuses':[{'state':{'running':{}}}]                                    | 0 1 0 0
            h  | UNREADY,'containerStatuses':[{'state':{'running':{'startedAt':'2026-12-20T11:56:00Z'}}}]  | 0 1 0 0
            h  | UNREADY,'containerStatuses':[{'state':{'running':{'startedAt':'2026-12-20T11:54:00Z'}}}]  | 0 0 1 0
            h  | UNREADY,'containerStatuses':[{'state':{'running':{'startedAt':'2027-01-01T00:00:00Z'}}}]  | 0 0 1 0
            h  | UNREADY,'containerStatuses':[{'state':{'terminated':{'exitCode':0}}}]                     | 0 0 1 0
            h  | 'phase':'Pending','initContainerStatuses':[{'state':{'terminated':{'exitCode':0}}}]       | 0 1 0 0
            h  | 'phase':'Pending','initContainerStatuses':[{'state':{'terminated':{'exitCode':1}}}]       | 0 0 1 0
            h  | 'phase':'Pending','startTime':'2026-12-20T11:59:00Z'                                      | 0 1 0 0
            h  | 'phase':'Pending','startTime':'2026-12-20T11:00:00Z'                                      | 0 0 1 0
            h  | 'phase':'Succeeded'                                                                       | 0 0 0 0
            """)
    void aFilterIsReadyStartingDownOrUnscheduled(String host, String status, String counts) {
        Listing listing = new Listing()
                .host("h", "a", "'cpu':'8'")
                .filter(host, "", status.replace("UNREADY", "'conditions':[{'type':'Ready','status':'False'}]"));
        FilterCount count =
                Cluster.read(listing.input()).withTime(NOW).filters(SITE).get(0);
        assertThat(List.of(count.node(), count.type())).containsExactly("a", "f");
        assertThat(count.ready() + " " + count.starting() + " " + count.down() + " " + count.unscheduled())
                .isEqualTo(counts);
    }

    @Test
    void filtersOfAnotherNamespaceAreNoReplicas() {
        Instance attacked = attacked("a", LARGE, 20);
        Manifests blind = manifests(listing("namespace").equip(attacked, warnings::add), template("plain"));
        assertThat(blind.replicas()).containsExactly(new Placement("a", "filter", 0));
        assertThat(blind.warnings()).singleElement().asString().contains("in the namespace \"staging\"", "--template");

        Instance told =
                listing("namespace").withTemplates(List.of(template("plain"))).equip(attacked, warnings::add);
        assertThat(told.nodes().get(0).installed()).isEmpty();
        assertThat(room(told)).isZero();
        assertThat(warnings).anyMatch(line -> line.contains("another namespace") && line.contains("staging/f1"));

        Manifests own = manifests(listing("full").equip(attacked, warnings::add), template("plain"));
        assertThat(own.replicas()).containsExactly(new Placement("a", "filter", 2));
        assertThat(own.warnings()).isEmpty();
    }

    @Test
    void filtersCountOnlyIfTheyStillFitOnceTheirTypeHasGrown() {
        Instance instance = listing("full").equip(attacked("a", LARGE.withResource("cpu", 16), 10), warnings::add);
        assertThat(instance.nodes().get(0).installed()).isEqualTo(Map.of("filter", 1L));
        assertThat(warnings).anyMatch(line -> line.contains("no room for them to grow") && line.contains("defence/f2"));
    }

    @ParameterizedTest
    @CsvSource({
        "example.com/SRIOV_a, 1, example.com/SRIOV_a, 1",
        "Example.com/sriov_A, 1, example.com/SRIOV_a, 1",
        "hugepages-1Gi, 1.5, hugepages-1Gi, 2Gi"
    })
    void aResourceIsRequestedAsItsHostsGiveItOut(String heading, String need, String name, String quantity) {
        Instance instance = Importer.of(Incident.text("links.csv", "from,to\na,b\n"))
                .withTypes(Incident.text(
                        "types.csv", "id,capacity,cost,cpu,%s\nfilter,10,310,12,%s\n".formatted(heading, need)))
                .withAttacks(Incident.text("attacks.csv", "source,target,volume\na,b,20\n"))
                .withCompute(listing("empty"))
                .read()
                .instance();
        Manifests manifests = manifests(instance, template("plain"));
        assertThat(part(manifests, "spec replicas")).isEqualTo(2);
        assertThat(part(manifests, "spec template spec containers 0 resources"))
                .isEqualTo(Map.of("requests", Map.of("cpu", "12", name, quantity), "limits", Map.of(name, quantity)));
    }
}
