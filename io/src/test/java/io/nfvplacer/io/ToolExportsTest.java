package io.nfvplacer.io;

import static io.nfvplacer.io.Samples.input;
import static io.nfvplacer.io.Samples.network;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.nfvplacer.Instance;
import io.nfvplacer.Link;
import io.nfvplacer.Node;
import io.nfvplacer.Placer;
import io.nfvplacer.io.text.Numerals;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Networks as drawing tools, inventories and scripts export them. In the cases, {@code ~} ends a line. */
class ToolExportsTest {
    private static final String TWO = "node [ id a ] node [ id b ] ";

    private static final String LAB = "topology:~  nodes:~    a: {kind: linux}~    no:~  links: ";

    private static Importer file(String name) {
        return Importer.of(Input.of(Samples.RESOURCES.resolve("topologies").resolve(name)));
    }

    private static Imported read(String text) {
        return network(text.replace('~', '\n').replace("TWO ", TWO));
    }

    /** The links by their ends' labels or ids, as "a-b 100" or, if one-way, "a>b". */
    private static String links(Instance network) {
        var names = network.nodes().stream()
                .collect(Collectors.toMap(Node::id, node -> node.label().orElse(node.id())));
        return network.links().stream()
                .map(link -> names.get(link.from())
                        + (network.directed() ? ">" : "-")
                        + names.get(link.to())
                        + link.bandwidth().stream()
                                .mapToObj(bandwidth -> " " + Numerals.of(bandwidth))
                                .collect(Collectors.joining()))
                .collect(Collectors.joining("; "));
    }

