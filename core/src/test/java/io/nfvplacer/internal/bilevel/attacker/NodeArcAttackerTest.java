package io.nfvplacer.internal.bilevel.attacker;

import static org.assertj.core.api.Assertions.assertThat;

import io.nfvplacer.internal.bilevel.strategy.AttackFlow;
import io.nfvplacer.internal.bilevel.strategy.AttackerRouting;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.instance.Lines;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.solve.SolveContext;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class NodeArcAttackerTest {
    /** Ten enter at 0, and the link from 1 to 2 carries four. */
    @Property(tries = 100, seed = "1")
    void aStrategyFromOneRoutingIsExactOnALine(@ForAll long seed) {
        var random = new Random(seed);
        double ahead = random.nextInt(12);
        double behind = random.nextInt(6);
        var plan = new IndexedPlan(
                List.of(), List.of(new IndexedPlan.Share(0, 1, ahead), new IndexedPlan.Share(0, 2, behind)));
        double leak = Math.max(0, Math.min(10 - ahead, 4) - behind);
        var attacker = new NodeArcAttacker(Lines.of(new double[] {4}, 4, Lines.attack(10, 0)));
        SolveContext context = Lines.context();
        AttackerRouting unopposed =
                attacker.heuristicRoutings(IndexedPlan.NONE, context).get(0);

        assertThat(attacker.heuristicRoutings(plan, context).get(0).leak()).isEqualTo(leak);
        assertThat(attacker.upperBound(plan, context)).isEqualTo(leak);
        assertThat(attacker.strategy(unopposed).leak(plan)).isEqualTo(leak);
        assertThat(attacker.plainStrategy(unopposed).leak(plan)).isEqualTo(leak);
    }

    @Example
    void aBackendsFlowIsCutBackToWhatTheNetworkCarries() {
        IndexedInstance line = Lines.of(new double[] {4}, 4, Lines.attack(10, 0));
        double[] everywhere = new double[line.graph().arcCount()];
        Arrays.fill(everywhere, 50);
        everywhere[line.graph().arc(1, 0)] = 20;
        var builder = new FlowRoutingBuilder(line);

        builder.add(LeakingAttack.against(line, Lines.plan(1, 1, 1)).get(0), 0, everywhere);

        assertThat(builder.routing().attackFlows())
                .singleElement()
                .returns(5.0, AttackFlow::sent)
                .returns(4.0, AttackFlow::leak);
    }
}
