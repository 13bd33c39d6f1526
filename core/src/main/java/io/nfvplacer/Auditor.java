package io.nfvplacer;

import io.nfvplacer.internal.bilevel.Finding;
import io.nfvplacer.internal.bilevel.attacker.ArcPathAttacker;
import io.nfvplacer.internal.bilevel.attacker.Exposure;
import io.nfvplacer.internal.bilevel.scenario.Assault;
import io.nfvplacer.internal.network.Flood;
import io.nfvplacer.internal.network.Problem;
import io.nfvplacer.internal.plan.Defence;
import io.nfvplacer.internal.plan.LightestPathOracle;
import io.nfvplacer.internal.plan.Observer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** An audit, from a call and a plan to its result. */
final class Auditor {
    private final Call call;
    private final Index index;
    private final Plan plan;
    private final WrittenPlan written;
    private final Arena arena;

    private Auditor(Call call, Plan plan) {
        this.call = call;
        this.plan = plan;
        index = call.index();
        boolean byPath = call.options().model() == Model.ARC_PATH
                || (call.options().model() == Model.FULL
                        && plan.filtering().stream()
                                .anyMatch(entry -> !entry.path().isEmpty()));
        written = new WrittenPlan(index, plan, byPath);
        Problem deployed = call.problem().withSupply(written.deployed());
        arena = Arena.of(call, byPath ? Model.ARC_PATH : Model.NODE_ARC, deployed);
    }

    static Audit audit(Call call, Plan plan) {
        var auditor = new Auditor(call, plan);
        return plan.filtering().isEmpty() && auditor.runsAnything() ? auditor.withBestFiltering() : auditor.asWritten();
    }

    private boolean runsAnything() {
        return Arrays.stream(arena.attacker().problem().supply().installed())
                .flatMapToLong(Arrays::stream)
                .anyMatch(count -> count > 0);
    }

    private Audit withBestFiltering() {
        Finding finding = arena.game().weighed(1, Double.POSITIVE_INFINITY, call.run(), Observer.NONE);
        Defence chosen = arena.attacker().published(finding.best().plan());
        return result(
                plan.withFiltering(index.plan(chosen).filtering()),
                chosen.shares(),
                finding.best().exposure(),
                finding.proven(),
                true);
    }

    private Audit asWritten() {
        List<Defence.Share> shares = written.defence().shares();
        var counted = new Defence(List.of(), counted(shares));
        if (arena.attacker() instanceof ArcPathAttacker paths) {
            counted = paths.adopted(counted);
        }
        Exposure exposure = arena.listed()
                ? arena.attacker().expose(counted, call.run())
                : new Exposure(Assault.NONE, arena.attacker().ceiling(Defence.NONE, call.run()));
        return result(plan, shares, exposure, true, false);
    }

    private List<Defence.Share> counted(List<Defence.Share> shares) {
        return shares.stream()
                .filter(share -> !call.problem().isBarred(share.flood(), share.node()))
                .toList();
    }

    private Audit result(Plan audited, List<Defence.Share> shares, Exposure exposure, boolean proven, boolean chosen) {
        double cost = 0;
        for (Placement entry : plan.placement()) {
            NfvType type = index.instance().nfvTypes().get(index.type("type", entry.type()));
            cost += entry.count() * type.costAt().getOrDefault(entry.node(), type.cost());
        }
        return new Audit(
                arena.model(),
                call.run().backend().name(),
                new Audit.Subject(
                        audited,
                        Units.tidy(cost),
                        chosen,
                        Violations.of(index, new Defence(written.running(), shares))),
                new Audit.WorstCase(
                        index.traffic(exposure.leak()),
                        proven && exposure.isExact(),
                        arena.routing(exposure.assault())),
                weakestPaths(new Defence(List.of(), counted(shares))),
                call.statistics());
    }

    private List<WeakestPath> weakestPaths(Defence filtering) {
        Problem problem = call.problem();
        var oracle = new LightestPathOracle(problem.graph());
        List<WeakestPath> paths = new ArrayList<>();
        for (int k : problem.threats()) {
            Flood flood = problem.flood(k);
            Optional<LightestPathOracle.Route> route = arena.attacker() instanceof ArcPathAttacker lanes
                    ? lanes.weakestPath(k, lanes.adopted(filtering))
                    : oracle.lightest(flood.source(), flood.target(), filtering.filtering(k, problem.nodeCount()))
                            .filter(found -> arena.listed());
            route.ifPresent(found -> paths.add(
                    new WeakestPath(index.attackId(k), index.nodeIds(found.nodes()), index.traffic(found.weight()))));
        }
        return paths;
    }
}
