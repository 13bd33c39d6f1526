package io.nfvplacer.backend.bridge;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import io.nfvplacer.spi.BackendUnavailableException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A shared library in a backend's jar, bound on first use to the native methods of a class. Thread-safe. */
public final class BundledLibrary {
    private static final String REMEDY = " The ojalgo backend (io.nfvplacer:nfv-placer-backend-ojalgo) runs anywhere.";

    private final String name;
    private final Class<?> binding;
    private final Consumer<NativeLibrary> setUp;
    private volatile @Nullable NativeLibrary loaded;
    private @Nullable BackendUnavailableException failure;

    /**
     * Loads nothing yet.
     *
     * @param name the folder under META-INF/native, and the middle of the property {@code nfvplacer.NAME.library}
     * @param binding the class with the native methods, in the module that holds the files
     * @param setUp runs once before binding, and throws an {@link UnsatisfiedLinkError} to refuse a version
     */
    public BundledLibrary(String name, Class<?> binding, Consumer<NativeLibrary> setUp) {
        this.name = name;
        this.binding = binding;
        this.setUp = setUp;
    }

    /**
     * The bound library. A failure is remembered, so that falling back to another backend stays cheap.
     *
     * @throws BackendUnavailableException with the reason and the remedy
     */
    public NativeLibrary load() {
        NativeLibrary library = loaded;
        return library != null ? library : loadOnce();
    }

    private synchronized NativeLibrary loadOnce() {
        if (failure != null) {
            throw new BackendUnavailableException(String.valueOf(failure.getMessage()), failure);
        }
        NativeLibrary library = loaded;
        if (library != null) {
            return library;
        }
        try {
            library = open();
            setUp.accept(library);
            Native.register(binding, library);
            loaded = library;
            return library;
        } catch (LinkageError e) {
            failure = new BackendUnavailableException(
                    "The native library of " + name + " cannot be loaded: " + summary(e) + "." + REMEDY, e);
            throw failure;
        }
    }

    /** The start of a message, on one line. JNA goes on to list every place where it looked. */
    static String summary(Throwable fault) {
        return String.valueOf(fault.getMessage()).lines().limit(2).collect(Collectors.joining(" "));
    }

    /** Throws an {@link UnsatisfiedLinkError} whose message ends in the remedy. */
    private NativeLibrary open() {
        String property = "nfvplacer." + name + ".library";
        String installed = System.getProperty(property);
        if (installed == null && binding.getResource(resource(LibraryFile.INDEX)) == null) {
            throw new UnsatisfiedLinkError("the backend's jar has no build for " + System.getProperty("os.name")
                    + " on " + System.getProperty("os.arch") + ". Name an installed copy with -D" + property + "=FILE");
        }
        JnaLoader.load();
        try {
            return installed != null
                    ? open(installed)
                    : new LibraryCache(this::read, index()).load(name, file -> open(file.toString()));
        } catch (IOException | UnsatisfiedLinkError e) {
            String reason = summary(e);
            String remedy;
            if (reason.contains("libstdc++") || reason.contains("libgcc_s")) {
                remedy = "Install GCC's C++ runtime, version 6 or later: the package libstdc++6 or libstdc++";
            } else if (installed != null) {
                remedy = "Correct -D" + property + ", or leave it out to use the bundled copy";
            } else {
                remedy = "Name a folder that is writable and not mounted noexec with -D" + LibraryCache.PROPERTY
                        + "=FOLDER, or an installed copy with -D" + property + "=FILE";
            }
            throw (UnsatisfiedLinkError) new UnsatisfiedLinkError(reason + ". " + remedy).initCause(e);
        }
    }

    private String resource(String file) {
        return "/META-INF/native/" + name + "/ortools-" + Platform.RESOURCE_PREFIX + "/" + file;
    }

    private InputStream read(String file) throws IOException {
        InputStream in = binding.getResourceAsStream(resource(file));
        if (in == null) {
            throw new IOException("the backend's jar lacks " + resource(file));
        }
        return in;
    }

    private List<LibraryFile> index() throws IOException {
        try (InputStream in = read(LibraryFile.INDEX)) {
            return new String(in.readAllBytes(), StandardCharsets.US_ASCII)
                    .lines()
                    .map(LibraryFile::parse)
                    .toList();
        }
    }

    private static NativeLibrary open(String file) {
        if (!Platform.is64Bit()) {
            throw new UnsatisfiedLinkError("it needs a 64-bit JVM");
        }
        if (Platform.isWindows()) {
            return NativeLibrary.getInstance(file);
        }
        // RTLD_LAZY | RTLD_LOCAL: JNA's default would let our symbols replace those of the host's other libraries.
        return NativeLibrary.getInstance(file, Map.of(Library.OPTION_OPEN_FLAGS, Platform.isMac() ? 5 : 1));
    }
}
