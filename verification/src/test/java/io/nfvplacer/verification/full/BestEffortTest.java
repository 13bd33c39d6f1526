package io.nfvplacer.verification.full;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.nfvplacer.Attack;
import io.nfvplacer.AttackLeak;
import io.nfvplacer.Audit;
import io.nfvplacer.Cancellation;
import io.nfvplacer.Conflict;
import io.nfvplacer.Instance;
import io.nfvplacer.Method;
import io.nfvplacer.Model;
import io.nfvplacer.NfvType;
import io.nfvplacer.Node;
import io.nfvplacer.Options;
import io.nfvplacer.Placement;
import io.nfvplacer.Placer;
import io.nfvplacer.Plan;
import io.nfvplacer.PriorityLeak;
import io.nfvplacer.Solution;
import io.nfvplacer.Status;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BestEffortTest {
    private static final Options BEST_EFFORT = Options.defaults().withBestEffort(true);

    /** Room for 20 between a bank's 15 and a game's 12, and a victim behind no compute at all. */
    private static final Instance SHORT = Instance.builder()
            .node(Node.of("in"))
            .node(Node.of("site").withResource("cpu", 2))
            .node(Node.of("bank"))
            .node(Node.of("game"))
            .node(Node.of("island"))
            .link("in", "site")
            .link("site", "bank")
            .link("site", "game")
            .link("in", "island")
            .nfvType(NfvType.of("f", 10, 7).withResource("cpu", 1))
            .attack(Attack.of("in", "game", 12).withId("game").withPriority(5))
            .attack(Attack.of("in", "island", 3).withId("island"))
            .attack(Attack.of("in", "bank", 15).withId("bank").withPriority(1))
            .build();

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("effort.seeds", 80));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void itFindsTheLeaksAndTheCostOfBruteForce(long seed) {
        var random = new Random(seed * 31);
        Instance instance = StandingDraws.of(Draws.crowded(seed), seed, seed % 3 == 0 ? 2 : 1, seed % 5 == 0 ? 0.3 : 1);
        instance = seed % 7 == 0 ? Draws.grouped(instance, seed) : instance;
        instance = Draws.ranked(seed % 4 == 1 ? Draws.limited(instance, seed) : instance, seed);
        double budget = random.nextInt(3) == 0 ? random.nextInt(50) : Double.POSITIVE_INFINITY;
        Options options = BEST_EFFORT.withSurvive(random.nextInt(3) == 0 ? 1 : 0);
        Solution solution = Placer.solve(instance, Double.isFinite(budget) ? options.withBudget(budget) : options);

        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(figures(instance, solution))
                .containsExactly(BruteForce.bestEffort(instance, options.survive(), budget), within(1e-3));
        Audit audit = Placer.audit(instance, solution.plan(), options);
        assertThat(audit.violations()).isEmpty();
        assertThat(audit.leak()).isCloseTo(solution.leak(), within(1e-3));
    }

    /** Works out the leaks of a solution anew, checks what it says of them, and returns them as brute force does. */
    private static double[] figures(Instance instance, Solution solution) {
        double[] figures = {0, 0, 0, solution.cost()};
        double[] worstOfRank = new double[3];
        Map<String, Double> worstOfAttack = new HashMap<>();
        for (Solution one : StandingDraws.afterEachFailure(instance, solution)) {
            for (Instance scenario : StandingDraws.scenarios(instance)) {
                Plans.assertFits(scenario, one);
                double[] own = new double[3];
                for (Attack attack : scenario.attacks()) {
                    double leak = Plans.leak(scenario, attack, one.filtering());
                    own[BruteForce.rank(attack) - 1] += leak;
                    figures[BruteForce.rank(attack) - 1] += leak;
                    worstOfAttack.merge(attack.id(), leak, Math::max);
                }
                Arrays.setAll(worstOfRank, rank -> Math.max(worstOfRank[rank], own[rank]));
            }
        }
        for (PriorityLeak level : solution.priorities()) {
            assertThat(level.leak()).isCloseTo(worstOfRank[level.priority().orElse(3) - 1], within(1e-5));
        }
        // No attack shows a leak that is only the search's tolerance.
        solution.leaks()
                .forEach(one -> assertThat(worstOfAttack.remove(one.attack()))
                        .isCloseTo(one.leak(), within(1e-5))
                        .isGreaterThan(1e-3));
        assertThat(worstOfAttack.values()).allMatch(leak -> leak < 1e-5);
        return figures;
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void whereEverythingCanBeStoppedItCostsWhatThePlainSolveDoes(long seed) {
        Instance instance = Draws.ranked(Draws.small(seed), seed);
        Solution plain = Placer.solve(instance);
        Solution best = Placer.solve(instance, BEST_EFFORT);
        assertThat(best.status()).isEqualTo(Status.OPTIMAL);
        assertThat(best.leak() == 0).isEqualTo(plain.hasPlan());
        if (plain.hasPlan()) {
            assertThat(best.cost()).isCloseTo(plain.cost(), within(1e-6));
        } else {
            assertThat(best.leak())
                    .isGreaterThanOrEqualTo(plain.conflict().orElseThrow().leak() - 1e-4);
        }
    }

    @Test
    void itSaysWhoLeaksAndWhereMoreComputeWouldHelp() {
        Solution solution = Placer.solve(SHORT, BEST_EFFORT);
        assertThat(solution.leaks())
                .extracting(AttackLeak::attack, AttackLeak::leak)
                .containsExactly(tuple("game", 7.0), tuple("island", 3.0));
        assertThat(solution.priorities())
                .containsExactly(
                        new PriorityLeak(OptionalInt.of(1), 15, 0, 0, true, List.of()),
                        new PriorityLeak(OptionalInt.of(5), 12, 7, 7, true, List.of("site")),
                        new PriorityLeak(OptionalInt.empty(), 3, 3, 3, true, List.of("island")));
        assertThat(Placer.solve(SHORT, BEST_EFFORT.withBudget(7)).priorities().get(0))
                .isEqualTo(new PriorityLeak(OptionalInt.of(1), 15, 5, 5, true, List.of()));
    }

    @Test
    void anAuditSharesBareFiltersOutByPriority() {
        Audit audit = Placer.audit(SHORT, Plan.of(List.of(new Placement("site", "f", 2))), BEST_EFFORT);
        assertThat(audit.priorities()).extracting(PriorityLeak::leak).containsExactly(0.0, 7.0, 3.0);
    }

    @Test
    void withNoTimeItStillHasAPlanAndStopsNothingThatRuns() {
        Instance running = SHORT.withInstalled(Plan.of(List.of(new Placement("site", "f", 2))));
        var cancelled = new Cancellation();
        cancelled.cancel();
        Solution stopped = Placer.solve(running, BEST_EFFORT.withCancellation(cancelled));
        assertThat(stopped.status()).isEqualTo(Status.FEASIBLE);
        assertThat(stopped.priorities()).noneMatch(PriorityLeak::proven);
        assertThat(stopped.unneeded()).isEmpty();
    }

    @Test
    void theHeadlineOfAConflictCountsTheOtherAttacksToo() {
        Conflict conflict = Placer.solve(SHORT).conflict().orElseThrow();
        assertThat(conflict.shortfall()).isEqualTo(3);
        assertThat(conflict.leak()).isCloseTo(10, within(1e-6));
    }

    @Test
    void otherModelsAndMethodsAreRefusedByName() {
        assertThatThrownBy(() -> Placer.solve(SHORT, BEST_EFFORT.withPenalty(1)))
                .hasMessageContaining("Leave the penalty out");
        assertThatThrownBy(() -> Placer.solve(SHORT, BEST_EFFORT.withModel(Model.ARC_PATH)))
                .hasMessageContaining("Leave the model out");
        assertThatThrownBy(() -> Placer.solve(SHORT, BEST_EFFORT.withMethod(Method.EXP)))
                .hasMessageContaining("only auto");
    }
}
