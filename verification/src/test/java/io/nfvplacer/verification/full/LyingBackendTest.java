package io.nfvplacer.verification.full;

import static org.assertj.core.api.Assertions.assertThat;

import io.nfvplacer.Attack;
import io.nfvplacer.Instance;
import io.nfvplacer.Method;
import io.nfvplacer.NfvType;
import io.nfvplacer.Node;
import io.nfvplacer.Options;
import io.nfvplacer.Placer;
import io.nfvplacer.Solution;
import io.nfvplacer.backend.scip.ScipBackend;
import io.nfvplacer.spi.Column;
import io.nfvplacer.spi.LinearProgram;
import io.nfvplacer.spi.Relaxation;
import io.nfvplacer.spi.SolveRequest;
import io.nfvplacer.spi.SolveResult;
import io.nfvplacer.spi.SolverBackend;
import io.nfvplacer.spi.SolverException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Example;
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
        BOUND_TOO_HIGH,
        EARLY_BOUND_TOO_HIGH,
        FAILS,
        OPEN_GAP
    }

    @Property(tries = 350, seed = "31", shrinking = ShrinkingMode.OFF)
    void aLieGivesAnErrorOrATrueAnswer(@ForAll long seed, @ForAll Lie lie, @ForAll Method method) {
        Instance instance = Draws.tiny(seed);
        double optimum = Placer.solve(instance).cost();
        Solution solution;
        try {
            solution =
                    Placer.solve(instance, Options.defaults().withMethod(method).withBackend(new Liar(lie)));
        } catch (SolverException caught) {
            assertThat(caught).hasMessageContaining("liar");
            return;
        }
        Plans.assertTrue(instance, solution, optimum);
    }

    @Property(tries = 100, seed = "32", shrinking = ShrinkingMode.OFF)
    void noLieCostsAPlanWhereThereIsRoom(@ForAll Lie lie, @ForAll Method method) {
        Solution solution =
                Placer.solve(twoSizes(), Options.defaults().withMethod(method).withBackend(new Liar(lie)));
        assertThat(solution.hasPlan()).isTrue();
        Plans.assertTrue(twoSizes(), solution, 26);
    }

    @Example
    void coreProvesTheOptimumItselfOnceTheSearchIsCaughtLying() {
        for (Lie lie : List.of(Lie.BOUND_TOO_HIGH, Lie.EARLY_BOUND_TOO_HIGH, Lie.FAILS)) {
            for (Method method : List.of(Method.EXP, Method.LCG, Method.COMPACT)) {
                Plans.assertProves(
                        twoSizes(),
                        Placer.solve(
                                twoSizes(),
                                Options.defaults().withMethod(method).withBackend(new Liar(lie))),
                        26);
            }
        }
    }

    // Greedy takes two large filters for 40, the relaxation costs 22, and one of each size is best.
    private static Instance twoSizes() {
        return Instance.builder()
                .node(Node.of("s"))
                .node(Node.of("t"))
                .link("s", "t")
                .nfvType(NfvType.of("small", 4, 6))
                .nfvType(NfvType.of("large", 20, 20))
                .attack(Attack.of("s", "t", 22))
                .build();
    }

    private record Liar(Lie lie) implements SolverBackend {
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
            if (lie == Lie.FAILS) {
                throw new SolverException("The liar failed.");
            } else if (lie == Lie.EARLY_BOUND_TOO_HIGH) {
                request.monitor().boundRaised(1e9);
            }
            if (lie == Lie.OPEN_GAP) {
                return worstSolution(request.program());
            }
            SolveResult truth = HONEST.solve(SolveRequest.builder(request.program())
                    .tolerance(request.tolerance())
                    .light(true)
                    .build());
            if (lie == Lie.INFEASIBLE) {
                return SolveResult.infeasible();
            }
            return truth.values()
                    .map(values -> SolveResult.solved(
                            distort(values), lie == Lie.BOUND_TOO_HIGH ? 2 * truth.bound() + 1 : truth.bound()))
                    .orElse(truth);
        }

        // In the elastic program this misses every attack whole, which must not pass for infeasibility.
        private static SolveResult worstSolution(LinearProgram program) {
            LinearProgram.Builder reversed = LinearProgram.builder();
            program.columns()
                    .forEach(column -> reversed.addColumn(new Column(
                            column.lower(),
                            column.upper(),
                            Double.isFinite(column.upper()) ? -column.cost() : 0,
                            column.integer())));
            program.rows().forEach(reversed::addRow);
            return HONEST.solve(
                            SolveRequest.builder(reversed.build()).light(true).build())
                    .values()
                    .map(values -> SolveResult.solved(values, 0))
                    .orElse(SolveResult.infeasible());
        }

        @Override
        public Optional<Relaxation> openRelaxation() {
            throw new AssertionError("Core's proofs must not rest on a backend's relaxation.");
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
                case INFEASIBLE, BOUND_TOO_HIGH, EARLY_BOUND_TOO_HIGH, FAILS, OPEN_GAP -> values;
            };
        }
    }
}
