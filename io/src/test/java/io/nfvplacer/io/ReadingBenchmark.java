package io.nfvplacer.io;

import io.nfvplacer.Instance;
import io.nfvplacer.io.recipe.Backbone;
import io.nfvplacer.io.recipe.SeededRandom;
import java.io.ByteArrayInputStream;
import java.lang.ref.Reference;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Prints the time of each reader, and the heap that its result takes, at two sizes. {@code docs/formats.md} gives the command. */
public final class ReadingBenchmark {
    private static final int RUNS = 3;

    private ReadingBenchmark() {}

    public static void main(String[] arguments) {
        // The first size only warms the JVM.
        for (int size : new int[] {20_000, 10_000, 100_000}) {
            Instance network = Backbone.draw(size, new SeededRandom(1));
            measure(
                    "instance",
                    size,
                    InstanceJson.toJson(Generator.on(network)
                            .withFieldRecipe(FieldFamily.MIXED)
                            .generate()
                            .instance()),
                    bytes -> InstanceJson.read(new ByteArrayInputStream(bytes), "file"));
            for (NetworkText format : NetworkText.values()) {
                measure(
                        format.name(),
                        size,
                        format.of(network),
                        bytes -> Importer.of(Samples.input(bytes)).readNetwork());
            }
            Importer links = Importer.of(Samples.input(NetworkText.CSV.of(network)));
            String nodes = network.nodes().stream()
                    .map(node -> node.id() + ",40,160\n")
                    .collect(Collectors.joining("", "id,cpu,memory\n", ""));
            measure(
                    "CSV + nodes",
                    size,
                    nodes,
                    bytes -> links.withNodes(Samples.input(bytes)).read());
        }
    }

    private static void measure(String format, int size, String text, Function<byte[], Object> reader) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        long fastest = Long.MAX_VALUE;
        for (int run = 0; run < RUNS; run++) {
            long start = System.nanoTime();
            reader.apply(bytes);
            fastest = Math.min(fastest, System.nanoTime() - start);
        }
        long before = liveBytes();
        Object result = reader.apply(bytes);
        long kept = liveBytes() - before;
        Reference.reachabilityFence(result);
        System.out.printf(Locale.ROOT, "%-12s %7d nodes %6.2f s %6.1f MB%n", format, size, fastest / 1e9, kept / 1e6);
    }

    private static long liveBytes() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
