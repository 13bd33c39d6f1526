package io.nfvplacer.operations;

import static org.assertj.core.api.Assertions.assertThat;

import io.nfvplacer.Instance;
import io.nfvplacer.NfvType;
import io.nfvplacer.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Holds the room of random sites against a scheduler that tries every order of pods, and every host for each. */
class SchedulingTest {
    private static final String[] RESOURCES = {"cpu", "memory", "example.com/card", "pods"};

    private record DrawnSite(int[][] hosts, int[][] needs, Instance instance) {
        static DrawnSite draw(Random random, int hostCount, int typeCount) {
            int[][] hosts = new int[hostCount][];
            var listing = new Listing();
            for (int h = 0; h < hostCount; h++) {
                int[] host = {random.nextInt(17), random.nextInt(25), random.nextInt(3), 1 + random.nextInt(5)};
                hosts[h] = host;
                listing.host(
                        "h" + h,
                        "a",
                        "'cpu':'%d00m','memory':'%dGi','example.com/card':'%d','pods':'%d'"
                                .formatted(host[0], host[1], host[2], host[3]));
            }
            int[][] needs = new int[typeCount][];
            var instance = Instance.builder().node(Node.of("a"));
            for (int n = 0; n < typeCount; n++) {
                int[] need = {random.nextInt(8), random.nextInt(9), random.nextInt(5) / 4, 1};
                needs[n] = need;
                NfvType type = NfvType.of("t" + n, 1 + random.nextInt(9), 1)
                        .withResource(RESOURCES[0], need[0] / 10.0)
                        .withResource(RESOURCES[1], need[1])
                        .withResource(RESOURCES[2], need[2]);
                instance.nfvType(random.nextInt(4) == 0 ? type.withHandles(List.of("k" + n)) : type);
            }
            return new DrawnSite(hosts, needs, listing.equip(instance.build()));
        }

        /** Row (1.1), with more than a solver's tolerance. */
        boolean permits(int[] mix) {
            Node node = instance.nodes().get(0);
            return instance.nfvTypes().stream()
                    .flatMap(type -> type.resources().keySet().stream())
                    .allMatch(name -> IntStream.range(0, mix.length)
                                    .mapToDouble(n -> mix[n]
                                            * instance.nfvTypes()
                                                    .get(n)
                                                    .resources()
                                                    .getOrDefault(name, 0.0))
                                    .sum()
                            <= node.resources().getOrDefault(name, 0.0) * (1 + 1e-5));
        }

        /** Walks all states that permitted pods can reach. With {@code exact}, a pod that fits must be permitted. */
        void explore(int[] mix, boolean exact, Set<String> seen) {
            if (!seen.add(Arrays.toString(mix) + Arrays.deepToString(hosts))) {
                return;
            }
            for (int n = 0; n < mix.length; n++) {
                int[] need = needs[n];
                List<int[]> choices = new ArrayList<>();
                for (int[] host : hosts) {
                    if (IntStream.range(0, need.length).allMatch(r -> host[r] >= need[r])) {
                        choices.add(host);
                    }
                }
                mix[n]++;
                boolean permitted = permits(mix);
                if (permitted ? choices.isEmpty() : exact && !choices.isEmpty()) {
                    throw new AssertionError((permitted ? "no host for " : "room is lost for ") + Arrays.toString(mix)
                            + " of " + Arrays.deepToString(needs) + " with " + Arrays.deepToString(hosts) + " left");
                }
                for (int[] host : permitted ? choices : List.<int[]>of()) {
                    Arrays.setAll(host, r -> host[r] - need[r]);
                    explore(mix, exact, seen);
                    Arrays.setAll(host, r -> host[r] + need[r]);
                }
                mix[n]--;
            }
        }
    }

    @Property(tries = 400, seed = "14")
    void noPermittedMixCanGetStuckAndOneTypeOrOneHostLosesNothing(@ForAll long seed) {
        var random = new Random(seed);
        int hosts = 1 + random.nextInt(3);
        int types = 1 + random.nextInt(3);
        DrawnSite site = DrawnSite.draw(random, hosts, types);
        Set<String> states = new HashSet<>();
        site.explore(new int[types], hosts == 1 || types == 1, states);
        boolean anyFits = Arrays.stream(site.needs())
                .anyMatch(need -> Arrays.stream(site.hosts())
                        .anyMatch(host -> IntStream.range(0, need.length).allMatch(r -> host[r] >= need[r])));
        assertThat(states.size() > 1).as("some room is offered").isEqualTo(anyFits);
    }
}
