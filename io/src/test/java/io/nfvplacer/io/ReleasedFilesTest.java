package io.nfvplacer.io;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.nfvplacer.Audit;
import io.nfvplacer.Conflict;
import io.nfvplacer.Method;
import io.nfvplacer.Model;
import io.nfvplacer.Options;
import io.nfvplacer.Placer;
import io.nfvplacer.Solution;
import io.nfvplacer.Status;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What release 0.1.0 saved opens whole: saved again, it holds every value in the same place. */
class ReleasedFilesTest {
    private static final Path FOLDER = Samples.RESOURCES.resolve("release-0.1.0");

    static List<Path> instances() throws IOException {
        return Samples.list(FOLDER, ".instance.json");
    }

    static List<Path> solutions() throws IOException {
        return Samples.list(FOLDER, ".solution.json");
    }

    @ParameterizedTest
    @MethodSource("instances")
    void anInstanceLosesNothing(Path file) throws IOException {
        assertThat(values(InstanceJson.toJson(InstanceJson.read(file)))).isEqualTo(values(Samples.text(file)));
    }

    @ParameterizedTest
    @MethodSource("solutions")
    void aSolutionLosesNothing(Path file) throws IOException {
        assertThat(values(SolutionJson.toJson(SolutionJson.read(file))))
                .containsAllEntriesOf(values(Samples.text(file)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"incident", "kinds"})
    void aTableOfAttacksLosesNothing(String name) {
        Imported imported = Importer.of(Input.of(FOLDER.resolve("tables.links.csv")))
                .withTypes(Input.of(FOLDER.resolve("tables.types.csv")))
                .withAttacks(Input.of(FOLDER.resolve(name + ".attacks.csv")))
                .read();
        assertThat(imported.instance().attacks())
                .isNotEmpty()
                .isEqualTo(InstanceJson.read(FOLDER.resolve(name + ".instance.json"))
                        .attacks());
    }

    @Test
    void theSolutionsAreOfEveryKind() throws IOException {
        List<Solution> all = solutions().stream().map(SolutionJson::read).toList();
        assertThat(all).map(Solution::model).contains(Model.FULL, Model.NODE_ARC, Model.ARC_PATH);
        assertThat(all).map(Solution::method).contains(Method.AUTO, Method.EXP, Method.LCG, Method.COMPACT);
        assertThat(all)
                .map(Solution::status)
                .contains(Status.OPTIMAL, Status.FEASIBLE, Status.INFEASIBLE, Status.UNKNOWN);
        assertThat(all)
                .anyMatch(solution -> solution.budget().isPresent())
                .anyMatch(solution -> solution.conflict().isPresent())
                .anyMatch(solution -> !solution.failovers().isEmpty())
                .anyMatch(solution ->
                        solution.conflict().flatMap(Conflict::failed).isPresent())
                .anyMatch(solution -> !solution.unneeded().isEmpty());
    }

    @Test
    void aSavedPlanStillMeansTheSame() throws IOException {
        for (Path file : solutions()) {
            Solution saved = SolutionJson.read(file);
            if (saved.hasPlan()) {
                String instance = file.getFileName().toString().replaceFirst("\\..*", ".instance.json");
                Audit audit = Placer.audit(
                        InstanceJson.read(FOLDER.resolve(instance)),
                        SolutionJson.readPlan(file),
                        Options.defaults()
                                .withSurvive(saved.survive())
                                .withModel(saved.model() == Model.FULL ? Model.NODE_ARC : saved.model()));
                assertThat(audit.violations()).as("%s", file).isEmpty();
                assertThat(audit.cost()).as("%s", file).isEqualTo(saved.cost());
                assertThat(audit.leak()).as("%s", file).isCloseTo(saved.leak(), Offset.offset(1e-6));
            }
        }
    }

    /** Every scalar of a document, by its JSON pointer. */
    private static Map<String, String> values(String json) throws IOException {
        var values = new HashMap<String, String>();
        try (JsonParser parser = new JsonFactory().createParser(json)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token.isScalarValue()) {
                    values.put(parser.getParsingContext().pathAsPointer().toString(), token + " " + parser.getText());
                }
            }
        }
        return values;
    }
}