    private static void check(Imported imported, int nodes, String links, String warnings) {
        assertThat(imported.instance().nodes()).hasSize(nodes);
        assertThat(links(imported.instance())).isEqualTo(links);
        if (warnings == null) {
            assertThat(imported.warnings()).isEmpty();
        } else {
            assertThat(String.join("\n", imported.warnings())).contains(warnings.split(" & "));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        yed-no-arrowheads.graphml | 3 | Birch-Alder; Birch-Cedar |
        yed-group.graphml | 3 | Alder>Birch; Birch>Cedar | a box that only groups
        net.graph | 3 | oslo-riga 10000; riga-bern 10000; oslo-bern 10000 |
        graphviz.dot | 3 | oslo-riga 10000; riga-bern 400; oslo-bern 400 |
        lab.clab.yml | 3 | oslo-riga; riga-bern; oslo-bern |
        topology-data.json | 3 | oslo-riga; riga-bern; oslo-bern |
        other-headings.csv | 3 | Alder-Birch 1000; Birch-Cedar 400 |
        netbox-cables.csv | 3 | Alder-Birch; Birch-Cedar | "Termination A" is not used
        spaced-headings.csv | 3 | Alder-Birch; Birch-Cedar |
        both-ways.csv | 3 | Alder-Birch 500; Birch-Cedar 30 | --directed
        igp-weights.txt | 3 | Alder,+North1-Birch,+South2 2.5; Birch,+South2-Cedar,+East3 7 | --directed & a weight
        networkx-edgelist.txt | 3 | Alder-Birch; Birch-Cedar |
        networkx-attributes.txt | 3 | Alder-Birch 400; Birch-Cedar 2500 |
        sndlib.xml | 3 | Alder-Birch 2500; Birch-Cedar | no pre-installed capacity
        speed-word.graphml | 3 | Alder-Birch 10000; Birch-Cedar | "auto" is no known speed
        graph-unit.gml | 2 | Alder-Birch 10000 |
        ram-attribute.gml | 2 | Alder-Birch | nodes are not used: "ram" & links are not used: "LinkCap"
        key-inside-graph.graphml | 2 | Alder-Birch 400 |
        directed-letter.gml | 2 | Alder-Birch |
        nested-tuple-ids.json | 3 | ((0, 0), 0)-((0, 1), 0); ((0, 1), 0)-((1, 1), 0) |
        list-attribute.gml | 2 | Alder-Birch |
        counts-first.txt | 4 | 0-1; 1-2; 2-3 | the number of nodes and links
        cytoscape.json | 3 | Alder-Birch 400; Birch-Cedar | a box that only groups
        yed.tgf | 3 | Alder-Birch Grove; Birch Grove-Cedar | links are not used: "label"
        """)
    void readsWhatToolsWrite(String name, int nodes, String links, String warnings) {
        check(file(name).readNetwork(), nodes, links, warnings);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        Creator "yFiles" graph [ directed 1 TWO edge [ source a target b graphics [ fill "#000" ] ] ] | 2 | a-b |
        graph [ directed 1 TWO edge [ source a target b graphics [ width 2 ] ] ] | 2 | a>b | --undirected
        graph [ directed 1 TWO edge [ source a target b graphics [ arrow "both" ] ] ] | 2 | a-b |
        graph [ directed 1 TWO edge [ source a target b graphics [ sourceArrow "delta" ] ] ] | 2 | b>a | --undirected
        graph [ directed 0 TWO edge [ source a target b graphics [ sourceArrow "delta" ] ] ] | 2 | a-b |
        graph [ directed 1 TWO edge [ source a target b graphics [ source_arrow 0 target_arrow 0 ] ] ] | 2 | a-b |
        graph [ node [ id g isGroup 1 ] TWO edge [ source a target b ] ] | 2 | a-b | a box that only groups
        graph [ TWO edge [ source a target b bw 1.1 ] edge [ source a target b bw "5M" ] unit "Gbps" ] | 2 | a-b 1100; a-b 5 |
        graph [ units "km" TWO edge [ source a target b bw 2 capacity_unit "Gbps" ] edge [ source a target b bw 3 ] ] | 2 | a-b 2000; a-b 3 |
        graph [ TWO edge [ source a target b bw 1 bw 2 ] ] | 2 | a-b | several values
        graph [ TWO edge [ source a target b ] edge [ source b target a ] ] | 2 | a-b | --directed
        graph [ node [ id a lat "north" lon 3 ] edge [ source a target a ] ] | 1 | a-a | not decimal degrees
        <graphml><graph><node id='a'/><edge source='a' target='a'><data key='k'>2</data></edge><data key='u'>Gbps</data></graph><key id='k' attr.name='bw'/><key id='u' attr.name='bw_unit'/></graphml> | 1 | a-a 2000 |
        {"nodes": [{"id": "a", "ram": 8}], "links": [{"source": {"id": "a"}, "target": "a", "bw": 2}], "graph": {"unit": "Gbps"}} | 1 | a-a 2000 | "ram"
        [{"data": {"id": "a"}}, {"data": {"source": "a", "target": "b"}}, {"data": {"id": "b"}},] | 2 | a-b |
        META (~unit = GBITPERSEC~)~NODES ( a b ) LINKS ( L ( a b ) 2 0 0 0 ( ) ) | 2 | a-b 2000 |
        (0, 0) (0, 1) {'weight': 3}~(0, 1) (1, 1) {} | 3 | (0, 0)-(0, 1); (0, 1)-(1, 1) | "weight"
        New York,Boston,{'bw': 5, 'up': None} | 2 | New York-Boston 5 |
        3 2~1 2 10~2 3 20 | 3 | 1-2 10; 2-3 20 | the number of nodes and links
        3~2~a b~b c | 3 | a-b; b-c | the number of nodes and links
        %%MatrixMarket matrix~4 4 2~2 1~3 2 | 3 | 2-1; 3-2 | But 2 links between 3 nodes
        1 2~2 3~3 4 | 4 | 1-2; 2-3; 3-4 | no header
        9 2~2 3~3 4 | 4 | 9-2; 2-3; 3-4 | no header
        1~2~3~#~1 2 | 3 | 1-2 |
        a b~b c~#~c d | 4 | a-b; b-c; c-d | no header
        `# links from west to east~a b~b c` | 3 | a-b; b-c | no header
        Switch1,Switch2~Switch3,Switch4 | 4 | Switch1-Switch2; Switch3-Switch4 | no header
        node1 node2~node2 node3 | 3 | node1-node2; node2-node3 | no header
        R1,R2,10~R2,R3,20 | 3 | R1-R2 10; R2-R3 20 | a weight
        from,to,note~x,y,~sw1,sw2,new | 4 | x-y; sw1-sw2 | "note" is not used
        source,target~source,a~a,target | 3 | source-a; a-target |
        node1,node2,weight~node3,node4,1 | 2 | node3-node4 | "weight" is not used
        Knoten A;Knoten B~x;y | 2 | x-y | were read as the headings
        from,to,bw~a,b,5~b,a,5~b,c,1 | 3 | a-b 5; b-a 5; b-c 1 | their bandwidths add up
        from,to,bw~a,b,5~b,a,7 | 2 | a-b 5; b-a 7 | their bandwidths add up
        from,to,bw~a,b,5~a,b,5~b,a,5~b,a,5 | 2 | a-b 5; a-b 5 | each pair
        from,to,directed~a,b,Y~b,c,N | 3 | a>b; b>c; c>b | --undirected
        """)
    void readsEachKindInEachFormat(String text, int nodes, String links, String warnings) {
        check(read(text), nodes, links, warnings);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Source Device,Target Device~x,y",
                "From Site;To Site~x;y",
                "Switch 1,Switch 2~x,y",
                "sourcerouter,destinationrouter~x,y",
                "localDevice,localPort,remoteDevice,remotePort~x,1,y,2",
                "Device,Interface,Peer Device,Peer Interface~x,1,y,2",
                "Hostname,Local Port,Neighbor,Neighbor Port~x,1,y,2",
                "Device,Port,Device,Port~x,1,y,2",
                "Port A,Port B,Device A,Device B~1,2,x,y",
                "From,To,From Device,To Device~1,2,x,y",
                "A-End Site,Z-End Site~x,y",
                "Source,Target Device~x,y",
                "src_ip,dst_ip~x,y",
                "Device A ID,Device B ID,Device A Name,Device B Name~1,2,x,y",
                "side_a_device,side_a_type,side_a_name,side_b_device,side_b_type,side_b_name~x,if,1,y,if,2",
                "ID,Label,Termination A,Termination B,Device A,Device B,Rack A,Rack B~1,,e0,e1,x,y,r,r",
                "Cables of 2024~~PoP A\tPoP Z~x\ty"
            })
    void findsTheEndsByTheirPattern(String table) {
        assertThat(read(table).instance().links()).containsExactly(Link.of("x", "y"));
    }

