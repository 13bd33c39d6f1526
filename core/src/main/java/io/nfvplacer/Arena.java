package io.nfvplacer;

import io.nfvplacer.internal.bilevel.Game;
import io.nfvplacer.internal.bilevel.attacker.ArcPathAttacker;
import io.nfvplacer.internal.bilevel.attacker.Attacker;
import io.nfvplacer.internal.bilevel.attacker.NodeArcAttacker;
import io.nfvplacer.internal.bilevel.scenario.Assault;
import io.nfvplacer.internal.bilevel.scenario.Strike;
import io.nfvplacer.internal.graph.Digraph;
import io.nfvplacer.internal.instance.IndexedInstance;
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
record Arena(Call call, Model model, Attacker attacker, boolean listed) {
    // Listing paths up to their limit takes a moment, and a refusal should not depend on the time limit.
    private static final double GRACE_SECONDS = 0.5;

    static Arena of(Call call, Model wanted, IndexedInstance indexed) {
        if (wanted != Model.ARC_PATH) {
            return new Arena(call, Model.NODE_ARC, new NodeArcAttacker(indexed), true);
        }
        SolveContext context = call.context();
        double began = context.elapsed();
        Optional<ArcPathAttacker> paths =
                ArcPathAttacker.of(indexed, () -> context.shouldStop() && context.elapsed() > began + GRACE_SECONDS);
        return new Arena(
                call, wanted, paths.isPresent() ? paths.get() : new NodeArcAttacker(indexed), paths.isPresent());
    }

    Game game() {
        return new Game(
                attacker, call.options().method() != Method.AUTO, call.options().gap(), call.context());
    }

    /** The options' budget in the problem's money, or infinity. */
    double budget() {
        return call.options().budget().orElse(Double.POSITIVE_INFINITY)
                / call.indexer().units().money();
    }

    Plan plan(IndexedPlan indexedPlan) {
        return call.indexer().plan(attacker.published(indexedPlan));
    }

    /** A routing for each attack of the instance, with the paths of one attack added up. */
    List<Routing> routing(Assault assault) {
        Map<Integer, List<Strike>> strikes =
                assault.strikes().stream().collect(Collectors.groupingBy(strike -> attacker.attack(strike.attack())));
        return IntStream.range(0, call.indexed().attacks().size())
                .mapToObj(k -> routing(k, strikes.getOrDefault(k, List.of())))
                .toList();
    }

    private Routing routing(int k, List<Strike> strikes) {
        InstanceIndexer indexer = call.indexer();
        Digraph graph = call.indexed().graph();
        Map<Integer, Double> byArc = new LinkedHashMap<>();
        double sent = 0;
        double leak = 0;
        for (Strike strike : strikes) {
            sent += strike.sent();
            leak += strike.leak();
            strike.legs().forEach(leg -> byArc.merge(leg.arc(), leg.flow(), Double::sum));
        }
        List<Routing.Flow> flows = new ArrayList<>();
        byArc.forEach((arc, flow) -> flows.add(new Routing.Flow(
                indexer.nodeId(graph.tail(arc)), indexer.nodeId(graph.head(arc)), indexer.traffic(flow))));
        return new Routing(indexer.attackId(k), indexer.traffic(sent), indexer.traffic(leak), flows);
    }
}
