package io.nfvplacer.internal.full;

import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.instance.IndexedLimitException;
import io.nfvplacer.internal.plan.PathConstraints;
import io.nfvplacer.internal.program.PlacementProgram;
import io.nfvplacer.internal.solve.SolveCounters;
import io.nfvplacer.spi.Monitor;

/** The rows of EXP. Paths are counted before any is stored, so that a refusal costs no memory. */
final class PathEnumeration {
    private static final int MOST_PATHS = 500_000;
    private static final long MOST_TERMS = 10_000_000;

    /** Listing costs O(|E|) a node, so on a large network the refusal must come after fewer terms. */
    private static final long MOST_WORK = 4_000_000_000L;

    private long paths;
    private long terms;

    private PathEnumeration() {}

    static void addRows(PlacementProgram program, Monitor monitor, SolveCounters counters) {
        IndexedInstance instance = program.instance();
        var constraints = new PathConstraints(instance);
        var count = new PathEnumeration();
        long mostTerms =
                Math.min(MOST_TERMS, MOST_WORK / Math.max(1, instance.graph().arcCount()));
        for (int k : instance.activeAttacks()) {
            constraints.forEachPath(k, path -> {
                count.add(path, mostTerms);
                return !monitor.shouldStop();
            });
        }
        for (int k : instance.activeAttacks()) {
            constraints.forEachPath(k, path -> {
                program.builder().addRow(program.pathRow(k, path));
                counters.pathRows().incrementAndGet();
                return !monitor.shouldStop();
            });
        }
    }

    private void add(int[] path, long mostTerms) {
        paths++;
        terms += path.length;
        if (paths > MOST_PATHS || terms > mostTerms) {
            throw new IndexedLimitException(
                    "exp needs a row for every path, and the attacks have more than " + (paths - 1)
                            + " paths, which is past its limit on this network. Use the method auto (or compact, to export).");
        }
    }
}
