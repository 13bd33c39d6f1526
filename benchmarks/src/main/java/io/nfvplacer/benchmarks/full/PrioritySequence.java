package io.nfvplacer.benchmarks.full;

import io.nfvplacer.Attack;
import io.nfvplacer.Formulation;
import io.nfvplacer.Instance;
import io.nfvplacer.Method;
import io.nfvplacer.Placer;
import io.nfvplacer.backend.ortools.OrToolsBackend;
import io.nfvplacer.spi.Column;
import io.nfvplacer.spi.LinearProgram;
import io.nfvplacer.spi.Outcome;
import io.nfvplacer.spi.Row;
import io.nfvplacer.spi.SolveRequest;
import io.nfvplacer.spi.SolveResult;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A best effort as an analyst would get it: on {@code compact}, one MILP for each priority's leak, and one for the cost. */
final class PrioritySequence {
    /** Each later program may leak this much more, relatively, since the earlier optimum is known only to a tolerance. */
    private static final double SLACK = 1e-6;

    private final LinearProgram compact;

    /** By priority, the terms of its leak: for each attack, its volume less its victim's potential. */
    private final List<Map<Integer, Double>> leaks = new ArrayList<>();

    /**
     * What the sequence reached.
     *
     * @param values each priority's leak, and last the cost; infinite from the first program that had no solution
     */
    record Result(double[] values, boolean proven, double seconds) {}

    /** Takes an instance whose priorities count from 1. */
    PrioritySequence(Instance instance, int priorities) {
        Formulation formulation = Placer.formulate(instance, Method.COMPACT);
        Map<String, Attack> attacks =
                instance.attacks().stream().collect(Collectors.toMap(Attack::id, attack -> attack));
        IntStream.range(0, priorities).forEach(p -> leaks.add(new TreeMap<>()));
        List<Column> columns = formulation.program().columns();
        LinearProgram.Builder program = LinearProgram.builder();
        columns.forEach(column -> program.addColumn(new Column(0, column.upper(), column.cost(), column.integer())));
        formulation.program().rows().forEach(program::addRow);
        for (int j = 0; j < columns.size(); j++) {
            // Only d_t ≥ ψ is a positive lower bound.
            double volume = columns.get(j).lower();
            if (volume > 0) {
                Attack attack = Objects.requireNonNull(
                        attacks.get(formulation.variables().get(j).subject()));
                int slack = program.addColumn(Column.continuous(volume, 0));
                program.addRow(Row.builder().add(j, 1).add(slack, 1).atLeast(volume));
                leaks.get(attack.priority().orElseThrow() - 1).put(slack, attack.volume() / volume);
            }
        }
        compact = program.build();
    }

    /** Solves on an engine of {@code ortools}. Each program gets the time that is left, and the last solution as a start. */
    Result solve(String engine, double limit) {
        long began = System.nanoTime();
        double[] values = new double[leaks.size() + 1];
        Arrays.fill(values, Double.POSITIVE_INFINITY);
        List<Row> settled = new ArrayList<>();
        Optional<double[]> last = Optional.empty();
        boolean proven = true;
        for (int p = 0; p < values.length && proven; p++) {
            double left = Math.max(0, limit - (System.nanoTime() - began) / 1e9);
            SolveRequest.Builder request =
                    SolveRequest.builder(stage(p, settled)).seconds(left).relativeGap(SLACK);
            last.ifPresent(request::start);
            SolveResult result = new OrToolsBackend().withEngine(engine).solve(request.build());
            proven = result.outcome() == Outcome.SOLVED;
            last = result.values().isPresent() ? result.values() : last;
            last.ifPresent(solution ->
                    Arrays.setAll(values, q -> q < leaks.size() ? leak(q, solution) : compact.objective(solution)));
            if (p < leaks.size() && proven) {
                Row.Builder row = Row.builder();
                leaks.get(p).forEach(row::add);
                settled.add(row.atMost(values[p] + SLACK * Math.max(1, values[p])));
            }
        }
        return new Result(values, proven, (System.nanoTime() - began) / 1e9);
    }

    private double leak(int priority, double[] solution) {
        return leaks.get(priority).entrySet().stream()
                .mapToDouble(term -> term.getValue() * solution[term.getKey()])
                .sum();
    }

    private LinearProgram stage(int p, List<Row> settled) {
        LinearProgram.Builder program = LinearProgram.builder();
        for (int j = 0; j < compact.columns().size(); j++) {
            Column column = compact.columns().get(j);
            double cost = p < leaks.size() ? leaks.get(p).getOrDefault(j, 0.0) : column.cost();
            program.addColumn(new Column(column.lower(), column.upper(), cost, column.integer()));
        }
        compact.rows().forEach(program::addRow);
        settled.forEach(program::addRow);
        return program.build();
    }
}
