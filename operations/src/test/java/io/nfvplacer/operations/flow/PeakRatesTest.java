package io.nfvplacer.operations.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The sliding span, against a count of every millisecond. */
class PeakRatesTest {
    private static final int GROUPS = 7;
    private static final int WINDOW = 6000;
    private static final long BEGINNING = 1_797_400_000_000L;

    /** The last rows spill the log to a file, or have too little memory for exact times and for one batch. */
    @ParameterizedTest
    @CsvSource({
        "40, 1, 9, 99999, 1e-7",
        "40, 1234, 9, 99999, 1e-7",
        "9000, 500, 0, 99999, 1e-7",
        "9000, 1000, 1, 1500, 1",
        "40, 2000, 9, 10, 1"
    })
    void agreesWithBruteForce(int flows, int span, int pagesInMemory, int mostSteps, double percentOff) {
        var random = new Random(flows + span);
        var bytesByMilli = new double[GROUPS][WINDOW];
        try (var log = new FlowLog(() -> {}, pagesInMemory)) {
            for (int i = 0; i < flows; i++) {
                int group = i % GROUPS;
                int duration = random.nextBoolean() ? 0 : random.nextInt(WINDOW / 3);
                int start = random.nextInt(WINDOW - duration);
                double bytes = 1 + random.nextInt(1_000_000);
                log.add(group, new Traffic(bytes, 0, BEGINNING + start + duration, duration));
                for (int milli = start; milli < start + Math.max(1, duration); milli++) {
                    bytesByMilli[group][milli] += bytes / Math.max(1, duration);
                }
            }
            double[] peaks = new PeakRates(log, span, WINDOW, mostSteps).of(GROUPS, key -> (int) key, false);
            for (int group = 0; group < GROUPS; group++) {
                double inSpan = 0;
                double most = 0;
                for (int last = 0; last < WINDOW; last++) {
                    inSpan += bytesByMilli[group][last] - (last < span ? 0 : bytesByMilli[group][last - span]);
                    most = Math.max(most, inSpan);
                }
                assertThat(peaks[group]).isCloseTo(most * WINDOW / span, withinPercentage(percentOff));
            }
        }
    }
}
