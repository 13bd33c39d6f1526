package io.nfvplacer.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.nfvplacer.Attack;
import io.nfvplacer.Instance;
import io.nfvplacer.InvalidInputException;
import io.nfvplacer.Node;
import io.nfvplacer.Options;
import io.nfvplacer.Placer;
import io.nfvplacer.Solution;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GeneratorTest {
    @Test
    void followsTheRecipeAndCanBeDefended() {
        Instance instance = Generator.backbone(60)
                .withSeed(3)
                .withAttacks(6)
                .withTargets(2)
                .generate()
                .instance();
        assertThat(instance.nodes().stream()
                        .map(node -> List.of(
                                node.resources().get("cpu"),
                                node.resources().get("memory"),
                                node.forwardingCapacity().orElseThrow())))
                .containsOnly(
                        List.of(4.0, 32.0, 1000.0), List.of(40.0, 160.0, 2500.0), List.of(400.0, 1600.0, 10_000.0));
        assertThat(instance.links().stream().map(link -> link.bandwidth().orElseThrow()))
                .containsOnly(155.0, 622.0, 1000.0, 2488.0);
        assertThat(instance.attacks()).hasSize(6).allMatch(attack -> attack.volume() >= 32 && attack.volume() <= 1200);
        assertThat(instance.attacks()).extracting(Attack::source).doesNotHaveDuplicates();
        List<String> victims = instance.attacks().stream().map(Attack::target).toList();
        assertThat(victims.subList(0, 2))
                .doesNotHaveDuplicates()
                .isEqualTo(victims.subList(2, 4))
                .isEqualTo(victims.subList(4, 6));
        assertThat(Placer.solve(instance, Options.defaults().withGap(1)).hasPlan())
                .isTrue();
    }

    @Test
    void theSeedAloneDecides() {
        Generator generator = Generator.backbone(20).withSeed(7);
        String json = InstanceJson.toJson(generator.generate().instance());
        assertThat(InstanceJson.toJson(generator.generate().instance())).isEqualTo(json);
        assertThat(InstanceJson.toJson(generator.withSeed(8).generate().instance()))
                .isNotEqualTo(json);
        // Pinned: users name an instance by its seed, on any JVM and in any later release.
        assertThat(json.hashCode()).isEqualTo(634_141_400);
    }

    @Test
    void keepsWhatTheTopologySaysAndStaysInItsLargestPart() {
        Instance zoo = Importer.of(Input.of(Samples.RESOURCES.resolve("topologies/zoo.gml")))
                .readNetwork()
                .instance();
        Generator generator =
                Generator.on(zoo.toBuilder().node(Node.of("island")).build()).withAttacks(3);
        List<Generated> draws = IntStream.range(0, 5)
                .mapToObj(seed -> generator.withSeed(seed).generate())
                .toList();
        assertThat(draws).anyMatch(draw -> draw.redraws() > 0).allSatisfy(draw -> {
            assertThat(draw.instance().links().get(0).bandwidth()).hasValue(10_000);
            assertThat(draw.instance().nodes().get(0).label()).hasValue("Seattle");
            assertThat(draw.instance().attacks())
                    .noneMatch(
                            attack -> List.of(attack.source(), attack.target()).contains("island"));
        });
    }

    @Test
    void givesUpWhereNothingCanBeDefended() {
        Instance bare = Samples.network("from,to\na,b").instance().toBuilder()
                .filterAtSource(false)
                .filterAtTarget(false)
                .build();
        assertThatThrownBy(() -> Generator.on(bare).withAttacks(1).generate())
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("none of 1000 draws");
        assertThatThrownBy(() -> Generator.backbone(5).generate()).hasMessageContaining("need 6 connected nodes");
        assertThatThrownBy(() -> Generator.backbone(50).withTargets(6).generate())
                .hasMessageContaining("fewer targets");
        assertThatThrownBy(() -> Generator.backbone(-1)).hasMessageStartingWith("size: -1 is not allowed");
    }

    /** The generator solves each draw to its first plan, so it would crawl if that took a search. */
    @Test
    void aTightDrawOfManyAttacksGetsItsFirstPlanWithoutASearch() {
        Instance instance = Generator.backbone(400)
                .withSeed(7)
                .withAttacks(50)
                .withTargets(10)
                .generate()
                .instance();
        Solution first = Placer.solve(instance, Options.defaults().withGap(1));
        assertThat(first.hasPlan()).isTrue();
        assertThat(first.statistics().searchNodes()).isZero();
    }
}
