package io.nfvplacer.io;

import static io.nfvplacer.io.Samples.stream;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.nfvplacer.Attack;
import io.nfvplacer.Filtering;
import io.nfvplacer.Instance;
import io.nfvplacer.Link;
import io.nfvplacer.Model;
import io.nfvplacer.NfvType;
import io.nfvplacer.Node;
import io.nfvplacer.Placement;
import io.nfvplacer.Plan;
import io.nfvplacer.Solution;
import io.nfvplacer.Status;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RoundTripTest {
    private static final String PLAIN = "ab Zé北,;|&<>[]()#'\"";
    private static final String HOSTILE = PLAIN + "\\\n\t\0\u001b\u202e\ud83d\ude00";

    private static String name(Random random, String alphabet) {
        var name = new StringBuilder();
        int[] points = alphabet.codePoints().toArray();
        random.ints(random.nextInt(6), 0, points.length).forEach(i -> name.appendCodePoint(points[i]));
        return name.toString();
    }

    private static double amount(Random random) {
        return random.nextBoolean()
                ? 1 + random.nextInt(5000)
                : random.nextDouble() * Math.pow(10, random.nextInt(50) - 25);
    }

    private static Instance network(Random random, String alphabet) {
        Instance.Builder network = Instance.builder();
        List<String> ids = IntStream.range(0, 2 + random.nextInt(5))
                .mapToObj(v -> "n" + v + name(random, alphabet) + v)
                .toList();
        for (int v = 0; v < ids.size(); v++) {
            network.node(Node.of(ids.get(v))
                    .withCoordinates(random.nextGaussian() * 30, random.nextInt(9000) / -1000.0 + 0.0));
            network.link(
                    Link.of(ids.get(v), ids.get(random.nextInt(ids.size()))).withBandwidth(amount(random)));
        }
        return network.build();
    }

    @Property(seed = "1", tries = 200)
    void anInstanceReadsBackEqual(@ForAll long seed) {
        var random = new Random(seed);
        Instance network = network(random, HOSTILE);
        String first = network.nodes().get(0).id();
        NfvType type = NfvType.of("t" + name(random, HOSTILE), amount(random), amount(random))
                .withCostAt(first, amount(random));
        Instance instance = network.toBuilder()
                .name(name(random, HOSTILE))
                .directed(random.nextBoolean())
                .filterAtSource(random.nextBoolean())
                .filterAtTarget(random.nextBoolean())
                .node(Node.of("last")
                        .withLabel(name(random, HOSTILE))
                        .withResource(name(random, PLAIN), amount(random))
                        .withForwardingCapacity(amount(random))
                        .withDown(Map.of(type.id(), 3L))
                        .withInstalled(type.id(), random.nextLong() >>> 2))
                .nfvType(
                        random.nextBoolean()
                                ? type
                                : type.withHandles(random.nextBoolean() ? List.of() : List.of(name(random, HOSTILE))))
                .attack(Attack.of(first, "last", amount(random)).withKind(name(random, HOSTILE)))
                .build();
        assertThat(InstanceJson.read(stream(InstanceJson.toJson(instance)), "file"))
                .isEqualTo(instance);
    }

    @Property(seed = "2", tries = 200)
    void aSolutionReadsBackEqual(@ForAll long seed, @ForAll Status status, @ForAll Model model) {
        var random = new Random(seed);
        String name = name(random, HOSTILE + "\ud83d");
        Solution solution = Solution.builder(status)
                .model(model)
                .backend(name)
                .objective(amount(random))
                .cost(amount(random))
                .bound(amount(random))
                .plan(Plan.of(List.of(new Placement(name, name, random.nextLong() >>> 2)))
                        .withFiltering(List.of(new Filtering(name, name, amount(random), List.of(name)))))
                .build();
        assertThat(SolutionJson.read(stream(SolutionJson.toJson(solution)), "file"))
                .isEqualTo(solution);
    }

    @Property(seed = "3", tries = 300)
    void aNetworkReadsBackEqualFromEachFormat(@ForAll long seed, @ForAll NetworkText format) {
        Instance network = network(new Random(seed), PLAIN);
        Instance read = Samples.network(format.of(network)).instance();
        assertThat(read.links()).isEqualTo(network.links());
        if (format != NetworkText.CSV) {
            assertThat(read).isEqualTo(network);
        }
    }

    @Property(seed = "4", tries = 300)
    void aNumberOfAnyLocaleIsReadRightOrRefused(@ForAll long seed) {
        var random = new Random(seed);
        Locale locale =
                Locale.forLanguageTag(List.of("en", "de", "fr", "de-CH", "sv").get(random.nextInt(5)));
        BigDecimal value = BigDecimal.valueOf(random.nextInt(10 << random.nextInt(24)), random.nextInt(5));
        String cell = String.format(locale, "%" + (random.nextBoolean() ? "," : "") + "." + value.scale() + "f", value);
        String table = "from;to;bandwidth\na;b;" + cell;
        if (cell.matches("[1-9]\\d{0,2}[.,]\\d{3}")) {
            assertThatThrownBy(() -> Samples.network(table)).hasMessageContaining("ambiguous");
        } else {
            assertThat(Samples.network(table).instance().links().get(0).bandwidth())
                    .hasValue(value.doubleValue());
        }
    }
}
