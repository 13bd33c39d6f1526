package io.nfvplacer.benchmarks.flow;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.nfvplacer.Attack;
import io.nfvplacer.io.Input;
import io.nfvplacer.operations.FlowImporter;
import io.nfvplacer.operations.FlowInput;
import io.nfvplacer.operations.MeasuredAttacks;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Reads ten million flow records in each format, and checks their sum. The attack is spread evenly over all routers,
 * prefixes and milliseconds, which is the worst case for the lookups and for {@code --peak}.
 */
public final class FlowRate {
    private static final int RECORDS_IN_FILE = 500_000;
    private static final int PASSES = 20;
    private static final int ROUTERS = 100;
    private static final int PREFIXES_OF_EACH_FAMILY = 5_000;
    private static final int VICTIM_NODES = 10;
    private static final double IPV6_SHARE = 0.2;

    private static final Duration WINDOW = Duration.ofSeconds(60);
    private static final Duration PEAK = Duration.ofSeconds(5);
    private static final Instant WINDOW_END = Instant.parse("2026-12-16T05:47:00Z");
    private static final int LONGEST_FLOW_MILLIS = 20_000;

    private FlowRate() {}

    /** Takes {@code --peak} or not, and the formats to measure, or none for all. */
    public static void main(String[] args) throws IOException {
        List<String> ids = Arrays.stream(Collector.values()).map(Collector::id).toList();
        List<String> chosen = new ArrayList<>(List.of(args));
        boolean peak = chosen.remove("--peak");
        if (!ids.containsAll(chosen)) {
            System.err.println("usage: flows [--peak] [" + String.join("|", ids) + "]...");
            System.exit(2);
        }
        System.out.println("Heap: at most " + (Runtime.getRuntime().maxMemory() >> 20) + " MiB\n");
        System.out.println("| format | records | GB | seconds | records a second |\n|---|---:|---:|---:|---:|");
        for (Collector collector : Collector.values()) {
            if (chosen.isEmpty() || chosen.contains(collector.id())) {
                Path file = Files.createTempFile("flows", null);
                try {
                    measure(collector, file, peak);
                } finally {
                    Files.delete(file);
                }
            }
        }
    }

    private static void measure(Collector collector, Path file, boolean peak) throws IOException {
        double mean = write(collector, file) * PASSES * Byte.SIZE / 1e6 / (double) WINDOW.toSeconds();
        Input routers = table("address,node,interfaces", ROUTERS, r -> router(r) + ",edge" + r + ",11");
        Input prefixes = table("prefix,node", PREFIXES_OF_EACH_FAMILY, p -> {
            String node = ",site" + p % VICTIM_NODES;
            return ipv4(p) + "0/24" + node + "\n" + ipv6(p) + ":/48" + node;
        });

        long start = System.nanoTime();
        FlowImporter importer =
                FlowImporter.of(routers, prefixes, WINDOW).above(0).kinds(true);
        MeasuredAttacks measured =
                (peak ? importer.peak(PEAK) : importer).read(Collections.nCopies(PASSES, FlowInput.of(file)));
        double seconds = (System.nanoTime() - start) / 1e9;

        double found = measured.attacks().stream().mapToDouble(Attack::volume).sum();
        // The traffic is even, so chance alone lifts the peaks above the mean.
        if (peak ? found <= mean || found > 1.5 * mean : Math.abs(found - mean) > 1e-9 * mean) {
            throw new IllegalStateException(collector.id() + " gave " + found + " Mbps for a mean of " + mean);
        }
        System.out.printf(
                Locale.ROOT,
                "| %s | %,d | %.1f | %.1f | %,.0f |%n",
                collector.id(),
                measured.records(),
                Files.size(file) * PASSES / 1e9,
                seconds,
                measured.records() / seconds);
    }

    /** Fills a file with records, and returns the sum of their bytes. */
    private static long write(Collector collector, Path file) throws IOException {
        var random = new SplittableRandom(1);
        long sum = 0;
        try (Writer out = Files.newBufferedWriter(file)) {
            for (int i = 0; i < RECORDS_IN_FILE; i++) {
                int prefix = random.nextInt(PREFIXES_OF_EACH_FAMILY);
                String destination = random.nextDouble() < IPV6_SHARE
                        ? ipv6(prefix) + ":" + Integer.toHexString(random.nextInt(1 << 16))
                        : ipv4(prefix) + random.nextInt(256);
                long bytes = random.nextLong(60, 10_000_000);
                Instant end = WINDOW_END.minusMillis(random.nextLong(WINDOW.toMillis()));
                Instant start = end.minusMillis(random.nextInt(LONGEST_FLOW_MILLIS));
                out.write(i == 0 ? collector.header : collector.separator);
                out.write(collector.record(router(random.nextInt(ROUTERS)), destination, bytes, start, end));
                sum += bytes;
            }
            out.write(collector.footer);
        }
        return sum;
    }

    private static Input table(String header, int rows, IntFunction<String> row) {
        String text = IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n", header + "\n", "\n"));
        return Input.of(new ByteArrayInputStream(text.getBytes(UTF_8)), "a table");
    }

    private static String router(int index) {
        return "192.0.2." + (index + 1);
    }

    private static String ipv4(int prefix) {
        return "10." + prefix / 256 + "." + prefix % 256 + ".";
    }

    private static String ipv6(int prefix) {
        return "2001:db8:" + Integer.toHexString(prefix) + ":";
    }
}
