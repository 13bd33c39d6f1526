package io.nfvplacer.benchmarks.flow;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Times whole rounds of {@code placer defend}, each in a new JVM with a bounded heap: a million flow records, and 1,500
 * attacks on 200 nodes. Pods are ready two rounds after they are asked for.
 */
public final class RoundTime {
    private static final int NODES = 200;
    private static final int CHORDS = 60;
    private static final int ROUTERS = 100;
    private static final int VICTIMS = 15;
    private static final int RECORDS = 1_000_000;
    private static final double MEAN_MBPS = 300;
    private static final Instant START = Instant.parse("2026-12-16T05:47:00Z");
    private static final List<String> PHASES =
            List.of("onset", "starting", "ready", "steady", "shift", "starting", "ready");
    private static final Pattern ASKED =
            Pattern.compile("nfvplacer_filters\\{node=\"(\\w+)\",type=\"filter\",state=\"asked\"} (\\d+)");

    private final Path folder;
    private final Random random = new Random(1);
    private final int[] room = random.ints(NODES, 2, 9).toArray();
    private Map<String, Integer> pods = Map.of();
    private Map<String, Integer> ready = Map.of();

    private RoundTime(Path folder) {
        this.folder = folder;
    }

    /** Takes more options for {@code placer defend}. It runs {@code ./placer}, or what {@code PLACER} names. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("rounds");
        try {
            var benchmark = new RoundTime(folder);
            benchmark.writeTables();
            System.out.println("| round | seconds | most resident MB | filters asked for | Gbps let through |");
            System.out.println("|---|---:|---:|---:|---:|");
            for (int minute = 0; minute < PHASES.size(); minute++) {
                benchmark.round(minute, List.of(args));
            }
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    private void writeTables() throws IOException {
        table("links", "from,to", NODES + CHORDS, i -> {
            int from = i < NODES ? i : random.nextInt(NODES);
            return "n" + from + ",n" + (from + (i < NODES ? 1 : 2 + random.nextInt(30))) % NODES;
        });
        table("types", "id,filteringCapacity,cost,cpu", 1, i -> "filter,10 Gbps,310,12");
        table("routers", "address,node,interfaces", ROUTERS, r -> "192.0.2." + r + ",n" + 2 * r + ",11");
        table("prefixes", "prefix,node,priority", VICTIMS, v -> "10." + v + ".0.0/16,n" + 13 * v + "," + (1 + v % 3));
        Files.writeString(
                folder.resolve("template"),
                "{kind: Deployment, metadata: {name: f}, spec: {template: {spec: {containers: [{name: f, image: f}]}}}}");
    }

    private void table(String name, String header, int rows, IntFunction<String> row) throws IOException {
        Files.writeString(
                folder.resolve(name),
                IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n", header + "\n", "\n")));
    }

    /** Every router sends to every victim, with volumes that are drawn anew. */
    private void writeFlows() throws IOException {
        double[] mbps = random.doubles(ROUTERS * VICTIMS)
                .map(uniform -> -MEAN_MBPS * Math.log(1 - uniform))
                .toArray();
        try (Writer out = Files.newBufferedWriter(folder.resolve("flows"))) {
            String[] records = new String[mbps.length];
            Arrays.setAll(
                    records,
                    k -> Collector.GOFLOW2.record(
                            "192.0.2." + k / VICTIMS,
                            "10." + k % VICTIMS + ".0.1",
                            1 + Math.round(mbps[k] * 7.5e6 * mbps.length / RECORDS),
                            START.minusSeconds(60),
                            START));
            for (int i = 0; i < RECORDS; i++) {
                out.append(records[i % records.length]).append('\n');
            }
        }
    }

    private void writeListing() throws IOException {
        var items = new StringJoiner(",\n", "{'kind':'List','items':[", "]}");
        String condition = "'conditions':[{'type':'Ready','status':'%s'}]}}";
        for (int v = 0; v < NODES; v++) {
            String node = "n" + v;
            items.add(("{'kind':'Node','metadata':{'name':'%s','labels':{'topology.kubernetes.io/zone':'%1$s'}},"
                            + "'status':{'allocatable':{'cpu':'%d','pods':'110'}," + condition)
                    .formatted(node, 12 * room[v], "True"));
            for (int i = 0; i < pods.getOrDefault(node, 0); i++) {
                items.add(("{'kind':'Pod','metadata':{'name':'%s-%d','labels':{'nfvplacer.io/node':'%1$s',"
                                + "'nfvplacer.io/type':'filter'}},'spec':{'nodeName':'%1$s','containers':"
                                + "[{'resources':{'requests':{'cpu':'12'}}}]},'status':{'phase':'Running'," + condition)
                        .formatted(node, i, i < ready.getOrDefault(node, 0) ? "True" : "False"));
            }
        }
        Files.writeString(folder.resolve("cluster"), items.toString().replace('\'', '"'));
    }

    private void round(int minute, List<String> options) throws IOException, InterruptedException {
        String phase = PHASES.get(minute);
        if (phase.equals("onset") || phase.equals("shift")) {
            writeFlows();
        }
        writeListing();
        List<String> command = new ArrayList<>(List.of(
                System.getenv().getOrDefault("PLACER", "./placer"),
                "defend",
                folder.resolve("links").toString(),
                "--window=60",
                "--above=1Gbps",
                "--now=" + START.plusSeconds(60L * minute)));
        Stream.of("types", "routers", "prefixes", "template", "flows", "cluster", "state")
                .forEach(name -> command.add("--" + name + "=" + folder.resolve(name)));
        command.addAll(options);
        var builder = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(folder.resolve("log").toFile());
        builder.environment().putIfAbsent("JAVA_OPTS", "-Xmx256m");

        long start = System.nanoTime();
        Process process = builder.start();
        long kilobytes = 0;
        while (!process.waitFor(100, TimeUnit.MILLISECONDS)) {
            kilobytes = Math.max(kilobytes, mostResident(process));
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        if (process.exitValue() != 0) {
            throw new IllegalStateException(Files.readString(folder.resolve("log")));
        }
        String metrics = Files.readString(folder.resolve("state/latest/metrics.prom"));
        ready = pods;
        pods = ASKED.matcher(metrics)
                .results()
                .collect(Collectors.toMap(found -> found.group(1), found -> Integer.parseInt(found.group(2))));
        System.out.printf(
                Locale.ROOT,
                "| %s | %.1f | %d | %d | %.1f |%n",
                phase,
                seconds,
                kilobytes / 1024,
                pods.values().stream().mapToInt(Integer::intValue).sum(),
                sum(metrics.lines(), "nfvplacer_leak_bytes_per_second{") * Byte.SIZE / 1e9);
    }

    /** In kB, by Linux's own count. It is 0 elsewhere, and once the process has ended. */
    private static long mostResident(Process process) {
        try {
            return (long) sum(Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream(), "VmHWM:");
        } catch (IOException gone) {
            return 0;
        }
    }

    /** The sum of the second words of the lines that begin so. */
    private static double sum(Stream<String> lines, String beginning) {
        return lines.filter(line -> line.startsWith(beginning))
                .mapToDouble(line -> Double.parseDouble(line.split("\\s+", -1)[1]))
                .sum();
    }
}
