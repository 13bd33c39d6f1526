package io.nfvplacer.internal.call;

import io.nfvplacer.InvalidInputException;
import io.nfvplacer.Method;
import io.nfvplacer.Model;
import io.nfvplacer.Plan;
import io.nfvplacer.Routing;
import io.nfvplacer.internal.bilevel.BilevelSolver;
import io.nfvplacer.internal.bilevel.attacker.ArcPathAttacker;
import io.nfvplacer.internal.bilevel.attacker.Attacker;
import io.nfvplacer.internal.bilevel.attacker.NodeArcAttacker;
import io.nfvplacer.internal.bilevel.strategy.AttackFlow;
import io.nfvplacer.internal.bilevel.strategy.AttackerRouting;
import io.nfvplacer.internal.graph.Digraph;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.mapping.InstanceIndexer;
import io.nfvplacer.internal.plan.IncumbentListener;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.solve.SolveContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The attacker of a call's bilevel model, and the way back from its plans and routings to the instance's terms.
 *
 * @param model the model that was asked for
 * @param listed false if the call was stopped before the paths of arc-path were listed. The node-arc attacker then
 *     stands in, since it bounds the leak of a plan without filters just as well.
 */
record BilevelMapping(PlacerCall call, Model model, Attacker attacker, boolean listed) {
    // Listing paths up to their limit takes a moment, and a refusal should not depend on the time limit.
    private static final double GRACE_SECONDS = 0.5;

    static BilevelMapping of(PlacerCall call, Model wanted, IndexedInstance indexed) {
        if (wanted != Model.ARC_PATH) {
            return new BilevelMapping(call, Model.NODE_ARC, new NodeArcAttacker(indexed), true);
        }
        if (indexed.nodeCount() > call.indexer().instance().nodes().size()) {
            throw new InvalidInputException(
                    "model",
                    "arc-path takes no attack that starts or ends at a group. Choose node-arc, or name single nodes.");
        }
        SolveContext context = call.context();
        double began = context.elapsed();
        Optional<ArcPathAttacker> paths =
                ArcPathAttacker.of(indexed, () -> context.shouldStop() && context.elapsed() > began + GRACE_SECONDS);
        return new BilevelMapping(
                call, wanted, paths.isPresent() ? paths.get() : new NodeArcAttacker(indexed), paths.isPresent());
    }

    BilevelSolver solver() {
        return new BilevelSolver(
                attacker, call.options().method() != Method.AUTO, call.options().gap(), call.context());
    }

    /** Passes the solver's progress on to the options' listener, given what 1 of the objective is in the instance's units. */
    IncumbentListener listener(double objectiveUnit) {
        IncumbentListener listener = call.listener(objectiveUnit);
        return call.progress().isEmpty()
                ? IncumbentListener.NONE
                : (best, objective, bound) -> listener.improved(best.map(attacker::published), objective, bound);
    }

    Plan plan(IndexedPlan indexedPlan) {
        return call.indexer().plan(attacker.published(indexedPlan));
    }

    /** A routing for each attack of the instance, with the paths of one attack added up. */
    List<Routing> routing(AttackerRouting routing) {
        Map<Integer, List<AttackFlow>> attackFlows = routing.attackFlows().stream()
                .collect(Collectors.groupingBy(attackFlow -> attacker.attack(attackFlow.attack())));
        return IntStream.range(0, call.indexed().attacks().size())
                .mapToObj(k -> routing(k, attackFlows.getOrDefault(k, List.of())))
                .toList();
    }

    private Routing routing(int k, List<AttackFlow> attackFlows) {
        InstanceIndexer indexer = call.indexer();
        Digraph graph = call.indexed().graph();
        Map<Integer, Double> byArc = new LinkedHashMap<>();
        double sent = 0;
        double leak = 0;
        for (AttackFlow attackFlow : attackFlows) {
            sent += attackFlow.sent();
            leak += attackFlow.leak();
            attackFlow.arcFlows().forEach(arcFlow -> byArc.merge(arcFlow.arc(), arcFlow.flow(), Double::sum));
        }
        List<Routing.Flow> flows = new ArrayList<>();
        byArc.keySet().removeIf(arc -> indexer.isGroup(graph.tail(arc)) || indexer.isGroup(graph.head(arc)));
        byArc.forEach((arc, flow) -> flows.add(new Routing.Flow(
                indexer.nodeId(graph.tail(arc)), indexer.nodeId(graph.head(arc)), indexer.traffic(flow))));
        return new Routing(indexer.attackId(k), indexer.traffic(sent), indexer.traffic(leak), flows);
    }
}
