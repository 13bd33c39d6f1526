package io.nfvplacer.verification.simplex;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.nfvplacer.internal.mip.SimplexRelaxation;
import io.nfvplacer.internal.simplex.Simplex.Termination;
import io.nfvplacer.spi.Column;
import io.nfvplacer.spi.LinearProgram;
import io.nfvplacer.spi.Monitor;
import io.nfvplacer.spi.Outcome;
import io.nfvplacer.spi.Row;
import java.util.EnumSet;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Core's simplex method gives HiGHS's answer. The property {@code nfvplacer.simplex.effort} multiplies the draws. */
class AgainstHighsTest {
    static final int EFFORT = Integer.getInteger("nfvplacer.simplex.effort", 1);

    /** Runs a check on seeded draws of many sizes, and names the seed of a failure. */
    private static void forEachDraw(LpFamily family, int draws, BiConsumer<LinearProgram, Random> check) {
        for (int seed = 0; seed < draws * EFFORT; seed++) {
            var random = new Random(new SplittableRandom(seed).nextLong());
            try {
                check.accept(family.draw(random, seed % 50 == 49 && draws > 3 ? 300 : seed % 2 == 0 ? 12 : 60), random);
            } catch (AssertionError failure) {
                throw new AssertionError(family + " with seed " + seed, failure);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void fromAColdStart(LpFamily family) {
        Set<Termination> ends = EnumSet.noneOf(Termination.class);
        forEachDraw(
                family,
                family == LpFamily.KNAPSACK ? 4 : 20,
                (program, random) -> ends.add(new CheckedSimplex(program).assertSolves()));
        switch (family) {
            case UNBOUNDED -> assertThat(ends).contains(Termination.UNBOUNDED);
            case INFEASIBLE -> assertThat(ends).containsOnly(Termination.INFEASIBLE);
            default -> assertThat(ends).containsOnly(Termination.OPTIMAL);
        }
    }

    // Their rounding errors are above the tolerance on bounds.
    @ParameterizedTest
    @EnumSource(names = {"GENERAL", "DEGENERATE", "FREE", "INFEASIBLE"})
    void withValuesInTheMillions(LpFamily family) {
        double factor = 1 << 20;
        forEachDraw(
                family,
                10,
                (program, random) -> new CheckedSimplex(Programs.magnified(program, factor))
                        .assertFinds(factor * Reference.optimum(program), POSITIVE_INFINITY));
    }

    // HiGHS gets the program in its first units, so its own trouble with scales plays no part.
    @ParameterizedTest
    @EnumSource
    void withEntriesFourDigitsApartAndNoScaling(LpFamily family) {
        forEachDraw(
                family,
                family == LpFamily.KNAPSACK ? 2 : 6,
                (program, random) -> new CheckedSimplex(Programs.rescaled(program, 1, random))
                        .assertFinds(Reference.optimum(program), POSITIVE_INFINITY));
    }

    @ParameterizedTest
    @EnumSource
    void withEntriesTwentyFourDigitsApartBehindScaling(LpFamily family) {
        forEachDraw(family, family == LpFamily.KNAPSACK ? 2 : 6, (program, random) -> {
            double optimum = Reference.optimum(program);
            LinearProgram rescaled = Programs.rescaled(program, 6, random);
            try (var relaxation = new SimplexRelaxation()) {
                rescaled.columns().forEach(column -> relaxation.addColumn(column, new int[0], new double[0]));
                rescaled.rows().forEach(relaxation::addRow);
                Outcome outcome = relaxation.solve(POSITIVE_INFINITY, Monitor.NONE);
                if (Double.isInfinite(optimum)) {
                    assertThat(outcome).isEqualTo(optimum > 0 ? Outcome.INFEASIBLE : Outcome.STOPPED);
                } else {
                    assertThat(outcome).isEqualTo(Outcome.SOLVED);
                    assertThat(rescaled.objective(relaxation.values()))
                            .isCloseTo(optimum, within(CheckedSimplex.CLOSE * (1 + Math.abs(optimum))));
                }
            }
        });
    }

    @ParameterizedTest
    @EnumSource(names = {"GENERAL", "DEGENERATE", "CONE", "ASSIGNMENT", "FREE"})
    void fromTheLastBasisAfterAnyChange(LpFamily family) {
        Set<Termination> ends = EnumSet.noneOf(Termination.class);
        forEachDraw(family, 3, (program, random) -> {
            var simplex = new CheckedSimplex(program);
            Termination end = simplex.assertSolves();
            for (int round = 0; round < 12; round++) {
                if (end == Termination.INFEASIBLE) {
                    simplex.tightRows().forEach(i -> simplex.setSides(i, -100, 100));
                }
                for (int left = 1 + random.nextInt(4); left > 0; left--) {
                    change(simplex, random);
                }
                double optimum = Reference.optimum(simplex.program());
                end = simplex.assertFinds(optimum, random.nextInt(3) == 0 ? simplex.lp.objective() : POSITIVE_INFINITY);
                ends.add(end);
            }
        });
        assertThat(ends).contains(Termination.OPTIMAL).hasSizeGreaterThan(1);
    }

    private static void change(CheckedSimplex simplex, Random random) {
        int j = random.nextInt(simplex.columns.size());
        int i = random.nextInt(simplex.rows.size());
        Column column = simplex.columns.get(j);
        double near = Math.rint(Math.max(-100, Math.min(100, simplex.values()[j])));
        switch (random.nextInt(11)) {
            case 0 -> simplex.setColumn(j, near + 1, Math.max(near + 1, column.upper()), column.cost());
            case 1 -> simplex.setColumn(j, Math.min(near - 1, column.lower()), near - 1, column.cost());
            case 2 ->
                simplex.setColumn(j, NEGATIVE_INFINITY, random.nextBoolean() ? POSITIVE_INFINITY : near, column.cost());
            case 3 -> simplex.setColumn(j, column.lower(), column.upper(), random.nextInt(-3, 4));
            case 4 -> simplex.setSides(i, random.nextBoolean() ? NEGATIVE_INFINITY : -1, random.nextInt(3));
            case 5 -> addColumn(simplex, random);
            case 6 -> {
                addRow(simplex, random);
                simplex.removeRow(i);
            }
            case 7 -> {
                addColumn(simplex, random);
                simplex.removeColumn(j);
            }
            case 8 -> simplex.scrambleBasis(random);
            default -> addRow(simplex, random);
        }
    }

    private static void addColumn(CheckedSimplex simplex, Random random) {
        Map<Integer, Double> byRow = new TreeMap<>();
        random.ints(3, 0, simplex.rows.size()).forEach(i -> byRow.put(i, random.nextBoolean() ? 1 : -0.75));
        simplex.addColumn(
                Column.continuous(random.nextBoolean() ? POSITIVE_INFINITY : 2, random.nextInt(-1, 4)), byRow);
    }

    // It cuts off the last solution, unless that is far out.
    private static void addRow(CheckedSimplex simplex, Random random) {
        Row.Builder terms = Row.builder();
        random.ints(5, 0, simplex.columns.size()).distinct().forEach(j -> terms.add(j, random.nextInt(1, 4)));
        double activity = terms.atLeast(0).activity(simplex.values());
        simplex.addRow(terms.atLeast(Math.min(100, Math.rint(activity) + 1)));
    }
}
