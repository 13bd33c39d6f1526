package io.nfvplacer.backend.bridge;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Puts bundled libraries on disk, where the system can load them: once in a private cache, or else in a temporary
 * folder. A file appears by an atomic rename, so processes may race, and one of the wrong size is written again.
 */
final class LibraryCache {
    /** The system property that moves the cache. */
    static final String PROPERTY = "nfvplacer.cache";

    private record Bundled(String name, URL source, long size) {}

    private LibraryCache() {}

    /** Extracts the files side by side, and hands the first to the loader. */
    static <T> T load(String name, Map<String, URL> sources, Function<Path, T> loader) throws IOException {
        var files = new ArrayList<Bundled>();
        var folder = new StringBuilder(name);
        for (var source : sources.entrySet()) {
            long size = sizeOf(source.getValue());
            files.add(new Bundled(source.getKey(), source.getValue(), size));
            // The sizes tell builds apart without reading megabytes at every start.
            folder.append('-').append(size);
        }
        try {
            return loader.apply(extract(files, privateFolder(root().resolve(folder.toString()))));
        } catch (IOException | InvalidPathException | UnsatisfiedLinkError unusableCache) {
            return loadFromTemporaryFolder(files, loader);
        }
    }

    private static long sizeOf(URL source) throws IOException {
        var connection = source.openConnection();
        connection.getInputStream().close();
        return connection.getContentLengthLong();
    }

    private static Path root() throws IOException {
        String chosen = System.getProperty(PROPERTY);
        if (chosen != null) {
            return Path.of(chosen).toAbsolutePath();
        }
        String xdg = System.getenv("XDG_CACHE_HOME");
        Path caches = xdg == null || xdg.isBlank() ? Path.of(System.getProperty("user.home"), ".cache") : Path.of(xdg);
        if (!caches.isAbsolute()) {
            throw new IOException("the user has no home");
        }
        return caches.resolve("nfv-placer");
    }

    private static Path privateFolder(Path folder) throws IOException {
        if (!folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            return Files.createDirectories(folder);
        }
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(
                    folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        }
        var permissions = Files.getPosixFilePermissions(folder);
        if (permissions.contains(PosixFilePermission.GROUP_WRITE)
                || permissions.contains(PosixFilePermission.OTHERS_WRITE)) {
            throw new IOException("other users can write to " + folder);
        }
        return folder;
    }

    private static <T> T loadFromTemporaryFolder(List<Bundled> files, Function<Path, T> loader) throws IOException {
        Path folder = Files.createTempDirectory("nfv-placer");
        try {
            return loader.apply(extract(files, folder));
        } finally {
            // A loaded file can be deleted at once, except on Windows.
            for (Bundled file : files) {
                discard(folder.resolve(file.name()));
            }
            discard(folder);
        }
    }

    private static Path extract(List<Bundled> files, Path folder) throws IOException {
        for (Bundled file : files) {
            Path target = folder.resolve(file.name());
            if (!Files.isRegularFile(target) || Files.size(target) != file.size()) {
                write(file, target, Files.createTempFile(folder, file.name(), ".part"));
            }
        }
        return folder.resolve(files.get(0).name());
    }

    // Streams, not channels: an interrupt of the first caller must not make the backend unavailable for good.
    private static void write(Bundled file, Path target, Path part) throws IOException {
        try {
            try (InputStream in = file.source().openStream();
                    var out = new FileOutputStream(part.toFile())) {
                out.write(MutedPuts.apply(in.readAllBytes()));
                out.getFD().sync();
            }
            Files.move(part, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            discard(part);
        }
    }

    private static void discard(Path path) {
        if (!path.toFile().delete() && Files.exists(path)) {
            path.toFile().deleteOnExit();
        }
    }
}
