package io.nfvplacer.io;

import static io.nfvplacer.io.Samples.input;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.nfvplacer.Attack;
import io.nfvplacer.Instance;
import io.nfvplacer.InvalidInputException;
import io.nfvplacer.Link;
import io.nfvplacer.NfvType;
import io.nfvplacer.Node;
import java.io.ByteArrayInputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InventoryTest {
    private static final Importer NETWORK = Importer.of(input("""
            graph [
              node [ id 0 label "Paris" ] node [ id 1 label "London" ] node [ id 2 label "London" ] node [ id 3 label "2" ]
              edge [ source 0 target 1 ] edge [ source 1 target 2 ]
            ]
            """));

    private static Imported nodes(String table) {
        return NETWORK.withNodes(input(table)).read();
    }

    @Test
    void aStarServesEveryNodeThatIsNotListed() {
        assertThat(nodes(
                                "Node,CPU,Memory (GB),Forwarding capacity (Gbps)\n*,4,32,1\nparis,40,,unlimited\n1.0,8 cores,16384 MB,2.5")
                        .instance()
                        .nodes())
                .startsWith(
                        Node.of("0").withLabel("Paris").withResource("cpu", 40),
                        Node.of("1")
                                .withLabel("London")
                                .withResource("cpu", 8)
                                .withResource("memory", 16)
                                .withForwardingCapacity(2500),
                        Node.of("2")
                                .withLabel("London")
                                .withResource("cpu", 4)
                                .withResource("memory", 32)
                                .withForwardingCapacity(1000));
    }

    @Test
    void aTypeMayHaveALimitWhichIsNoResource() {
        String header = "id,capacity,cost,Limit,CPU limit\n";
        Instance read = NETWORK.withTypes(input(header + "a,1,1,4,2\nb,1,1,,2\nc,1,1,unlimited,2\nd,1,1,0,2"))
                .read()
                .instance();
        assertThat(read.nfvTypes()).extracting(type -> type.limit().orElse(-1)).containsExactly(4L, -1L, -1L, 0L);
        assertThat(read.nfvTypes())
                .allMatch(type -> List.copyOf(type.resources().values()).equals(List.of(2.0)));
        assertThat(InstanceJson.read(
                        new ByteArrayInputStream(InstanceJson.toJson(read).getBytes(UTF_8)), "types.json"))
                .isEqualTo(read);
        assertThatThrownBy(NETWORK.withTypes(input(header + "a,1,1,2.5,2"))::read)
                .hasMessageContaining("line 2, column \"Limit\": \"2.5\" is not a count");
    }

    @Test
    void anAttackMayHaveAPriorityAndANodeWhoseIdLooksEscaped() {
        Importer network = Importer.of(input("from,to\n'=a,b"));
        Imported imported = network.withAttacks(input("source,target,volume,Prio,prefix\n'=a,b,5,2,10.0.0.0/8\nb,b,7"))
                .read();
        assertThat(imported.instance().attacks())
                .containsExactly(
                        Attack.of("'=a", "b", 5).withId("a1").withPriority(2),
                        Attack.of("b", "b", 7).withId("a2"));
        assertThatThrownBy(network.withAttacks(input("source,target,volume,priority\nb,b,5,-1"))::read)
                .hasMessageContaining("line 2, column \"priority\": \"-1\" is not a priority");
    }

    @Test
    void onlyColumnsOfAmountsAreResources() {
        Imported imported = nodes("id;gpu;owner;altitude;lat;lon\nParis;2;NOC;-3;48,856;2,35° W");
        assertThat(imported.instance().nodes().get(0))
                .isEqualTo(
                        Node.of("0").withLabel("Paris").withResource("gpu", 2).withCoordinates(48.856, -2.35));
        assertThat(String.join("\n", imported.warnings()))
                .contains(
                        "\"owner\" is not used",
                        "\"altitude\" is not used",
                        "3 of the 4 nodes",
                        "no node has \"cpu\" or \"memory\"",
                        "the paper's single type",
                        "no attacks");
    }

    @Test
    void anotherColumnSettlesAnAmbiguousNumber() {
        assertThat(nodes("id;cpu;memory\nParis;0,5;1.600")
                        .instance()
                        .nodes()
                        .get(0)
                        .resources())
                .containsEntry("memory", 1600.0);
        assertThatThrownBy(() -> nodes("id;cpu;memory;firmware\nParis;4;1.600;2.5"))
                .hasMessageContaining("ambiguous");
    }

    @Test
    void readsTypesWithKindsLocalCostsAndInstalledCounts() {
        Instance instance = NETWORK.withTypes(
                        input(
                                "Type,Capacity (Gbps),Price,CPU cores,Handles,Cost at Paris\nbig,1.5,\"$1,250.50\",4,\"SYN, udp\",900\nany,0.1,$5,,,"))
                .withNodes(input("id,cpu_cores,installed big\nParis,8,2"))
                .withAttacks(input("attack,source,target,volume,type\nflood,Paris,1,5,syn\nflood,1,Paris,6,"))
                .read()
                .instance();
        assertThat(instance.nfvTypes())
                .containsExactly(
                        NfvType.of("big", 1500, 1250.5)
                                .withResource("cpu cores", 4)
                                .withHandles(List.of("syn", "udp"))
                                .withCostAt("0", 900),
                        NfvType.of("any", 100, 5));
        assertThat(instance.nodes().get(0))
                .isEqualTo(Node.of("0")
                        .withLabel("Paris")
                        .withResource("cpu cores", 8)
                        .withInstalled("big", 2));
        assertThat(instance.attacks())
                .containsExactly(
                        Attack.of("0", "1", 5).withId("flood").withKind("syn"),
                        Attack.of("1", "0", 6).withId("flood (line 3)"));
    }

    @Test
    void aTableOfLinksMayUseTheLabelsOfTheNodeTable() {
        Imported imported = Importer.of(input("from,to\nParis,LYS\nPAR,lyon"))
                .withNodes(input("id,label\nPAR,Paris\nLYS,Lyon\nNCE,Nice"))
                .read();
        assertThat(imported.instance().links()).containsExactly(Link.of("PAR", "LYS"), Link.of("PAR", "LYS"));
        assertThat(imported.instance().nodes()).extracting(Node::id).containsExactly("PAR", "LYS", "NCE");
        assertThat(imported.warnings().get(0)).contains("no link mentions \"NCE\"");
        assertThatThrownBy(() -> Importer.of(input("from,to\nParis,Lyon"))
                        .withNodes(input("id,cpu\nLyno,4"))
                        .read())
                .hasMessageContaining("Did you mean \"Lyon\"?");
    }

    @Test
    void pointsOutAnIdThatIsAlsoALabelAndAnAttackThatCannotArrive() {
        Imported imported =
                NETWORK.withAttacks(input("source,target,volume\n2,3,5")).read();
        assertThat(imported.instance().attacks().get(0).source()).isEqualTo("2");
        assertThat(String.join("\n", imported.warnings()))
                .contains("It was read as the id", "no links lead from source to victim");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        id,cpu~london,4 | line 2, column "id": "london" fits 2 nodes, with the ids "1", "2"
        id,cpu~Paris,4~0,8 | line 2 also lists "0"
        id,cpu~Rome,4 | no node "Rome"
        id,cpu~Paris,forty | "forty" is not a number
        id,forwardingCapacty~Paris,4 | Did you mean "forwardingCapacity"?
        id,cpu,installed~Paris,4,2 | need 8 of "cpu", but it has 4
        id,cpu,installed~Paris,4,0.5 | is not whole
        """)
    void refusesANodeTable(String table, String message) {
        assertThatThrownBy(() -> nodes(table.replace('~', '\n')))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith("file")
                .hasMessageContaining(message);
    }
}
