package io.nfvplacer.io.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.nfvplacer.Instance;
import io.nfvplacer.Node;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LayoutTest {
    @Test
    void northIsUpAndEastIsRight() {
        NetworkLayout layout = NetworkLayout.of(chain(at("Oslo", 60, 11), at("Lisbon", 39, -9)));
        assertThat(layout.y()[0]).isLessThan(layout.y()[1]);
        assertThat(layout.x()[0]).isGreaterThan(layout.x()[1]);
    }

    @Test
    void aNetworkAcrossTheDateLineStaysInOnePiece() {
        NetworkLayout layout =
                NetworkLayout.of(chain(at("Sydney", -34, 151), at("Suva", -18, 178), at("Apia", -14, -172)));
        assertThat(layout.x()).isSorted();
        assertThat(layout.period()).isZero();
    }

    @Test
    void aNetworkAroundTheGlobeWraps() {
        NetworkLayout layout =
                NetworkLayout.of(chain(at("a", 0, -135), at("b", 0, -45), at("c", 0, 45), at("d", 0, 135)));
        assertThat(layout.period()).isCloseTo(4 * layout.distance(0, 1), within(1e-9));
    }

    @Test
    void aNodeWithoutCoordinatesLiesBetweenItsNeighbours() {
        NetworkLayout layout =
                NetworkLayout.of(chain(at("a", 0, 0), at("b", 0, 1), Node.of("c"), at("d", 0, 20), at("e", 0, 21)));
        assertThat(layout.x()).isSorted();
        assertThat(layout.distance(1, 2)).isCloseTo(layout.distance(2, 3), within(1.0));
    }

    @Test
    void aGridWithoutCoordinatesIsUnfolded() {
        int side = 30;
        var grid = Instance.builder();
        for (int v = 0; v < side * side; v++) {
            grid.node(Node.of("n" + v))
                    .link("n" + v, "n" + (v % side == 0 ? v : v - 1))
                    .link("n" + v, "n" + (v < side ? v : v - side));
        }
        NetworkLayout layout = NetworkLayout.of(grid.build());
        for (int u = 0; u < side * side; u++) {
            for (int v = 0; v < u; v++) {
                double truth = Math.hypot(u % side - v % side, u / side - v / side);
                if (Math.abs(layout.distance(u, v) / truth - 1.2) > 0.7) {
                    throw new AssertionError(
                            u + " and " + v + " are " + layout.distance(u, v) + " apart, not " + truth);
                }
            }
        }
    }

    @Property(seed = "6", tries = 100)
    void everyNodeGetsAPlaceOfItsOwnAndAlwaysTheSame(@ForAll long seed) {
        var random = new Random(seed);
        int size = random.nextInt(25);
        double share = random.nextInt(4) / 3.0;
        double scale = new double[] {0, 1, 40, 1e300}[random.nextInt(4)];
        var network = Instance.builder();
        for (int v = 0; v < size; v++) {
            network.node(
                    random.nextDouble() < share
                            ? at("n" + v, scale * random.nextInt(-2, 3), scale * random.nextInt(-4, 5))
                            : Node.of("n" + v));
            network.link("n" + random.nextInt(size), "n" + random.nextInt(size));
        }
        NetworkLayout layout = NetworkLayout.of(network.build());
        assertThat(NetworkLayout.of(network.build()).x()).isEqualTo(layout.x());
        for (int u = 0; u < size; u++) {
            for (int v = 0; v < u; v++) {
                assertThat(layout.distance(u, v)).isBetween(1e-3, 1e5);
            }
        }
    }

    private static Node at(String id, double latitude, double longitude) {
        return Node.of(id).withCoordinates(latitude, longitude);
    }

    private static Instance chain(Node... nodes) {
        var chain = Instance.builder().nodes(List.of(nodes));
        for (int v = 1; v < nodes.length; v++) {
            chain.link(nodes[v - 1].id(), nodes[v].id());
        }
        return chain.build();
    }
}
