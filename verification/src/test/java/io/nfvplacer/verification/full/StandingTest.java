package io.nfvplacer.verification.full;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.nfvplacer.Attack;
import io.nfvplacer.Audit;
import io.nfvplacer.Cancellation;
import io.nfvplacer.Conflict;
import io.nfvplacer.Failover;
import io.nfvplacer.Filtering;
import io.nfvplacer.Instance;
import io.nfvplacer.InvalidInputException;
import io.nfvplacer.Method;
import io.nfvplacer.NfvType;
import io.nfvplacer.Node;
import io.nfvplacer.Options;
import io.nfvplacer.Placement;
import io.nfvplacer.Placer;
import io.nfvplacer.Plan;
import io.nfvplacer.Solution;
import io.nfvplacer.Status;
import io.nfvplacer.backend.scip.ScipBackend;
import io.nfvplacer.spi.LinearProgram;
import io.nfvplacer.spi.SolveRequest;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Scenarios and failures, against brute force over every case and against the plain method. */
class StandingTest {
    private static final Options SURVIVE = Options.defaults().withSurvive(1);

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("standing.seeds", 60));
    }

    private static Options options(long seed) {
        return Options.defaults().withSurvive(seed % 3 == 0 ? 0 : 1);
    }

    private static Instance tiny(long seed) {
        return StandingDraws.of(Draws.tiny(seed), seed, seed % 3 == 1 ? 1 : 3, seed % 2 == 0 ? 1 : 0.5);
    }

    private static Instance small(long seed) {
        return StandingDraws.of(Draws.small(seed), seed, seed % 3 == 1 ? 1 : 3, 0.5);
    }

    private static void assertProves(Instance instance, Solution solution, double optimum) {
        assertThat(solution.status()).isEqualTo(Double.isFinite(optimum) ? Status.OPTIMAL : Status.INFEASIBLE);
        if (solution.hasPlan()) {
            assertThat(solution.cost()).as("%s", solution.method()).isCloseTo(optimum, within(1e-7 * optimum));
            StandingDraws.assertHolds(instance, solution);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyMethodAndTheExportFindTheOptimumOfBruteForce(long seed) {
        Instance instance = tiny(seed);
        Options options = options(seed).withBackend(Draws.BACKENDS.get((int) (seed / 3 % 3)));
        double optimum = BruteForce.optimum(instance, options.survive());
        for (Method method : Method.values()) {
            assertProves(instance, Placer.solve(instance, options.withMethod(method)), optimum);
        }
        LinearProgram exported =
                Placer.formulate(instance, Method.COMPACT, options.survive()).program();
        assertThat(new ScipBackend()
                        .solve(SolveRequest.builder(exported).light(true).build())
                        .values()
                        .map(exported::objective)
                        .orElse(Double.POSITIVE_INFINITY))
                .isCloseTo(optimum, within(1e-4));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void autoAgreesWithThePlainMethodWhereItMustCutAndBranch(long seed) {
        Instance instance = small(seed);
        Solution plain = Placer.solve(instance, options(seed).withMethod(Method.COMPACT));
        assertProves(instance, Placer.solve(instance, options(seed)), plain.cost());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theCaseThatAConflictNamesIsImpossibleAlone(long seed) {
        Instance instance = StandingDraws.of(Draws.tiny(seed), seed, 2, 1.5);
        Solution solution = Placer.solve(instance, SURVIVE);
        assertProves(instance, solution, BruteForce.optimum(instance, 1));
        solution.conflict()
                .filter(conflict -> !conflict.explanation().startsWith("No one choice"))
                .ifPresent(conflict -> {
                    Instance alone =
                            StandingDraws.without(StandingDraws.only(instance, conflict.scenario()), conflict.failed());
                    List<Attack> blamed = alone.attacks().stream()
                            .filter(attack -> conflict.attacks().contains(attack.id()))
                            .toList();
                    assertThat(conflict.shortfall())
                            .isPositive()
                            .isCloseTo(
                                    BruteForce.shortfall(
                                            alone.toBuilder().attacks(blamed).build()),
                                    within(1e-5));
                });
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anAuditFindsTheWorstOfAllCases(long seed) {
        Instance instance = tiny(seed);
        Plan plan =
                Plan.of(Placer.solve(StandingDraws.scenarios(instance).get(0)).placement());
        Instance running = instance.withInstalled(plan);
        double worst = 0;
        for (Instance scenario : StandingDraws.scenarios(running)) {
            for (Node node : instance.nodes()) {
                worst = Math.max(worst, BruteForce.leak(StandingDraws.without(scenario, Optional.of(node.id()))));
            }
        }
        Audit audit = Placer.audit(instance, plan, SURVIVE);
        Audit.Case named = audit.cases().get(0);
        assertThat(audit.leak()).isCloseTo(worst, within(5e-3));
        assertThat(BruteForce.leak(
                        StandingDraws.without(StandingDraws.only(running, named.scenario()), named.failed())))
                .isCloseTo(worst, within(5e-3));
        assertThat(Placer.audit(instance, audit.plan(), SURVIVE).leak()).isCloseTo(worst, within(5e-3));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void planningAgainStopsNothingThatACaseNeeds(long seed) {
        Solution first = Placer.solve(small(seed), options(seed));
        Instance calmer = StandingDraws.of(Draws.small(seed), seed, seed % 3 == 1 ? 1 : 3, 0.25)
                .withInstalled(first.plan());
        Solution again = Placer.solve(calmer, options(seed));
        if (first.hasPlan()) {
            assertProves(calmer, again, 0);
            Audit audit = Placer.audit(calmer, again.plan(), options(seed));
            assertThat(audit.violations()).isEmpty();
            assertThat(audit.leak()).isCloseTo(0, within(1e-5));
        } else {
            assertThat(again.plan().installed()).isEqualTo(first.plan().installed());
        }
    }

    private static Instance.Builder line(int sourceCpus, int victimCpus) {
        return Instance.builder()
                .node(Node.of("Oslo").withResource("cpu", sourceCpus))
                .node(Node.of("Paris").withResource("cpu", 4))
                .node(Node.of("Lyon").withResource("cpu", victimCpus))
                .link("Oslo", "Paris")
                .link("Paris", "Lyon");
    }

    @Test
    void aVictimWithOneNeighbourAndNoFilterReadsAsThat() {
        Instance instance = line(0, 0)
                .nfvType(NfvType.of("f", 10, 1).withResource("cpu", 1))
                .attack(Attack.of("Oslo", "Lyon", 9).withScenario("bank"))
                .build();
        Conflict conflict = Placer.solve(instance, SURVIVE).conflict().orElseThrow();
        assertThat(conflict.scenario()).contains("bank");
        assertThat(conflict.failed()).contains("Paris");
        assertThat(conflict.explanation())
                .isEqualTo(
                        "No plan holds in the scenario \"bank\" when the NFVs at Paris fail. a1 can take Oslo → Paris → Lyon,"
                                + " where none of its 9 can be filtered. The victim Lyon has no filter of its own, and Paris is its only neighbour.");
    }

    @Test
    void scenariosThatNeedDifferentTypesInTheSameRoomConflict() {
        Instance instance = line(0, 0)
                .nfvType(NfvType.of("proxy", 10, 1).withResource("cpu", 3).withHandles(List.of("syn")))
                .nfvType(NfvType.of("dropper", 10, 1).withResource("cpu", 3).withHandles(List.of("dns")))
                .attack(Attack.of("Oslo", "Lyon", 9).withKind("syn").withScenario("bank"))
                .attack(Attack.of("Oslo", "Lyon", 7).withKind("dns").withScenario("games"))
                .build();
        for (Method method : Method.values()) {
            Conflict conflict = Placer.solve(instance, Options.defaults().withMethod(method))
                    .conflict()
                    .orElseThrow();
            assertThat(conflict.attacks()).containsExactly("a1", "a2");
            assertThat(conflict.shortfall()).isCloseTo(7, within(1e-6));
            assertThat(conflict.scenario()).isEmpty();
            assertThat(conflict.explanation()).contains("at Paris", "\"bank\"", "\"games\"");
        }
    }

    @Test
    void aFailoverThatLeansOnItsFailedNodeIsBrokenAndLeaks() {
        Instance instance = line(4, 4)
                .nfvType(NfvType.of("f", 10, 1).withResource("cpu", 1))
                .attack(Attack.of("Oslo", "Lyon", 9))
                .build();
        List<Filtering> atParis = List.of(new Filtering("a1", "Paris", 9));
        Plan plan = Plan.of(List.of(new Placement("Paris", "f", 1), new Placement("Lyon", "f", 1)))
                .withFiltering(atParis);
        assertThat(Placer.audit(instance, plan, SURVIVE).leak())
                .as("shared anew")
                .isZero();

        Audit audit = Placer.audit(instance, plan.withFailovers(List.of(new Failover("Paris", atParis))), SURVIVE);
        assertThat(audit.leak()).isEqualTo(9);
        assertThat(audit.cases().get(0).failed()).contains("Paris");
        assertThat(audit.violations()).extracting(Audit.Violation::node).containsExactly("Paris");
    }

    @Test
    void whatKnowsNoCasesRefusesThem() {
        Instance.Builder builder = line(4, 4)
                .nfvType(NfvType.of("f", 10, 1).withResource("cpu", 1))
                .attack(Attack.of("Oslo", "Lyon", 9).withScenario("bank"));
        Instance one = builder.build();
        Instance two = builder.attack(Attack.of("Lyon", "Oslo", 9).withScenario("games"))
                .build();
        assertThatThrownBy(() -> Placer.solve(two, Options.defaults().withBudget(1)))
                .hasMessageContaining("2 scenarios");
        assertThatThrownBy(() -> Placer.frontier(two, 3, Options.defaults())).hasMessageContaining("2 scenarios");
        assertThatThrownBy(() -> Placer.solve(one, SURVIVE.withPenalty(1))).hasMessageContaining("failures");
        assertThatThrownBy(() -> SURVIVE.withSurvive(2)).isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> builder.attack(Attack.of("Oslo", "Lyon", 1)).build())
                .hasMessageContainingAll("attacks[2].scenario", "every attack");
    }

    @Test
    void aCancelledSolveKeepsItsCheckedPlanAndATrueBound() {
        Instance instance = LongStream.range(0, 100)
                .mapToObj(StandingTest::small)
                .filter(drawn -> Placer.solve(drawn, SURVIVE).placement().size() > 4)
                .findFirst()
                .orElseThrow();
        var cancellation = new Cancellation();
        Solution solution = Placer.solve(
                instance,
                SURVIVE.withCancellation(cancellation)
                        .withListener(progress -> progress.plan().ifPresent(plan -> {
                            assertThat(plan.failovers()).isNotEmpty();
                            cancellation.cancel();
                        })));
        StandingDraws.assertHolds(instance, solution);
        assertThat(solution.bound())
                .isLessThanOrEqualTo(Placer.solve(instance, SURVIVE).cost());
        assertThat(Placer.solve(instance, SURVIVE.withTimeLimit(Duration.ZERO)).status())
                .isEqualTo(Status.UNKNOWN);
    }
}
