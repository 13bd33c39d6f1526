package io.nfvplacer.internal.solve;

import io.nfvplacer.spi.BackendUnavailableException;
import io.nfvplacer.spi.SolverBackend;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A call's backend, which is found and loaded only when it is first asked something. Thread-safe. */
public final class LazyBackend {
    /** What a call reports as its backend if it has asked none. */
    private static final String CORE = "core";

    private final Supplier<SolverBackend> loader;
    private volatile @Nullable SolverBackend loaded;

    /** The loader returns a loaded backend, or throws a {@link BackendUnavailableException} that names the remedy. */
    public LazyBackend(Supplier<SolverBackend> loader) {
        this.loader = loader;
    }

    public synchronized SolverBackend get() {
        SolverBackend backend = loaded != null ? loaded : loader.get();
        loaded = backend;
        return backend;
    }

    /** Whether there is one, for work that can also do without. This loads it. */
    public boolean isAvailable() {
        try {
            get();
            return true;
        } catch (BackendUnavailableException none) {
            return false;
        }
    }

    /** The backend's name once it is loaded, and {@code core} until then. */
    public String name() {
        SolverBackend backend = loaded;
        return backend == null ? CORE : backend.name();
    }
}
