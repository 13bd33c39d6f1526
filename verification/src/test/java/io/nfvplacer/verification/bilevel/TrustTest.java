package io.nfvplacer.verification.bilevel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.nfvplacer.Audit;
import io.nfvplacer.Cancellation;
import io.nfvplacer.Frontier;
import io.nfvplacer.Instance;
import io.nfvplacer.Model;
import io.nfvplacer.Options;
import io.nfvplacer.Placement;
import io.nfvplacer.Placer;
import io.nfvplacer.Plan;
import io.nfvplacer.Progress;
import io.nfvplacer.Solution;
import io.nfvplacer.Status;
import io.nfvplacer.backend.scip.ScipBackend;
import io.nfvplacer.spi.SolveRequest;
import io.nfvplacer.spi.SolveResult;
import io.nfvplacer.spi.SolverBackend;
import io.nfvplacer.spi.SolverException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Whatever cuts a bilevel solve short, and whatever its backend claims, what it returns is true. */
class TrustTest {
    private static final Options OPTIONS =
            Options.defaults().withModel(Model.NODE_ARC).withPenalty(2.5);

    enum Misreport {
        INFEASIBLE(result -> SolveResult.infeasible()),
        FAILS(result -> {
            throw new SolverException("The meddler failed.");
        }),
        GIVES_UP(result -> SolveResult.stopped(null, Double.NEGATIVE_INFINITY)),
        ZEROS(result -> changed(result, value -> 0)),
        FRACTIONS(result -> changed(result, value -> value * 0.7)),
        TOO_MUCH(result -> changed(result, value -> 3 * value + 1)),
        NOT_A_NUMBER(result -> changed(result, value -> Double.NaN)),
        BOUND_TOO_HIGH(result -> SolveResult.stopped(result.values().orElse(null), result.bound() + 1e6));

        private final UnaryOperator<SolveResult> told;

        Misreport(UnaryOperator<SolveResult> told) {
            this.told = told;
        }

        private static SolveResult changed(SolveResult result, DoubleUnaryOperator change) {
            return result.values()
                    .map(values ->
                            SolveResult.solved(Arrays.stream(values).map(change).toArray(), result.bound()))
                    .orElse(result);
        }
    }

    private record Meddler(UnaryOperator<SolveResult> change) implements SolverBackend {
        @Override
        public String name() {
            return "meddler";
        }

        @Override
        public SolveResult solve(SolveRequest request) {
            return change.apply(new ScipBackend()
                    .solve(SolveRequest.builder(request.program()).light(true).build()));
        }
    }

    @ParameterizedTest
    @EnumSource
    void aLieStillGivesATrueAnswer(Misreport lie) {
        for (long seed = 0; seed < 6; seed++) {
            Instance instance = BilevelDraws.competing(seed, 6, 2);
            Options lied = Options.defaults().withBackend(new Meddler(lie.told)).withTimeLimit(Duration.ofMillis(300));
            assertTrue(instance, Placer.solve(instance, lied.withPenalty(2.5)));

            Solution truth = Placer.solve(instance, Options.defaults().withBudget(25));
            Solution budgeted = Placer.solve(instance, lied.withBudget(25));
            assertThat(budgeted.bound()).isLessThan(truth.leak() + 1e-5);
            if (budgeted.status() == Status.OPTIMAL) {
                OptimumTest.assertClose(budgeted.cost(), truth.cost());
            }
        }
    }

    @Property(seed = "1", tries = 40)
    void infeasibleAfterAnAbortIsNotBelieved(@ForAll long seed) {
        Instance instance = BilevelDraws.competing(seed, 6, 3);
        var cancellation = new Cancellation();
        var solvesLeft = new AtomicInteger(Math.floorMod(seed, 6));
        var backend = new Meddler(result -> {
            if (solvesLeft.getAndDecrement() > 0) {
                return result;
            }
            cancellation.cancel();
            return SolveResult.infeasible();
        });
        assertTrue(instance, Placer.solve(instance, OPTIONS.withBackend(backend).withCancellation(cancellation)));
    }

    @Test
    void noTimeAtAllStillGivesAPlanAndTrueBounds() {
        Instance instance = BilevelDraws.competing(5, 6, 3);
        Options options = OPTIONS.withTimeLimit(Duration.ZERO);
        assertTrue(instance, Placer.solve(instance, options));
        assertThat(Placer.frontier(BilevelDraws.bottleneck("t"), 5, options))
                .returns(false, Frontier::complete)
                .satisfies(frontier -> assertThat(frontier.points())
                        .extracting(Frontier.Point::leak)
                        .startsWith(100.0)
                        .endsWith(0.0));
        Audit audit =
                Placer.audit(BilevelDraws.bottleneck("t"), Plan.of(List.of(new Placement("t", "filter", 2))), options);
        assertThat(audit.exact()).isFalse();
        assertThat(audit.leak()).isGreaterThanOrEqualTo(68);
    }

    @Test
    void theListenerHearsEachImprovementAndMayCancel() {
        var cancellation = new Cancellation();
        List<Progress> heard = new ArrayList<>();
        Solution solution = Placer.solve(
                BilevelDraws.grid(10),
                OPTIONS.withPenalty(20).withCancellation(cancellation).withListener(progress -> {
                    heard.add(progress);
                    if (progress.bound() > 0) {
                        cancellation.cancel();
                    }
                }));
        assertThat(solution.status()).isEqualTo(Status.FEASIBLE);
        assertThat(heard)
                .allMatch(progress -> progress.plan().isPresent())
                .extracting(Progress::bound)
                .isSorted();
        assertThat(heard).extracting(progress -> -progress.objective()).isSorted();
        assertThat(heard.get(heard.size() - 1))
                .returns(solution.objective(), Progress::objective)
                .returns(solution.bound(), Progress::bound);
    }

    @Test
    void oneThreadGivesTheSamePlanEveryTime() {
        Instance instance = BilevelDraws.competing(11, 8, 3);
        for (String backend : BilevelDraws.BACKENDS) {
            Solution first = Placer.solve(instance, OPTIONS.withBackend(backend));
            assertThat(Placer.solve(instance, OPTIONS.withBackend(backend)))
                    .returns(first.plan(), Solution::plan)
                    .returns(first.routing(), Solution::routing);
        }
    }

    private static void assertTrue(Instance instance, Solution solution) {
        double optimum = Placer.solve(instance, OPTIONS).objective();
        assertThat(solution.bound()).isLessThan(optimum + 1e-5);
        assertThat(solution.leak()).isGreaterThan(new ReferenceAttacker(instance).nodeArc(solution.filtering()) - 1e-5);
        assertThat(solution.objective()).isCloseTo(solution.cost() + 2.5 * solution.leak(), within(1e-9));
        assertThat(Placer.audit(instance, solution.plan()).violations()).isEmpty();
        if (solution.status() == Status.OPTIMAL) {
            OptimumTest.assertClose(solution.objective(), optimum);
        }
    }
}
