package io.nfvplacer.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import io.nfvplacer.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Whatever is done to a valid file, a reader gives a result or our own error: no other exception, and no hang. */
class MutationTest {
    private static final List<String> SCRAPS = List.of(
            "\"",
            "[",
            "]",
            "{",
            "}",
            "(",
            ")",
            "<",
            ">",
            ",",
            ";",
            "\t",
            "\n",
            "\r",
            " ",
            "-",
            "*",
            "#",
            "&",
            "\\",
            ".",
            "\0",
            "null",
            "NaN",
            "-INF",
            "1e999",
            "99999999999999999999",
            "&#xFFFFFF;",
            "\uFEFF",
            "sep=",
            "<!DOCTYPE a [",
            "<?a",
            " Gbps",
            "(MB)");

    enum SampleFile {
        INSTANCE("version-1/instance.json", bytes -> InstanceJson.read(new ByteArrayInputStream(bytes), "file")),
        SOLUTION("version-1/solution.json", bytes -> SolutionJson.readPlan(new ByteArrayInputStream(bytes), "file")),
        CONFLICT("version-1/infeasible.json", bytes -> SolutionJson.read(new ByteArrayInputStream(bytes), "file")),
        GML("topologies/zoo.gml", SampleFile::topology),
        GRAPHML("topologies/zoo.graphml", SampleFile::topology),
        NODE_LINK("topologies/node-link.json", SampleFile::topology),
        SNDLIB("topologies/sndlib.txt", SampleFile::topology),
        SNDLIB_XML("topologies/sndlib.xml", SampleFile::topology),
        YED("topologies/yed-group.graphml", SampleFile::topology),
        CYTOSCAPE("topologies/cytoscape.json", SampleFile::topology),
        EDGE_LIST("topologies/networkx-attributes.txt", SampleFile::topology),
        COUNTS("topologies/counts-first.txt", SampleFile::topology),
        TGF("topologies/yed.tgf", SampleFile::topology),
        DOT("topologies/graphviz.dot", SampleFile::topology),
        REPETITA("topologies/net.graph", SampleFile::topology),
        CONTAINERLAB("topologies/lab.clab.yml", SampleFile::topology),
        CONTAINERLAB_EXPORT("topologies/topology-data.json", SampleFile::topology),
        CABLES("topologies/netbox-cables.csv", SampleFile::topology),
        LINKS("links.csv", SampleFile::topology),
        NODES(
                "nodes.csv",
                bytes -> Samples.tables().withNodes(Samples.input(bytes)).read()),
        TYPES(
                "types.csv",
                bytes -> Samples.tables().withTypes(Samples.input(bytes)).read()),
        ATTACKS(
                "attacks.typed.csv",
                bytes -> Samples.tables().withAttacks(Samples.input(bytes)).read());

        private final String text;
        private final Consumer<byte[]> reader;

        SampleFile(String file, Consumer<byte[]> reader) {
            text = Samples.text((file.contains("/") ? Samples.RESOURCES : Samples.TABLES).resolve(file));
            this.reader = reader;
        }

        private static void topology(byte[] bytes) {
            Importer.of(Samples.input(bytes)).read();
        }
    }

    @Property(seed = "5", tries = 2000)
    void aDamagedFileIsReadOrRefused(@ForAll SampleFile sample, @ForAll long seed) {
        byte[] bytes = mutate(sample.text, new Random(seed));
        assertTimeoutPreemptively(Duration.ofMinutes(1), () -> {
            try {
                sample.reader.accept(bytes);
            } catch (InvalidInputException refusal) {
                assertThat(refusal.place()).isNotEmpty();
                assertThat(refusal.getMessage()).doesNotContainPattern("\\p{Cntrl}");
            }
        });
    }

    static byte[] mutate(String valid, Random random) {
        var text = new StringBuilder(valid);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int start = random.nextInt(text.length() + 1);
            int end = Math.min(text.length(), start + random.nextInt(random.nextBoolean() ? 3 : 40));
            switch (random.nextInt(8)) {
                case 0 -> text.setLength(start);
                case 1, 2 -> text.delete(start, end);
                case 3, 4 -> text.insert(random.nextInt(text.length() + 1), text.substring(start, end));
                default -> text.replace(start, Math.min(end, start + 2), SCRAPS.get(random.nextInt(SCRAPS.size())));
            }
        }
        byte[] bytes =
                text.toString().getBytes(random.nextInt(10) == 0 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
        if (bytes.length > 0 && random.nextInt(5) == 0) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
        }
        return bytes;
    }
}
