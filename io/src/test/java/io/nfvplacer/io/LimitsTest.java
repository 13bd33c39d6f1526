package io.nfvplacer.io;

import static io.nfvplacer.io.Samples.input;
import static io.nfvplacer.io.Samples.network;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.nfvplacer.LimitExceededException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
    private static void exceeds(Runnable read, String limit) {
        assertThatThrownBy(read::run).isInstanceOf(LimitExceededException.class).hasMessageContaining(limit);
    }

    @Test
    void nesting() {
        exceeds(() -> network("graph [ " + "a [ ".repeat(100_000)), "64 levels");
        exceeds(() -> network("<graphml>" + "<a>".repeat(100_000)), "64 levels");
        exceeds(() -> network("{\"a\": " + "[".repeat(100_000)), "64 levels");
        exceeds(() -> network("NODES ( a ) DEMANDS " + "(".repeat(100_000)), "64 levels");
        exceeds(() -> network("graph " + "{".repeat(100_000)), "64 levels");
        exceeds(() -> network("topology:\n  nodes: " + "[".repeat(100_000)), "64 levels");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"graph [ label \"", "<graphml a=\"", "{\"nodes\": [{\"id\": \"", "from,to\n\"", "graph { \""})
    void oneValue(String start) {
        exceeds(() -> network(start + "x".repeat(1_200_000) + "\"}]}"), "1,000,000 characters");
    }

    @Test
    void counts() {
        String nodes = "{\"nodes\": [" + "{\"id\": 1},".repeat(250_001);
        exceeds(() -> InstanceJson.read(Samples.stream(nodes), "file"), "250,000 nodes");
        Input attacks = input("source,target,volume\n" + "Köln,Paris,1\n".repeat(100_001));
        exceeds(() -> Samples.tables().withAttacks(attacks).read(), "100,000 attacks");
        exceeds(() -> network("from,to\n" + "a,".repeat(2000)), "1,000 columns");
    }

    @Test
    void namesInAnInstance() {
        String keys = IntStream.rangeClosed(0, 100_000)
                .mapToObj(i -> "\"" + i + "\": 1,")
                .collect(Collectors.joining());
        exceeds(
                () -> InstanceJson.read(Samples.stream("{\"nodes\": [{\"resources\": {" + keys), "file"),
                "100,000 different resources");
        exceeds(() -> InstanceJson.read(Samples.stream("{\"nodes\": [{\"down\": {" + keys), "file"), "1,000 NFV types");
    }

    @Test
    void whatIsWrittenOnceAndUsedOften() {
        String value = "x".repeat(900_000);
        String limit = "with each default and each link's ends written out";
        exceeds(() -> network("graph { edge [a=" + value + "] " + "a -- b ".repeat(200) + "}"), limit);
        exceeds(
                () -> network("<graphml><key id='k'><default>" + value + "</default></key><graph>"
                        + "<edge source='a' target='b'/>".repeat(200)),
                limit);
        exceeds(
                () -> network(
                        "NODES 1\nlabel x y\n" + value + " 0 0\nEDGES 99\nlabel src dest\n" + "e 0 0\n".repeat(99)),
                limit);
    }

    @Test
    void fileSize(@TempDir Path folder) throws IOException {
        Path huge = folder.resolve("huge.json");
        try (var file = new RandomAccessFile(huge.toFile(), "rw")) {
            file.setLength((128 << 20) + 1);
        }
        exceeds(() -> InstanceJson.read(huge), "134,217,728 bytes");
    }
}
