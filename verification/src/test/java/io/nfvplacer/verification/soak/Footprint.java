package io.nfvplacer.verification.soak;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** What this process holds. */
record Footprint(long residentMib, long heapMib, long threads, long openFiles, long temporaryFiles) {
    private static final Path SELF = Path.of("/proc/self");

    // What the JVM may add by itself: compiled code, its own threads, and a file that it reads just then.
    private static final int SPARE_MIB = 32;
    private static final int SPARE_HEAP_MIB = 2;
    private static final int SPARE_THREADS = 2;
    private static final int SPARE_FILES = 1;

    static Footprint measure() throws IOException {
        System.gc();
        Runtime runtime = Runtime.getRuntime();
        String resident = Files.readAllLines(SELF.resolve("status")).stream()
                .filter(line -> line.startsWith("VmRSS:"))
                .findFirst()
                .orElseThrow();
        return new Footprint(
                Long.parseLong(resident.replaceAll("\\D", "")) >> 10,
                (runtime.totalMemory() - runtime.freeMemory()) >> 20,
                count(SELF.resolve("task")),
                count(SELF.resolve("fd")),
                count(Path.of(System.getProperty("java.io.tmpdir"))));
    }

    private static long count(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.count();
        }
    }

    boolean outgrows(Footprint earlier) {
        return residentMib > earlier.residentMib + SPARE_MIB
                || heapMib > earlier.heapMib + SPARE_HEAP_MIB
                || threads > earlier.threads + SPARE_THREADS
                || openFiles > earlier.openFiles + SPARE_FILES
                || temporaryFiles > earlier.temporaryFiles;
    }
}
