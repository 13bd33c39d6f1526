package io.nfvplacer.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.nfvplacer.Attack;
import io.nfvplacer.Instance;
import io.nfvplacer.Options;
import io.nfvplacer.Placer;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class CarpetRecipeTest {
    private static Instance draw(FieldFamily family, double scale) {
        return Generator.backbone(60)
                .withCarpetRecipe(family, scale)
                .withAttacks(12)
                .generate()
                .instance();
    }

    private static double volume(Instance instance) {
        return instance.attacks().stream().mapToDouble(Attack::volume).sum();
    }

    @Test
    void everySourceSendsEveryKindToEveryVictim() {
        Instance instance = draw(FieldFamily.KINDS, 0.1);
        assertThat(instance.attacks()).hasSize(12 * 3 * 4);
        assertThat(instance.attacks().stream().map(Attack::source).distinct()).hasSize(12);
        assertThat(instance.attacks().stream().map(Attack::target).distinct()).hasSize(3);
        assertThat(Placer.solve(instance, Options.defaults().withGap(1)).hasPlan())
                .isTrue();
    }

    @Test
    void theScaleMultipliesTheVolumes() {
        assertThat(volume(draw(FieldFamily.PLAIN, 0.1)))
                .isCloseTo(2 * volume(draw(FieldFamily.PLAIN, 0.05)), withinPercentage(1));
        assertThatThrownBy(() -> draw(FieldFamily.PLAIN, 0)).hasMessageContaining("Give a factor above 0");
    }

    @Test
    void theExampleIsTheDrawThatTheManualNames() throws IOException {
        Instance drawn = Generator.backbone(80)
                .withCarpetRecipe(FieldFamily.MIXED, 1)
                .withAttacks(24)
                .generate()
                .instance();
        assertThat(InstanceJson.toJson(drawn)).isEqualTo(Files.readString(Samples.EXAMPLES.resolve("carpet.json")));
    }
}
