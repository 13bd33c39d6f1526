package io.nfvplacer.backend.bridge;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import com.sun.jna.NativeLibrary;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.function.Function;

/**
 * Puts bundled libraries on disk, where the system can load them: once in a private cache, or else in a temporary
 * folder. A file appears by an atomic rename, so processes may race. One that has the wrong checksum, or that another
 * user could have written, is written again.
 *
 * <p>Files go through streams, not channels: an interrupt of the first caller must not make the backend unavailable.
 */
final class LibraryCache {
    /** The system property that moves the cache. */
    static final String PROPERTY = "nfvplacer.cache";

    private static final int SUPERUSER = 0;
    private static final int WRITABLE_BY_GROUP_OR_OTHERS = 0b000_010_010;

    /** Opens a bundled file by its name. */
    interface Bundle {
        InputStream open(String file) throws IOException;
    }

    private final Bundle bundle;
    private final List<LibraryFile> files;

    LibraryCache(Bundle bundle, List<LibraryFile> files) {
        this.bundle = bundle;
        this.files = files;
    }

    /** Extracts the files side by side, and hands the first to the loader. */
    <T> T load(String name, Function<Path, T> loader) throws IOException {
        var folder = new StringBuilder(name);
        for (LibraryFile file : files) {
            folder.append('-').append(file.checksum());
        }
        try {
            return loader.apply(extract(privateFolder(root().resolve(folder.toString()))));
        } catch (IOException | InvalidPathException | UnsatisfiedLinkError unusableCache) {
            return loadFromTemporaryFolder(loader);
        }
    }

    private static Path root() throws IOException {
        String chosen = System.getProperty(PROPERTY);
        return chosen != null ? Path.of(chosen).toAbsolutePath() : userCaches().resolve("nfv-placer");
    }

    /** The folder of the XDG Base Directory Specification. */
    static Path userCaches() throws IOException {
        String xdg = System.getenv("XDG_CACHE_HOME");
        Path caches = xdg == null || xdg.isBlank() ? Path.of(System.getProperty("user.home"), ".cache") : Path.of(xdg);
        if (!caches.isAbsolute()) {
            throw new IOException("the user has no home");
        }
        return caches;
    }

    private static Path privateFolder(Path folder) throws IOException {
        if (!hasUnixOwners(folder)) {
            return Files.createDirectories(folder);
        }
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(
                    folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        }
        Path real = folder.toRealPath();
        // The owner of the parent could swap the folder after the checks.
        if (!isPrivate(real) || !hasTrustedOwner(real.resolve(".."))) {
            throw new IOException("other users can write to " + folder);
        }
        return real;
    }

    private static boolean hasUnixOwners(Path path) {
        return path.getFileSystem().supportedFileAttributeViews().contains("unix");
    }

    private static boolean isPrivate(Path path) throws IOException {
        return !hasUnixOwners(path)
                || (hasTrustedOwner(path)
                        && ((int) Files.getAttribute(path, "unix:mode") & WRITABLE_BY_GROUP_OR_OTHERS) == 0);
    }

    // By number, because a user in a container often has no name.
    private static boolean hasTrustedOwner(Path path) throws IOException {
        int owner = (int) Files.getAttribute(path, "unix:uid");
        return owner == SUPERUSER
                || owner == NativeLibrary.getProcess().getFunction("geteuid").invokeInt(new Object[0]);
    }

    private <T> T loadFromTemporaryFolder(Function<Path, T> loader) throws IOException {
        Path folder = Files.createTempDirectory("nfv-placer");
        try {
            return loader.apply(extract(folder));
        } finally {
            // A loaded file can be deleted at once, except on Windows.
            for (LibraryFile file : files) {
                discard(folder.resolve(file.name()));
            }
            discard(folder);
        }
    }

    private Path extract(Path folder) throws IOException {
        for (LibraryFile file : files) {
            Path copy = folder.resolve(file.name());
            if (!Files.isRegularFile(copy, NOFOLLOW_LINKS) || !isPrivate(copy) || !file.matches(copy)) {
                write(file, copy, Files.createTempFile(folder, file.name(), ".part"));
            }
        }
        return folder.resolve(files.get(0).name());
    }

    private void write(LibraryFile file, Path copy, Path part) throws IOException {
        try {
            try (InputStream in = bundle.open(file.name());
                    var out = new FileOutputStream(part.toFile())) {
                in.transferTo(out);
            }
            if (!file.matches(part)) {
                throw new IOException(file.name() + " is damaged in the backend's jar, as resource filtering would do");
            }
            Files.move(part, copy, StandardCopyOption.ATOMIC_MOVE);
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
