package io.nfvplacer.internal.bilevel.attacker;

import io.nfvplacer.internal.bilevel.strategy.AttackerRouting;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.PathConstraints;
import io.nfvplacer.internal.solve.MipSolve;
import io.nfvplacer.internal.solve.SolveContext;
import io.nfvplacer.spi.Column;
import io.nfvplacer.spi.LinearProgram;
import io.nfvplacer.spi.Monitor;
import io.nfvplacer.spi.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The node-arc attacker, (6) and (7), on the contracted paths. A node with ϕ^k_v > 0 has a binary z for "something
 * gets through": out = in − ϕ z and out ≤ M z. The other nodes pass on what enters them.
 */
final class NodeArcProgram {
    private final IndexedInstance instance;
    private final List<LeakingAttack> leakingAttacks;
    private final List<ContractedPath> contracted;
    private final double unit;
    private final LinearProgram.Builder builder = LinearProgram.builder();
    private final SharedCapacityRows limits = new SharedCapacityRows();
    private final List<int[]> flowColumns = new ArrayList<>();
    private final List<Integer> sentColumns = new ArrayList<>();
    private final LinearProgram program;

    /** The rows of one attack at one junction. */
    private static final class Junction {
        final Row.Builder balance = Row.builder();
        final Map<Integer, Double> exits = new TreeMap<>();
    }

    /** Builds the program. If the monitor says to stop, it is incomplete and must not be solved. */
    NodeArcProgram(IndexedInstance instance, List<LeakingAttack> leakingAttacks, double upperBound, Monitor monitor) {
        this.instance = instance;
        this.leakingAttacks = leakingAttacks;
        var fixed = new BitSet();
        double[] useful = new double[leakingAttacks.size()];
        for (int i = 0; i < useful.length; i++) {
            LeakingAttack leaking = leakingAttacks.get(i);
            fixed.set(leaking.attack().source());
            fixed.set(leaking.attack().target());
            IntStream.range(0, instance.nodeCount())
                    .filter(v -> leaking.filtering()[v] > 0)
                    .forEach(fixed::set);
            useful[i] = Math.min(
                    leaking.attack().volume(),
                    upperBound + Arrays.stream(leaking.filtering()).sum());
        }
        unit = Arrays.stream(useful).max().orElse(1) / AttackerMip.SPAN;
        contracted = ContractedPath.of(instance, fixed);
        for (int i = 0; i < useful.length && !monitor.shouldStop(); i++) {
            add(leakingAttacks.get(i), useful[i]);
        }
        limits.addRowsTo(builder, unit);
        program = builder.build();
    }

    private void add(LeakingAttack leaking, double volume) {
        int source = leaking.attack().source();
        int target = leaking.attack().target();
        var paths = new PathConstraints(instance);
        double[] before = paths.fromSource(leaking.index(), leaking.filtering());
        double[] after = paths.toTarget(leaking.index(), leaking.filtering());
        Map<Integer, Junction> junctions = new TreeMap<>();
        IntFunction<Junction> at = v -> junctions.computeIfAbsent(v, key -> new Junction());

        int sent = builder.addColumn(Column.continuous(volume / unit, 0));
        sentColumns.add(sent);
        at.apply(source).balance.add(sent, 1);
        enter(source, sent, leaking, volume);
        double most = Math.min(volume, leaking.most());
        at.apply(target).exits.put(builder.addColumn(Column.continuous(most / unit, -1)), most);

        int[] columns = new int[contracted.size()];
        Arrays.fill(columns, -1);
        for (int c = 0; c < columns.length; c++) {
            ContractedPath link = contracted.get(c);
            double left = volume - before[link.tail()];
            if (link.tail() != target && link.head() != source && left > after[link.head()]) {
                double upper = Math.min(Math.min(left, link.bandwidth()), instance.forwarding(link.head()));
                columns[c] = builder.addColumn(Column.continuous(upper / unit, 0));
                at.apply(link.tail()).exits.put(columns[c], upper);
                at.apply(link.head()).balance.add(columns[c], 1);
                limits.take(instance.nodeCount() + c, link.bandwidth(), columns[c], leaking.index(), upper);
                enter(link.head(), columns[c], leaking, volume);
                if (link.narrowest() >= 0) {
                    enter(link.narrowest(), columns[c], leaking, volume);
                }
            }
        }
        flowColumns.add(columns);
        junctions.forEach((v, junction) -> close(
                junction,
                leaking.filtering()[v],
                Math.min(volume - before[v], instance.forwarding(v) - leaking.filtering()[v])));
    }

    private void enter(int v, int column, LeakingAttack leaking, double volume) {
        limits.take(v, instance.forwarding(v), column, leaking.index(), volume);
    }

    private void close(Junction junction, double loss, double most) {
        junction.exits.keySet().forEach(column -> junction.balance.add(column, -1));
        if (loss > 0) {
            int passes = builder.addColumn(Column.integer(1, 0));
            junction.balance.add(passes, -loss / unit);
            Row.Builder all = Row.builder();
            junction.exits.forEach((column, upper) -> {
                all.add(column, 1);
                if (upper < most) {
                    builder.addRow(Row.builder()
                            .add(column, 1)
                            .add(passes, -upper / unit)
                            .atMost(0));
                }
            });
            builder.addRow(all.add(passes, -Math.max(0, most) / unit).atMost(0));
        }
        builder.addRow(junction.balance.between(0, 0));
    }

    WorstCase solve(WorstCase known, SolveContext context, boolean light, DoubleConsumer onBound) {
        return new AttackerMip(program, unit, values -> routing(values, context)).solve(known, context, light, onBound);
    }

    private AttackerRouting routing(double[] values, SolveContext context) {
        AttackerRouting found = routingOf(values);
        return shortest(values, context)
                .map(this::routingOf)
                .orElse(AttackerRouting.NONE)
                .orWorse(found);
    }

    // A solver's flows wander, since only the leak counts. With the same filters passed, this takes the fewest hops.
    private Optional<double[]> shortest(double[] values, SolveContext context) {
        double[] hops = new double[values.length];
        for (int[] columns : flowColumns) {
            for (int c = 0; c < columns.length; c++) {
                if (columns[c] >= 0) {
                    hops[columns[c]] = contracted.get(c).arcs().length;
                }
            }
        }
        LinearProgram.Builder tidy = LinearProgram.builder();
        for (int j = 0; j < values.length; j++) {
            Column column = program.columns().get(j);
            double passes = values[j] > 0.5 ? 1 : 0;
            tidy.addColumn(
                    column.integer()
                            ? new Column(passes, passes, 0, false)
                            : Column.continuous(column.upper(), hops[j] + column.cost() * 10 * instance.nodeCount()));
        }
        program.rows().forEach(tidy::addRow);
        return new MipSolve(context, tidy.build())
                .settings(request -> request.light(true))
                .solve()
                .values();
    }

    private AttackerRouting routingOf(double[] values) {
        var routing = new FlowRoutingBuilder(instance);
        for (int i = 0; i < leakingAttacks.size(); i++) {
            double[] flow = new double[instance.graph().arcCount()];
            int[] columns = flowColumns.get(i);
            for (int c = 0; c < columns.length; c++) {
                if (columns[c] >= 0 && values[columns[c]] > Tolerance.NOISE) {
                    for (int arc : contracted.get(c).arcs()) {
                        flow[arc] = values[columns[c]] * unit;
                    }
                }
            }
            routing.add(leakingAttacks.get(i), Math.max(0, values[sentColumns.get(i)]) * unit, flow);
        }
        return routing.routing();
    }
}
