package io.nfvplacer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.nfvplacer.spi.BackendUnavailableException;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What answers with no backend on the class path, and what asks for one. */
class CoreAloneTest {
    private static final Options DEFAULTS = Options.defaults();
    private static final Plan FIVE_AT_LYON = Plan.of(List.of(new Placement("Lyon", "filter", 5)));

    @BeforeAll
    static void thereIsNoBackend() {
        assertThat(Placer.backends()).isEmpty();
    }

    /** A filter stops 16 for 130. Oslo has room for four, and Lyon for ten. */
    private static Instance.Builder network(Link link, long installedAtLyon) {
        return Instance.builder()
                .node(Node.of("Oslo").withResource("cpu", 16))
                .node(Node.of("Lyon").withResource("cpu", 40).withInstalled("filter", installedAtLyon))
                .link(link)
                .nfvType(NfvType.of("filter", 16, 130).withResource("cpu", 4));
    }

    private static Instance attacked(Attack... attacks) {
        return network(Link.of("Oslo", "Lyon"), 0).attacks(List.of(attacks)).build();
    }

    private static Attack attack(double volume) {
        return Attack.of("Oslo", "Lyon", volume);
    }

    private static void assertOptimal(Solution solution, double cost, double leak) {
        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(solution.backend()).isEqualTo("core");
        assertThat(solution.cost()).isEqualTo(cost);
        assertThat(solution.leak()).isCloseTo(leak, within(1e-6));
    }

    private static void assertAsksForABackend(ThrowingCallable call) {
        assertThatThrownBy(call)
                .isInstanceOf(BackendUnavailableException.class)
                .hasMessageContaining("Add the dependency io.nfvplacer:nfv-placer-backend-scip");
    }

    @Test
    void aDefaultSolve() {
        assertOptimal(Placer.solve(attacked(attack(180))), 12 * 130, 0);
    }

    @Test
    void aConflict() {
        Solution solution = Placer.solve(attacked(attack(200), attack(50)));
        assertThat(solution.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(solution.backend()).isEqualTo("core");
        assertThat(solution.conflict().orElseThrow().attacks()).hasSize(2);
        assertThat(solution.conflict().orElseThrow().shortfall()).isCloseTo(250 - 14 * 16, within(1e-6));
    }

    @Test
    void aBudgetOrAPenalty() {
        Instance instance = attacked(attack(180));
        assertOptimal(Placer.solve(instance, DEFAULTS.withBudget(700)), 5 * 130, 100);
        assertOptimal(Placer.solve(instance, DEFAULTS.withPenalty(10)), 11 * 130, 4);
    }

    @Test
    void aFrontier() {
        Frontier frontier = Placer.frontier(attacked(attack(32)), 3, DEFAULTS);
        assertThat(frontier.backend()).isEqualTo("core");
        assertThat(frontier.points()).extracting(Frontier.Point::cost).containsExactly(0.0, 130.0, 260.0);
    }

    @Test
    void aBestEffortEvenWithBandwidths() {
        Instance instance = network(Link.of("Oslo", "Lyon").withBandwidth(100), 0)
                .attack(attack(200).withPriority(2))
                .attack(attack(50).withPriority(1))
                .build();
        Solution solution = Placer.solve(instance, DEFAULTS.withBestEffort(true));
        assertOptimal(solution, 14 * 130, 26);
        assertThat(solution.priorities().get(0).leak()).isZero();
    }

    @Test
    void scenarios() {
        Instance instance = attacked(attack(180).withScenario("a"), attack(100).withScenario("b"));
        assertOptimal(Placer.solve(instance), 12 * 130, 0);
    }

    @Test
    void aFailedSite() {
        assertOptimal(Placer.solve(attacked(attack(40)), DEFAULTS.withSurvive(1)), 6 * 130, 0);
        Solution tooMuch = Placer.solve(attacked(attack(100)), DEFAULTS.withSurvive(1));
        assertThat(tooMuch.conflict().orElseThrow().failed()).contains("Lyon");
    }

    @Test
    void anAudit() {
        Instance instance = attacked(attack(180));
        Audit chosen = Placer.audit(instance, FIVE_AT_LYON);
        for (Audit audit : List.of(chosen, Placer.audit(instance, chosen.plan()))) {
            assertThat(audit.backend()).isEqualTo("core");
            assertThat(audit.exact()).isTrue();
            assertThat(audit.leak()).isCloseTo(100, within(1e-6));
        }
        assertThat(Placer.audit(instance, FIVE_AT_LYON, DEFAULTS.withSurvive(1)).leak())
                .isCloseTo(180, within(1e-6));
    }

    @Test
    void theCapacity() {
        Instance instance =
                network(Link.of("Oslo", "Lyon"), 2).attack(attack(64)).build();
        Capacity.Scenario scenario = Placer.capacity(instance).scenarios().get(0);
        assertThat(scenario.running().value()).isCloseTo(0.5, within(1e-4));
        assertThat(scenario.possible().value()).isCloseTo(3.5, within(1e-4));
    }

    // With capacities ten digits apart, auto leaves a gap, which a backend would be asked to close.
    @Test
    void numericalTroubleGivesAPlanAndATrueBound() {
        Instance instance = Instance.builder()
                .filterAtSource(false)
                .node(Node.of("t").withResource("cpu", 4))
                .node(Node.of("m").withResource("cpu", 7))
                .node(Node.of("s").withResource("cpu", 9))
                .link("s", "m")
                .link("m", "t")
                .nfvType(NfvType.of("small", 1, 3).withResource("cpu", 1))
                .nfvType(NfvType.of("huge", 1e10, 22).withResource("cpu", 3))
                .attack(Attack.of("s", "t", 2))
                .build();
        assertOptimal(Placer.solve(instance), 6, 0);
        Solution weighed = Placer.solve(instance, DEFAULTS.withPenalty(6));
        assertThat(weighed.bound()).isLessThanOrEqualTo(6);
        assertThat(weighed.objective()).isBetween(6.0, 12.0);
        Solution limited = Placer.solve(instance, DEFAULTS.withBudget(4));
        assertThat(limited.bound()).isLessThanOrEqualTo(1);
        assertThat(limited.leak()).isBetween(1 - 1e-6, 2.0);
    }

    @Test
    void whatNeedsABackendNamesTheDependency() {
        Instance free = attacked(attack(180));
        for (Method method : List.of(Method.EXP, Method.LCG, Method.COMPACT)) {
            assertAsksForABackend(() -> Placer.solve(free, DEFAULTS.withMethod(method)));
            assertAsksForABackend(
                    () -> Placer.solve(free, DEFAULTS.withMethod(method).withSurvive(1)));
        }
        assertAsksForABackend(() -> Placer.solve(free, DEFAULTS.withBackend("scip")));
        assertAsksForABackend(
                () -> Placer.solve(free, DEFAULTS.withModel(Model.ARC_PATH).withBudget(700)));
        Instance narrow = network(Link.of("Oslo", "Lyon").withBandwidth(100), 0)
                .attack(attack(180))
                .build();
        assertAsksForABackend(() -> Placer.solve(narrow, DEFAULTS.withBudget(700)));
    }
}
