package io.nfvplacer.backend.ojalgo;

import static org.assertj.core.api.Assertions.assertThat;

import io.nfvplacer.spi.Column;
import io.nfvplacer.spi.LinearProgram;
import io.nfvplacer.spi.Outcome;
import io.nfvplacer.spi.Row;
import io.nfvplacer.spi.SolveRequest;
import io.nfvplacer.spi.SolveResult;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class FarkasCheckTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final double[] ZERO = {0, 0};
    private static final double[] UNLIMITED = {INFINITY, INFINITY};

    private static Row.Builder terms(double x, double y) {
        return Row.builder().add(0, x).add(1, y);
    }

    @Test
    void acceptsARayAndNothingElse() {
        List<Row> rows = List.of(terms(1, 1).atLeast(3), terms(2, 2).atMost(5));
        assertThat(FarkasCheck.proves(new double[] {-2, 1}, rows, ZERO, UNLIMITED))
                .isTrue();
        assertThat(FarkasCheck.proves(new double[] {-1, 1}, rows, ZERO, UNLIMITED))
                .isFalse();
        assertThat(FarkasCheck.proves(new double[] {2, -1}, rows, ZERO, UNLIMITED))
                .isFalse();
        assertThat(FarkasCheck.proves(ZERO, rows, ZERO, UNLIMITED)).isFalse();
    }

    @Test
    void aTinyCoefficientCountsUnlessItsColumnIsBounded() {
        List<Row> rows = List.of(terms(1, 1e-13).atLeast(2));
        assertThat(FarkasCheck.proves(new double[] {-1}, rows, ZERO, new double[] {1, INFINITY}))
                .isFalse();
        assertThat(FarkasCheck.proves(new double[] {-1}, rows, ZERO, new double[] {1, 9}))
                .isTrue();
    }

    /** ojAlgo itself calls about one in 150 of these infeasible. All their figures are exact in doubles. */
    @Test
    void aPlantedSolutionIsNeverCutOffAtRatiosUpToTenToTheEleventh() {
        for (int seed = 0; seed < 3000; seed++) {
            var random = new SplittableRandom(seed);
            double huge = Math.pow(10, 2 + seed % 10);
            var builder = LinearProgram.builder();
            for (int j = 0; j < 4; j++) {
                builder.addColumn(Column.integer(3, random.nextInt(1, 20)));
            }
            double[] planted = random.ints(4, 0, 4).asDoubleStream().toArray();
            for (int i = 0; i < 4; i++) {
                var row = Row.builder();
                double activity = 0;
                for (int j = 0; j < 4; j++) {
                    double coefficient = random.nextInt(-2, 6) * (random.nextInt(3) == 0 ? huge : 1);
                    row.add(j, coefficient);
                    activity += coefficient * planted[j];
                }
                builder.addRow(row.atLeast(activity - random.nextInt(3)));
            }
            LinearProgram program = builder.build();
            SolveResult result =
                    new OjAlgoBackend().solve(SolveRequest.builder(program).build());
            assertThat(result.bound()).as("seed %d", seed).isLessThanOrEqualTo(program.objective(planted) + 1e-4);
            if (huge <= 1e6) {
                assertThat(result.outcome()).as("seed %d", seed).isEqualTo(Outcome.SOLVED);
            }
        }
    }
}
