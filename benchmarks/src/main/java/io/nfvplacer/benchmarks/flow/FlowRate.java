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
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Reads ten million flow records in each format, and checks their sum. The attack is spread evenly over all routers and
 * prefixes, which is the worst case for the lookups.
 */
public final class FlowRate {
    private static final int RECORDS_IN_FILE = 500_000;
    private static final int PASSES = 20;
    private static final int ROUTERS = 100;
    private static final int PREFIXES_OF_EACH_FAMILY = 5_000;
    private static final int VICTIM_NODES = 10;
    private static final double IPV6_SHARE = 0.2;

    /** In this window, a million bytes are 1 Mbps. */
    private static final Duration WINDOW = Duration.ofSeconds(8);

    private FlowRate() {}

    /** Takes the formats to measure, or none for all. */
    public static void main(String[] args) throws IOException {
        List<String> ids = Arrays.stream(Collector.values()).map(Collector::id).toList();
        if (!ids.containsAll(List.of(args))) {
            System.err.println("usage: flows [" + String.join("|", ids) + "]...");
            System.exit(2);
        }
        System.out.println("Heap: at most " + (Runtime.getRuntime().maxMemory() >> 20) + " MiB\n");
        System.out.println("| format | records | GB | seconds | records a second |\n|---|---:|---:|---:|---:|");
        for (Collector collector : Collector.values()) {
            if (args.length == 0 || List.of(args).contains(collector.id())) {
                Path file = Files.createTempFile("flows", null);
                try {
                    measure(collector, file);
                } finally {
                    Files.delete(file);
                }
            }
        }
    }

    private static void measure(Collector collector, Path file) throws IOException {
        double expected = write(collector, file) * PASSES / 1e6;
        Input routers = table("address,node,interfaces", ROUTERS, r -> router(r) + ",edge" + r + ",11");
        Input prefixes = table("prefix,node", PREFIXES_OF_EACH_FAMILY, p -> {
            String node = ",site" + p % VICTIM_NODES;
            return ipv4(p) + "0/24" + node + "\n" + ipv6(p) + ":/48" + node;
        });

        long start = System.nanoTime();
        MeasuredAttacks measured = FlowImporter.of(routers, prefixes, WINDOW)
                .above(0)
                .kinds(true)
                .read(Collections.nCopies(PASSES, FlowInput.of(file)));
        double seconds = (System.nanoTime() - start) / 1e9;

        double found = measured.attacks().stream().mapToDouble(Attack::volume).sum();
        if (Math.abs(found - expected) > 1e-9 * expected) {
            throw new IllegalStateException(collector.id() + " gave " + found + " Mbps, not " + expected);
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
                out.write(i == 0 ? collector.header : collector.separator);
                out.write(collector.record(router(random.nextInt(ROUTERS)), destination, bytes));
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
