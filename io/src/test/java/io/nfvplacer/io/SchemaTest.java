package io.nfvplacer.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.nfvplacer.Instance;
import io.nfvplacer.InvalidInputException;
import io.nfvplacer.Options;
import io.nfvplacer.Placer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SchemaTest {
    private static final Schema INSTANCE = schema("instance");
    private static final Schema SOLUTION = schema("solution");
    private static final Path VERSION_1 = Samples.RESOURCES.resolve("version-1");

    private static Schema schema(String name) {
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(InstanceJson.class.getResourceAsStream(name + ".schema.json"));
    }

    @Test
    void theExamplesAndTheirSolutionsAreValid() throws IOException {
        List<Path> files = new ArrayList<>(Samples.list(Samples.EXAMPLES, ".json"));
        files.removeIf(file -> !Samples.EXAMPLES.equals(file.getParent()));
        assertThat(files).isNotEmpty();
        files.add(VERSION_1.resolve("instance.json"));
        for (Path file : files) {
            if (Samples.text(file).contains("\"placement\"")) {
                assertThat(SOLUTION.validate(Samples.text(file), InputFormat.JSON))
                        .isEmpty();
                continue;
            }
            Instance instance = InstanceJson.read(file);
            String solution = SolutionJson.toJson(
                    Placer.solve(instance, Options.defaults().withGap(0.1)));
            assertThat(INSTANCE.validate(Samples.text(file), InputFormat.JSON)).isEmpty();
            assertThat(INSTANCE.validate(InstanceJson.toJson(instance), InputFormat.JSON))
                    .isEmpty();
            assertThat(SOLUTION.validate(solution, InputFormat.JSON)).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"solution.json", "infeasible.json"})
    void everyFieldOfASolutionIsValid(String name) {
        String json = SolutionJson.toJson(SolutionJson.read(VERSION_1.resolve(name)));
        assertThat(SOLUTION.validate(json, InputFormat.JSON)).isEmpty();
        assertThat(SOLUTION.validate(json.replace("\"attack\"", "\"atack\""), InputFormat.JSON))
                .isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource({"bandwidth,bandwith", "622.08,-1", "\"links\",\"edges\"", "\"filter\": 2,\"filter\": 2.5"})
    void theSchemaRefusesWhatTheReaderDoes(String right, String wrong) {
        String json = Samples.text(VERSION_1.resolve("instance.json")).replace(right, wrong);
        assertThat(INSTANCE.validate(json, InputFormat.JSON)).isNotEmpty();
        assertThatThrownBy(() -> InstanceJson.read(Samples.stream(json), "file"))
                .isInstanceOf(InvalidInputException.class);
    }
}
