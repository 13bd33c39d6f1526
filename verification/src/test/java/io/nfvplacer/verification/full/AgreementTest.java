package io.nfvplacer.verification.full;

import static org.assertj.core.api.Assertions.assertThat;

import io.nfvplacer.Instance;
import io.nfvplacer.Method;
import io.nfvplacer.Options;
import io.nfvplacer.Placement;
import io.nfvplacer.Placer;
import io.nfvplacer.Progress;
import io.nfvplacer.Solution;
import io.nfvplacer.Status;
import io.nfvplacer.internal.experiment.Experiment;
import io.nfvplacer.io.FieldFamily;
import io.nfvplacer.io.Generator;
import io.nfvplacer.spi.SolveRequest;
import io.nfvplacer.spi.SolveResult;
import io.nfvplacer.spi.SolverBackend;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;

@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class AgreementTest {
    private static final Options EXP =
            Options.defaults().withMethod(Method.EXP).withBackend("ortools").withConflictAnalysis(false);

    @Property(tries = 120, seed = "1")
    void everyMethodOnEveryBackendAgreesWithBruteForce(@ForAll long seed) {
        Instance instance = Draws.tiny(seed);
        double optimum = BruteForce.optimum(instance);
        Statistics.collect(Double.isFinite(optimum));
        Statistics.coverage(feasible -> {
            feasible.check(true).percentage(share -> share > 30);
            feasible.check(false).percentage(share -> share > 10);
        });
        for (String backend : Draws.BACKENDS) {
            for (Method method : Method.values()) {
                Options options = Options.defaults()
                        .withBackend(backend)
                        .withMethod(method)
                        .withConflictAnalysis(false);
                Plans.assertProves(instance, Placer.solve(instance, options), optimum);
            }
        }
    }

    @Property(tries = 150, seed = "2")
    void autoAgreesWithExpWhereItNeedsCutsAndBranches(@ForAll long seed) {
        Instance instance = Draws.small(seed);
        Solution known = Placer.solve(instance, EXP);
        double optimum = known.cost();
        assertKeeps(instance, known, List.of());
        for (String backend : Draws.BACKENDS) {
            Plans.assertProves(
                    instance, Placer.solve(instance, Options.defaults().withBackend(backend)), optimum);
        }
        Solution parallel = Placer.solve(instance, Options.defaults().withThreads(2));
        Plans.assertProves(instance, parallel, optimum);
        Statistics.collect(
                parallel.statistics().searchNodes() > 1 && parallel.statistics().cuts() > 0);
        Statistics.coverage(branched -> branched.check(true).count(count -> count >= 5));
    }

    @Property(tries = 60, seed = "3")
    void autoIsExactWithoutAnyOneOfItsTechniques(@ForAll long seed) {
        Instance instance = Draws.small(seed);
        Solution optimum = Placer.solve(instance, EXP);
        for (String technique : Experiment.techniques()) {
            assertKeeps(instance, optimum, List.of(technique));
        }
    }

    // With no heuristic the optimum is found late, so the search passes through the subproblems that hold it.
    @Property(tries = 28, seed = "8")
    void autoAgreesWithCompactOnOperatorsInstances(@ForAll long seed, @ForAll FieldFamily family) {
        Instance instance = Generator.backbone(16)
                .withFieldRecipe(family)
                .withAttacks(7)
                .withSeed(seed)
                .generate()
                .instance();
        Solution optimum = Placer.solve(instance, EXP.withMethod(Method.COMPACT));
        assertKeeps(instance, optimum, List.of());
        assertKeeps(instance, optimum, List.of("RUIN_AND_RECREATE", "DIVING"));
    }

    /** Solves with a known optimum as the debug solution. */
    private static void assertKeeps(Instance instance, Solution optimum, List<String> without) {
        var debugSolution = Optional.of(optimum).filter(Solution::hasPlan).map(Solution::plan);
        Plans.assertProves(
                instance, Experiment.solve(instance, Options.defaults(), without, debugSolution), optimum.cost());
    }

    @Property(tries = 60, seed = "4")
    void aGapGivesATrueBoundAndIsNeverCalledOptimal(@ForAll long seed) {
        Instance instance = Draws.small(seed);
        Solution exact = Placer.solve(instance);
        List<Progress> heard = new ArrayList<>();
        Solution early = Placer.solve(instance, Options.defaults().withGap(0.2).withListener(heard::add));
        assertThat(early.hasPlan()).isEqualTo(exact.hasPlan());
        if (early.hasPlan()) {
            Plans.assertHolds(instance, early);
            assertThat(exact.cost()).isBetween(early.bound(), early.cost());
            assertThat(early.gap()).isLessThanOrEqualTo(0.2 + 1e-9);
            assertThat(early.status() == Status.OPTIMAL).isEqualTo(early.bound() == early.cost());
            assertThat(heard).isSortedAccordingTo(Comparator.comparingDouble(Progress::bound));
            assertThat(heard.get(heard.size() - 1).objective()).isEqualTo(early.cost());
        }
    }

    @Property(tries = 40, seed = "5")
    void oneThreadAlwaysGivesTheSamePlan(@ForAll long seed) {
        assertThat(Placer.solve(Draws.small(seed)).plan())
                .isEqualTo(Placer.solve(Draws.small(seed)).plan());
    }

    @Property(tries = 40, seed = "6")
    void aBackendNeedsNoMoreThanOneMethod(@ForAll long seed) {
        SolverBackend scip = new io.nfvplacer.backend.scip.ScipBackend();
        scip.load();
        var plain = new SolverBackend() {
            @Override
            public String name() {
                return "plain";
            }

            @Override
            public SolveResult solve(SolveRequest request) {
                return scip.solve(request);
            }
        };
        Instance instance = Draws.tiny(seed);
        Plans.assertProves(
                instance,
                Placer.solve(instance, Options.defaults().withMethod(Method.LCG).withBackend(plain)),
                Placer.solve(instance).cost());
    }

    @Property(tries = 60, seed = "7")
    void aPlanThatRunsNeedsNothingMore(@ForAll long seed) {
        Instance instance = Draws.small(seed);
        Solution first = Placer.solve(instance);
        if (first.hasPlan()) {
            Instance running = instance.withInstalled(first.plan());
            Solution second = Placer.solve(running);
            Plans.assertProves(running, second, 0);
            Instance calm = instance.toBuilder().attacks(List.of()).build().withInstalled(second.plan());
            Solution third = Placer.solve(calm);
            assertThat(total(third.unneeded()))
                    .isEqualTo(total(first.plan().installed())
                            - total(first.unneeded())
                            + total(first.placement())
                            - total(second.unneeded())
                            + total(second.placement()));
        }
    }

    private static long total(List<Placement> entries) {
        return entries.stream().mapToLong(Placement::count).sum();
    }
}
