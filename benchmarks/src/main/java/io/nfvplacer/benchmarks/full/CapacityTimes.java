package io.nfvplacer.benchmarks.full;

import io.nfvplacer.Capacity;
import io.nfvplacer.Instance;
import io.nfvplacer.Options;
import io.nfvplacer.Placer;
import java.util.Locale;

/** How long {@code Placer.capacity} takes on each instance, with and without a failure, in one warm JVM. */
public final class CapacityTimes {
    private CapacityTimes() {}

    /** Takes {@code WORKLOAD SECONDS}; see {@link Workload}. */
    public static void main(String[] args) {
        if (args.length != 2) {
            System.err.println("usage: capacity FOLDER|field-NODESxDRAWS[,...] SECONDS");
            System.exit(2);
        }
        Options options = Contender.parse("auto", Double.parseDouble(args[1])).options();
        Workload.of("field-60x2").forEach(other -> Placer.capacity(other, options.withSurvive(1)));
        System.out.println("| instance | possible | s | with a failure | s |\n|---|---:|---:|---:|---:|");
        for (Instance instance : Workload.of(args[0])) {
            System.out.println("| " + instance.name() + " | " + cells(Placer.capacity(instance, options)) + " | "
                    + cells(Placer.capacity(instance, options.withSurvive(1))) + " |");
        }
    }

    private static String cells(Capacity capacity) {
        Capacity.Factor possible = capacity.scenarios().get(0).possible();
        String range = possible.proven() ? "" : String.format(Locale.ROOT, " to %.3f", possible.bound());
        return String.format(
                Locale.ROOT,
                "%.3f%s | %.3f",
                possible.value(),
                range,
                capacity.statistics().seconds());
    }
}
