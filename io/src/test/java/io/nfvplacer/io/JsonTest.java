package io.nfvplacer.io;

import static io.nfvplacer.io.Samples.stream;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.nfvplacer.Attack;
import io.nfvplacer.Conflict;
import io.nfvplacer.Filtering;
import io.nfvplacer.Instance;
import io.nfvplacer.InvalidInputException;
import io.nfvplacer.Link;
import io.nfvplacer.Method;
import io.nfvplacer.Model;
import io.nfvplacer.NfvType;
import io.nfvplacer.Node;
import io.nfvplacer.Placement;
import io.nfvplacer.Plan;
import io.nfvplacer.Routing;
import io.nfvplacer.Solution;
import io.nfvplacer.Statistics;
import io.nfvplacer.Status;
import io.nfvplacer.WeakestPath;
import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonTest {
    private static final Path VERSION_1 = Samples.RESOURCES.resolve("version-1");
    private static final String INSTANCE = Samples.text(VERSION_1.resolve("instance.json"));

    private static Instance everyField() {
        return Instance.builder()
                .name("every field")
                .directed(true)
                .filterAtSource(false)
                .node(Node.of("Paris")
                        .withResource("cpu", 40)
                        .withResource("memory", 160)
                        .withForwardingCapacity(2500)
                        .withInstalled("filter", 2)
                        .withLabel("Paris core")
                        .withCoordinates(48.86, 2.35))
                .node(Node.of("Zürich"))
                .node(Node.of("7"))
                .link(Link.of("Zürich", "Paris").withBandwidth(622.08))
                .link("Paris", "7")
                .nfvType(NfvType.of("filter", 16, 130)
                        .withResource("cpu", 4)
                        .withResource("memory", 16)
                        .withCostAt("Paris", 150)
                        .withHandles(List.of("syn", "udp")))
                .attack(Attack.of("Zürich", "7", 100).withId("flood").withKind("syn"))
                .attack(Attack.of("7", "Paris", 0).withId("a2"))
                .build();
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true"
    })
    void opensAnInstanceOfVersion1InAnyUnicode(String charset, boolean marked) {
        byte[] bytes = ((marked ? "\uFEFF" : "") + INSTANCE).getBytes(Charset.forName(charset));
        assertThat(InstanceJson.read(new ByteArrayInputStream(bytes), "file")).isEqualTo(everyField());
    }

    @Test
    void opensASolutionOfVersion1() {
        Plan plan = Plan.of(List.of(new Placement("Paris", "filter", 4)))
                .withFiltering(List.of(new Filtering("flood", "Paris", 96, List.of("Zürich", "Paris", "7"))))
                .withInstalled(List.of(new Placement("Paris", "filter", 2)));
        var flows = List.of(new Routing.Flow("Zürich", "Paris", 100), new Routing.Flow("Paris", "7", 4));
        Solution solution = Solution.builder(Status.FEASIBLE)
                .model(Model.ARC_PATH)
                .backend("scip")
                .penalty(60)
                .budget(600)
                .objective(4)
                .cost(600)
                .leak(4)
                .bound(3)
                .plan(plan)
                .unneeded(List.of(new Placement("Paris", "filter", 1)))
                .routing(List.of(new Routing("flood", 100, 4, flows)))
                .statistics(new Statistics(0.004, 1, 2, 3))
                .build();
        assertThat(SolutionJson.read(VERSION_1.resolve("solution.json"))).isEqualTo(solution);
        assertThat(SolutionJson.readPlan(VERSION_1.resolve("solution.json"))).isEqualTo(plan);
        assertThat(SolutionJson.read(stream(SolutionJson.toJson(solution)), "file"))
                .isEqualTo(solution);
        assertThat(SolutionJson.toJson(solution)).contains("\"cost\": 600,", "\"gap\": 0.25,");
    }

    @Test
    void opensAnInfeasibleSolutionOfVersion1() {
        Solution solution = Solution.builder(Status.INFEASIBLE)
                .method(Method.COMPACT)
                .backend("ojalgo")
                .conflict(Conflict.of(List.of("flood"), List.of("Paris"), 240)
                        .withMinimal(false)
                        .withExplanation("At most 160 of its 400 can be filtered.")
                        .withPaths(List.of(new WeakestPath("flood", List.of("Zürich", "Paris", "7"), 160))))
                .statistics(new Statistics(0.002, 0, 0, 0))
                .build();
        Path file = VERSION_1.resolve("infeasible.json");
        assertThat(SolutionJson.read(file)).isEqualTo(solution);
        assertThat(SolutionJson.read(stream(SolutionJson.toJson(solution)), "file"))
                .isEqualTo(solution);
        assertThat(SolutionJson.toJson(solution)).contains("\"cost\": null", "\"bound\": null");
        assertThatThrownBy(() -> SolutionJson.readPlan(file)).hasMessageContaining("INFEASIBLE holds no plan");
    }

    @Test
    void readsAPlanThatHasOnlyAPlacement() {
        String json = "{\"placement\": [{\"node\": 3, \"type\": \"filter\", \"count\": 2.0}]}";
        assertThat(SolutionJson.readPlan(stream(json), "plan"))
                .isEqualTo(Plan.of(List.of(new Placement("3", "filter", 2))));
        String point = "{\"cost\": 260, \"leak\": 5, \"proven\": true, " + json.substring(1);
        assertThat(SolutionJson.readPlan(stream(point), "point").placement()).hasSize(1);
        assertThatThrownBy(() -> SolutionJson.readPlan(stream(json.replace("2.0", "2.5")), "plan"))
                .hasMessage("plan, line 1, placement[0].count: 2.5 is not allowed. Give a whole number.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        "bandwidth" | "bandwith" | line 13, links[0].bandwith: unknown key "bandwith". Did you mean "bandwidth"?
        "id": 7 | "id": "Paris" | line 11, nodes[2].id: "Paris" is also the id of nodes[0]
        "cpu": 40, | "cpu": 40, "cpu": 4, | line 8, nodes[0].resources.cpu: the key "cpu" occurs twice
        "source": "Zürich" | "source": "Zurich" | line 19, attacks[0].source: no node "Zurich". Did you mean "Zürich"?
        "volume": 100 | "volume": -1 | attacks[0].volume: -1 is not allowed
        "volume": 100 | "volume": NaN | attacks[0].volume: NaN is not allowed. Give a finite number
        "volume": 100 | "volume": 1e999 | attacks[0].volume: 1e999 is not allowed
        "volume": 100 | "volume": "2 Gbps" | "2 Gbps" is not allowed. Give a number, without quotes or unit
        "volume": 100, | `` | line 19, attacks[0]: "volume" is missing
        "latitude": 48.86, | `` | nodes[0]: it has only one of latitude and longitude
        "version": 1 | "version": 2 | version 2, and this release reads version 1
        "volume": 0} | "volume": 0},, | Remove the extra comma
        "version": 1, | "version": 1, /* note | a comment opens with /* and never closes
        "version": 1, | "version": 1 | line 3: this is not valid JSON
        """)
    void refusesWithPlaceAndRemedy(String right, String wrong, String message) {
        assertThatThrownBy(() -> InstanceJson.read(stream(INSTANCE.replace(right, wrong)), "attack.json"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith("attack.json, line ")
                .hasMessageContaining(message);
    }

    @Test
    void refusesWhatIsNoWholeDocument() {
        assertThatThrownBy(() -> InstanceJson.read(stream(""), "file")).hasMessageContaining("it is empty");
        assertThatThrownBy(() -> InstanceJson.read(stream(INSTANCE.substring(0, 200)), "file"))
                .hasMessageContaining("ends too early");
        assertThatThrownBy(() -> InstanceJson.read(stream(INSTANCE + "{}"), "file"))
                .hasMessageContaining("more follows");
        assertThatThrownBy(() -> InstanceJson.read(Path.of("missing.json")))
                .hasMessageStartingWith("missing.json: no such file");
        assertThatThrownBy(() -> InstanceJson.read(stream("graph [ ]"), "file")).hasMessageContaining("placer import");
        var latin = new ByteArrayInputStream(INSTANCE.getBytes(StandardCharsets.ISO_8859_1));
        assertThatThrownBy(() -> InstanceJson.read(latin, "file")).hasMessageContaining("line 10: this is not UTF-8");
    }

    @Test
    void writesEqualInstancesAlikeAndSafelyForATerminal() {
        Node node = Node.of("\u001b[31m").withResource("memory", 2e-3).withResource("cpu", 1e21);
        assertThat(InstanceJson.toJson(Instance.builder().node(node).build()))
                .contains("{\"id\": \"\\u001b[31m\", \"resources\": {\"cpu\": 1.0E21, \"memory\": 0.002}}");
    }

    @Test
    void readsCommentsAndTrailingCommas() {
        String byHand = "// Tuesday\n"
                + INSTANCE.replace("\"version\": 1,", "/* as saved */ \"version\": 1, # so far")
                        .replace("\"volume\": 0}", "\"volume\": 0,}, // calm");
        Instance clean = InstanceJson.read(stream(INSTANCE), "file");
        assertThat(InstanceJson.read(stream(byHand), "file")).isEqualTo(clean);
        assertThat(Samples.network("/* a\n * note */\n" + byHand).instance()).isEqualTo(clean);
        String plan = "{\"placement\": [{\"node\": \"a\", \"type\": \"f\", \"count\": 2}, // by hand\n],}";
        for (String first : List.of("", "# Tuesday\n", "// Tuesday\n")) {
            assertThat(SolutionJson.readPlan(stream(first + plan), "file").placement())
                    .containsExactly(new Placement("a", "f", 2));
        }
        assertThatThrownBy(() -> SolutionJson.readPlan(stream("```json\n" + plan + "\n```"), "file"))
                .hasMessageContaining("Remove the ``` lines");
    }
}
