package io.nfvplacer.backend.bridge;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import io.nfvplacer.spi.BackendUnavailableException;
import java.io.IOException;
import java.net.URL;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A shared library in a backend's jar, bound on first use to the native methods of a class. Thread-safe. */
public final class BundledLibrary {
    private static final String REMEDY = " The ojalgo backend (io.nfvplacer:nfv-placer-backend-ojalgo) runs anywhere.";

    private final String name;
    private final Class<?> binding;
    private final Function<NativePlatform, List<String>> files;
    private final Consumer<NativeLibrary> setUp;
    private volatile @Nullable NativeLibrary loaded;
    private @Nullable BackendUnavailableException failure;

    /**
     * Loads nothing yet.
     *
     * @param name the folder under META-INF/native, and the middle of the property {@code nfvplacer.NAME.library}
     * @param binding the class with the native methods, in the module that holds the files
     * @param files the library's file, then those that it needs beside it
     * @param setUp runs once before binding, and throws an {@link UnsatisfiedLinkError} to refuse a version
     */
    public BundledLibrary(
            String name,
            Class<?> binding,
            Function<NativePlatform, List<String>> files,
            Consumer<NativeLibrary> setUp) {
        this.name = name;
        this.binding = binding;
        this.files = files;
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
            String installed = System.getProperty(property());
            library = installed != null
                    ? open(installed)
                    : LibraryCache.load(name, resources(), file -> open(file.toString()));
            setUp.accept(library);
            Native.register(binding, library);
            loaded = library;
            return library;
        } catch (IOException | LinkageError e) {
            String reason = String.valueOf(e.getMessage()).lines().limit(2).collect(Collectors.joining(" "));
            failure = new BackendUnavailableException(
                    "The native library of " + name + " cannot be loaded: " + reason
                            + ". Name an installed copy with -D"
                            + property() + "=FILE, or a writable folder with -D" + LibraryCache.PROPERTY + "=FOLDER."
                            + REMEDY,
                    e);
            throw failure;
        }
    }

    private String property() {
        return "nfvplacer." + name + ".library";
    }

    private Map<String, URL> resources() {
        NativePlatform platform = NativePlatform.current()
                .orElseThrow(() -> new UnsatisfiedLinkError("there is no build for " + System.getProperty("os.name")
                        + " on " + System.getProperty("os.arch")));
        var resources = new LinkedHashMap<String, URL>();
        for (String file : files.apply(platform)) {
            String path = "/META-INF/native/" + name + "/" + platform.folder() + "/" + file;
            URL resource = binding.getResource(path);
            if (resource == null) {
                throw new UnsatisfiedLinkError("the backend's jar lacks " + path);
            }
            resources.put(file, resource);
        }
        return resources;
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
