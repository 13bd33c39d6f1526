package io.nfvplacer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.nfvplacer.spi.BackendUnavailableException;
import java.util.List;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.junit.jupiter.api.Test;

class InstanceTest {
    private static Instance.Builder pair() {
        return Instance.builder()
                .node(Node.of("Paris").withResource("cpu", 8))
                .node(Node.of("Lyon"))
                .link("Paris", "Lyon")
                .nfvType(NfvType.of("filter", 16, 130).withResource("cpu", 4));
    }

    private static void assertRefused(Instance.Builder builder, String message) {
        assertThatThrownBy(builder::build)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith(message);
    }

    @Test
    void aFaultIsNamedWithItsPlaceAndRemedy() {
        assertRefused(
                pair().attack(Attack.of("Lyno", "Paris", 1)),
                "attacks[0].source: no node \"Lyno\". Did you mean \"Lyon\"?");
        assertRefused(pair().attack(Attack.of("Lyon", "Paris", Double.NaN)), "attacks[0].volume: NaN is not allowed.");
        assertRefused(pair().node(Node.of("Lyon")), "nodes[2].id: \"Lyon\" is also the id of nodes[1].");
        assertRefused(
                pair().link(Link.of("Lyon", "Paris").withBandwidth(-1)), "links[1].bandwidth: -1 is not allowed.");
        assertRefused(
                pair().nfvType(NfvType.of("x", 1, 1).withCostAt("Oslo\u001b", 1)),
                "nfvTypes[1].costAt: no node \"Oslo\\u001b\".");
        assertRefused(
                pair().node(Node.of("Nice").withInstalled("filter", 1)),
                "nodes[2].installed: the NFVs that run on \"Nice\" need 4");
    }

    @Test
    void attacksWithoutAnIdAreNamedByPosition() {
        Attack attack = Attack.of("Paris", "Lyon", 1);
        Instance instance =
                pair().attack(attack).attack(attack).attack(attack.withId("a2")).build();
        assertThat(instance.attacks()).extracting(Attack::id).containsExactly("a1", "a3", "a2");
        assertThat(instance.toBuilder().build()).isEqualTo(instance);
    }

    @Test
    void aGraphGivesNodesLinksAndDirection() {
        var graph = new DirectedWeightedPseudograph<Integer, DefaultWeightedEdge>(DefaultWeightedEdge.class);
        graph.addVertex(1);
        graph.addVertex(2);
        graph.setEdgeWeight(graph.addEdge(2, 1), 155);
        Instance instance = Instance.builder()
                .graph(graph, v -> Node.of("n" + v), graph::getEdgeWeight)
                .build();
        assertThat(instance.directed()).isTrue();
        assertThat(instance.links()).containsExactly(Link.of("n2", "n1").withBandwidth(155));
    }

    @Test
    void anEarlierPlanIsInstalledOnce() {
        List<Placement> one = List.of(new Placement("Paris", "filter", 1));
        Instance running = pair().build().withInstalled(Plan.of(one));
        Plan second = Plan.of(one).withInstalled(one);
        assertThat(running.withInstalled(second)).isEqualTo(pair().build().withInstalled(second));
        assertThat(running.withInstalled(second).nodes().get(0).installed()).containsEntry("filter", 2L);
    }

    @Test
    void withoutABackendTheErrorNamesTheDependency() {
        Instance attacked = pair().attack(Attack.of("Paris", "Lyon", 20)).build();
        assertThatThrownBy(() -> Placer.solve(attacked, Options.defaults().withMethod(Method.COMPACT)))
                .isInstanceOf(BackendUnavailableException.class)
                .hasMessageContaining("nfv-placer-backend-scip");
    }

    @Test
    void expRefusesAMeshAndNamesAuto() {
        Instance.Builder mesh = pair().attack(Attack.of("n0", "n1", 1));
        for (int v = 0; v < 14; v++) {
            mesh.node(Node.of("n" + v));
            for (int u = 0; u < v; u++) {
                mesh.link("n" + u, "n" + v);
            }
        }
        assertThatThrownBy(() -> Placer.formulate(mesh.build(), Method.EXP))
                .isInstanceOf(LimitExceededException.class)
                .hasMessageContaining("auto");
    }
}
