package io.nfvplacer.io.json;

import io.nfvplacer.Conflict;
import io.nfvplacer.Filtering;
import io.nfvplacer.FloodedLink;
import io.nfvplacer.Placement;
import io.nfvplacer.Plan;
import io.nfvplacer.PriorityLeak;
import io.nfvplacer.Routing;
import io.nfvplacer.Solution;
import io.nfvplacer.Statistics;
import io.nfvplacer.UnreachableAttack;
import io.nfvplacer.WeakestPath;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Writes a solution, version 1, and the parts that other documents share with it. */
public final class SolutionWriter {
    private SolutionWriter() {}

    /** Writes the members of a solution. */
    public static void solution(JsonOutput out, Solution solution) {
        out.count("version", 1)
                .text("model", solution.model().id())
                .text("method", solution.method().id())
                .text("backend", solution.backend())
                .number("penalty", solution.penalty())
                .number("budget", solution.budget());
        if (solution.bestEffort()) {
            out.flag("bestEffort", true);
        }
        survive(out, solution.survive());
        out.text("status", solution.status().name())
                .number("objective", solution.objective())
                .number("cost", solution.cost())
                .number("leak", solution.leak())
                .number("bound", solution.bound())
                .number("gap", solution.gap());
        if (Double.isFinite(solution.runningCost())) {
            out.number("runningCost", solution.runningCost());
        }
        if (solution.bestEffort()) {
            out.objects(
                    "priorities",
                    solution.priorities(),
                    (entry, level) -> priority(entry, level)
                            .number("bound", level.bound())
                            .flag("proven", level.proven())
                            .texts("bottleneck", level.bottleneck()));
            out.objects(
                    "leaks",
                    solution.leaks(),
                    (entry, one) -> caseName(
                            entry.text("attack", one.attack()).number("leak", one.leak()),
                            Optional.empty(),
                            one.failed()));
        }
        plan(out, solution.plan());
        if (!solution.routing().isEmpty()) {
            routing(out, solution.routing());
        }
        solution.conflict().ifPresent(conflict -> conflict(out, conflict));
        floodedLinks(out, solution.floodedLinks());
        unreachable(out, solution.unreachable());
        statistics(out, solution.statistics());
    }

    /** Writes {@code survive}, unless it is 0. */
    public static void survive(JsonOutput out, int failures) {
        if (failures > 0) {
            out.count("survive", failures);
        }
    }

    /** Writes which priority it is, if the attacks have one, what they send, and what they leak. */
    public static JsonOutput priority(JsonOutput out, PriorityLeak level) {
        level.priority().ifPresent(priority -> out.count("priority", priority));
        return out.number("volume", level.volume()).number("leak", level.leak());
    }

    /** Writes {@code floodedLinks}, if there are any. */
    public static void floodedLinks(JsonOutput out, List<FloodedLink> links) {
        if (!links.isEmpty()) {
            out.objects(
                    "floodedLinks",
                    links,
                    (entry, link) -> entry.text("from", link.from())
                            .text("to", link.to())
                            .number("bandwidth", link.bandwidth())
                            .number("volume", link.volume())
                            .text("explanation", link.explanation()));
        }
    }

    /** Writes {@code placement}, {@code filtering} and, if there are any, {@code failovers}, {@code installed} and {@code unneeded}. */
    public static void plan(JsonOutput out, Plan plan) {
        placements(out, "placement", plan.placement());
        filtering(out, plan.filtering());
        if (!plan.failovers().isEmpty()) {
            out.objects(
                    "failovers",
                    plan.failovers(),
                    (entry, failover) -> filtering(entry.text("failed", failover.failed()), failover.filtering()));
        }
        if (!plan.installed().isEmpty()) {
            placements(out, "installed", plan.installed());
        }
        if (!plan.unneeded().isEmpty()) {
            placements(out, "unneeded", plan.unneeded());
        }
    }

    /** Writes {@code filtering}. */
    public static void filtering(JsonOutput out, List<Filtering> filtering) {
        out.objects("filtering", filtering, SolutionWriter::share);
    }

    /** Writes whichever of {@code scenario} and {@code failed} a case has. */
    public static JsonOutput caseName(JsonOutput out, Optional<String> scenario, Optional<String> failed) {
        scenario.ifPresent(name -> out.text("scenario", name));
        failed.ifPresent(node -> out.text("failed", node));
        return out;
    }

    /** Writes {@code unreachable}, if there is any such attack. */
    public static void unreachable(JsonOutput out, List<UnreachableAttack> attacks) {
        if (!attacks.isEmpty()) {
            out.objects(
                    "unreachable",
                    attacks,
                    (entry, attack) -> entry.text("attack", attack.attack())
                            .text("explanation", attack.explanation())
                            .objects(
                                    "oneWayLinks",
                                    attack.oneWayLinks(),
                                    (ends, link) ->
                                            ends.text("from", link.from()).text("to", link.to())));
        }
    }

    /** Writes {@code routing}. */
    public static void routing(JsonOutput out, List<Routing> routing) {
        out.objects(
                "routing",
                routing,
                (entry, attack) -> entry.text("attack", attack.attack())
                        .number("sent", attack.sent())
                        .number("leak", attack.leak())
                        .objects("flows", attack.flows(), SolutionWriter::flow));
    }

    /** Writes a list of weakest paths. */
    public static void paths(JsonOutput out, String key, List<WeakestPath> paths) {
        out.objects(
                key,
                paths,
                (entry, path) -> entry.text("attack", path.attack())
                        .texts("nodes", path.nodes())
                        .number("filtered", path.filtered()));
    }

    /** Writes {@code statistics}. */
    public static void statistics(JsonOutput out, Statistics statistics) {
        out.object(
                "statistics",
                () -> out.number("seconds", statistics.seconds())
                        .count("pathConstraints", statistics.pathConstraints())
                        .count("cuts", statistics.cuts())
                        .count("searchNodes", statistics.searchNodes()));
    }

    private static void placements(JsonOutput out, String key, List<Placement> placements) {
        out.objects(
                key,
                placements,
                (entry, placement) -> entry.text("node", placement.node())
                        .text("type", placement.type())
                        .count("count", placement.count()));
    }

    private static void share(JsonOutput out, Filtering share) {
        out.text("attack", share.attack()).text("node", share.node()).number("capacity", share.capacity());
        if (!share.path().isEmpty()) {
            out.texts("path", share.path());
        }
    }

    private static void flow(JsonOutput out, Routing.Flow flow) {
        out.text("from", flow.from()).text("to", flow.to()).number("volume", flow.volume());
    }

    private static void conflict(JsonOutput out, Conflict conflict) {
        out.object("conflict", () -> {
            caseName(out, conflict.scenario(), conflict.failed())
                    .texts("attacks", conflict.attacks())
                    .texts("nodes", conflict.nodes())
                    .number("shortfall", conflict.shortfall())
                    .number("leak", conflict.leak() > 0 ? OptionalDouble.of(conflict.leak()) : OptionalDouble.empty())
                    .flag("minimal", conflict.minimal())
                    .text("explanation", conflict.explanation());
            paths(out, "paths", conflict.paths());
        });
    }
}
