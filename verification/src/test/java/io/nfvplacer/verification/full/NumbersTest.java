package io.nfvplacer.verification.full;

import static org.assertj.core.api.Assertions.assertThat;

import io.nfvplacer.Attack;
import io.nfvplacer.Instance;
import io.nfvplacer.Link;
import io.nfvplacer.Method;
import io.nfvplacer.NfvType;
import io.nfvplacer.Node;
import io.nfvplacer.Options;
import io.nfvplacer.Placer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;

@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class NumbersTest {
    @Property(tries = 60, seed = "21")
    void unitsChangeNoOptimum(
            @ForAll long seed,
            @ForAll @IntRange(min = -4, max = 10) int traffic,
            @ForAll @IntRange(min = -6, max = 9) int money) {
        Instance instance = Draws.small(seed);
        double perTraffic = 1.7 * Math.pow(10, traffic);
        double perMoney = 0.3 * Math.pow(10, money);
        Instance scaled = instance.toBuilder()
                .attacks(instance.attacks().stream()
                        .map(attack -> copy(attack, UnaryOperator.identity(), perTraffic))
                        .toList())
                .nfvTypes(instance.nfvTypes().stream()
                        .map(type -> copy(type, UnaryOperator.identity(), perTraffic, perMoney))
                        .toList())
                .build();
        assertAllProve(scaled, Placer.solve(instance).cost() * perMoney, Method.AUTO);
    }

    @Property(tries = 60, seed = "22")
    void namesAndOrderChangeNoOptimum(@ForAll long seed) {
        Instance instance = Draws.small(seed);
        var random = new Random(seed);
        UnaryOperator<String> rename = id -> "Né " + (99 - Integer.parseInt(id.substring(1)));
        Instance other = instance.toBuilder()
                .nodes(shuffled(
                        instance.nodes(),
                        random,
                        node -> Node.of(rename.apply(node.id()))
                                .withResources(node.resources())
                                .withInstalled("t0", node.installed().getOrDefault("t0", 0L))))
                .links(shuffled(
                        instance.links(), random, link -> Link.of(rename.apply(link.from()), rename.apply(link.to()))))
                .attacks(shuffled(instance.attacks(), random, attack -> copy(attack, rename, 1)))
                .nfvTypes(shuffled(instance.nfvTypes(), random, type -> copy(type, rename, 1, 1)))
                .build();
        Plans.assertProves(other, Placer.solve(other), Placer.solve(instance).cost());
    }

    @Property(tries = 80, seed = "23")
    void anotherLinkNeverLowersTheCost(
            @ForAll long seed, @ForAll @IntRange(max = 5) int from, @ForAll @IntRange(max = 5) int to) {
        Instance instance = Draws.small(seed);
        assertThat(Placer.solve(instance.toBuilder().link("v" + from, "v" + to).build())
                        .cost())
                .isGreaterThanOrEqualTo(Placer.solve(instance).cost());
    }

    @Property(tries = 40, seed = "24")
    void aHairAboveAMultipleNeedsOneMore(
            @ForAll @IntRange(min = 1, max = 500) int multiple, @ForAll @IntRange(min = 2, max = 6) int digits) {
        double volume = 16.0 * multiple * (1 + Math.pow(10, -digits) / 2);
        assertAllProve(diamond(16, 130, volume / 2, volume / 2), 2 * 130 * Math.ceil(volume / 16), Method.values());
    }

    @Property(tries = 40, seed = "25")
    void aHairThatIsRoundingNoiseNeedsNone(
            @ForAll @IntRange(min = 1, max = 500) int multiple, @ForAll @IntRange(min = 8, max = 15) int digits) {
        assertAllProve(
                diamond(16, 130, 16.0 * multiple * (1 + Math.pow(10, -digits))), 2 * 130.0 * multiple, Method.values());
    }

    @Property(tries = 60, seed = "26")
    void anyVolumeMeetsAnyCapacity(
            @ForAll @IntRange(min = -3, max = 12) int volume,
            @ForAll @IntRange(min = 0, max = 12) int capacity,
            @ForAll boolean free) {
        double cost = free ? 0 : 130;
        double needed = Math.ceil(Math.pow(10, volume) / (1.5 * Math.pow(10, capacity)));
        assertAllProve(
                diamond(1.5 * Math.pow(10, capacity), cost, Math.pow(10, volume)), 2 * cost * needed, Method.values());
    }

    @Property(tries = 30, seed = "27")
    void tinyAndHugeAttacksShareANetwork(@ForAll @IntRange(min = -3, max = 6) int tiny) {
        Instance instance = diamond(1e10, 130, 1e12).toBuilder()
                .node(Node.of("u"))
                .node(Node.of("w"))
                .link("u", "w")
                .link("w", "s")
                .attack(Attack.of("u", "s", Math.pow(10, tiny)))
                .build();
        assertAllProve(instance, 201 * 130, Method.values());
    }

    // Two routes with barred ends, and a type that needs no resource.
    private static Instance diamond(double capacity, double cost, double... volumes) {
        Instance.Builder builder = Instance.builder()
                .filterAtSource(false)
                .filterAtTarget(false)
                .nfvType(NfvType.of("filter", capacity, cost))
                .nodes(Stream.of("s", "a", "b", "t").map(Node::of).toList())
                .link("s", "a")
                .link("s", "b")
                .link("a", "t")
                .link("b", "t");
        Arrays.stream(volumes).forEach(volume -> builder.attack(Attack.of("s", "t", volume)));
        return builder.build();
    }

    private static void assertAllProve(Instance instance, double optimum, Method... methods) {
        for (String backend : Draws.BACKENDS) {
            for (Method method : methods) {
                Plans.assertProves(
                        instance,
                        Placer.solve(
                                instance,
                                Options.defaults().withBackend(backend).withMethod(method)),
                        optimum);
            }
        }
    }

    private static Attack copy(Attack attack, UnaryOperator<String> rename, double perTraffic) {
        Attack copy = Attack.of(
                        rename.apply(attack.source()), rename.apply(attack.target()), attack.volume() * perTraffic)
                .withId(attack.id());
        return attack.kind().map(copy::withKind).orElse(copy);
    }

    private static NfvType copy(NfvType type, UnaryOperator<String> rename, double perTraffic, double perMoney) {
        NfvType copy = NfvType.of(type.id(), type.filteringCapacity() * perTraffic, type.cost() * perMoney)
                .withResources(type.resources())
                .withCostsAt(type.costAt().entrySet().stream()
                        .collect(Collectors.toMap(
                                local -> rename.apply(local.getKey()), local -> local.getValue() * perMoney)));
        return type.handles().map(copy::withHandles).orElse(copy);
    }

    private static <T> List<T> shuffled(List<T> items, Random random, UnaryOperator<T> change) {
        List<T> copy = new ArrayList<>(items.stream().map(change).toList());
        Collections.shuffle(copy, random);
        return copy;
    }
}
