package io.nfvplacer;

import io.nfvplacer.Audit.Violation;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.Checker;
import io.nfvplacer.internal.plan.Checker.Breach;
import io.nfvplacer.internal.plan.Defence;
import io.nfvplacer.internal.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** What a plan breaks, in the instance's terms and in words. */
final class Violations {
    private final Index index;
    private final Defence plan;

    private Violations(Index index, Defence plan) {
        this.index = index;
        this.plan = plan;
    }

    /** Lists each constraint that is missed by more than the documented 1e-6. */
    static List<Violation> of(Index index, Defence plan) {
        return Checker.breaches(index.problem(), plan).stream()
                .distinct()
                .map(new Violations(index, plan)::describe)
                .filter(violation -> violation.used() > violation.available() * (1 + Tolerance.SOLVER))
                .toList();
    }

    private Violation describe(Breach breach) {
        if (breach instanceof Breach.Resource resource) {
            return describe(resource);
        }
        return breach instanceof Breach.Capacity capacity ? describe(capacity) : describe((Breach.BarredEnd) breach);
    }

    private Violation describe(Breach.Resource breach) {
        Node node = index.instance().nodes().get(breach.node());
        String name = index.resourceName(breach.resource());
        double available = node.resources().getOrDefault(name, 0.0);
        double used = Units.tidy(available + index.resource(breach.resource(), breach.used() - breach.spare()));
        return new Violation(
                Violation.Kind.RESOURCE,
                node.id(),
                Optional.of(name),
                used,
                available,
                "The NFVs at " + Words.quote(node.id()) + " need " + Words.number(used) + " " + Words.quote(name)
                        + ", but the node has " + Words.number(available) + ".");
    }

    private Violation describe(Breach.Capacity breach) {
        String node = index.nodeId(breach.node());
        double used = index.traffic(breach.load());
        double available = index.traffic(breach.capacity());
        String attacks = plan.shares().stream()
                .filter(share -> share.node() == breach.node()
                        && share.amount() > 0
                        && breach.pool().serves(share.flood()))
                .map(share -> Words.quote(index.attackId(share.flood())))
                .distinct()
                .collect(Collectors.joining(", "));
        return new Violation(
                Violation.Kind.CAPACITY,
                node,
                Optional.empty(),
                used,
                available,
                "The plan filters " + Words.number(used) + " of " + attacks + " at " + Words.quote(node)
                        + ", but the NFVs there can filter " + Words.number(available) + " of that.");
    }

    private Violation describe(Breach.BarredEnd breach) {
        String node = index.nodeId(breach.node());
        double used =
                index.traffic(plan.filtering(breach.flood(), index.problem().nodeCount())[breach.node()]);
        boolean source = index.problem().flood(breach.flood()).source() == breach.node();
        return new Violation(
                Violation.Kind.BARRED,
                node,
                Optional.empty(),
                used,
                0,
                "The plan filters " + Words.number(used) + " of " + Words.quote(index.attackId(breach.flood()))
                        + " at its "
                        + (source ? "source " : "target ") + Words.quote(node) + ", but "
                        + (source ? "filterAtSource" : "filterAtTarget") + " is false, so that does not count.");
    }
}
