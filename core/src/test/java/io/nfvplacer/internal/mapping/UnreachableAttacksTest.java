package io.nfvplacer.internal.mapping;

import static org.assertj.core.api.Assertions.assertThat;

import io.nfvplacer.Attack;
import io.nfvplacer.Instance;
import io.nfvplacer.Link;
import io.nfvplacer.Node;
import io.nfvplacer.UnreachableAttack;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class UnreachableAttacksTest {
    private static final int NODES = 5;
    private static final int LINKS = 6;

    @Property(tries = 300, seed = "12")
    void namesTheFewestOneWayLinksThatAreInTheWay(@ForAll long seed) {
        var random = new Random(seed);
        var builder = Instance.builder().directed(random.nextInt(5) > 0).attack(Attack.of("0", "1", 9));
        IntStream.range(0, NODES).forEach(v -> builder.node(Node.of("" + v)));
        IntStream.range(0, LINKS).forEach(i -> builder.link("" + random.nextInt(NODES), "" + random.nextInt(NODES)));
        Instance instance = builder.build();
        int fewest = IntStream.range(0, 1 << LINKS)
                .filter(set -> reaches(
                        instance,
                        IntStream.range(0, LINKS)
                                .filter(i -> (set >> i & 1) == 1)
                                .mapToObj(instance.links()::get)
                                .toList()))
                .map(Integer::bitCount)
                .min()
                .orElse(-1);

        List<UnreachableAttack> found = UnreachableAttacks.of(new InstanceIndexer(instance));

        assertThat(found).hasSize(fewest == 0 ? 0 : 1);
        for (UnreachableAttack attack : found) {
            assertThat(attack.oneWayLinks()).hasSize(Math.max(0, fewest)).isSubsetOf(instance.links());
            assertThat(reaches(instance, attack.oneWayLinks())).isEqualTo(fewest > 0);
            assertThat(attack.explanation()).contains(fewest > 0 ? "one-way" : "missing links");
        }
    }

    private static boolean reaches(Instance instance, List<Link> twoWay) {
        List<Link> arcs = new ArrayList<>(instance.links());
        (instance.directed() ? twoWay : instance.links()).forEach(link -> arcs.add(Link.of(link.to(), link.from())));
        Set<String> reached = new HashSet<>(Set.of("0"));
        for (int round = 0; round < NODES; round++) {
            arcs.stream().filter(arc -> reached.contains(arc.from())).forEach(arc -> reached.add(arc.to()));
        }
        return reached.contains("1");
    }
}
