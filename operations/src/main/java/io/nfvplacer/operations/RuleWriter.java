package io.nfvplacer.operations;

import io.nfvplacer.Attack;
import io.nfvplacer.Failover;
import io.nfvplacer.Filtering;
import io.nfvplacer.Instance;
import io.nfvplacer.InvalidInputException;
import io.nfvplacer.Model;
import io.nfvplacer.Placement;
import io.nfvplacer.Solution;
import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.Input;
import io.nfvplacer.io.text.Content;
import io.nfvplacer.io.text.Place;
import io.nfvplacer.io.text.Warnings;
import io.nfvplacer.operations.rollout.Replicas;
import io.nfvplacer.operations.rollout.RolloutCheck;
import io.nfvplacer.operations.rollout.WeakestPaths;
import io.nfvplacer.operations.rules.KindMatch;
import io.nfvplacer.operations.rules.Policer;
import io.nfvplacer.operations.rules.Policers;
import io.nfvplacer.operations.rules.PrefixColumn;
import io.nfvplacer.operations.text.Names;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Writes the policers that enforce a solution. Starting its filters is not enough: each router must hand them the right
 * share of each victim's traffic. Immutable: each {@code with} method returns a copy.
 *
 * <pre>{@code
 * Rules rules = RuleWriter.of(Input.of(attackTable)).write(instance, solution);
 * String script = Nftables.defaults().ruleset(rules, "paris");
 * }</pre>
 */
public final class RuleWriter {
    /** Wider than the 1e-4 to which a leak is proven. */
    private static final double LEAK_TOLERANCE = 1e-3;

    private final Content table;
    private final Optional<Charset> encoding;
    private final OptionalInt packetSize;
    private final Optional<String> scenario;
    private final Optional<String> failed;

    private RuleWriter(
            Content table,
            Optional<Charset> encoding,
            OptionalInt packetSize,
            Optional<String> scenario,
            Optional<String> failed) {
        this.table = table;
        this.encoding = encoding;
        this.packetSize = packetSize;
        this.scenario = scenario;
        this.failed = failed;
    }

    /** Starts from a table with each attack's {@code id} and {@code prefixes}, such as {@link MeasuredAttacks#toInput()}. */
    public static RuleWriter of(Input attacks) {
        return new RuleWriter(
                Inputs.content(attacks), Optional.empty(), OptionalInt.empty(), Optional.empty(), Optional.empty());
    }

    /** Sets the code page of a table that is not Unicode. */
    public RuleWriter withEncoding(Charset codePage) {
        return new RuleWriter(table, Optional.of(codePage), packetSize, scenario, failed);
    }

    /** Also limits packets a second. Give the {@link FlowImporter#packetSize} with which the attacks were measured. */
    public RuleWriter withPacketSize(int bytes) {
        return new RuleWriter(table, encoding, OptionalInt.of(FlowImporter.checkedPacketSize(bytes)), scenario, failed);
    }

    /** Chooses the scenario that has come. An instance with several needs this, since they share the filters. */
    public RuleWriter withScenario(String name) {
        return new RuleWriter(table, encoding, packetSize, Optional.of(name), failed);
    }

    /** Takes the plan's failover for the node with this id, whose filters have failed. */
    public RuleWriter withFailed(String node) {
        return new RuleWriter(table, encoding, packetSize, scenario, Optional.of(node));
    }

