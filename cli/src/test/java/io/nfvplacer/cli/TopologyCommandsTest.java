package io.nfvplacer.cli;

import static io.nfvplacer.cli.Exit.piped;
import static io.nfvplacer.cli.Exit.placer;
import static org.assertj.core.api.Assertions.assertThat;

import io.nfvplacer.io.FieldFamily;
import io.nfvplacer.io.Generator;
import io.nfvplacer.io.InstanceJson;
import org.junit.jupiter.api.Test;

/** The flags of {@code generate} and {@code import} that choose a recipe or name columns. */
class TopologyCommandsTest {
    private static String field(FieldFamily family) {
        return InstanceJson.toJson(
                Generator.backbone(40).withFieldRecipe(family).generate().instance());
    }

    @Test
    void theFieldRecipeIsTheLibrarys() {
        assertThat(placer("generate", "--size", 40, "--recipe", "field").out()).isEqualTo(field(FieldFamily.MIXED));
        assertThat(placer("generate", "--size", 40, "--family", "kinds").out()).isEqualTo(field(FieldFamily.KINDS));
        assertThat(placer("generate", "--size", 40, "--recipe", "feild").err()).contains("Did you mean \"field\"?");
        assertThat(placer("generate", "--size", 40, "--recipe", "paper", "--family", "plain")
                        .err())
                .contains("has no families");
    }

    @Test
    void flagsNameTheColumnsOfLinks() {
        String table = "Here,There,Pipe\nx,y,2G";
        Exit named = piped(
                table, "import", "-", "--from-column", "Here", "--to-column", "There", "--bandwidth-column", "Pipe");
        assertThat(named.out()).contains("{\"from\": \"x\", \"to\": \"y\", \"bandwidth\": 2000}");
        assertThat(piped(table, "import", "-", "--from-column", "Here").err()).contains("Give both");
    }
}
