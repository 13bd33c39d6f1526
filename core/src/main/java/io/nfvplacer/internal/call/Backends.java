package io.nfvplacer.internal.call;

import io.nfvplacer.BackendStatus;
import io.nfvplacer.InvalidInputException;
import io.nfvplacer.internal.solve.LazyBackend;
import io.nfvplacer.internal.solve.Log;
import io.nfvplacer.internal.text.Suggestion;
import io.nfvplacer.internal.text.Words;
import io.nfvplacer.spi.BackendUnavailableException;
import io.nfvplacer.spi.SolverBackend;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the backends on the class path or module path, and picks one. */
public final class Backends {
    private static final String DEPENDENCY = "Add the dependency io.nfvplacer:nfv-placer-backend-scip, or "
            + "io.nfvplacer:nfv-placer-backend-ojalgo for pure Java.";
    private static final Set<String> WARNED = Collections.synchronizedSet(new HashSet<>());

    /** A class of its own, so that a call which needs no backend does not even look for one. */
    private static final class BesideCore {
        static final List<SolverBackend> ALL = discover(SolverBackend.class.getClassLoader());
    }

    private Backends() {}

    /** The given backend or else the named one, loaded at once; or else the fastest, once it is needed. */
    public static LazyBackend choose(Optional<SolverBackend> given, Optional<String> name) {
        if (name.isEmpty()) {
            return new LazyBackend(() -> fastest(all()));
        }
        var chosen = new LazyBackend(() -> {
            SolverBackend backend = given.orElseGet(() -> named(name.get()));
            backend.load();
            return backend;
        });
        chosen.get();
        return chosen;
    }

    public static List<BackendStatus> statuses() {
        List<BackendStatus> statuses = new ArrayList<>();
        for (SolverBackend backend : all()) {
            Optional<String> obstacle = obstacle(backend);
            statuses.add(
                    new BackendStatus(backend.name(), obstacle.isEmpty(), obstacle.orElseGet(backend::description)));
        }
        return List.copyOf(statuses);
    }

    static SolverBackend fastest(List<SolverBackend> backends) {
        var reasons = new StringBuilder();
        for (SolverBackend backend : backends) {
            Optional<String> obstacle = obstacle(backend);
            if (obstacle.isEmpty()) {
                if (!reasons.isEmpty() && WARNED.add(backend.name())) {
                    Log.get().warn("{}Falling back to {}.", reasons, backend.name());
                }
                return backend;
            }
            reasons.append(backend.name())
                    .append(" does not load: ")
                    .append(obstacle.get())
                    .append(' ');
        }
        throw new BackendUnavailableException("No solver backend is available. " + reasons + DEPENDENCY);
    }

    private static Optional<String> obstacle(SolverBackend backend) {
        try {
            backend.load();
            return Optional.empty();
        } catch (BackendUnavailableException unavailable) {
            return Optional.of(String.valueOf(unavailable.getMessage()));
        } catch (LinkageError broken) {
            return Optional.of(broken + ".");
        }
    }

    private static SolverBackend named(String choice) {
        String[] parts = choice.toLowerCase(Locale.ROOT).split(":", 2);
        List<String> names = new ArrayList<>();
        for (SolverBackend backend : all()) {
            if (backend.name().equals(parts[0])) {
                try {
                    return parts.length == 1 ? backend : backend.withEngine(parts[1]);
                } catch (IllegalArgumentException noSuchEngine) {
                    throw new InvalidInputException("backend", String.valueOf(noSuchEngine.getMessage()));
                }
            }
            names.add(backend.name());
        }
        if (Set.of("scip", "ortools", "ojalgo").contains(parts[0])) {
            throw new BackendUnavailableException("The backend " + parts[0] + " is not on the class path. Add the "
                    + "dependency io.nfvplacer:nfv-placer-backend-" + parts[0] + ".");
        }
        String remedy = names.isEmpty() ? DEPENDENCY : "Choose one of " + String.join(", ", names) + ".";
        throw new InvalidInputException(
                "backend", "no backend " + Words.quote(parts[0]) + ". " + Suggestion.orElse(parts[0], names, remedy));
    }

    // Those of the context class loader are not cached, since that would keep a container's applications alive.
    private static List<SolverBackend> all() {
        return BesideCore.ALL.isEmpty() ? discover(Thread.currentThread().getContextClassLoader()) : BesideCore.ALL;
    }

    private static List<SolverBackend> discover(@Nullable ClassLoader loader) {
        List<SolverBackend> found = new ArrayList<>();
        for (SolverBackend backend : ServiceLoader.load(SolverBackend.class, loader)) {
            found.add(backend);
        }
        found.sort((a, b) -> Integer.compare(b.priority(), a.priority()));
        return List.copyOf(found);
    }
}
