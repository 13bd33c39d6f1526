package io.nfvplacer.verification.bilevel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.nfvplacer.Audit;
import io.nfvplacer.Filtering;
import io.nfvplacer.Instance;
import io.nfvplacer.InvalidInputException;
import io.nfvplacer.Model;
import io.nfvplacer.Options;
import io.nfvplacer.Placement;
import io.nfvplacer.Placer;
import io.nfvplacer.Plan;
import io.nfvplacer.Routing;
import io.nfvplacer.Solution;
import io.nfvplacer.Status;
import io.nfvplacer.WeakestPath;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

@PropertyDefaults(tries = 40, shrinking = ShrinkingMode.OFF)
class AuditTest {
    private static final Instance LINE = BilevelDraws.bottleneck("a", "t");

    @Property(seed = "1")
    void theLeakOfAnyFilteringIsTheReferenceAttackers(@ForAll long seed) {
        Instance instance = BilevelDraws.competing(seed, 7, 3);
        List<Filtering> filtering = BilevelDraws.filtering(instance, seed);
        var attacker = new ReferenceAttacker(instance);
        double leak = attacker.nodeArc(filtering);
        for (String backend : filtering.isEmpty() ? List.<String>of() : BilevelDraws.BACKENDS) {
            Audit audit = Placer.audit(
                    instance,
                    Plan.of(List.of()).withFiltering(filtering),
                    Options.defaults().withBackend(backend));
            assertThat(audit.exact()).isTrue();
            assertThat(audit.leak()).isCloseTo(leak, within(1e-5));
            attacker.check(Model.NODE_ARC, filtering, audit.routing());
        }
    }

    @Property(seed = "2")
    void aModelOnePlanLeaksNothingWithOrWithoutItsFiltering(@ForAll long seed) {
        Instance drawn = BilevelDraws.competing(seed, 6, 2);
        Instance instance = Instance.builder()
                .directed(drawn.directed())
                .links(drawn.links())
                .nfvTypes(drawn.nfvTypes())
                .attacks(drawn.attacks())
                .nodes(drawn.nodes().stream()
                        .map(node -> node.withResource("cpu", 9))
                        .toList())
                .build();
        Solution full = Placer.solve(instance);
        assertThat(full.status()).isEqualTo(Status.OPTIMAL);
        assertThat(Placer.audit(instance, full.plan()).leak()).isZero();
        assertThat(Placer.audit(instance, Plan.of(full.placement())).leak()).isZero();
    }

    @Test
    void aFilterAheadOfTheBottleneckChangesNothing() {
        Audit audit = Placer.audit(LINE, plan("a", 7, 100));
        assertThat(audit.leak()).isEqualTo(100);
        assertThat(audit.cost()).isEqualTo(910);
        assertThat(audit.filteringChosen()).isFalse();
        assertThat(audit.routing())
                .containsExactly(new Routing(
                        "a1", 200, 100, List.of(new Routing.Flow("s", "a", 200), new Routing.Flow("a", "t", 100))));
        assertThat(audit.weakestPaths()).containsExactly(new WeakestPath("a1", List.of("s", "a", "t"), 100));
    }

    @Test
    void aBarePlacementGetsTheBestFiltering() {
        Audit audit =
                Placer.audit(LINE, Plan.of(List.of(new Placement("a", "filter", 3), new Placement("t", "filter", 2))));
        assertThat(audit.filteringChosen()).isTrue();
        assertThat(audit.plan().filtering()).containsExactly(new Filtering("a1", "t", 32));
        assertThat(audit.leak()).isEqualTo(68);
        assertThat(audit.cost()).isEqualTo(650);
    }

    @Test
    void aBarePlacementThatCanStopEverythingLeaksNothing() {
        Audit audit = Placer.audit(LINE, Plan.of(List.of(new Placement("t", "filter", 7))));
        assertThat(audit).returns(0.0, Audit::leak).returns(true, Audit::exact);
    }

    @Test
    void namesEachBrokenRow() {
        Audit audit = Placer.audit(LINE.toBuilder().filterAtTarget(false).build(), plan("t", 101, 2000));
        assertThat(audit.violations())
                .extracting(
                        Audit.Violation::kind, Audit.Violation::node, Audit.Violation::used, Audit.Violation::available)
                .containsExactly(
                        tuple(Audit.Violation.Kind.RESOURCE, "t", 404.0, 400.0),
                        tuple(Audit.Violation.Kind.CAPACITY, "t", 2000.0, 1616.0),
                        tuple(Audit.Violation.Kind.BARRED, "t", 2000.0, 0.0));
        assertThat(audit.violations().get(0).message())
                .isEqualTo("The NFVs at \"t\" need 404 \"cpu\", but the node has 400.");
        assertThat(audit.leak()).isEqualTo(100);
    }

    @Test
    void aPlanThatBuildsOnAnEarlierOneIsAuditedWithIt() {
        Instance replanned = LINE.withInstalled(plan("t", 4, 64));
        Solution solution = Placer.solve(replanned, Options.defaults().withBudget(130));
        Audit audit = Placer.audit(LINE, solution.plan());
        assertThat(audit.violations()).isEmpty();
        assertThat(audit.leak()).isEqualTo(20);
        assertThat(audit.cost()).isEqualTo(130);
    }

    @Test
    void pathsInThePlanSelectArcPath() {
        Plan plan = Plan.of(List.of(new Placement("a", "filter", 2)))
                .withFiltering(List.of(new Filtering("a1", "a", 30, List.of("s", "a", "t"))));
        Audit audit = Placer.audit(LINE, plan);
        assertThat(audit.model()).isEqualTo(Model.ARC_PATH);
        assertThat(audit.leak()).isEqualTo(70);
        assertThat(audit.weakestPaths()).containsExactly(new WeakestPath("a1", List.of("s", "a", "t"), 30));
    }

    @Test
    void refusesWhatThePlanCannotMean() {
        Plan none = Plan.of(List.of());
        Map.of(
                        "placement[0].node", plan("x", 1, 1),
                        "placement[0].count", plan("a", -1, 1),
                        "placement[0].type", Plan.of(List.of(new Placement("a", "fitler", 1))),
                        "filtering[0].capacity", plan("a", 1, Double.NaN),
                        "filtering[0].attack", none.withFiltering(List.of(new Filtering("a2", "a", 1))),
                        "filtering[0].path",
                                none.withFiltering(List.of(new Filtering("a1", "t", 1, List.of("s", "t")))))
                .forEach((place, plan) -> assertThatThrownBy(() -> Placer.audit(LINE, plan))
                        .isInstanceOf(InvalidInputException.class)
                        .hasMessageStartingWith(place + ": "));
    }

    private static Plan plan(String node, long count, double filtered) {
        return Plan.of(List.of(new Placement(node, "filter", count)))
                .withFiltering(List.of(new Filtering("a1", node, filtered)));
    }
}
