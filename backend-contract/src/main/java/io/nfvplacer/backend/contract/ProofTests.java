package io.nfvplacer.backend.contract;

import static io.nfvplacer.backend.contract.Programs.CLOSE;
import static io.nfvplacer.backend.contract.Programs.INFINITY;
import static io.nfvplacer.backend.contract.Programs.terms;
import static org.assertj.core.api.Assertions.assertThat;

import io.nfvplacer.spi.Column;
import io.nfvplacer.spi.LinearProgram;
import io.nfvplacer.spi.Monitor;
import io.nfvplacer.spi.Row;
import io.nfvplacer.spi.SolveRequest;
import io.nfvplacer.spi.SolveResult;
import io.nfvplacer.spi.SolverBackend;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Programs on which well-known solvers have proven something false. Every bound on the way must be true too. */
abstract class ProofTests {
    private final SolverBackend backend;

    ProofTests(SolverBackend backend) {
        this.backend = backend;
    }

    private void expect(double optimum, LinearProgram program, UnaryOperator<SolveRequest.Builder> settings) {
        var bounds = new ArrayList<Double>();
        SolveResult result = backend.solve(settings.apply(SolveRequest.builder(program))
                .monitor(new Monitor() {
                    @Override
                    public boolean shouldStop() {
                        return false;
                    }

                    @Override
                    public void boundRaised(double bound) {
                        bounds.add(bound);
                    }
                })
                .build());
        Programs.assertOptimum(program, result, optimum);
        assertThat(bounds).allMatch(bound -> bound <= optimum + CLOSE, "at most " + optimum);
    }

    /** Two attacks and two sizes of filter on a line of four nodes. SCIP 10 restarts, and then reports 335. */
    @Test
    void keepsItsBoundTrueAfterARestart() {
        double[] cpus = {26, 21, 19, 16};
        var program = LinearProgram.builder();
        for (double cpu : cpus) {
            int big = program.addColumn(Column.integer(Math.floor(cpu / 7), 137));
            int small = program.addColumn(Column.integer(Math.floor(cpu / 6), 22));
            program.addRow(Row.builder().add(big, 1).add(small, 6 / 7.0).atMost(cpu / 7));
        }
        double[] volumes = {117 / 13.0, 76 / 13.0};
        for (double volume : volumes) {
            Collections.nCopies(cpus.length, Column.continuous(volume, 0)).forEach(program::addColumn);
        }
        for (int v = 0; v < cpus.length; v++) {
            program.addRow(Row.builder()
                    .add(8 + v, 1)
                    .add(12 + v, 1)
                    .add(2 * v, -86 / 13.0)
                    .add(2 * v + 1, -1)
                    .atMost(0));
        }
        program.addRow(Row.builder().add(9, 1).add(8, 1).atLeast(volumes[0]));
        program.addRow(Row.builder().add(15, 1).add(14, 1).add(13, 1).atLeast(volumes[1]));
        expect(318, program.build(), request -> request);
    }

    /** HiGHS completes such a start by a search with the whole values fixed, and reports that search's bounds. */
    @Test
    void keepsItsBoundTrueAfterAFractionalStart() {
        for (int seed = 75; seed < 95; seed++) {
            var random = new SplittableRandom(seed);
            var builder = LinearProgram.builder();
            for (int j = 0; j < 6; j++) {
                builder.addColumn(Column.integer(3, random.nextInt(10, 150)));
            }
            for (int i = 0; i < 4; i++) {
                double[] capacities = IntStream.range(0, 6)
                        .mapToDouble(j -> random.nextInt(3) == 0 ? 0 : random.nextInt(10, 90))
                        .toArray();
                builder.addRow(terms(capacities).atLeast(random.nextInt(50, 250)));
            }
            LinearProgram program = builder.build();
            expect(
                    Programs.bruteForce(program),
                    program,
                    request -> request.start(new double[] {3, 3, 1.5, 1.5, 1.5, 1.5}));
        }
    }

    /** The figures are those of https://github.com/ERGO-Code/HiGHS/issues/2585: HiGHS 1.12 finds no solution. */
    @Test
    void findsASolutionWhereRowsAreNearlyForcing() {
        List<Column> columns = List.of(
                new Column(-100, 100, -24, false),
                new Column(-100, 100, 5, false),
                new Column(-100, 100, 7.4, true),
                new Column(-100, 100, 9, true));
        List<Row> rows = List.of(
                terms(96.55, 0, -32.45, 88.78).atMost(1216.06),
                terms(-3.14, -78.02).atMost(-50.5404),
                terms(0, 11.8, -21.94).atMost(3.422),
                terms(0, 0, 91.59, -10.58).atMost(-35.25),
                terms(79.17, 1.73, 0, -73.23).atMost(411.403),
                terms(-10.61, -94.66, 0, 76.88).atMost(195.69));
        expect(-175.91, Programs.of(columns, rows), request -> request);
    }

    /** The presolver of HiGHS 1.14 misses the optimum of one row with a whole and a continuous column. */
    @Test
    void sharesOneRowBetweenAWholeAndAContinuousColumn() {
        var random = new SplittableRandom(1);
        for (int draw = 0; draw < 20; draw++) {
            double demand = random.nextInt(1, 9) + 0.25;
            double price = random.nextInt(1, 6);
            double optimum = INFINITY;
            for (int whole = 0; whole <= 9; whole++) {
                optimum = Math.min(optimum, 3 * whole + price * Math.max(0, demand - whole));
            }
            List<Column> columns = List.of(Column.integer(9, 3), Column.continuous(9, price));
            expect(optimum, Programs.of(columns, List.of(terms(1, 1).atLeast(demand))), request -> request);
        }
    }
}
