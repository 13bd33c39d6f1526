package io.nfvplacer.internal.mapping;

import io.nfvplacer.Audit.Violation;
import io.nfvplacer.NfvType;
import io.nfvplacer.Node;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.Checker;
import io.nfvplacer.internal.plan.Checker.Breach;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** What a plan breaks, in the instance's terms and in words. */
public final class ViolationMapping {
    private final InstanceIndexer indexer;
    private final IndexedPlan plan;

    /** The parts of a {@link Violation}, which documents them. */
    public record Description(
            Violation.Kind kind,
            String node,
            Optional<String> resource,
            double used,
            double available,
            String message) {}

    private ViolationMapping(InstanceIndexer indexer, IndexedPlan plan) {
        this.indexer = indexer;
        this.plan = plan;
    }

    /** Lists each constraint that is missed by more than the documented 1e-6. */
    public static List<Description> of(InstanceIndexer indexer, IndexedPlan plan) {
        return Checker.breaches(indexer.indexed(), plan).stream()
                .distinct()
                .map(new ViolationMapping(indexer, plan)::describe)
                .filter(violation -> violation.used() > violation.available() * (1 + Tolerance.SOLVER))
                .toList();
    }

    /** Lists each type of which a plan starts more than its limit allows. */
    public static List<Description> ofLimits(InstanceIndexer indexer, PlanIndexer plan) {
        Map<Integer, Integer> lastNode = new TreeMap<>();
        plan.indexedPlan().starts().stream()
                .filter(start -> start.count() > 0)
                .forEach(start -> lastNode.put(start.type(), start.node()));
        List<Description> violations = new ArrayList<>();
        lastNode.forEach((n, v) -> {
            NfvType type = indexer.instance().nfvTypes().get(n);
            double used = Arrays.stream(plan.deployed().installed()[n])
                    .asDoubleStream()
                    .sum();
            if (type.limit().isPresent() && used > type.limit().getAsLong()) {
                violations.add(new Description(
                        Violation.Kind.LIMIT,
                        indexer.nodeId(v),
                        Optional.empty(),
                        used,
                        (double) type.limit().getAsLong(),
                        "The plan runs " + Words.number(used) + " NFVs of the type " + Words.quote(type.id())
                                + ", but its limit is " + type.limit().getAsLong() + "."));
            }
        });
        return violations;
    }

    private Description describe(Breach breach) {
        if (breach instanceof Breach.Resource resource) {
            return describe(resource);
        }
        return breach instanceof Breach.Overload capacity ? describe(capacity) : describe((Breach.BarredEnd) breach);
    }

    private Description describe(Breach.Resource breach) {
        Node node = indexer.instance().nodes().get(breach.node());
        String name = indexer.resourceName(breach.resource());
        double available = node.resources().getOrDefault(name, 0.0);
        double used = Units.tidy(available + indexer.resource(breach.resource(), breach.used() - breach.spare()));
        return new Description(
                Violation.Kind.RESOURCE,
                node.id(),
                Optional.of(name),
                used,
                available,
                "The NFVs at " + Words.quote(node.id()) + " need " + Words.number(used) + " " + Words.quote(name)
                        + ", but the node has " + Words.number(available) + ".");
    }

    private Description describe(Breach.Overload breach) {
        String node = indexer.nodeId(breach.node());
        double used = indexer.traffic(breach.load());
        double available = indexer.traffic(breach.capacity());
        String attacks = plan.shares().stream()
                .filter(share -> share.node() == breach.node()
                        && share.amount() > 0
                        && breach.pool().holds(indexer.indexed().classes().of(share.attack())))
                .map(share -> Words.quote(indexer.attackId(share.attack())))
                .distinct()
                .collect(Collectors.joining(", "));
        return new Description(
                Violation.Kind.CAPACITY,
                node,
                Optional.empty(),
                used,
                available,
                "The plan filters " + Words.number(used) + " of " + attacks + " at " + Words.quote(node)
                        + ", but the NFVs there can filter " + Words.number(available) + " of that.");
    }

    private Description describe(Breach.BarredEnd breach) {
        String node = indexer.nodeId(breach.node());
        double used = indexer.traffic(
                plan.filtering(breach.attack(), indexer.indexed().nodeCount())[breach.node()]);
        boolean source = !indexer.instance().filterAtSource()
                && Arrays.stream(indexer.members(
                                indexer.indexed().attack(breach.attack()).source()))
                        .anyMatch(v -> v == breach.node());
        return new Description(
                Violation.Kind.BARRED,
                node,
                Optional.empty(),
                used,
                0,
                "The plan filters " + Words.number(used) + " of " + Words.quote(indexer.attackId(breach.attack()))
                        + " at its "
                        + (source ? "source " : "target ") + Words.quote(node) + ", but "
                        + (source ? "filterAtSource" : "filterAtTarget") + " is false, so that does not count.");
    }
}
