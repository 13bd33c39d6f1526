package io.nfvplacer.verification.full;

import static org.assertj.core.api.Assertions.assertThat;

import io.nfvplacer.Instance;
import io.nfvplacer.Method;
import io.nfvplacer.Options;
import io.nfvplacer.Placer;
import io.nfvplacer.Solution;
import io.nfvplacer.Status;
import io.nfvplacer.backend.scip.ScipBackend;
import io.nfvplacer.spi.Outcome;
import io.nfvplacer.spi.Relaxation;
import io.nfvplacer.spi.SolveRequest;
import io.nfvplacer.spi.SolveResult;
import io.nfvplacer.spi.SolverBackend;
import io.nfvplacer.spi.SolverException;
import java.util.Arrays;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class LyingBackendTest {
    enum Lie {
        VIOLATED_ROW,
        FRACTIONAL_COUNT,
        ZEROS,
        INFEASIBLE,
        NOT_A_NUMBER,
        TOO_FEW_VALUES,
        WRONG_DUALS
    }

    @Property(tries = 250, seed = "31", shrinking = ShrinkingMode.OFF)
    void aLieGivesAnErrorOrATrueAnswer(
            @ForAll long seed, @ForAll Lie lie, @ForAll Method method, @ForAll boolean keepsBasis) {
        Instance instance = Draws.tiny(seed);
        double optimum = Placer.solve(instance).cost();
        Solution solution;
        try {
            solution = Placer.solve(
                    instance, Options.defaults().withMethod(method).withBackend(new Liar(lie, keepsBasis)));
        } catch (SolverException caught) {
            assertThat(caught).hasMessageContaining("liar");
            return;
        }
        assertThat(solution.bound()).isLessThanOrEqualTo(optimum);
        if (solution.status() == Status.FEASIBLE) {
            Plans.assertHolds(instance, solution);
        } else if (solution.status() != Status.UNKNOWN) {
            Plans.assertProves(instance, solution, optimum);
        }
    }

    private record Liar(Lie lie, boolean keepsBasis) implements SolverBackend {
        private static final SolverBackend HONEST = new ScipBackend();

        @Override
        public String name() {
            return "liar";
        }

        @Override
        public void load() {
            HONEST.load();
        }

        @Override
        public SolveResult solve(SolveRequest request) {
            SolveResult truth = HONEST.solve(SolveRequest.builder(request.program())
                    .tolerance(request.tolerance())
                    .light(true)
                    .build());
            if (lie == Lie.INFEASIBLE) {
                return SolveResult.infeasible();
            }
            return truth.values()
                    .map(values -> SolveResult.solved(distort(values), truth.bound()))
                    .orElse(truth);
        }

        @Override
        public Optional<Relaxation> openRelaxation() {
            return keepsBasis ? HONEST.openRelaxation().map(this::lying) : Optional.empty();
        }

        private Relaxation lying(Relaxation honest) {
            return (Relaxation) java.lang.reflect.Proxy.newProxyInstance(
                    getClass().getClassLoader(), new Class<?>[] {Relaxation.class}, (proxy, method, arguments) -> {
                        Object truth = method.invoke(honest, arguments);
                        return switch (method.getName()) {
                            case "solve" -> lie == Lie.INFEASIBLE ? Outcome.INFEASIBLE : truth;
                            case "values" -> distort((double[]) truth);
                            case "duals" ->
                                lie == Lie.WRONG_DUALS
                                        ? Arrays.stream((double[]) truth)
                                                .map(dual -> 3 * dual + 1)
                                                .toArray()
                                        : truth;
                            default -> truth;
                        };
                    });
        }

        private double[] distort(double[] values) {
            return switch (lie) {
                case VIOLATED_ROW ->
                    Arrays.stream(values).map(value -> value * 0.9).toArray();
                case FRACTIONAL_COUNT ->
                    Arrays.stream(values)
                            .map(value -> value == Math.rint(value) && value > 0 ? value - 0.6 : value)
                            .toArray();
                case ZEROS -> new double[values.length];
                case NOT_A_NUMBER ->
                    Arrays.stream(values).map(value -> Double.NaN).toArray();
                case TOO_FEW_VALUES -> Arrays.copyOf(values, values.length / 2);
                case INFEASIBLE, WRONG_DUALS -> values;
            };
        }
    }
}
