package io.nfvplacer.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;

import io.nfvplacer.internal.instance.Lines;
import io.nfvplacer.internal.solve.SolveContext;
import org.junit.jupiter.api.Test;

class IncumbentTest {
    private final SolveContext context = Lines.context();

    private Incumbent incumbent(Objective objective) {
        return new Incumbent(Lines.attacked(2), objective, context, 0, IncumbentListener.NONE);
    }

    @Test
    void keepsOnlyCheckedPlansWithoutTheirIdleNfvs() {
        Incumbent incumbent = incumbent(Objective.STOP_EVERYTHING);
        assertThat(incumbent.offer(Lines.plan(1, 1, 1), "a test")).isFalse();
        assertThat(incumbent.offer(Lines.plan(1, 1, 2), "a test")).isFalse();
        assertThat(incumbent.offer(Lines.plan(1, 3, 2), "a test")).isTrue();
        assertThat(incumbent.best()).contains(Lines.plan(1, 2, 2));
        incumbent.raiseBound(1.01);
        assertThat(incumbent.isClosed()).isTrue();
    }

    @Test
    void weighsTheLeakWithinABudget() {
        Incumbent incumbent = incumbent(Objective.weighed(10, 1));
        assertThat(incumbent.offer(Lines.plan(1, 2, 2), "a test")).isFalse();
        assertThat(incumbent.offer(Lines.plan(1, 1, 1), "a test")).isTrue();
        assertThat(incumbent.value()).isEqualTo(11);
    }

    @Test
    void aLaterPlanDiscardsAClaimAndLeavesWhatIsProven() {
        Incumbent incumbent = incumbent(Objective.STOP_EVERYTHING);
        incumbent.raiseBound(1);
        incumbent.raiseBound(5, false);
        assertThat(incumbent.bound()).isEqualTo(5);

        incumbent.offer(Lines.plan(1, 2, 2), "a test");
        incumbent.raiseBound(2, false);

        assertThat(incumbent.bound()).isEqualTo(1);
        assertThat(context.fault()).isPresent();
    }

    @Test
    void aClaimIsCheckedUnderALeakLimitToo() {
        Incumbent incumbent = incumbent(Objective.leastCost(1));
        incumbent.offer(Lines.plan(1, 1, 1), "a test");
        incumbent.raiseBound(2, false);
        assertThat(incumbent.bound()).isZero();
    }
}
