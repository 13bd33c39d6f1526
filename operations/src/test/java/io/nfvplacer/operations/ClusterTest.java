package io.nfvplacer.operations;

import static io.nfvplacer.operations.Listing.READY;
import static io.nfvplacer.operations.Listing.RUNNING;
import static io.nfvplacer.operations.Listing.container;
import static io.nfvplacer.operations.Responding.room;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.nfvplacer.Attack;
import io.nfvplacer.Instance;
import io.nfvplacer.NfvType;
import io.nfvplacer.Node;
import io.nfvplacer.io.Imported;
import io.nfvplacer.io.Importer;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClusterTest {
    private static final NfvType FILTER = NfvType.of("f", 10, 1).withResource("cpu", 4);

    private static Instance site(NfvType... types) {
        return Instance.builder().node(Node.of("a")).nfvTypes(List.of(types)).build();
    }

    @Test
    void theIncidentsSitesHoldWhatFitsHostByHost() {
        Imported imported = Importer.of(Incident.file("links.csv"))
                .withTypes(Incident.file("types.csv"))
                .withCompute(Cluster.read(Incident.file("cluster.json")))
                .read();
        NfvType type = imported.instance().nfvTypes().get(0);
        assertThat(imported.instance().nodes().stream().map(node -> node.id() + " " + room(node, type)))
                .containsExactlyInAnyOrder(
                        "amsterdam 3, frankfurt 4, london 4, paris 0, madrid 8, milan 4, vienna 8, warsaw 4, stockholm 3, zurich 1"
                                .split(", "));
        assertThat(type.resources()).containsOnlyKeys("cpu", "memory");
        assertThat(imported.warnings()).singleElement().asString().startsWith("no attacks were given");
    }

    @ParameterizedTest
    @CsvSource({
        "cpu, 0.25, cpu, 1500m, 6",
        "vCPUs, 0.1, cpu, .3, 3",
        "memory, 0.5, memory, 1536Mi, 3",
        "RAM, 1, memory, 2G, 1",
        "memory, 0.01, memory, 129e6, 12",
        "memory, 512, memory, 1Ti, 2",
        "hugepages-1gi, 2, hugepages-1Gi, 4Gi, 2",
        "nvidia.com/gpu, 2, nvidia.com/gpu, 5, 2",
        "cpu, 1, cpu, 1k, 110"
    })
    void readsQuantitiesExactly(String resource, double need, String name, String quantity, long fit) {
        Listing listing = new Listing().host("h", "a", "'%s':'%s'".formatted(name, quantity));
        assertThat(room(listing.equip(site(NfvType.of("f", 1, 1).withResource(resource, need)))))
                .isEqualTo(fit);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'containers':[C4,C4,{}]                                        | 8
            'containers':[C4],'initContainers':[C12,C8]                    | 7
            'containers':[C4],'initContainers':[SIDECAR,C12]               | 6
            'containers':[C4],'overhead':{'cpu':'1m'}                      | 8
            'containers':[C4],'resources':{'requests':{'cpu':'20'}}        | 5
            'containers':[C99]                                             | 0
            """)
    void aPodTakesWhatTheSchedulerCounts(String spec, long fit) {
        String pod = spec.replace("SIDECAR", "{'restartPolicy':'Always','resources':{'requests':{'cpu':4}}}")
                .replaceAll("C(\\d+)", container("'cpu':'$1'"));
        assertThat(room(new Listing().host("h", "a", "'cpu':'40'").pod("h", pod).equip(site(FILTER))))
                .isEqualTo(fit);
    }

    @Test
    void aHostHoldsOnlySoManyPods() {
        Listing listing = new Listing().host("h", "a", "'cpu':'40','pods':'3'").pod("h", "'containers':[]");
        assertThat(room(listing.equip(site(FILTER)))).isEqualTo(2);
        assertThat(room(listing.equip(site(NfvType.of("f", 1, 1))))).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                        | h  | ``                        | 'phase':'Running'   | 1 | 2 | ``
            'taints':[{'effect':'PreferNoSchedule'}]  | h  | ``                        | 'phase':'Running'   | 1 | 2 | ``
            'unschedulable':true                      | h  | ``                        | 'phase':'Running'   | 1 | 0 | ``
            'taints':[{'effect':'NoExecute'}]         | h  | ``                        | 'phase':'Running'   | 1 | 0 | ``
            ``                                        | h  | ``                        | 'phase':'Pending'   | 1 | 2 | are not ready yet
            ``                                        | `` | ``                        | 'phase':'Pending'   | 0 | 3 | wait for a host
            ``                                        | h  | ``                        | 'phase':'Failed'    | 0 | 3 | ``
            ``                                        | h  | 'deletionTimestamp':'t',  | 'phase':'Running'   | 0 | 2 | ``
            ``                                        | h  | ``  | 'containerStatuses':[{'state':{'waiting':{'reason':'CrashLoopBackOff'}}}] | 0 | 2 | filters fail
            ``                                        | down | ``                      | 'phase':'Running'   | 0 | 3 | not ready, and do not count
            ``                                        | away | ``                      | 'phase':'Running'   | 0 | 3 | another site
            """)
    void onlyAWorkingFilterIsInstalledButEveryOneMarksItsDeployment(
            String hostSpec, String host, String metadata, String status, long installed, long room, String warning) {
        Listing listing = new Listing()
                .host("h", "a", "'cpu':'12'", hostSpec, READY)
                .host("down", "a", "'cpu':'12'", "", "'conditions':[{'type':'Ready','status':'Unknown'}]")
                .host("away", "b", "'cpu':'12'")
                .filter(host, metadata, status);
        Instance instance =
                listing.equip(site(FILTER).toBuilder().node(Node.of("b")).build());
        assertThat(instance.nodes().get(0).installed()).isEqualTo(Map.of("f", installed));
        assertThat(room(instance)).isEqualTo(room);
        assertThat(listing.warnings).hasSize(warning.isEmpty() ? 0 : 1).allMatch(line -> line.contains(warning));
    }

    @Test
    void whatDoesNotMatchIsNamed() {
        Listing listing = new Listing()
                .host("h", "Zurich", "'cpu':'8'")
                .host("bare", "", "'cpu':'8'")
                .host("south", "Sao-Paulo", "'cpu':'8'")
                .filter("h", "", RUNNING);
        Instance instance = listing.equip(Instance.builder()
                .nfvType(FILTER)
                .node(Node.of("zurich")
                        .withResource("cpu", 64)
                        .withResource("licences", 2)
                        .withInstalled("f", 1))
                .node(Node.of("São Paulo"))
                .build());
        assertThat(instance.nodes().stream().collect(Collectors.toMap(Node::id, Node::resources)))
                .isEqualTo(Map.of("zurich", Map.of("licences", 2.0, "cpu", 0.0), "São Paulo", Map.of("cpu", 8.0)));
        assertThat(instance.nodes().get(0).installed()).isEmpty();
        assertThat(String.join("\n", listing.warnings))
                .contains("are not used: \"bare\"", "are not used: \"Zurich\"", "Did you mean \"zurich\"?")
                .contains("no room for filters: \"zurich\"", "no manifest will stop them: \"ours\"", "it overrules");
    }

    @Test
    void saysWhatSeveralTypesGiveAwayAndCanReadItsOwnResult() {
        Listing listing = new Listing()
                .host("h1", "a", "'cpu':'12'")
                .host("h2", "a", "'cpu':'12'")
                .pod("h1", "'containers':[]");
        Instance instance = listing.equip(site(
                FILTER,
                NfvType.of("large", 40, 1).withResource("cpu", 12),
                NfvType.of("huge", 90, 1).withResource("cpu", 16)));
        assertThat(instance.nfvTypes().stream()
                        .map(type -> room(instance.nodes().get(0), type)))
                .containsExactly(2L, 2L, 0L);
        assertThat(listing.warnings)
                .singleElement()
                .asString()
                .endsWith("\"a\" takes 2 of \"f\" where 6 alone would fit.");
        assertThat(listing.equip(instance)).isEqualTo(instance);
    }

    @ParameterizedTest
    @CsvSource({"40, 4, 1", "41, 6, 0"})
    void aTypeIsBarredOnlyIfTheAttackNeedsTheRoom(double volume, long small, long large) {
        Instance attacked = site(FILTER, NfvType.of("large", 15, 1).withResource("cpu", 12)).toBuilder()
                .attack(Attack.of("a", "a", volume))
                .build();
        Instance instance = new Listing()
                .host("h1", "a", "'cpu':'12'")
                .host("h2", "a", "'cpu':'12'")
                .equip(attacked);
        assertThat(instance.nfvTypes().stream()
                        .map(type -> room(instance.nodes().get(0), type)))
                .containsExactly(small, large);
    }

    @Test
    void aPodWhoseHostIsNotListedIsNamed() {
        Listing listing = new Listing().host("h1", "a", "'cpu':'4'").pod("h2", "'containers':[]");
        listing.equip(site(FILTER));
        assertThat(listing.warnings).singleElement().asString().endsWith("not listed, so they take no room: \"app\".");
    }

    @Test
    void aBadListingIsRefusedWithItsLine() {
        assertThatThrownBy(() -> Cluster.read(new Listing().host("", "a", "").input()))
                .hasMessageStartingWith("cluster.json, line 2: a host has no name");
        assertThatThrownBy(() -> Cluster.read(
                        new Listing().host("h", "a", "'cpu':'4 cores'").input()))
                .hasMessageStartingWith("cluster.json, line 2: \"4 cores\" is not a quantity of \"cpu\"");
        assertThatThrownBy(() ->
                        Cluster.read(new Listing().pod("h", "'containers':[]").input()))
                .hasMessageContaining("it lists no hosts. Give the output of kubectl get nodes,pods -A -o json");
        assertThatThrownBy(() -> Cluster.read(Incident.file("filter.yaml"))).hasMessageContaining("-o json");
    }
}
