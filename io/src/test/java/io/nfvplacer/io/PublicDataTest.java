package io.nfvplacer.io;

import static org.assertj.core.api.Assertions.assertThat;

import io.nfvplacer.Instance;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The Internet Topology Zoo, TopoHub and the instance sets, where their folder is given. */
class PublicDataTest {
    private static Instance read(Path file) {
        return Importer.of(Input.of(file)).readNetwork().instance();
    }

    private static List<String> links(Instance network) {
        return network.links().stream()
                .map(link -> Stream.of(link.from(), link.to()).sorted().toList() + " " + link.bandwidth())
                .toList();
    }

    @Test
    void theGmlAndGraphMlOfEachZooNetworkAgree() throws IOException {
        List<Path> files = Samples.list(Samples.data().resolve("topologies/zoo"), ".gml");
        assertThat(files).hasSize(276);
        for (Path file : files) {
            Instance gml = read(file);
            Instance graphMl = read(Path.of(file.toString().replace(".gml", ".graphml")));
            String text = Samples.text(file);
            assertThat(gml.nodes()).as("%s", file).hasSize(text.split("\n  node \\[").length - 1);
            assertThat(gml.links()).as("%s", file).hasSize(text.split("\n  edge \\[").length - 1);
            assertThat(new HashSet<>(graphMl.nodes())).as("%s", file).isEqualTo(new HashSet<>(gml.nodes()));
            assertThat(links(graphMl)).as("%s", file).containsExactlyInAnyOrderElementsOf(links(gml));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "polska.gml,12,18",
        "polska.json,12,18",
        "germany50.gml,50,88",
        "germany50.json,50,88",
        "as7018.json,594,1674",
        "americas.json,1138,1474",
        "world.json,3815,5189"
    })
    void readsTopoHub(String name, int nodes, int links) {
        Instance network = read(Samples.data().resolve("topologies/topohub").resolve(name));
        assertThat(network.nodes())
                .hasSize(nodes)
                .allMatch(node -> node.latitude().isPresent());
        assertThat(network.links()).hasSize(links);
    }

    @Test
    void everyInstanceSurvivesARoundTrip() throws IOException {
        List<Path> files = Samples.list(Samples.data().resolve("instances"), ".json");
        assertThat(files).isNotEmpty();
        for (Path file : files) {
            Instance instance = InstanceJson.read(file);
            assertThat(InstanceJson.read(Samples.stream(InstanceJson.toJson(instance)), "file"))
                    .isEqualTo(instance);
        }
    }
}
