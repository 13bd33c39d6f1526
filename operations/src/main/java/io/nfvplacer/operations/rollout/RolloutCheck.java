package io.nfvplacer.operations.rollout;

import io.nfvplacer.Attack;
import io.nfvplacer.Audit;
import io.nfvplacer.Filtering;
import io.nfvplacer.Instance;
import io.nfvplacer.Model;
import io.nfvplacer.NfvType;
import io.nfvplacer.Node;
import io.nfvplacer.Options;
import io.nfvplacer.Placement;
import io.nfvplacer.Placer;
import io.nfvplacer.Plan;
import io.nfvplacer.Solution;
import io.nfvplacer.WeakestPath;
import io.nfvplacer.internal.text.Words;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * A solution does not name its instance, so this audits the filters that would really run, once the unneeded ones have
 * stopped, and holds the result against what the solution promises.
 */
public final class RolloutCheck {
    /** Wider than the 1e-6 to which a plan holds, and than the 1e-4 to which a leak is proven. */
    private static final double FILTERING_TOLERANCE = 1e-5;

    private static final double LEAK_TOLERANCE = 1e-3;
    private static final int MOST_EXPLAINED = 10;
    private static final Duration AUDIT_LIMIT = Duration.ofSeconds(10);

    private final Instance instance;
    private final Solution solution;
    private final Map<String, Attack> attacks;

    /** What a best effort admits that it lets through. */
    private final Map<String, Double> leaks = new HashMap<>();

    private RolloutCheck(Instance instance, Solution solution) {
        this.instance = instance;
        this.solution = solution;
        attacks = instance.attacks().stream().collect(Collectors.toMap(Attack::id, Function.identity()));
        solution.leaks().forEach(one -> leaks.put(one.attack(), one.leak()));
    }

    /** Refuses replicas that do not do for this instance what the solution says. */
    public static void run(Instance instance, Solution solution, List<Placement> replicas, Consumer<String> warnings) {
        var check = new RolloutCheck(instance, solution);
        check.checkCost();
        Audit audit = check.audit(replicas);
        if (!audit.violations().isEmpty()) {
            String violation = audit.violations().get(0).message();
            throw Mismatch.of(
                    Character.toLowerCase(violation.charAt(0)) + violation.substring(1, violation.length() - 1));
        }
        audit.unreachable().stream()
                .limit(MOST_EXPLAINED)
                .forEach(attack -> warnings.accept("an attack gets no filter. " + attack.explanation()));
        if (solution.model() == Model.FULL) {
            audit.weakestPaths().forEach(check::checkStopped);
            audit.cases().forEach(one -> one.weakestPaths().forEach(check::checkStopped));
        }
        // An audit that ran out of time has only a bound on the leak for its last cases.
        if (solution.model() != Model.FULL || solution.bestEffort() || !audit.exact()) {
            check.checkLeak(audit, warnings);
        }
    }

    private void checkCost() {
        Map<String, NfvType> types =
                instance.nfvTypes().stream().collect(Collectors.toMap(NfvType::id, Function.identity()));
        double cost = 0;
        for (Placement entry : solution.placement()) {
            NfvType type = Objects.requireNonNull(types.get(entry.type()));
            cost += entry.count() * type.costAt().getOrDefault(entry.node(), type.cost());
        }
        if (Double.isFinite(solution.cost()) && Math.abs(cost - solution.cost()) > FILTERING_TOLERANCE * cost) {
            throw Mismatch.of("it costs " + Words.number(solution.cost()) + ", but here " + Words.number(cost));
        }
    }

    private Audit audit(List<Placement> replicas) {
        Set<String> nodes = instance.nodes().stream().map(Node::id).collect(Collectors.toSet());
        for (Filtering share : solution.filtering()) {
            if (!attacks.containsKey(share.attack()) || !nodes.contains(share.node())) {
                throw Mismatch.of("it filters " + Words.quote(share.attack()) + " at " + Words.quote(share.node())
                        + ", which this one lacks");
            }
        }
        Instance idle = instance.toBuilder()
                .nodes(instance.nodes().stream().map(RolloutCheck::stopped).toList())
                .nfvTypes(instance.nfvTypes().stream()
                        .map(this::allowingInstalled)
                        .toList())
                .build();
        return Placer.audit(
                idle,
                Plan.of(replicas).withFiltering(solution.filtering()).withFailovers(solution.failovers()),
                Options.defaults()
                        .withModel(solution.model())
                        .withBestEffort(solution.bestEffort())
                        .withSurvive(solution.survive())
                        .withTimeLimit(AUDIT_LIMIT));
    }

    private static Node stopped(Node running) {
        Node node = running;
        for (String type : running.installed().keySet()) {
            node = node.withInstalled(type, 0);
        }
        return node;
    }

    // The audit sees every replica as new, and those that run beyond a type's limit may stay.
    private NfvType allowingInstalled(NfvType type) {
        long installed = instance.nodes().stream()
                .mapToLong(node -> node.installed().getOrDefault(type.id(), 0L))
                .sum();
        return type.limit().isPresent() && installed > type.limit().getAsLong() ? type.withLimit(installed) : type;
    }

    private void checkStopped(WeakestPath path) {
        Attack attack = Objects.requireNonNull(attacks.get(path.attack()));
        if (path.filtered() + leaks.getOrDefault(attack.id(), 0.0) < attack.volume() * (1 - FILTERING_TOLERANCE)) {
            throw Mismatch.of("on one route from " + Words.quote(attack.source()) + " to "
                    + Words.quote(attack.target()) + " it stops " + Words.number(path.filtered()) + " of "
                    + Words.number(attack.volume()));
        }
    }

    private void checkLeak(Audit audit, Consumer<String> warnings) {
        double volume = instance.attacks().stream().mapToDouble(Attack::volume).sum();
        boolean worse = audit.leak() > solution.leak() * (1 + LEAK_TOLERANCE) + FILTERING_TOLERANCE * volume;
        if (worse && audit.exact()) {
            throw Mismatch.of(
                    "it lets " + Words.number(audit.leak()) + " through, not " + Words.number(solution.leak()));
        }
        double leak = worse ? audit.leak() : solution.leak();
        if (leak > 0) {
            warnings.accept("this plan does not stop everything: up to " + Words.number(leak) + " may get through.");
        }
    }
}
