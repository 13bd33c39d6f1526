package io.nfvplacer.io.report;

import io.nfvplacer.Audit;
import io.nfvplacer.Capacity;
import io.nfvplacer.Filtering;
import io.nfvplacer.FloodedLink;
import io.nfvplacer.Frontier;
import io.nfvplacer.Instance;
import io.nfvplacer.Placement;
import io.nfvplacer.Plan;
import io.nfvplacer.Solution;
import io.nfvplacer.UnreachableAttack;
import io.nfvplacer.internal.call.ScenarioFloods;
import io.nfvplacer.io.json.JsonOutput;
import io.nfvplacer.io.json.SolutionWriter;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One plan on the map, with what the attacks can do against it in each case. A frontier has one for each point. */
public final class PlanView {
    private final Plan plan;
    private final List<CaseView> cases;
    private final List<CaseRemarks> remarks;
    private final List<UnreachableAttack> unreachable;
    private final Optional<Frontier.Point> point;

    private PlanView(
            Plan plan,
            List<CaseView> cases,
            Function<CaseView, CaseRemarks> remarksOn,
            List<UnreachableAttack> unreachable,
            Optional<Frontier.Point> point) {
        this.plan = plan;
        this.cases = cases;
        this.unreachable = unreachable;
        this.point = point;
        remarks = cases.stream().map(remarksOn).toList();
    }

    /** A solution's plan or conflict. */
    public static PlanView of(Instance instance, Solution solution) {
        var views = new CaseViews(instance, solution.plan());
        var parts = new PlanCases(instance, solution.plan());
        return new PlanView(
                solution.plan(),
                solution.hasPlan() ? views.of(solution, true) : views.unplanned(solution.conflict()),
                view -> solution.hasPlan()
                        ? CaseRemarks.of(
                                solution.priorities(),
                                view,
                                parts.attacks(view.scenario()),
                                floods(instance, parts, view, solution.floodedLinks()))
                        : CaseRemarks.of(solution.conflict(), view, parts.attacks(view.scenario())),
                solution.unreachable(),
                Optional.empty());
    }

    /** An audited plan. */
    public static PlanView of(Instance instance, Audit audit) {
        var parts = new PlanCases(instance, audit.plan());
        return new PlanView(
                audit.plan(),
                new CaseViews(instance, audit.plan()).of(audit),
                view -> CaseRemarks.of(audit, floods(instance, parts, view, audit.floodedLinks())),
                audit.unreachable(),
                Optional.empty());
    }

    /** What runs, and each scenario's capacity and bottleneck. */
    public static PlanView of(Instance instance, Capacity capacity) {
        Plan nothing = Plan.of(List.of());
        return new PlanView(
                nothing,
                new CaseViews(instance, nothing).unplanned(Optional.empty()),
                view -> capacity.scenarios().stream()
                        .filter(scenario -> scenario.name().equals(view.scenario()))
                        .findFirst()
                        .map(scenario ->
                                CaseRemarks.of(scenario, CapacitySummary.sentences(instance, capacity, scenario)))
                        .orElse(CaseRemarks.NONE),
                capacity.unreachable(),
                Optional.empty());
    }

    /** A point of a frontier. */
    public static PlanView of(Instance instance, Frontier frontier, Frontier.Point point) {
        return new PlanView(
                point.plan(),
                List.of(new CaseViews(instance, point.plan()).of(point)),
                view -> CaseRemarks.NONE,
                frontier.unreachable(),
                Optional.of(point));
    }

    /** A result lists the flooded links of all scenarios together, so those of one scenario are found anew. */
    private static List<FloodedLink> floods(Instance instance, PlanCases parts, CaseView view, List<FloodedLink> all) {
        if (all.isEmpty() || view.failed().isPresent()) {
            return List.of();
        }
        return parts.scenarios().size() == 1
                ? all
                : ScenarioFloods.of(
                        instance.toBuilder()
                                .attacks(parts.attacks(view.scenario()))
                                .build(),
                        view.filtering());
    }

    /** Writes what the page's scripts read of it. The page opens with the first case. */
    void write(JsonOutput out) {
        point.ifPresent(
                on -> out.number("cost", on.cost()).number("leak", on.leak()).flag("proven", on.proven()));
        // The cases hold the filtering, and of a failure only what it changes, which is far less than the failovers do.
        SolutionWriter.plan(out, plan.withFiltering(List.of()).withFailovers(List.of()));
        SolutionWriter.unreachable(out, unreachable);
        out.objects("cases", IntStream.range(0, cases.size()).boxed().toList(), (entry, c) -> {
            write(entry, cases.get(c));
            write(entry, remarks.get(c));
        });
    }

    private static void write(JsonOutput out, CaseView view) {
        SolutionWriter.caseName(out, view.scenario(), view.failed())
                .number("leak", view.leak())
                .flag("exact", view.exact());
        view.leaks()
                .ifPresent(leaks -> out.objects(
                        "leaks",
                        leaks.entrySet(),
                        (entry, leak) -> entry.text("attack", leak.getKey()).number("leak", leak.getValue())));
        SolutionWriter.filtering(out, view.filtering());
        SolutionWriter.paths(out, "paths", view.paths());
        SolutionWriter.routing(out, view.routing());
    }

    private static void write(JsonOutput out, CaseRemarks remarks) {
        out.texts("blamed", remarks.blamed())
                .texts("notes", remarks.notes())
                .objects(
                        "marks",
                        remarks.marks(),
                        (entry, mark) -> entry.text("node", mark.node())
                                .text("legend", mark.legend())
                                .text("message", mark.message()));
        SolutionWriter.floodedLinks(out, remarks.floodedLinks());
    }

    /** The ids of all nodes that the map must find. */
    Stream<String> nodes() {
        return Stream.of(
                        plan.placement().stream().map(Placement::node),
                        plan.installed().stream().map(Placement::node),
                        plan.unneeded().stream().map(Placement::node),
                        unreachable.stream()
                                .flatMap(attack -> attack.oneWayLinks().stream())
                                .flatMap(link -> Stream.of(link.from(), link.to())),
                        cases.stream().flatMap(PlanView::nodes),
                        remarks.stream().flatMap(one -> one.marks().stream()).map(CaseRemarks.Mark::node),
                        remarks.stream()
                                .flatMap(one -> one.floodedLinks().stream())
                                .flatMap(link -> Stream.of(link.from(), link.to())))
                .flatMap(Function.identity());
    }

    private static Stream<String> nodes(CaseView view) {
        return Stream.of(
                        view.failed().stream(),
                        view.filtering().stream().map(Filtering::node),
                        view.paths().stream().flatMap(path -> path.nodes().stream()),
                        view.routing().stream()
                                .flatMap(route -> route.flows().stream())
                                .flatMap(flow -> Stream.of(flow.from(), flow.to())))
                .flatMap(Function.identity());
    }
}