    /**
     * Audits the solution, and makes one rule for each node and class of traffic that it filters.
     *
     * @throws InvalidInputException if no rules can enforce the solution, it belongs to another instance, or the table
     *     lacks an attack's prefixes
     */
    public Rules write(Instance instance, Solution solution) {
        checkEnforceable(solution);
        List<String> warnings = new ArrayList<>();
        List<Placement> filters = Replicas.of(instance, solution);
        RolloutCheck.run(instance, solution, filters, warnings::add);
        Instance present = inScenario(instance);
        List<Filtering> filtering = filtering(instance, solution);
        Map<String, List<String>> prefixes = prefixes(instance, present, warnings);
        List<Policer> policers = new Policers(present, prefixes, packetSize, clash -> {
                    throw Place.of(table.name()).fault(clash);
                })
                .of(filtering, filters);

        double leak = new WeakestPaths(present)
                .leaks(filtering).values().stream()
                        .mapToDouble(Double::doubleValue)
                        .sum();
        if (leak > solution.leak() * (1 + LEAK_TOLERANCE)) {
            if (filtering.isEmpty() && filters.stream().anyMatch(entry -> entry.count() > 0)) {
                throw new InvalidInputException(
                        "",
                        "the solution has no \"filtering\", which the rules are made from. Solve again, and give that.");
            }
            warnings.add("the plan relies on bandwidths to hold traffic back, which rules do not guarantee. With these"
                    + " rules, up to " + Words.number(leak) + " may get through. Solve with --best-effort for a plan"
                    + " that does not.");
        }
        policers.stream()
                .flatMap(policer -> policer.traffic().kind().stream())
                .distinct()
                .filter(kind -> KindMatch.of(kind).isEmpty())
                .forEach(kind -> warnings.add(KindMatch.unknown(kind)));
        return new Rules(policers, warnings);
    }

    private static void checkEnforceable(Solution solution) {
        if (!solution.hasPlan()) {
            throw new InvalidInputException(
                    "",
                    "the solution is " + solution.status() + " and has no plan, so the rules are best left as they are."
                            + " Solve again with more room or time, or with --best-effort.");
        }
        if (solution.model() == Model.ARC_PATH) {
            throw new InvalidInputException(
                    "",
                    "the plan dedicates filters to single paths, and a router cannot tell a packet's path. Solve with"
                            + " another model than arc-path.");
        }
    }

    private Instance inScenario(Instance instance) {
        List<String> names = instance.scenarios();
        if (scenario.isEmpty() && names.size() <= 1) {
            return instance;
        }
        if (scenario.filter(names::contains).isEmpty()) {
            String fault = scenario.map(name -> "the instance has no scenario " + Words.quote(name) + ". ")
                    .orElse("the scenarios share the filters, so each has rules of its own. ");
            throw new InvalidInputException(
                    "--scenario",
                    fault + (names.isEmpty() ? "Leave it out." : "Give one of " + Names.quoted(names) + "."));
        }
        return instance.toBuilder()
                .attacks(instance.attacks().stream()
                        .filter(attack -> attack.scenario().equals(scenario))
                        .toList())
                .build();
    }

    private List<Filtering> filtering(Instance instance, Solution solution) {
        if (failed.isEmpty()) {
            return solution.filtering();
        }
        String node = failed.get();
        if (instance.nodes().stream().noneMatch(known -> known.id().equals(node))) {
            throw new InvalidInputException("--failed", "no node " + Words.quote(node) + ". Give a node's id.");
        }
        if (solution.survive() == 0) {
            throw new InvalidInputException("--failed", "the plan provides for no failure. Solve with --survive 1.");
        }
        return solution.failovers().stream()
                .filter(failover -> failover.failed().equals(node))
                .map(Failover::filtering)
                .findFirst()
                .orElse(solution.filtering());
    }

    private Map<String, List<String>> prefixes(Instance instance, Instance present, List<String> warnings) {
        var remarks = new Warnings();
        Set<String> ids = instance.attacks().stream().map(Attack::id).collect(Collectors.toSet());
        Map<String, List<String>> prefixes = PrefixColumn.read(table, ids, encoding, remarks);
        for (Attack attack : present.attacks()) {
            if (prefixes.getOrDefault(attack.id(), List.of()).isEmpty()) {
                throw Place.of(table.name())
                        .fault("it has no prefixes for the attack " + Words.quote(attack.id())
                                + ". Give the table that the instance was imported from.");
            }
        }
        warnings.addAll(remarks.lines());
        return prefixes;
    }
}
