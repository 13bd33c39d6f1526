package io.nfvplacer;

import io.nfvplacer.internal.bilevel.Finding;
import io.nfvplacer.internal.bilevel.attacker.ArcPathAttacker;
import io.nfvplacer.internal.bilevel.attacker.Exposure;
import io.nfvplacer.internal.bilevel.scenario.Assault;
import io.nfvplacer.internal.graph.LightestPathOracle;
import io.nfvplacer.internal.instance.IndexedAttack;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.Observer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** An audit, from a call and a plan to its result. */
final class Auditor {
    private final Call call;
    private final InstanceIndexer indexer;
    private final Plan plan;
    private final WrittenPlan written;
    private final Arena arena;

    private Auditor(Call call, Plan plan) {
        this.call = call;
        this.plan = plan;
        indexer = call.indexer();
        boolean byPath = call.options().model() == Model.ARC_PATH
                || (call.options().model() == Model.FULL
                        && plan.filtering().stream()
                                .anyMatch(entry -> !entry.path().isEmpty()));
        written = new WrittenPlan(indexer, plan, byPath);
        IndexedInstance deployed = call.indexed().withCatalogue(written.deployed());
        arena = Arena.of(call, byPath ? Model.ARC_PATH : Model.NODE_ARC, deployed);
    }

    static Audit audit(Call call, Plan plan) {
        var auditor = new Auditor(call, plan);
        return plan.filtering().isEmpty() && auditor.runsAnything() ? auditor.withBestFiltering() : auditor.asWritten();
    }

    private boolean runsAnything() {
        return Arrays.stream(arena.attacker().instance().catalogue().installed())
                .flatMapToLong(Arrays::stream)
                .anyMatch(count -> count > 0);
    }

    private Audit withBestFiltering() {
        Finding finding = arena.game().weighed(1, Double.POSITIVE_INFINITY, call.context(), Observer.NONE);
        IndexedPlan chosen = arena.attacker().published(finding.best().plan());
        return result(
                plan.withFiltering(indexer.plan(chosen).filtering()),
                chosen.shares(),
                finding.best().exposure(),
                finding.proven(),
                true);
    }

    private Audit asWritten() {
        List<IndexedPlan.Share> shares = written.indexedPlan().shares();
        var counted = new IndexedPlan(List.of(), counted(shares));
        if (arena.attacker() instanceof ArcPathAttacker paths) {
            counted = paths.adopted(counted);
        }
        Exposure exposure = arena.listed()
                ? arena.attacker().expose(counted, call.context())
                : new Exposure(Assault.NONE, arena.attacker().ceiling(IndexedPlan.NONE, call.context()));
        return result(plan, shares, exposure, true, false);
    }

    private List<IndexedPlan.Share> counted(List<IndexedPlan.Share> shares) {
        return shares.stream()
                .filter(share -> !call.indexed().isBarred(share.attack(), share.node()))
                .toList();
    }

    private Audit result(
            Plan audited, List<IndexedPlan.Share> shares, Exposure exposure, boolean proven, boolean chosen) {
        double cost = 0;
        for (Placement entry : plan.placement()) {
            NfvType type = indexer.instance().nfvTypes().get(indexer.type("type", entry.type()));
            cost += entry.count() * type.costAt().getOrDefault(entry.node(), type.cost());
        }
        return new Audit(
                arena.model(),
                call.context().backend().name(),
                new Audit.Subject(
                        audited,
                        Units.tidy(cost),
                        chosen,
                        Violations.of(indexer, new IndexedPlan(written.running(), shares))),
                new Audit.WorstCase(
                        indexer.traffic(exposure.leak()),
                        proven && exposure.isExact(),
                        arena.routing(exposure.assault())),
                weakestPaths(new IndexedPlan(List.of(), counted(shares))),
                call.statistics());
    }

    private List<WeakestPath> weakestPaths(IndexedPlan filtering) {
        IndexedInstance indexed = call.indexed();
        var oracle = new LightestPathOracle(indexed.graph());
        List<WeakestPath> paths = new ArrayList<>();
        for (int k : indexed.activeAttacks()) {
            IndexedAttack attack = indexed.attack(k);
            Optional<LightestPathOracle.Route> route = arena.attacker() instanceof ArcPathAttacker lanes
                    ? lanes.weakestPath(k, lanes.adopted(filtering))
                    : oracle.lightest(attack.source(), attack.target(), filtering.filtering(k, indexed.nodeCount()))
                            .filter(found -> arena.listed());
            route.ifPresent(found -> paths.add(new WeakestPath(
                    indexer.attackId(k), indexer.nodeIds(found.nodes()), indexer.traffic(found.weight()))));
        }
        return paths;
    }
}
