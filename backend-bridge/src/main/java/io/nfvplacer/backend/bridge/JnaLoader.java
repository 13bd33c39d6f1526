package io.nfvplacer.backend.bridge;

import com.sun.jna.Native;
import com.sun.jna.Platform;
import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Starts JNA, which unpacks a library of its own and gets one try at that in a JVM. On Linux it takes the user's cache
 * folder even if that is mounted noexec, and a folder in the working directory if the user has no home.
 */
public final class JnaLoader {
    private static final String FOLDER = "jna.tmpdir";

    private static boolean loaded;

    private JnaLoader() {}

    /**
     * Call before any other use of JNA.
     *
     * @throws UnsatisfiedLinkError with the reason and the remedy
     */
    public static synchronized void load() {
        if (loaded) {
            return;
        }
        Optional<String> detour = Platform.isLinux() && System.getProperty(FOLDER) == null && !isOwnFolderUsable()
                ? Stream.of(LibraryCache.PROPERTY, "java.io.tmpdir")
                        .map(System::getProperty)
                        .filter(Objects::nonNull)
                        .filter(folder -> canRunCodeFrom(new File(folder)))
                        .findFirst()
                : Optional.empty();
        detour.ifPresent(folder -> System.setProperty(FOLDER, folder));
        try {
            // Reading the field initialises the class.
            loaded = Native.POINTER_SIZE > 0;
        } catch (LinkageError e) {
            throw (UnsatisfiedLinkError) new UnsatisfiedLinkError("JNA cannot load its own library ("
                            + BundledLibrary.summary(e)
                            + "). It needs a folder that is writable and not mounted noexec:"
                            + " name one with -D" + LibraryCache.PROPERTY + "=FOLDER and -D" + FOLDER + "=FOLDER")
                    .initCause(e);
        } finally {
            if (detour.isPresent()) {
                System.clearProperty(FOLDER);
            }
        }
    }

    private static boolean isOwnFolderUsable() {
        try {
            return canRunCodeFrom(LibraryCache.userCaches().resolve("JNA/temp").toFile());
        } catch (IOException | InvalidPathException noHome) {
            return false;
        }
    }

    // On a noexec mount no file is executable, whatever its mode.
    private static boolean canRunCodeFrom(File folder) {
        folder.mkdirs();
        try {
            File probe = File.createTempFile("nfv-placer", null, folder);
            boolean executable = probe.setExecutable(true) && probe.canExecute();
            return probe.delete() && executable;
        } catch (IOException unwritable) {
            return false;
        }
    }
}
