package io.nfvplacer.io;

import static io.nfvplacer.io.Samples.input;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.nfvplacer.AttackLeak;
import io.nfvplacer.FloodedLink;
import io.nfvplacer.Instance;
import io.nfvplacer.Options;
import io.nfvplacer.Placer;
import io.nfvplacer.PriorityLeak;
import io.nfvplacer.Solution;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class GroupsAndPrioritiesTest {
    private static final Importer NETWORK = Importer.of(
                    input("from,to,bandwidth\nOslo,Lyon,50\nRome,Lyon,500\nRiga,Bern,500"))
            .withTypes(input("id,capacity,cost,cpu\nf,100,10,1"));

    /** Lyon has room for three filters, and nothing on the way to Bern has any. */
    private static Instance crowded() {
        return NETWORK.withNodes(
                        input("node,cpu,groups\nOslo,0,border;north\nRome,0,Border\nLyon,3,\nRiga,0,north\nBern,0,"))
                .withAttacks(input("source,target,volume,priority\nborder,Lyon,250,1\nRome,Lyon,200,2\nRiga,Bern,7,"))
                .read()
                .instance();
    }

    private static void assertValid(String kind, String json) {
        Schema schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(InstanceJson.class.getResourceAsStream(kind + ".schema.json"));
        assertThat(schema.validate(json, InputFormat.JSON)).isEmpty();
    }

    @Test
    void theNodeTableNamesGroupsWhichTheJsonKeeps() {
        Instance instance = crowded();
        assertThat(instance.groups())
                .isEqualTo(Map.of("border", List.of("Oslo", "Rome"), "north", List.of("Oslo", "Riga")));
        assertThat(instance.attacks().get(0).source()).isEqualTo("border");
        String json = InstanceJson.toJson(instance);
        assertValid("instance", json);
        assertThat(InstanceJson.read(Samples.stream(json), "saved.json")).isEqualTo(instance);
    }

    @Test
    void aGroupNamedLikeANodeOrNotAtAllIsRefused() {
        assertThatThrownBy(NETWORK.withNodes(input("node,cpu,groups\nOslo,1,Lyon"))::read)
                .hasMessageContaining("Lyon")
                .hasMessageContaining("group");
        String json = InstanceJson.toJson(crowded()).replace("\"source\": \"border\"", "\"source\": \"boarder\"");
        assertThatThrownBy(() -> InstanceJson.read(Samples.stream(json), "saved.json"))
                .hasMessageContaining("node or group")
                .hasMessageContaining("\"border\"");
    }

    @Test
    void aBestEffortIsSavedWholeWithItsLeaksAndFloodedLinks() {
        Solution solution = Placer.solve(crowded(), Options.defaults().withBestEffort(true));
        String json = SolutionJson.toJson(solution);
        assertValid("solution", json);
        Solution read = SolutionJson.read(Samples.stream(json), "saved.json");
        assertThat(read.bestEffort()).isTrue();
        assertThat(read.priorities())
                .isEqualTo(solution.priorities())
                .extracting(PriorityLeak::leak)
                .containsExactly(0.0, 150.0, 7.0);
        assertThat(read.leaks())
                .isEqualTo(solution.leaks())
                .extracting(AttackLeak::attack)
                .containsExactly("a2", "a3");
        assertThat(read.floodedLinks())
                .isEqualTo(solution.floodedLinks())
                .extracting(FloodedLink::from)
                .containsExactly("Oslo");
        assertThat(SolutionJson.toJson(read)).isEqualTo(json).contains("\"runningCost\": 30");
    }

    @Test
    void aConflictKeepsTheLeastLeakOfAllAttacks() {
        String json = SolutionJson.toJson(Placer.solve(crowded()));
        assertValid("solution", json);
        assertThat(SolutionJson.read(Samples.stream(json), "saved.json")
                        .conflict()
                        .orElseThrow()
                        .leak())
                .isEqualTo(157);
    }
}
