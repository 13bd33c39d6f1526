package io.nfvplacer.internal.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.nfvplacer.Instance;
import io.nfvplacer.NfvType;
import io.nfvplacer.Node;
import io.nfvplacer.Placement;
import io.nfvplacer.Plan;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InstalledNfvsTest {
    private static final Instance NETWORK = Instance.builder()
            .node(Node.of("a").withLabel("Zürich"))
            .node(Node.of("b").withLabel("a").withInstalled("f", 3))
            .node(Node.of("c").withLabel("Twin"))
            .node(Node.of("d").withLabel("Twin"))
            .nfvType(NfvType.of("f", 10, 1))
            .build();

    private static List<Placement> at(String node, long count) {
        return List.of(new Placement(node, "f", count));
    }

    private static Map<String, Long> running(Plan earlier, int node) {
        return NETWORK.withInstalled(earlier).nodes().get(node).installed();
    }

    @Test
    void whatAPlanSaidToStopHasStopped() {
        Plan plan = Plan.of(at("a", 1)).withInstalled(at("a", 5)).withUnneeded(at("a", 2));
        assertThat(running(plan, 0)).containsEntry("f", 4L);
        assertThat(running(plan.withUnneeded(List.of()), 0)).containsEntry("f", 6L);
        assertThat(running(Plan.of(List.of()).withInstalled(at("a", 5)).withUnneeded(at("a", 5)), 0))
                .isEmpty();
    }

    @Test
    void theInstanceDoesNotBringBackWhatWasStopped() {
        Plan stopsAll = Plan.of(List.of()).withInstalled(at("b", 3)).withUnneeded(at("b", 3));
        assertThat(running(stopsAll, 1)).containsEntry("f", 0L);
        assertThat(running(Plan.of(List.of()).withInstalled(at("b", 0)), 1)).containsEntry("f", 0L);
        assertThat(running(Plan.of(at("b", 1)).withInstalled(at("b", 1)), 1)).containsEntry("f", 2L);
        assertThat(running(Plan.of(at("b", 1)), 1)).containsEntry("f", 4L);
    }

    @ParameterizedTest
    @CsvSource({"a,0", "Zürich,0", "' ZÜRICH ',0", "Zu\u0308rich,0", "A,0", "C,2", "Twin (d),3"})
    void aNodeIsNamedByItsIdAndThenByItsLabel(String name, int node) {
        assertThat(running(Plan.of(at(name, 7)), node)).containsEntry("f", 7L);
    }

    @Test
    void aNameThatFitsSeveralNodesOrNoneIsRefused() {
        assertThatThrownBy(() -> running(Plan.of(at("twin", 1)), 0))
                .hasMessage(
                        "placement[0].node: \"twin\" is the name of 2 nodes. Write one of their ids: \"c\", \"d\".");
        assertThatThrownBy(() -> running(Plan.of(List.of()).withUnneeded(at("Zurich", 1)), 0))
                .hasMessage("unneeded[0].node: no node \"Zurich\". Did you mean \"Zürich\"?");
    }
}
