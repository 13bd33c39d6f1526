package io.nfvplacer.verification.full;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.nfvplacer.Attack;
import io.nfvplacer.FloodedLink;
import io.nfvplacer.Instance;
import io.nfvplacer.Link;
import io.nfvplacer.NfvType;
import io.nfvplacer.Node;
import io.nfvplacer.Options;
import io.nfvplacer.Placer;
import io.nfvplacer.Solution;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What to stop, and which links flood. */
class AdviceTest {
    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("advice.seeds", 50));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void whatIsKeptIsTheCheapestPartThatStopsTheAttack(long seed) {
        Instance drawn = StandingDraws.of(Draws.tiny(seed), seed, seed % 3 == 0 ? 2 : 1, 0.5);
        int survive = seed % 4 == 0 ? 1 : 0;
        // One type fills each node, and a fresh plan may choose among just those NFVs.
        List<Node> full = new ArrayList<>();
        List<Node> offered = new ArrayList<>();
        for (Node node : drawn.nodes()) {
            NfvType type = drawn.nfvTypes().get(full.size() % drawn.nfvTypes().size());
            Node empty = Node.of(node.id())
                    .withResources(Map.of("t0", 0.0, "t1", 0.0))
                    .withResource(type.id(), node.resources().get("cpu"));
            offered.add(empty);
            full.add(empty.withInstalled(type.id(), Math.round(node.resources().get("cpu"))));
        }
        Instance.Builder builder = drawn.toBuilder()
                .nfvTypes(drawn.nfvTypes().stream()
                        .map(type ->
                                type.withResources(Map.of("t0", 0.0, "t1", 0.0)).withResource(type.id(), 1))
                        .toList());
        Instance running = builder.nodes(full).build();
        Solution solution = Placer.solve(running, Options.defaults().withSurvive(survive));
        assertThat(solution.runningCost())
                .isCloseTo(BruteForce.optimum(builder.nodes(offered).build(), survive), within(1e-6));
        if (solution.hasPlan()) {
            StandingDraws.assertHolds(running, solution);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noLinkThatOnePathCanFloodIsMissed(long seed) {
        var random = new Random(seed);
        Instance drawn = seed % 4 == 0 ? Draws.grouped(Draws.small(seed), seed) : Draws.small(seed);
        // One narrow link, so that nothing upstream holds traffic back.
        Link narrow = drawn.links().get(random.nextInt(drawn.links().size()));
        List<Link> links = new ArrayList<>(drawn.links());
        links.removeIf(link ->
                Set.copyOf(List.of(link.from(), link.to())).equals(Set.copyOf(List.of(narrow.from(), narrow.to()))));
        links.add(narrow.withBandwidth(5));
        Instance instance = drawn.toBuilder().links(links).build();
        Solution solution = Placer.solve(instance, Options.defaults().withBestEffort(true));
        double most = 0;
        for (Attack attack : instance.attacks()) {
            most += BruteForce.paths(instance, attack).stream()
                    .mapToDouble(path -> crossing(instance, attack, path, narrow, solution))
                    .reduce(0, Math::max);
        }
        if (most > 5.001) {
            double least = most - 1e-6;
            assertThat(solution.floodedLinks()).singleElement().matches(link -> link.volume() >= least);
        }
    }

    private static double crossing(Instance instance, Attack attack, List<String> path, Link link, Solution solution) {
        int at = path.indexOf(link.from());
        boolean crosses = at >= 0
                && at + 1 < path.size()
                && path.get(at + 1).equals(link.to())
                && Collections.disjoint(path.subList(0, at + 1), instance.members(attack.target()));
        return crosses
                ? attack.volume() - Plans.filtered(instance, attack, path.subList(0, at + 1), solution.filtering())
                : 0;
    }

    @Test
    void onlyTheLinksAheadOfTheFiltersAndOnTheWayAreNamed() {
        Instance.Builder builder = Instance.builder()
                .nfvType(NfvType.of("f", 100, 1).withResource("cpu", 1))
                .node(Node.of("site").withResource("cpu", 1))
                .attack(Attack.of("peer", "victim", 100));
        Stream.of("peer", "hop", "victim", "ring1", "ring2").map(Node::of).forEach(builder::node);
        for (String link : List.of("peer hop", "hop site", "site victim", "peer ring1", "ring1 ring2", "ring2 peer")) {
            builder.link(Link.of(link.split(" ")[0], link.split(" ")[1]).withBandwidth(10));
        }
        for (Options options : List.of(Options.defaults(), Options.defaults().withBudget(5))) {
            assertThat(Placer.solve(builder.build(), options).floodedLinks())
                    .extracting(FloodedLink::from, FloodedLink::to, FloodedLink::bandwidth, FloodedLink::volume)
                    .containsExactly(tuple("peer", "hop", 10.0, 100.0));
        }
    }
}
