package io.nfvplacer.internal.call;

import io.nfvplacer.Model;
import io.nfvplacer.Options;
import io.nfvplacer.Plan;
import io.nfvplacer.WeakestPath;
import io.nfvplacer.internal.bilevel.BilevelResult;
import io.nfvplacer.internal.bilevel.attacker.ArcPathAttacker;
import io.nfvplacer.internal.bilevel.attacker.WorstCase;
import io.nfvplacer.internal.bilevel.strategy.AttackerRouting;
import io.nfvplacer.internal.graph.WeightedPath;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.mapping.InstanceIndexer;
import io.nfvplacer.internal.mapping.PlanIndexer;
import io.nfvplacer.internal.mapping.Units;
import io.nfvplacer.internal.mapping.UnreachableAttacks;
import io.nfvplacer.internal.mapping.ViolationMapping;
import io.nfvplacer.internal.plan.IncumbentListener;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.PathConstraints;
import io.nfvplacer.internal.priority.BestEffort;
import io.nfvplacer.internal.priority.BestEffortResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** An audit, from a call and a plan to its result. */
public final class Auditor {
    private final PlacerCall call;
    private final InstanceIndexer indexer;
    private final Plan plan;
    private final PlanIndexer written;
    private final BilevelMapping mapping;
    private final IncumbentListener progress;

    private Auditor(PlacerCall call, Plan plan) {
        this.call = call;
        this.plan = plan;
        indexer = call.indexer();
        boolean byPath = isByPath(call.options(), plan);
        written = new PlanIndexer(indexer, plan, byPath);
        IndexedInstance network = call.options().bestEffort() ? call.indexed().unlimited() : call.indexed();
        IndexedInstance deployed = network.withCatalogue(written.deployed());
        mapping = BilevelMapping.of(call, byPath ? Model.ARC_PATH : Model.NODE_ARC, deployed);
        // An audited plan may break any row, so the listener, which may deploy what it hears of, gets the figures
        // alone.
        IncumbentListener listener = call.listener(indexer.units().traffic());
        progress = (best, leak, bound) -> listener.improved(Optional.empty(), leak, bound);
    }

    public static AuditFindings audit(PlacerCall call, Plan plan) {
        AuditResult result = StandingSolve.isNeeded(call) && call.indexed().scenarioCount() > 0
                ? CaseAuditor.audit(call, plan)
                : auditOneCase(call, plan, plan.filtering().isEmpty());
        return AuditFindings.of(call, result);
    }

    /** Audits attacks that all come together, with the plan's filtering or else with the best there is. */
    static AuditResult auditOneCase(PlacerCall call, Plan plan, boolean choose) {
        var auditor = new Auditor(call, plan);
        if (!choose || !auditor.runsAnything()) {
            return auditor.asWritten();
        }
        return call.options().bestEffort() && auditor.mapping.model() == Model.NODE_ARC
                ? auditor.byPriority()
                : auditor.withBestFiltering();
    }

    static boolean isByPath(Options options, Plan plan) {
        return options.model() == Model.ARC_PATH
                || (options.model() == Model.FULL
                        && plan.filtering().stream()
                                .anyMatch(entry -> !entry.path().isEmpty()));
    }

    private boolean runsAnything() {
        return mapping.attacker().instance().catalogue().runsAnything();
    }

    private AuditResult withBestFiltering() {
        BilevelResult result = mapping.solver().weighed(1, Double.POSITIVE_INFINITY, call.context(), progress);
        IndexedPlan chosen = mapping.attacker().published(result.best().plan());
        return result(
                plan.withFiltering(indexer.plan(chosen).filtering()),
                chosen.shares(),
                result.best().worstCase(),
                result.proven(),
                true);
    }

    private AuditResult byPriority() {
        BestEffortResult best = new BestEffort(
                        mapping.attacker().instance(), 0, 0, call.context(), IncumbentListener.NONE)
                .solveKeepingAll();
        IndexedPlan chosen = best.advice().plan();
        return result(
                plan.withFiltering(indexer.filtering(chosen.shares())),
                chosen.shares(),
                worstCase(chosen),
                best.leaksAreProven(),
                true);
    }

    private AuditResult asWritten() {
        List<IndexedPlan.Share> shares = written.indexedPlan().shares();
        var counted = new IndexedPlan(List.of(), counted(shares));
        if (mapping.attacker() instanceof ArcPathAttacker paths) {
            counted = paths.adopted(counted);
        }
        WorstCase worstCase = mapping.listed()
                ? worstCase(counted)
                : new WorstCase(AttackerRouting.NONE, mapping.attacker().upperBound(IndexedPlan.NONE, call.context()));
        return result(plan, shares, worstCase, true, false);
    }

    private WorstCase worstCase(IndexedPlan counted) {
        WorstCase quick = mapping.attacker().estimate(counted, call.context());
        double reached = quick.routing().leak();
        progress.improved(Optional.empty(), quick.leak(), reached);
        if (quick.isExact()) {
            return quick;
        }
        double[] most = {quick.leak()};
        WorstCase worst = mapping.attacker().worst(counted, quick, call.context(), true, bound -> {
            if (bound < most[0] && bound >= reached) {
                most[0] = bound;
                progress.improved(Optional.empty(), bound, reached);
            }
        });
        progress.improved(Optional.empty(), worst.leak(), worst.routing().leak());
        return worst;
    }

    private List<IndexedPlan.Share> counted(List<IndexedPlan.Share> shares) {
        return shares.stream()
                .filter(share -> !call.indexed().isBarred(share.attack(), share.node()))
                .toList();
    }

    private AuditResult result(
            Plan audited, List<IndexedPlan.Share> shares, WorstCase worstCase, boolean proven, boolean chosen) {

        return new AuditResult(
                mapping.model(),
                call.context().backend().name(),
                audited,
                Units.tidy(indexer.price(written.indexedPlan().starts())),
                chosen,
                Stream.concat(
                                ViolationMapping.of(indexer, new IndexedPlan(written.running(), shares)).stream(),
                                ViolationMapping.ofLimits(indexer, written).stream())
                        .toList(),
                indexer.traffic(worstCase.leak()),
                proven && worstCase.isExact(),
                mapping.routing(worstCase.routing()),
                weakestPaths(new IndexedPlan(List.of(), counted(shares))),
                UnreachableAttacks.of(indexer),
                call.options().survive(),
                List.of(),
                call.statistics());
    }

    private List<WeakestPath> weakestPaths(IndexedPlan filtering) {
        IndexedInstance indexed = call.indexed();
        var constraints = new PathConstraints(indexed);
        List<WeakestPath> paths = new ArrayList<>();
        for (int k : indexed.activeAttacks()) {
            Optional<WeightedPath> route = mapping.attacker() instanceof ArcPathAttacker byPath
                    ? byPath.weakestPath(k, byPath.adopted(filtering))
                    : Optional.of(constraints.weakestPath(k, filtering.filtering(k, indexed.nodeCount())))
                            .filter(found -> mapping.listed());
            route.ifPresent(found -> paths.add(indexer.weakestPath(k, found)));
        }
        return List.copyOf(paths);
    }
}
