package io.nfvplacer.internal.bilevel;

import static org.assertj.core.api.Assertions.assertThat;

import io.nfvplacer.internal.bilevel.attacker.NodeArcAttacker;
import io.nfvplacer.internal.bilevel.attacker.WorstCase;
import io.nfvplacer.internal.bilevel.strategy.AttackerRouting;
import io.nfvplacer.internal.instance.Lines;
import io.nfvplacer.internal.plan.IndexedPlan;
import org.junit.jupiter.api.Test;

class StrategyPoolTest {
    @Test
    void theWorstRoutingReplacesABoundThatRoundingLeftAHairLower() {
        var attacker = new NodeArcAttacker(Lines.of(new double[] {4}, 4, Lines.attack(10, 0)));
        WorstCase exact = attacker.estimate(IndexedPlan.NONE, Lines.context());
        var pool = new StrategyPool(attacker);
        pool.examine(IndexedPlan.NONE, plan -> new WorstCase(AttackerRouting.NONE, Math.nextDown(exact.leak())));

        assertThat(pool.examine(IndexedPlan.NONE, plan -> exact).map(EvaluatedPlan::worstCase))
                .hasValue(exact);
    }
}
