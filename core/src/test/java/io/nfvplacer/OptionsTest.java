package io.nfvplacer;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class OptionsTest {
    @Test
    void aPenaltyOrABudgetImpliesNodeArcUnlessAModelIsChosen() {
        assertThat(Options.defaults().withPenalty(2).model()).isEqualTo(Model.NODE_ARC);
        assertThat(Options.defaults().withBudget(2).model()).isEqualTo(Model.NODE_ARC);
        assertThat(Options.defaults().withModel(Model.ARC_PATH).withPenalty(2).model())
                .isEqualTo(Model.ARC_PATH);
    }

    @Test
    void optionsAndProgressPrintWhatTheyHold() {
        assertThat(Options.defaults()).hasToString("Options[model full, method auto]");
        assertThat(Options.defaults()
                        .withBudget(50)
                        .withTimeLimit(Duration.ofMillis(1500))
                        .withThreads(2))
                .hasToString("Options[model node-arc, method auto, budget 50, time limit 1.5 s, 2 threads]");
        assertThat(new Progress(0.5, Double.POSITIVE_INFINITY, 7, Optional::empty))
                .hasToString("Progress[0.5 s, no plan, bound 7]");
    }
}
