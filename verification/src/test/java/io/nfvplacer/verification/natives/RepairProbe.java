package io.nfvplacer.verification.natives;

import io.nfvplacer.backend.ortools.OrToolsBackend;
import io.nfvplacer.spi.Column;
import io.nfvplacer.spi.LinearProgram;
import io.nfvplacer.spi.Row;
import io.nfvplacer.spi.SolveRequest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Solves badly scaled programs on which an unchanged HiGHS 1.12 prints a debug line, whatever its options. */
final class RepairProbe {
    private RepairProbe() {}

    /** Takes the file for the outcomes. */
    public static void main(String[] args) throws IOException {
        var backend = new OrToolsBackend();
        Files.write(
                Path.of(args[0]),
                IntStream.of(159, 296, 357)
                        .mapToObj(seed -> backend.solve(
                                        SolveRequest.builder(program(seed)).build())
                                .outcome()
                                .name())
                        .toList());
    }

    private static LinearProgram program(int seed) {
        var random = new SplittableRandom(seed);
        var program = LinearProgram.builder();
        for (int j = 0; j < 8; j++) {
            program.addColumn(new Column(0, 1000, random.nextInt(1, 20), j < 4));
        }
        for (int i = 0; i < 6; i++) {
            var row = Row.builder();
            for (int j = 0; j < 8; j++) {
                if (random.nextBoolean()) {
                    row.add(j, random.nextInt(-3, 9) * Math.pow(10, random.nextInt(5)));
                }
            }
            program.addRow(row.atLeast(random.nextInt(1000)));
        }
        return program.build();
    }
}
