package io.nfvplacer.io;

import static io.nfvplacer.io.Samples.input;
import static io.nfvplacer.io.Samples.network;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.nfvplacer.Attack;
import io.nfvplacer.Instance;
import io.nfvplacer.InvalidInputException;
import io.nfvplacer.Link;
import io.nfvplacer.Node;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TopologyTest {
    private static final Instance COAST_TO_COAST = Instance.builder()
            .name("Coast to coast")
            .node(Node.of("0").withLabel("Seattle").withCoordinates(47.61, -122.33))
            .node(Node.of("1").withLabel("Los Angeles").withCoordinates(34.05, -118.24))
            .node(Node.of("2").withLabel("R&D [Montréal]"))
            .node(Node.of("3").withLabel("New York").withCoordinates(40.71, -74.01))
            .link(Link.of("0", "2").withBandwidth(10_000))
            .link(Link.of("1", "2").withBandwidth(622))
            .link("2", "3")
            .link(Link.of("2", "3").withBandwidth(155.52))
            .build();

    private static String sample(String name) {
        return Samples.text(Samples.RESOURCES.resolve("topologies").resolve(name));
    }

    @ParameterizedTest
    @ValueSource(strings = {"zoo.gml", "zoo.graphml", "node-link.json"})
    void readsOneNetworkFromEachFormatHoweverItIsSaved(String name) throws IOException {
        String text = sample(name);
        var zipped = new ByteArrayOutputStream();
        try (var zip = new GZIPOutputStream(zipped)) {
            zip.write(text.getBytes(StandardCharsets.UTF_8));
        }
        assertThat(network(text).warnings()).isEmpty();
        for (Input saved : List.of(
                input(text),
                input("\uFEFF\n\n" + text.replace("\n", "\r\n")),
                input(text.replace("\n", "\r")),
                input(text.replace("\n", " ")),
                input(text.replace("é", "e\u0301")),
                input(text.getBytes(StandardCharsets.UTF_16)),
                input(text.getBytes(StandardCharsets.ISO_8859_1)),
                input(zipped.toByteArray()))) {
            assertThat(Importer.of(saved).readNetwork().instance()).isEqualTo(COAST_TO_COAST);
        }
    }

    @Test
    void readsSndlib() {
        Imported imported = network(sample("sndlib.txt"));
        assertThat(imported.instance().nodes())
                .containsExactly(
                        Node.of("Köln").withCoordinates(50.94, 6.96),
                        Node.of("Paris").withCoordinates(48.86, 2.35),
                        Node.of("Lyon"));
        assertThat(imported.instance().links())
                .containsExactly(Link.of("Köln", "Paris").withBandwidth(1000), Link.of("Lyon", "Paris"));
        assertThat(imported.warnings()).singleElement().asString().contains("line 16", "no pre-installed capacity");
    }

    @Test
    void readsTheGmlOfOtherTools() {
        Instance network = network("""
                # a comment
                Creator "igraph" Version 1
                graph
                [
                  stats [ node 2 inner [ edge 1 ] ]
                  node [ id "a" name "K&ouml;ln \\"Dom\\"" Latitude NaN Longitude NaN graphics [ x 1.0 label "no" ] ]
                  node [ id b pos 2.35 pos 48.86 cpu 8 memory "32 GB" ]
                  edge [ source "a" target "b" weight 7 bandwidth +INF ]
                ]
                """).instance();
        assertThat(network.nodes())
                .containsExactly(
                        Node.of("a").withLabel("Köln \"Dom\""),
                        Node.of("b")
                                .withCoordinates(48.86, 2.35)
                                .withResource("cpu", 8)
                                .withResource("memory", 32));
        assertThat(network.links()).containsExactly(Link.of("a", "b"));
    }

    @Test
    void readsYedLabelsDefaultsNestedGraphsAndHyperedges() {
        Imported imported = network("""
                <graphml xmlns:y="urn:y">
                  <key id="d0" for="node" yfiles.type="nodegraphics"/>
                  <key id="bw" for="edge" attr.name="Bandwidth (Gbps)"><default>2.5</default></key>
                  <graph edgedefault="undirected">
                    <node id="n0"><data key="d0"><y:ShapeNode><y:NodeLabel>Oslo<y:LabelModel/>
                      </y:NodeLabel></y:ShapeNode></data>
                      <graph><node id="n0::n0"/></graph></node>
                    <edge source="n0" target="n0::n0"/>
                    <edge source="n0" target="n0::n0"><data key="bw">1</data></edge>
                    <hyperedge id="lan"><endpoint node="n0"/></hyperedge>
                  </graph>
                </graphml>
                """);
        assertThat(imported.instance().nodes())
                .containsExactly(Node.of("n0::n0"), Node.of("n0").withLabel("Oslo"), Node.of("hyperedge lan"));
        assertThat(imported.instance().links())
                .containsExactly(
                        Link.of("n0", "n0::n0").withBandwidth(2500),
                        Link.of("n0", "n0::n0").withBandwidth(1000),
                        Link.of("hyperedge lan", "n0"));
        assertThat(imported.warnings())
                .satisfiesExactly(
                        first -> assertThat(first).contains("hyperedge"),
                        second -> assertThat(second).contains("the group \"Oslo\" has links"));
    }

    @Test
    void honoursTheEncodingThatXmlDeclares() {
        String xml = "<?xml version='1.0' encoding='ISO-8859-2'?><graphml><graph><node id='Łódź'/></graph></graphml>";
        Imported imported =
                Importer.of(input(xml.getBytes(Charset.forName("ISO-8859-2")))).readNetwork();
        assertThat(imported.instance().nodes()).containsExactly(Node.of("Łódź"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "graph [ directed 1 node [ id a ] node [ id b ] edge [ source a target b ] ]",
                "<graphml><graph edgedefault='directed'><node id='a'/><node id='b'/><edge source='a' target='b'/></graph></graphml>",
                "{\"nodes\": [{\"id\": \"a\"}, {\"id\": \"b\"}], \"links\": [{\"source\": 0, \"target\": 1}], \"directed\": true}",
                "Source,Target,Type\na,b,Directed"
            })
    void keepsAndReportsADirectionThatTheCallerCanOverrule(String text) {
        Imported imported = network(text);
        assertThat(imported.instance().directed()).isTrue();
        assertThat(imported.instance().links()).containsExactly(Link.of("a", "b"));
        assertThat(imported.warnings()).singleElement().asString().contains("--undirected");
        assertThat(Importer.of(input(text))
                        .withDirected(false)
                        .readNetwork()
                        .instance()
                        .directed())
                .isFalse();
    }

    @Test
    void doublesTheTwoWayLinksOfAMixedGraph() {
        assertThat(network("from,to,directed\na,b,yes\nb,c,no").instance().links())
                .containsExactly(Link.of("a", "b"), Link.of("b", "c"), Link.of("c", "b"));
    }

    @Test
    void namesATupleAsPythonDoesAndFallsBackOnXAndY() {
        assertThat(network("{\"nodes\": [{\"id\": [0, 1], \"x\": 3, \"y\": 4}], \"links\": []}")
                        .instance()
                        .nodes())
                .containsExactly(Node.of("(0, 1)").withCoordinates(4, 3));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"a,b\nb,c", "a b\nb  c", "# edges\na\tb\nb\tc", "Node A;Node B\na;b\nb;c", "from,to\na,b\nB,c\n"
            })
    void readsPlainListsOfLinks(String text) {
        Imported imported = network(text);
        assertThat(imported.instance().links()).containsExactly(Link.of("a", "b"), Link.of("b", "c"));
        assertThat(imported.warnings().isEmpty()).isEqualTo(text.startsWith("Node"));
    }

    @Test
    void takesTheCommonestSpellingAndPointsOutLookalikes() {
        Imported imported = network("from,to\nPARIS,Köln\nParis,Köln\nParis,Koln.\n10.1.11,10.11.1");
        assertThat(imported.instance().nodes())
                .extracting(Node::id)
                .containsExactly("Paris", "Köln", "Koln.", "10.1.11", "10.11.1");
        assertThat(imported.warnings())
                .hasSize(2)
                .last()
                .asString()
                .contains("\"Koln.\" and \"Köln\" were read as two nodes");
    }

    @Test
    void takesAnInstanceAsATopology() {
        Path file = Samples.RESOURCES.resolve("version-1/instance.json");
        Instance instance = Importer.of(Input.of(file))
                .withAttacks(input("source,target,volume,kind\nzürich,paris core,5,SYN"))
                .read()
                .instance();
        assertThat(instance)
                .isEqualTo(InstanceJson.read(file).toBuilder()
                        .attacks(List.of(Attack.of("Zürich", "Paris", 5).withKind("syn")))
                        .build());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        graph [ node [ id 1 ] node [ id 1 ] ] | two nodes have the id "1"
        graph [ node [ id Lyon ] edge [ source Lyon target Lyno ] ] | Did you mean "Lyon"?
        graph [ node [ id 1 ] | ends with 1 of its brackets open
        graph [ node [ id 1 node [ id 2 ] ] ] | Add the missing ]
        graph [ node [ id 1 ] ] edge [ source 1 target 1 ] | stands outside the graph
        graph [ node [ id 1 ] ] graph [ node [ id 2 ] ] | a second graph
        graph [ node [ id 1 ] edge [ source 1 target 1 bandwidth "1,200" ] ] | bandwidth: "1,200" is not a clear number
        <graphml><graph><node id="R&D"/></graph></graphml> | not well-formed XML
        <gexf/> | not graphml
        {"nodes": [{"id": 1}], "adjacency": [[]]} | node_link_data
        NODES ( a b ) LINKS ( L1 ( a b ) L2 ( b a ) ) | found "("
        This is no network at all, only prose. | is not GML, GraphML
        `` | it is empty
        """)
    void refusesWithTheCause(String text, String message) {
        assertThatThrownBy(() -> network(text))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith("file")
                .hasMessageContaining(message);
    }

    @Test
    void neverResolvesAnExternalEntityOrDtd(@TempDir Path folder) throws IOException {
        Path secret = Files.writeString(folder.resolve("secret.txt"), "classified");
        Path dtd = Files.writeString(folder.resolve("outer.dtd"), "<!ENTITY e 'classified'>");
        String inner = "<!DOCTYPE graphml [<!ENTITY e SYSTEM '" + secret.toUri() + "'>]>";
        String outer = "<!DOCTYPE graphml SYSTEM '" + dtd.toUri() + "'>";
        String graph = "<graphml><graph><node id='a'><data key='label'>&e;</data></node></graph></graphml>";
        String farDown = "<!--" + " ".repeat(70_000) + "-->";
        for (String prolog : List.of(inner, outer, farDown + inner)) {
            assertThatThrownBy(() -> network(prolog + graph))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageNotContaining("classified");
        }
        assertThat(network(outer + graph.replace("&e;", "plain")).instance().nodes())
                .containsExactly(Node.of("a").withLabel("plain"));
    }
}
