package io.nfvplacer.verification.soak;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Runs many solves, with cancelled, infeasible and failing ones among them, and prints what the process holds as a
 * Markdown table. It fails if that grows after the warm-up. It reads {@code /proc}, so it needs Linux.
 */
public final class Soak {
    private static final int SAMPLES = 10;

    /** The samples during which the compiler and the allocators still grow. */
    private static final int WARM_UP = 3;

    private Soak() {}

    /** Takes the number of solves, then the backends. */
    public static void main(String[] args) throws IOException {
        int solves = args.length > 0 ? Integer.parseInt(args[0]) : 10_000;
        List<String> backends =
                args.length > 1 ? List.of(args).subList(1, args.length) : List.of("scip", "ortools", "ojalgo");
        var workload = new SoakWorkload(backends);
        var footprints = new ArrayList<Footprint>();
        System.out.println("| solves | resident MiB | live heap MiB | threads | open files | temporary files |");
        System.out.println("|---:|---:|---:|---:|---:|---:|");
        int done = 0;
        for (int sample = 1; sample <= SAMPLES; sample++) {
            while (done < (long) solves * sample / SAMPLES) {
                workload.solve(done++);
            }
            Footprint now = Footprint.measure();
            footprints.add(now);
            System.out.printf(
                    Locale.ROOT,
                    "| %,d | %d | %d | %d | %d | %d |%n",
                    done,
                    now.residentMib(),
                    now.heapMib(),
                    now.threads(),
                    now.openFiles(),
                    now.temporaryFiles());
        }
        System.out.println("\nEndings: " + workload.endings());
        if (footprints.get(SAMPLES - 1).outgrows(footprints.get(WARM_UP))) {
            throw new IllegalStateException("The process grew after its warm-up.");
        }
    }
}