    @Test
    void saysHowToGetTheDevicesWhereItTakesTheSites() {
        check(
                read("Device A,Device B,Site A,Site B~d1,d2,x,y"),
                2,
                "x-y",
                "--from-column \"Device A\" --to-column \"Device B\"");
    }

    @ParameterizedTest
    @CsvSource({
        "STM-16, 2488.32",
        "OC-192c, 9953.28",
        "10GBASE-LR, 10000",
        "1000BASE-T, 1000",
        "2 x 10G, 20000",
        "GigE, 1000",
        "a-1000, 1000",
        "100 Full, 100",
        "E1, 2.048",
        "auto,",
        "10-20,",
        "-1,"
    })
    void readsNamedSpeeds(String speed, Double mbps) {
        Link link = mbps == null ? Link.of("a", "b") : Link.of("a", "b").withBandwidth(mbps);
        for (String text : List.of(
                "from,to,speed~a,b," + speed, "graph [ TWO edge [ source a target b speed \"" + speed + "\" ] ]")) {
            assertThat(read(text).instance().links()).containsExactly(link);
            assertThat(read(text).warnings()).hasSize(mbps == null ? 1 : 0);
        }
    }

    @ParameterizedTest
    @CsvSource({"yed-positions.graphml, 15", "graphics-positions.gml, 0", "cytoscape.json, 0"})
    void keepsTheCentresOfADrawingWhoseYPointsDown(String name, double offset) {
        assertThat(file(name).readNetwork().instance().nodes())
                .extracting(node -> List.of(
                        node.longitude().orElseThrow() - offset, node.latitude().orElseThrow() + offset))
                .containsExactly(List.of(10.0, -20.0), List.of(210.0, -20.0), List.of(110.0, -160.0));
    }

    @Test
    void aGraphsUnitAlsoServesItsNodes() {
        assertThat(read("graph [ unit \"Gbps\" node [ id a forwardingCapacity 2.5 ] ]")
                        .instance()
                        .nodes())
                .containsExactly(Node.of("a").withForwardingCapacity(2500));
    }

    @Test
    void keepsSndlibsCoordinates() {
        assertThat(file("sndlib.xml").readNetwork().instance().nodes())
                .contains(Node.of("Alder").withCoordinates(47, 8.5));
    }

    @Test
    void linesWithoutArrowheadsMustBeDefended() {
        Instance instance = file("yed-no-arrowheads.graphml")
                .withNodes(input("id,cpu,memory\n*,40,160"))
                .withAttacks(input("source,target,volume\nAlder,Cedar,100"))
                .read()
                .instance();
        assertThat(Placer.solve(instance).cost()).isEqualTo(910);
    }

