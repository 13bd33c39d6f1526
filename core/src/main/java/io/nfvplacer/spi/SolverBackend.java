package io.nfvplacer.spi;

import java.util.Optional;
import java.util.ServiceLoader;

/**
 * A mixed-integer solver. Register it as a {@link ServiceLoader} service, or pass it in the options.
 *
 * <p>An implementation is thread-safe, cheap to construct, writes nothing to standard output or error, and leaves no
 * thread or native memory behind. An exception from a separator or monitor ends the solve and is rethrown unchanged.
 */
public interface SolverBackend {
    /** The lower-case name by which users choose the backend. */
    String name();

    /** The default is the backend of the highest priority that loads. SCIP has 300, OR-Tools 200 and ojAlgo 100. */
    default int priority() {
        return 0;
    }

    /**
     * Loads native code, once. Core calls it before every solve, outside the timed part.
     *
     * @throws BackendUnavailableException with the reason and the remedy
     */
    default void load() {}

    /** The solver and its version, in a line. Called after {@link #load()}. */
    default String description() {
        return name();
    }

    /**
     * The same backend with another engine, as chosen by {@code name:engine}.
     *
     * @throws IllegalArgumentException if there is no such engine; the message lists those there are
     */
    default SolverBackend withEngine(String engine) {
        throw new IllegalArgumentException(name() + " has no engines to choose from. Give just \"" + name() + "\".");
    }

    /** Whether the search calls a {@link Separator}. If not, requests carry none, and core solves again and again. */
    default boolean hasCallbacks() {
        return false;
    }

    /** Whether the search adds general cuts, such as Gomory's. It is a hint, on which no method depends today. */
    default boolean hasOwnCuts() {
        return true;
    }

    /**
     * Minimises a program.
     *
     * @throws SolverException if the solver fails
     */
    SolveResult solve(SolveRequest request);

    /**
     * Opens an empty linear program that is solved again after each change. Core does not call it, since it proves its
     * bounds with its own simplex method. The bundled backends offer that method here.
     */
    default Optional<Relaxation> openRelaxation() {
        return Optional.empty();
    }
}
