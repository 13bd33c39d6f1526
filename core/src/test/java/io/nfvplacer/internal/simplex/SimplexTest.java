package io.nfvplacer.internal.simplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.nfvplacer.internal.simplex.Simplex.Termination;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;

class SimplexTest {
    private static final double TOLERANCE = 1e-6;

    private final Simplex lp = new Simplex(() -> false);
    private final Map<Integer, double[]> bounds = new HashMap<>();
    private final Map<Integer, Double> costs = new LinkedHashMap<>();
    private final Map<Integer, Map<Integer, Double>> rows = new LinkedHashMap<>();

    @Property(tries = 150, seed = "1", shrinking = ShrinkingMode.OFF)
    void everyAnswerAfterEveryChangeHasItsCertificate(@ForAll long seed) {
        new SimplexTest().changeAndSolve(new Random(seed));
        Statistics.coverage(ends -> {
            ends.check(Termination.OPTIMAL).percentage(share -> share > 20);
            ends.check(Termination.INFEASIBLE).percentage(share -> share > 5);
        });
    }

    @Example
    void crossedBoundsAreInfeasibleUntilTheyAreMended() {
        int j = lp.addColumn(1, 0, 5, new SparseVector());
        lp.setBounds(j, 3, 2);
        assertThat(lp.solve()).isEqualTo(Termination.INFEASIBLE);
        lp.setBounds(j, 3, 4);
        assertThat(lp.solve()).isEqualTo(Termination.OPTIMAL);
        assertThat(lp.objective()).isEqualTo(3);
    }

    private void changeAndSolve(Random random) {
        for (int step = 0; step < 40; step++) {
            addColumn(random);
            addColumn(random);
            addRow(random);
            List<Integer> columns = new ArrayList<>(costs.keySet());
            int lower = random.nextInt(2);
            setBounds(columns.get(random.nextInt(columns.size())), lower, lower + random.nextInt(4));
            Termination end = lp.solve();
            Statistics.collect(end);
            if (end == Termination.INFEASIBLE) {
                assertThat(lagrangianBound(0)).isPositive();
                List.copyOf(rows.keySet()).stream()
                        .filter(row -> lp.reducedCost(row) != 0)
                        .toList()
                        .forEach(row -> setBounds(row, -1000, 1000));
            } else {
                assertThat(end).isEqualTo(Termination.OPTIMAL);
                assertOptimal();
                removeSome(random);
            }
        }
    }

    private void addColumn(Random random) {
        var entries = new SparseVector();
        Map<Integer, Double> byRow = draw(rows.keySet(), random, entries);
        double cost = random.nextInt(7) - 2;
        int column = lp.addColumn(cost, 0, 5, entries);
        byRow.forEach((row, value) -> rows.get(row).put(column, value));
        costs.put(column, cost);
        bounds.put(column, new double[] {0, 5});
    }

    private void addRow(Random random) {
        var terms = new SparseVector();
        Map<Integer, Double> byColumn = draw(costs.keySet(), random, terms);
        double lower = random.nextInt(8) - 3;
        double upper = random.nextInt(4) == 0 ? lower : 1000;
        int row = lp.addRow(terms, lower, upper);
        rows.put(row, byColumn);
        bounds.put(row, new double[] {lower, upper});
    }

    // Small whole coefficients make many bases degenerate.
    private static Map<Integer, Double> draw(Iterable<Integer> among, Random random, SparseVector into) {
        Map<Integer, Double> drawn = new HashMap<>();
        for (int number : among) {
            double value = random.nextInt(5) == 0 ? random.nextInt(6) - 2 : 0;
            if (value != 0) {
                drawn.put(number, value);
                into.add(number, value);
            }
        }
        return drawn;
    }

    private void setBounds(int number, double lower, double upper) {
        lp.setBounds(number, lower, upper);
        bounds.put(number, new double[] {lower, upper});
    }

    private void removeSome(Random random) {
        var gone = new BitSet();
        rows.keySet().forEach(row -> gone.set(row, lp.isBasic(row) && random.nextInt(12) == 0));
        costs.keySet().forEach(column -> gone.set(column, !lp.isBasic(column) && random.nextInt(12) == 0));
        lp.remove(gone);
        rows.keySet().removeIf(gone::get);
        costs.keySet().removeIf(gone::get);
        rows.values().forEach(row -> row.keySet().removeIf(gone::get));
    }

    private void assertOptimal() {
        costs.keySet().forEach(column -> assertWithinBounds(column, lp.value(column)));
        rows.forEach((row, terms) -> assertWithinBounds(
                row,
                terms.entrySet().stream()
                        .mapToDouble(term -> term.getValue() * lp.value(term.getKey()))
                        .sum()));
        double objective = costs.keySet().stream()
                .mapToDouble(column -> costs.get(column) * lp.value(column))
                .sum();
        assertThat(lagrangianBound(1)).isCloseTo(objective, within(10 * TOLERANCE));
    }

    private void assertWithinBounds(int number, double value) {
        assertThat(value).isBetween(bounds.get(number)[0] - TOLERANCE, bounds.get(number)[1] + TOLERANCE);
    }

    private double lagrangianBound(double costWeight) {
        Map<Integer, Double> reduced = new HashMap<>();
        costs.forEach((column, cost) -> reduced.put(column, costWeight * cost));
        rows.forEach((row, terms) -> {
            reduced.put(row, lp.reducedCost(row));
            terms.forEach((column, value) -> reduced.merge(column, -lp.reducedCost(row) * value, Double::sum));
        });
        return reduced.entrySet().stream()
                .mapToDouble(entry -> entry.getValue() * bounds.get(entry.getKey())[entry.getValue() > 0 ? 0 : 1])
                .sum();
    }
}
