package io.nfvplacer.io.report;

import io.nfvplacer.Audit;
import io.nfvplacer.Capacity;
import io.nfvplacer.Conflict;
import io.nfvplacer.Filtering;
import io.nfvplacer.Frontier;
import io.nfvplacer.Instance;
import io.nfvplacer.Model;
import io.nfvplacer.Placement;
import io.nfvplacer.Plan;
import io.nfvplacer.Routing;
import io.nfvplacer.Solution;
import io.nfvplacer.UnreachableAttack;
import io.nfvplacer.WeakestPath;
import io.nfvplacer.internal.call.WeakestPaths;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * One plan on the map, with what the attacks can do against it. A frontier has one for each point.
 *
 * @param blamed the attacks of a conflict
 * @param faults what is wrong at which node
 * @param cases of a standing defence; the map opens with the first
 * @param point where the plan lies on a frontier's curve
 */
public record PlanView(
        Plan plan,
        List<WeakestPath> paths,
        List<Routing> routing,
        List<String> blamed,
        List<NodeFault> faults,
        List<UnreachableAttack> unreachable,
        List<CaseView> cases,
        Optional<Frontier.Point> point) {
    /** A node that is out of capacity, or where a plan breaks a constraint. */
    public record NodeFault(String node, String message) {}

    /** A solution's plan or conflict. */
    public static PlanView of(Instance instance, Solution solution) {
        Conflict conflict = solution.conflict().orElse(Conflict.of(List.of(), List.of(), 0));
        boolean stopsAll = solution.hasPlan() && solution.model() == Model.FULL;
        return new PlanView(
                solution.plan(),
                stopsAll ? WeakestPaths.of(instance, solution.plan()) : conflict.paths(),
                solution.routing(),
                conflict.attacks(),
                conflict.nodes().stream()
                        .map(node -> new NodeFault(node, "Its capacity runs out."))
                        .toList(),
                solution.unreachable(),
                stopsAll ? CaseView.of(instance, solution.plan()) : CaseView.of(conflict),
                Optional.empty());
    }

    /** An audited plan. */
    public static PlanView of(Instance instance, Audit audit) {
        return new PlanView(
                audit.plan(),
                audit.weakestPaths(),
                audit.routing(),
                List.of(),
                audit.violations().stream()
                        .map(broken -> new NodeFault(broken.node(), broken.message()))
                        .toList(),
                audit.unreachable(),
                CaseView.of(instance, audit),
                Optional.empty());
    }

    /** What runs, and the bottlenecks of a capacity. */
    public static PlanView of(Instance instance, Capacity capacity) {
        List<Placement> installed = new ArrayList<>();
        instance.nodes()
                .forEach(node -> node.installed()
                        .forEach((type, count) -> installed.add(new Placement(node.id(), type, count))));
        return new PlanView(
                Plan.of(List.of()).withInstalled(installed),
                List.of(),
                List.of(),
                List.of(),
                capacity.scenarios().stream()
                        .flatMap(scenario -> scenario.bottleneck().stream())
                        .distinct()
                        .map(node -> new NodeFault(node, "More compute here would raise the capacity."))
                        .toList(),
                capacity.unreachable(),
                List.of(),
                Optional.empty());
    }

    /** A point of a frontier. */
    public static PlanView of(Frontier frontier, Frontier.Point point) {
        return new PlanView(
                point.plan(),
                List.of(),
                point.routing(),
                List.of(),
                List.of(),
                frontier.unreachable(),
                List.of(),
                Optional.of(point));
    }

    /** The ids of all nodes that the map must find. */
    Stream<String> nodes() {
        return Stream.of(
                        plan.placement().stream().map(Placement::node),
                        plan.installed().stream().map(Placement::node),
                        plan.unneeded().stream().map(Placement::node),
                        plan.filtering().stream().map(Filtering::node),
                        paths.stream().flatMap(path -> path.nodes().stream()),
                        routing.stream()
                                .flatMap(route -> route.flows().stream())
                                .flatMap(flow -> Stream.of(flow.from(), flow.to())),
                        unreachable.stream()
                                .flatMap(attack -> attack.oneWayLinks().stream())
                                .flatMap(link -> Stream.of(link.from(), link.to())),
                        cases.stream().flatMap(one -> one.failed().stream()),
                        cases.stream().flatMap(one -> one.filtering().stream()).map(Filtering::node),
                        faults.stream().map(NodeFault::node))
                .flatMap(Function.identity());
    }
}
