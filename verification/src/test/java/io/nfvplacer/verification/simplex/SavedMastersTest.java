package io.nfvplacer.verification.simplex;

import static org.assertj.core.api.Assertions.assertThat;

import io.nfvplacer.internal.simplex.Simplex.Termination;
import io.nfvplacer.spi.Column;
import io.nfvplacer.spi.LinearProgram;
import io.nfvplacer.spi.Row;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Core's simplex method gives HiGHS's answer on linear programs that real searches solved. */
class SavedMastersTest {
    private static final int BRANCHINGS = 4;

    @ParameterizedTest
    @ValueSource(strings = {"full", "budget", "survive", "best-effort"})
    void fromAColdStartAndDownATree(String name) throws IOException {
        var simplex = new CheckedSimplex(read(name));
        assertThat(simplex.assertSolves()).isEqualTo(Termination.OPTIMAL);
        for (int depth = 0; depth < BRANCHINGS; depth++) {
            double[] values = simplex.values();
            int j = IntStream.range(0, values.length)
                    .boxed()
                    .max(Comparator.comparingDouble(each -> Math.abs(values[each] - Math.rint(values[each]))))
                    .orElseThrow();
            Column column = simplex.columns.get(j);
            simplex.setColumn(j, column.lower(), Math.floor(values[j]), column.cost());
            simplex.assertSolves();
            simplex.setColumn(j, Math.min(Math.ceil(values[j]), column.upper()), column.upper(), column.cost());
            if (simplex.assertSolves() == Termination.INFEASIBLE) {
                simplex.setColumn(j, column.lower(), column.upper(), column.cost());
                assertThat(simplex.assertSolves()).isEqualTo(Termination.OPTIMAL);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"full", "budget", "survive", "best-effort"})
    void withItsRowsAddedInRoundsAsCutsAre(String name) throws IOException {
        LinearProgram program = read(name);
        List<Row> rows = program.rows();
        var simplex = new CheckedSimplex(Programs.of(program.columns(), List.of()));
        Termination end = Termination.STOPPED;
        for (int round = 0; round < 3; round++) {
            rows.subList(rows.size() * round / 3, rows.size() * (round + 1) / 3).forEach(simplex::addRow);
            end = simplex.assertSolves();
        }
        assertThat(end).isEqualTo(Termination.OPTIMAL);
    }

    private static LinearProgram read(String name) throws IOException {
        LinearProgram.Builder program = LinearProgram.builder();
        try (InputStream file = Objects.requireNonNull(SavedMastersTest.class.getResourceAsStream(name + ".txt"))) {
            new String(file.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .forEach(line -> add(program, line));
        }
        return program.build();
    }

    private static void add(LinearProgram.Builder program, String line) {
        double[] numbers = Arrays.stream(line.split(" ", -1))
                .skip(1)
                .mapToDouble(Double::parseDouble)
                .toArray();
        if (line.startsWith("column")) {
            program.addColumn(new Column(numbers[0], numbers[1], numbers[2], false));
            return;
        }
        Row.Builder terms = Row.builder();
        for (int at = 2; at < numbers.length; at += 2) {
            terms.add((int) numbers[at], numbers[at + 1]);
        }
        program.addRow(terms.between(numbers[0], numbers[1]));
    }
}
