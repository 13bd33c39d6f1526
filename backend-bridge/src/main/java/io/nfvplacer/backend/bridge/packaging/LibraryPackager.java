package io.nfvplacer.backend.bridge.packaging;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.nfvplacer.backend.bridge.LibraryFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Copies a solver's libraries for each platform, changed so that they can share a process with another build of the
 * same solver, and lists them with their checksums. Only Linux libraries change inside: an edit would void the code
 * signature of those for macOS, and Windows tells libraries apart by their file names.
 */
public final class LibraryPackager {
    private static final String LINUX_ZLIB = "libz.so.1";
    private static final String OUR_ZLIB = "nfv-z.so";

    private LibraryPackager() {}

    /** Takes the solver's name, the folder that holds one folder for each platform, and the folder to fill. */
    public static void main(String[] args) throws IOException {
        for (Path platform : list(Path.of(args[1]))) {
            write(prepare(args[0], platform), Path.of(args[2]).resolve(platform.getFileName()));
        }
    }

    private static Map<String, byte[]> prepare(String solver, Path platform) throws IOException {
        var files = new LinkedHashMap<String, byte[]>();
        var index = new StringBuilder();
        Comparator<Path> solverFirst = Comparator.comparing(file -> !name(file).contains(solver));
        for (Path file : list(platform).stream().sorted(solverFirst).toList()) {
            String name = ourName(solver, name(file));
            byte[] content = Files.readAllBytes(file);
            if (ElfEditor.accepts(content)) {
                isolate(new ElfEditor(content), solver, name(file));
            }
            files.put(name, content);
            index.append(LibraryFile.of(name, content).indexLine()).append('\n');
        }
        files.put(LibraryFile.INDEX, index.toString().getBytes(US_ASCII));
        return files;
    }

    private static String ourName(String solver, String name) {
        if (!name.contains(solver)) {
            return name.equals(LINUX_ZLIB) ? OUR_ZLIB : name;
        }
        return "nfv-" + solver + (name.contains(".so.") ? ".so" : name.substring(name.lastIndexOf('.')));
    }

    private static void isolate(ElfEditor library, String solver, String name) {
        // The loader hands a library that is loaded already to whoever asks for its SONAME.
        library.renameLibrary(name, ourName(solver, name));
        library.renameLibrary(LINUX_ZLIB, OUR_ZLIB);
        // HiGHS comes with a path of empty entries, each of which means the working directory.
        library.searchOwnFolderOnly();
        library.bindToItself();
        if (solver.equals("highs")) {
            // HiGHS 1.12 prints a debug line when it repairs a solution, and no option stops that. Both functions take
            // a string and return a count.
            library.redirectImport("puts", "strlen");
        }
    }

    // An unchanged file keeps its time, which spares the next build from compressing the jar again.
    private static void write(Map<String, byte[]> files, Path folder) throws IOException {
        for (Path old : list(Files.createDirectories(folder))) {
            if (!Arrays.equals(Files.readAllBytes(old), files.get(name(old)))) {
                Files.delete(old);
            }
        }
        for (var file : files.entrySet()) {
            if (Files.notExists(folder.resolve(file.getKey()))) {
                Files.write(folder.resolve(file.getKey()), file.getValue());
            }
        }
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        }
    }

    private static String name(Path file) {
        return file.getFileName().toString();
    }
}
