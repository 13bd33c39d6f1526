package io.nfvplacer.verification.simplex;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import io.nfvplacer.spi.Column;
import io.nfvplacer.spi.LinearProgram;
import io.nfvplacer.spi.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Draws a program around a feasible point, with costs that feasible duals add up to. So it has an optimum. */
final class PlantedLp {
    private final LpFamily family;
    private final Random random;
    private final boolean whole;
    private final List<Row> rows = new ArrayList<>();
    private double[] point = {};

    PlantedLp(LpFamily family, Random random) {
        this.family = family;
        this.random = random;
        whole = family == LpFamily.DEGENERATE || family == LpFamily.CONE;
    }

    LinearProgram draw(int rowCount, int columnCount) {
        double unit = family == LpFamily.CONE ? 0 : 1;
        point = DoubleStream.generate(() -> unit * number()).limit(columnCount).toArray();
        double[] costs = new double[columnCount];
        while (rows.size() < rowCount) {
            Row terms = (whole && !rows.isEmpty() && random.nextInt(5) == 0 ? sumOf(2) : sparseTerms()).atLeast(0);
            Column sides = around(terms.activity(point), family == LpFamily.CONE ? 0 : 0.05);
            rows.add(Programs.terms(terms).between(sides.lower(), sides.upper()));
            for (int term = 0; term < terms.size(); term++) {
                costs[terms.column(term)] += sides.cost() * terms.coefficient(term);
            }
        }
        List<Column> columns = new ArrayList<>();
        for (int j = 0; j < columnCount; j++) {
            Column bounds = around(point[j], family == LpFamily.FREE ? 0.7 : 0.05);
            double cost = family == LpFamily.UNBOUNDED ? number() : costs[j] + bounds.cost();
            columns.add(new Column(bounds.lower(), bounds.upper(), cost, false));
        }
        if (family == LpFamily.INFEASIBLE) {
            contradict();
        }
        return Programs.of(columns, rows);
    }

    // Multiples of 1/1024 add and multiply exactly, so no rounding makes a planted program infeasible or unbounded.
    private double number() {
        return whole ? random.nextInt(-3, 4) : random.nextInt(-4096, 4097) / 1024.0;
    }

    private Row.Builder sparseTerms() {
        Row.Builder terms = Row.builder();
        random.ints(2 + random.nextInt(10), 0, point.length).distinct().forEach(j -> terms.add(j, number()));
        return terms;
    }

    private Row.Builder sumOf(int count) {
        return sum(random.ints(count, 0, rows.size()).mapToObj(rows::get).toList());
    }

    private Row.Builder sum(List<Row> parts) {
        double[] dense = new double[point.length];
        for (Row part : parts) {
            for (int term = 0; term < part.size(); term++) {
                dense[part.column(term)] += part.coefficient(term);
            }
        }
        Row.Builder terms = Row.builder();
        IntStream.range(0, dense.length).forEach(j -> terms.add(j, dense[j]));
        return terms;
    }

    /** Bounds that hold a value. The cost is a dual value whose sign suits them. */
    private Column around(double value, double freeShare) {
        if (random.nextDouble() < freeShare) {
            return new Column(NEGATIVE_INFINITY, POSITIVE_INFINITY, 0, false);
        }
        double dual = whole && random.nextBoolean() ? 0 : number();
        return switch (random.nextInt(family == LpFamily.CONE ? 4 : 6)) {
            case 0, 1 -> new Column(value - room(), POSITIVE_INFINITY, Math.abs(dual), false);
            case 2, 3 -> new Column(NEGATIVE_INFINITY, value + room(), -Math.abs(dual), false);
            case 4 -> new Column(value - room(), value + room(), dual, false);
            default -> new Column(value, value, dual, false);
        };
    }

    private double room() {
        return family == LpFamily.CONE || (whole && random.nextInt(5) > 0) ? 0 : Math.abs(number());
    }

    private void contradict() {
        Row last = sparseTerms().atLeast(0);
        rows.add(Programs.terms(last).atLeast(last.activity(point)));
        List<Row> parts = IntStream.range(0, rows.size())
                .filter(i -> i == rows.size() - 1 || random.nextInt(3) == 0)
                .mapToObj(rows::get)
                .filter(row -> Double.isFinite(row.lower()))
                .toList();
        double least = parts.stream().mapToDouble(Row::lower).sum();
        rows.add(random.nextInt(rows.size()), sum(parts).atMost(least - Math.pow(10, -random.nextInt(5))));
    }
}
