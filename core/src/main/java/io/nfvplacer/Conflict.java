package io.nfvplacer;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Why no plan stops every attack on every route. Immutable: each {@code with} method returns a copy. */
public final class Conflict {
    private final List<String> attacks;
    private final List<String> nodes;
    private final double shortfall;
    private final double leak;
    private final List<WeakestPath> paths;
    private final String explanation;
    private final boolean minimal;
    private final Optional<String> scenario;
    private final Optional<String> failed;

    private Conflict(
            List<String> attacks,
            List<String> nodes,
            double shortfall,
            double leak,
            List<WeakestPath> paths,
            String explanation,
            boolean minimal,
            Optional<String> scenario,
            Optional<String> failed) {
        this.attacks = List.copyOf(attacks);
        this.nodes = List.copyOf(nodes);
        this.shortfall = shortfall;
        this.leak = leak;
        this.paths = List.copyOf(paths);
        this.explanation = Objects.requireNonNull(explanation);
        this.minimal = minimal;
        this.scenario = scenario;
        this.failed = failed;
    }

    /** A minimal conflict with no paths and no explanation. */
    public static Conflict of(List<String> attacks, List<String> nodes, double shortfall) {
        return new Conflict(attacks, nodes, shortfall, 0, List.of(), "", true, Optional.empty(), Optional.empty());
    }

    /** Sets the lower bound on what gets through of all attacks. */
    public Conflict withLeak(double bound) {
        return new Conflict(attacks, nodes, shortfall, bound, paths, explanation, minimal, scenario, failed);
    }

    /** Sets the routes that show the conflict. */
    public Conflict withPaths(List<WeakestPath> routes) {
        return new Conflict(attacks, nodes, shortfall, leak, routes, explanation, minimal, scenario, failed);
    }

    /** Sets the conflict in words. */
    public Conflict withExplanation(String text) {
        return new Conflict(attacks, nodes, shortfall, leak, paths, text, minimal, scenario, failed);
    }

    /** Sets whether every listed attack is proven to be needed. */
    public Conflict withMinimal(boolean proven) {
        return new Conflict(attacks, nodes, shortfall, leak, paths, explanation, proven, scenario, failed);
    }

    /** Sets the scenario. */
    public Conflict withScenario(String name) {
        return new Conflict(attacks, nodes, shortfall, leak, paths, explanation, minimal, Optional.of(name), failed);
    }

    /** Sets the failed node. */
    public Conflict withFailed(String node) {
        return new Conflict(attacks, nodes, shortfall, leak, paths, explanation, minimal, scenario, Optional.of(node));
    }

    /** The scenario of the attacks, if they all belong to the same one. */
    public Optional<String> scenario() {
        return scenario;
    }

    /**
     * The id of the node whose failure causes the conflict. It is empty if the conflict arises with nothing failed. It
     * is also empty if each failure could be survived alone, but they need different NFVs in the same room; the
     * explanation then names each failure.
     */
    public Optional<String> failed() {
        return failed;
    }

    /** The ids of attacks that cannot all be stopped, even with no other attack present. */
    public List<String> attacks() {
        return attacks;
    }

    /** The ids of the nodes whose room for NFVs runs out. */
    public List<String> nodes() {
        return nodes;
    }

    /** The least total volume by which these attacks would have to shrink before they could be stopped. */
    public double shortfall() {
        return shortfall;
    }

    /**
     * A proven lower bound on what gets through under any plan, of all the attacks of the conflict's case. It is above
     * the {@link #shortfall()} where other attacks conflict too, and 0 if it is not known.
     */
    public double leak() {
        return leak;
    }

    /** Each attack's weakest route under the best possible defence. */
    public List<WeakestPath> paths() {
        return paths;
    }

    /** The conflict in a few English sentences, safe to print. The wording may change between releases. */
    public String explanation() {
        return explanation;
    }

    /**
     * Whether the others can be stopped once any one attack is left out. False only if a limit cut the analysis short;
     * the shortfall may then be too high.
     */
    public boolean minimal() {
        return minimal;
    }

    private List<Object> fields() {
        return List.of(attacks, nodes, shortfall, leak, paths, explanation, minimal, scenario, failed);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Conflict conflict && fields().equals(conflict.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return "Conflict" + fields();
    }
}
