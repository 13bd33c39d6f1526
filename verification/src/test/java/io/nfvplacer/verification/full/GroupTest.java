package io.nfvplacer.verification.full;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.nfvplacer.Attack;
import io.nfvplacer.Audit;
import io.nfvplacer.Conflict;
import io.nfvplacer.Filtering;
import io.nfvplacer.Instance;
import io.nfvplacer.Link;
import io.nfvplacer.Method;
import io.nfvplacer.Model;
import io.nfvplacer.NfvType;
import io.nfvplacer.Node;
import io.nfvplacer.Options;
import io.nfvplacer.Placement;
import io.nfvplacer.Placer;
import io.nfvplacer.Plan;
import io.nfvplacer.Routing;
import io.nfvplacer.Solution;
import io.nfvplacer.WeakestPath;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GroupTest {
    private static Instance.Builder star() {
        return Instance.builder()
                .node(Node.of("a").withResource("cpu", 4))
                .node(Node.of("b").withResource("cpu", 4))
                .node(Node.of("hub").withResource("cpu", 1))
                .link(Link.of("a", "hub").withBandwidth(12))
                .link(Link.of("b", "hub").withBandwidth(12))
                .nfvType(NfvType.of("f", 10, 1).withResource("cpu", 1))
                .group("border", List.of("a", "b"))
                .attack(Attack.of("border", "hub", 30));
    }

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("group.seeds", 40));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyMethodFindsTheOptimumOfBruteForceAndShowsNoAddedNode(long seed) {
        Instance instance = Draws.grouped(StandingDraws.of(Draws.tiny(seed), seed, seed % 3 == 0 ? 2 : 1, 1), seed);
        Options options = Options.defaults().withSurvive(seed % 2 == 0 ? 0 : 1);
        double optimum = BruteForce.optimum(instance, options.survive());
        for (Method method : Method.values()) {
            Solution solution = Placer.solve(instance, options.withMethod(method));
            assertThat(solution.cost()).as("%s", method).isCloseTo(optimum, within(1e-6));
            if (solution.hasPlan()) {
                StandingDraws.assertHolds(instance, solution);
                Audit audit = Placer.audit(instance, solution.plan(), options);
                assertThat(audit.leak()).isZero();
                assertThat(audit.weakestPaths()).flatMap(WeakestPath::nodes).allMatch(id -> id.startsWith("v"));
            } else {
                Conflict conflict = solution.conflict().orElseThrow();
                assertThat(conflict.nodes()).isNotEmpty().allMatch(id -> id.startsWith("v"));
                assertThat(conflict.paths()).flatMap(WeakestPath::nodes).allMatch(id -> id.startsWith("v"));
            }
        }
    }

    @Test
    void underABudgetTheAttackerSplitsItsVolumeToFillBothLinks() {
        Solution solution = Placer.solve(star().build(), Options.defaults().withBudget(0));
        assertThat(solution.leak()).isCloseTo(24, within(1e-6));
        assertThat(solution.routing().get(0).flows())
                .extracting(Routing.Flow::from)
                .containsExactlyInAnyOrder("a", "b");
    }

    @Test
    void aSwitchBarsTheMembers() {
        Audit audit = Placer.audit(
                star().filterAtSource(false).build(),
                Plan.of(List.of(new Placement("b", "f", 1)))
                        .withFiltering(List.of(new Filtering("a1", "b", 10, List.of()))));
        assertThat(audit.violations()).singleElement().asString().contains("at its source \"b\"");
    }

    @Test
    void whatCannotBeMeantIsRefused() {
        assertThatThrownBy(star().group("none", List.of())::build)
                .hasMessageContaining("groups.none: the group has no node");
        assertThatThrownBy(star().group("hub", List.of("a"))::build).hasMessageContaining("is also the id of a node");
        assertThatThrownBy(star().group("g", List.of("hup"))::build).hasMessageContaining("groups.g: no node \"hup\"");
        assertThatThrownBy(star().group("g", List.of("border"))::build).hasMessageContaining("groups do not nest");
        assertThatThrownBy(star().attack(Attack.of("boarder", "a", 1))::build)
                .hasMessageContaining("no node or group")
                .hasMessageContaining("\"border\"");
        assertThatThrownBy(() -> Placer.solve(
                        star().build(),
                        Options.defaults().withModel(Model.ARC_PATH).withBudget(1)))
                .hasMessageContaining("arc-path takes no attack that starts or ends at a group");
    }
}
