package io.nfvplacer.benchmarks.full;

import static org.assertj.core.api.Assertions.assertThat;

import io.nfvplacer.Instance;
import io.nfvplacer.Placer;
import io.nfvplacer.Solution;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class AnswerTest {
    private static final double NONE = Double.POSITIVE_INFINITY;

    private static boolean beats(Answer one, Answer other) {
        return one.beats(other, 1e-6);
    }

    @Test
    void theSoonerProofWinsOrElseTheSmallerGap() {
        var slow = new Answer(100, 100, true, 9);
        var open = new Answer(101, 98, false, 5);
        assertThat(beats(new Answer(100, 100, true, 2), slow)).isTrue();
        assertThat(beats(new Answer(100, 100, true, 12), slow)).isFalse();
        assertThat(beats(slow, open)).isTrue();
        assertThat(beats(open, slow)).isFalse();
        assertThat(beats(new Answer(100, 99, false, 5), open)).isTrue();
        assertThat(beats(new Answer(NONE, 99, false, 5), open)).isFalse();
    }

    @Test
    void aFalseProofNeverWins() {
        var open = new Answer(101, 98, false, 5);
        assertThat(beats(new Answer(102, 102, true, 1), open)).isFalse();
        assertThat(beats(new Answer(NONE, NONE, true, 1), open)).isFalse();
    }

    @Test
    void aBaselineOnHighsRunsWithAndWithoutThePresolver() {
        Instance instance = Workload.of("20x2x1x1").get(0);
        List<String> backends = new ArrayList<>();
        Solution better = Answer.betterRun(
                Contender.parse("compact/ortools", 600).options(),
                options -> {
                    backends.add(options.backend().orElseThrow());
                    return Placer.solve(instance, options);
                },
                solution -> solution);
        assertThat(backends).containsExactly("ortools", "ortools:highs-presolve");
        assertThat(better.cost()).isEqualTo(Placer.solve(instance).cost());
    }
}
