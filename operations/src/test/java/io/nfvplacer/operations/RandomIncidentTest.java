package io.nfvplacer.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.nfvplacer.Instance;
import io.nfvplacer.Options;
import io.nfvplacer.Placer;
import io.nfvplacer.Solution;
import io.nfvplacer.operations.rollout.Counts;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random attacks in turn, on random rooms and catalogues. The property {@code nfvplacer.incidents} sets their number. */
class RandomIncidentTest {
    private static final List<String> CATALOGUES = List.of(
            "id,filteringCapacity,cost,cpu\nf,10 Mbps,2,1\n",
            "id,filteringCapacity,cost,cpu,limit\nf,10 Mbps,2,1,3\n",
            "id,filteringCapacity,cost,cpu\nf,10 Mbps,2,1\ng,6 Mbps,1,1\n");

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("nfvplacer.incidents", 6));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aSteadyAttackEndsUpWithAFreshPlansLeakAndCost(int seed) {
        var random = new Random(seed);
        Map<String, Integer> room = new TreeMap<>();
        Stream.of("a", "b", "m", "v", "w").forEach(site -> room.put(site, random.nextInt(4)));
        var drill = new Drill(room);
        drill.types = CATALOGUES.get(seed % CATALOGUES.size());
        drill.links += random.nextBoolean() ? "a,v\n" : "";
        double budget = seed % 2 == 0 ? 1000 : 4 + random.nextInt(6);
        Options options =
                seed % 2 == 0 ? Options.defaults() : Options.defaults().withBudget(budget);
        drill.settings = defender -> defender.withOptions(options).withHold(Duration.ZERO);

        for (int attack = 0; attack < 2; attack++) {
            String traffic = Stream.of("a>v", "b>v", "a>w", "b>w", "b>any")
                    .filter(ends -> random.nextBoolean())
                    .map(ends -> ends + " " + (5 + random.nextInt(12)))
                    .collect(Collectors.joining(", "));
            for (int minute = 0; minute < 7; minute++) {
                Round round = drill.minute(traffic);
                assertThat(metric(round, "cost{state=\"asked\"}")).isLessThanOrEqualTo(budget);
                room.forEach((site, most) -> assertThat(drill.pods.at(site).values().stream()
                                .mapToLong(Long::longValue)
                                .sum())
                        .isLessThanOrEqualTo(most));
            }
            Counts settled = drill.pods;
            Round round = drill.minute(traffic);
            assertThat(drill.pods).isEqualTo(settled);

            Instance idle = round.instance().toBuilder()
                    .nodes(round.instance().nodes().stream()
                            .map(node -> node.withInstalled(Map.of()))
                            .toList())
                    .build();
            Solution fresh = Placer.solve(idle, options.withBestEffort(true));
            assertThat(metric(round, "leak_bytes") / 125_000).isCloseTo(fresh.leak(), within(0.01));
            // A cheaper mix of types may not fit beside the filters that run, and is not worth a gap.
            if (idle.nfvTypes().size() == 1) {
                assertThat(metric(round, "cost{state=\"asked\"}")).isLessThanOrEqualTo(1.02 * fresh.cost());
            }
        }
        assertThat(drill.minute("").rules().all()).isEmpty();
        assertThat(drill.filters()).isEmpty();
    }

    private static double metric(Round round, String beginning) {
        return round.metrics()
                .lines()
                .filter(line -> line.startsWith("nfvplacer_" + beginning))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                .sum();
    }
}
