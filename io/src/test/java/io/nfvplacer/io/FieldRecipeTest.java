package io.nfvplacer.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.nfvplacer.Attack;
import io.nfvplacer.Instance;
import io.nfvplacer.NfvType;
import io.nfvplacer.Options;
import io.nfvplacer.Placer;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FieldRecipeTest {
    private static Instance draw(int size, FieldFamily family) {
        return Generator.backbone(size).withFieldRecipe(family).generate().instance();
    }

    @ParameterizedTest
    @CsvSource({
        "PLAIN, medium, false, false",
        "PRICED, medium, true, false",
        "SIZES, small medium large, false, false",
        "KINDS, medium syn-proxy dropper, false, false",
        "INSIDE, medium, false, false",
        "AGAIN, medium, false, true",
        "MIXED, small medium large, true, true"
    })
    void eachFamilyHasItsOwnFeatures(FieldFamily family, String types, boolean priced, boolean running) {
        Instance instance = draw(200, family);
        assertThat(instance.nfvTypes()).extracting(NfvType::id).containsExactly(types.split(" "));
        assertThat(instance.nfvTypes()).allMatch(type -> type.costAt().size() == (priced ? 200 : 0));
        assertThat(instance.nodes().stream().anyMatch(node -> !node.installed().isEmpty()))
                .isEqualTo(running);
        assertThat(instance.attacks()).allMatch(attack -> attack.kind().isPresent() == (family == FieldFamily.KINDS));
        assertThat(List.of(instance.filterAtSource(), instance.filterAtTarget()))
                .containsOnly(family != FieldFamily.INSIDE);
    }

    @Test
    void drawsSitesPricesAndVolumesAsDocumented() {
        Instance instance = draw(800, FieldFamily.MIXED);
        assertThat(instance.attacks()).hasSize(100).extracting(Attack::source).doesNotHaveDuplicates();
        assertThat(instance.attacks().stream().map(Attack::target).distinct()).hasSize(3);
        assertThat(instance.attacks().stream()
                        .mapToDouble(attack -> Math.log(attack.volume()))
                        .average()
                        .orElseThrow())
                .isCloseTo(8.3, within(0.35));
        assertThat(instance.nodes().stream()
                        .filter(node -> node.resources().get("cpu") == 0)
                        .count())
                .isBetween(200L, 280L);
        assertThat(instance.nfvTypes().get(1).costAt().values()).allMatch(cost -> cost >= 248 && cost <= 465);
        // Pinned: users name an instance by its seed, on any JVM and in any later release.
        assertThat(InstanceJson.toJson(draw(40, FieldFamily.MIXED)).hashCode()).isEqualTo(-1_801_705_895);
    }

    @ParameterizedTest
    @EnumSource(names = {"KINDS", "INSIDE", "MIXED"})
    void crowdedDrawsCanBeDefended(FieldFamily family) {
        Generator generator = Generator.backbone(16).withFieldRecipe(family).withAttacks(8);
        List<Generated> draws = IntStream.range(0, 12)
                .mapToObj(seed -> generator.withSeed(seed).generate())
                .toList();
        assertThat(draws)
                .anyMatch(draw -> draw.redraws() > 0)
                .allMatch(
                        draw -> Placer.solve(draw.instance(), Options.defaults().withGap(1))
                                .hasPlan());
    }

    @Test
    void attacksFollowOneWayLinks() {
        Instance chain = Importer.of(Samples.input("from,to\n1,2\n2,3\n3,4\n4,5\n5,6"))
                .withDirected(true)
                .readNetwork()
                .instance();
        Generator generator = Generator.on(chain).withFieldRecipe(FieldFamily.PLAIN);
        assertThat(IntStream.range(0, 10)
                        .mapToObj(seed -> generator.withSeed(seed).generate().instance())
                        .flatMap(instance -> instance.attacks().stream()))
                .allMatch(attack -> attack.source().compareTo(attack.target()) < 0);
    }

    @Test
    void givesUpWhereNoNodeMayFilter() {
        assertThatThrownBy(() -> draw(2, FieldFamily.INSIDE)).hasMessageContaining("none of 1000 draws");
    }
}