    @Test
    void theCallerOverrulesWhatIsGuessed() {
        check(
                file("both-ways.csv").withDirected(true).readNetwork(),
                3,
                "Alder>Birch 500; Birch>Alder 500; Birch>Cedar 30; Cedar>Birch 30",
                null);
        check(file("ram-attribute.gml").withBandwidthColumn("linkcap").readNetwork(), 2, "Alder-Birch 400", "\"ram\"");
        Importer alike = Importer.of(input("Switch 1,Switch 2\nSwitch 3,Switch 4"));
        check(alike.withEndColumns("Switch 1", "Switch 2").readNetwork(), 2, "Switch 3-Switch 4", null);
        Importer table = Importer.of(input("Here,There,Pipe (Gbps),from\nx,y,2,z"));
        check(
                table.withEndColumns("here", "There")
                        .withBandwidthColumn("Pipe")
                        .readNetwork(),
                2,
                "x-y 2000",
                "\"from\" is not used");
        assertThatThrownBy(() -> table.withEndColumns("Here", "Yonder").readNetwork())
                .hasMessageContaining("no column is called \"Yonder\"; the header has \"Here\", \"There\"");
        assertThatThrownBy(
                        () -> file("graph-unit.gml").withBandwidthColumn("pipe").readNetwork())
                .hasMessageContaining("no link has the attribute \"pipe\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        Here,There,Note~sw1,sw2,x | its header has "Here", "There", "Note" & --from-column
        Port A,Port B~e0,e1 | its header has "Port A", "Port B"
        graph [ TWO edge [ source a target b bandwith 5 ] ] | Did you mean "bandwidth"?
        {"nodes": [{"id": 1, "forwardCapacty": 1, "forwardingCapacty": 5}], "links": []} | Did you mean "forwardingCapacity"?
        graph [ TWO edge [ source a source b target b ] ] | source: it is given twice
        graph [ capacity_unit "pps" TWO edge [ source a target b bw 5 ] ] | the unit "pps" is not clear
        New York Boston {} | does not start with two nodes
        1 a~2 b~#~1 2~2 3 | line 5: the link names "3"
        """)
    void refusesWithTheCause(String text, String message) {
        assertThatThrownBy(() -> read(text)).hasMessageContainingAll(message.split(" & "));
    }

    @ParameterizedTest
    @CsvSource({
        "10 Gbps, 4, 1000 Mbps, the filtering capacities",
        "10 Gbps, 4 Gbps, 100, the filtering capacities",
        "10, 4 Gbps, 1000 Mbps, the volumes",
        "10, 4, 100G, the bandwidths",
        "10000, 4 Gbps, 1000,",
        "10000 Mbps, 4000, 1000,",
        "10, 4, 100,"
    })
    void warnsWhereOnlySomeFilesHaveUnits(String filter, String volume, String bandwidth, String converted) {
        List<String> warnings = Importer.of(input("from,to,bandwidth\nx,y," + bandwidth))
                .withTypes(input("id,capacity,cost\nf," + filter + ",1"))
                .withAttacks(input("source,target,volume\nx,y," + volume))
                .read()
                .warnings();
        assertThat(warnings)
                .hasSize(converted == null ? 0 : 1)
                .allMatch(warning -> warning.contains("no unit and was read as Mbps, but " + converted));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        graph {~  oslo -- riga~  riga -- bern~  oslo -- bern~} | 3 | oslo-riga; riga-bern; oslo-bern |
        // c~# 1 "x"~GRAPH g~{ a--b--c; /* d -- e */ d } | 4 | a-b; b-c |
        graph { graph [unit=Gbps] a, b -- { c; subgraph { d } } [bw=1] } | 4 | a-c 1000; a-d 1000; b-c 1000; b-d 1000 |
        graph { subgraph s { a } edge [bw=5] { edge [bw=7] a -- b } c -- subgraph s { d } } | 4 | a-b 7; c-a 5; c-d 5 |
        strict graph { a -- b [bw=1] b -- a [bw=2] a -- b } | 2 | a-b 2 |
        graph { a -- b [key=0] a -- b [key=1] b -- a [key=0, bw=3] } | 2 | a-b 3; a-b |
        graph { "a \\"1\\"" -- "no" + "de" -- -1.5 -- A -- a } | 5 | a "1"-node; node--1.5; -1.5-A; A-a |
        graph { a -- b; a [label="Oslo\\ncore"] node [label=x] b c } | 3 | Oslo core-b |
        digraph { a -> b [dir=both] b -> c [dir=none] c -> a [arrowhead=none] } | 3 | a-b; b-c; c-a |
        digraph { a -> b b -> c [dir=back] } | 3 | a>b; c>b | links are one-way
        graph { a -- b [label="10G"] a -- c [style=invis] } | 3 | a-b | invisible & "label" & --bandwidth-column
        NODES 2~label x y~a 0 0~b 0 0~EDGES 2~label src dest weight bw delay~e 0 1 1 1000 1~f 1 0 1 2500 1 | 2 | a>b 1; b>a 2.5 | one-way
        NODES 2~label x y~a 0 0~a 0 0~EDGES 2~label src dest bw~e 0 1 500~f 1 0 500 | 2 | a-a 0.5 | an earlier node has this label
        LAB[{endpoints: [a:e1, no:e1]}, {endpoints: ["no:e2", "a:1/1:2"]}] | 2 | a-no; no-a |
        LAB[{type: veth, endpoints: [{node: a}, {node: no}], vars: {bandwidth: 10G}}] | 2 | a-no 10000 |
        LAB[{endpoints: [a:e1, host:x]}, {endpoints: [no:e1, host:y]}, {type: dummy, endpoint: {node: a}}] | 2 | `` | (and 2 more): the link does not join
        {"topology": {"nodes": {"a": {}, "b": {}}, "links": [{"endpoints": ["a:e", "b:e"]}]}} | 2 | a-b |
        {"links": [{"a": {"node": "a"}, "z": {"node": "host"}}], "nodes": {"a": {}, "host": {}}, "type": "clab"} | 2 | a-host |
        {"clab": {}, "nodes": {"a": {}}, "links": [{"endpoints": {"a": {"node": "a"}, "z": {"node": "mgmt-net"}}}]} | 1 | `` | was skipped
        graph { r1 -- "R2.example.org" r2 -- "r1.example.org." } | 4 | r1-R2.example.org; r2-r1.example.org. | differ only by a domain & 2 such pairs
        from,to~10,10.1~r1.a.org,r1.b.org | 4 | 10-10.1; r1.a.org-r1.b.org |
        from,to~graph,node~topology,nodes | 4 | graph-node; topology-nodes |
        """)
    void readsDotRepetitaAndContainerlab(String text, int nodes, String links, String warnings) {
        check(read(text.replace("LAB", LAB)), nodes, links, warnings);
    }

    @Test
    void namesWithAndWithoutADomainAreWarnedOf() {
        assertThat(file("neighbours.csv").readNetwork().warnings())
                .singleElement()
                .asString()
                .contains("\"riga\" and \"riga.core.example.org\"");
    }

    @Test
    void aRepetitaGraphMayKeepItsDirections() {
        assertThat(file("net.graph").withDirected(true).readNetwork().instance().links())
                .hasSize(6);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        graph { a -- b | the DOT file ends
        graph { a -> b } | a graph has --
        graph { r-1 -- r-2 -- 192.0.2.1 } | Put it in quotes
        graph { r-1 -- r-2 } | Put it in quotes
        graph { core-a -- b } | in quotes
        graph { a } graph { b } | Keep one graph
        NODES 2~label x y~a 0 0~EDGES 0 | line 4: NODES counts 2 rows, but only 1 follow
        NODES 1~label x y~a 0 0~EDGES 2~label src dest~e 0 0 | EDGES counts 2 rows, but only 1
        NODES 1~label x y~a 0 0~EDGES 0~label src dest~e 0 0 | more rows follow
        NODES 1~label x y~a 0 0~EDGES 1~label src dest~e 0 1 | "1" is no node's position
        NODES 1~label x y~New York 0 0 | without spaces
        DEMANDS 1~label src dest bw~d 0 1 5 | REPETITA's demands
        LAB[{endpoints: [a:e1]}] | two endpoints
        LAB[{endpoints: [a:e1, c:e1]}] | "c", which is no node's id
        LAB[{endpoints: [a:e1, "${PEER}:e1"]}] | topology-data.json
        LAB~{{- range $i := seq 1 3 }} | topology-data.json
        topology:~  nodes: [a, b]~  links: [] | under topology.nodes
        *Vertices 2~1 "a"~2 "b"~*Edges~1 2 | Pajek
        Topology: ( 2 Nodes, 1 Edges )~Model (1 - RTWaxman) | BRITE
        graph TD~a---b | Mermaid
        nodes: [a, b]~links:~- a-b | YAML without
        """)
    void whatCouldBeMisreadIsRefused(String text, String message) {
        assertThatThrownBy(() -> read(text.replace("LAB", LAB))).hasMessageContaining(message);
    }
}
