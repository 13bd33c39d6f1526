package io.nfvplacer.internal.bilevel.master;

import io.nfvplacer.internal.bilevel.scenario.Toll;
import io.nfvplacer.internal.instance.NfvCatalogue;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.program.PlacementProgram;
import io.nfvplacer.spi.Column;
import io.nfvplacer.spi.LinearProgram;
import io.nfvplacer.spi.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A master while it is written. Each column comes with its value at one reference plan, so that the finished program
 * has a start solution. Not thread-safe.
 */
final class Draft {
    private final PlacementProgram placement;
    private final List<Column> columns;
    private final List<Row> rows;
    private final List<Double> start = new ArrayList<>();
    private final Map<Toll.Capped, Sum> capped = new HashMap<>();

    Draft(PlacementProgram placement, IndexedPlan reference) {
        this.placement = placement;
        LinearProgram base = placement.builder().build();
        columns = new ArrayList<>(base.columns());
        rows = new ArrayList<>(base.rows());
        Arrays.stream(placement.values(reference)).forEach(start::add);
    }

    /** The columns so far, which may be replaced. */
    List<Column> columns() {
        return columns;
    }

    Sum add(Column column, double value) {
        columns.add(column);
        start.add(value);
        return Sum.column(columns.size() - 1);
    }

    /** Adds the row larger ≥ smaller. */
    void require(Sum larger, Sum smaller) {
        Sum difference = larger.minus(smaller);
        if (!difference.isConstant()) {
            rows.add(difference.notNegative());
        }
    }

    /** A sum at the reference plan. */
    double value(Sum sum) {
        return sum.value(start::get);
    }

    /** ϕ^k_v at the reference plan. */
    double value(Toll.Filter filter) {
        return value(filtering(filter));
    }

    /** ϕ^k_v. */
    Sum filtering(Toll.Filter filter) {
        int column = placement.filterColumn(filter.attack(), filter.node());
        return column < 0 ? new Sum() : new Sum().add(column, placement.unit(filter.attack()));
    }

    /** A sum that is at most the toll, and can reach it. */
    Sum toll(Toll toll) {
        var sum = new Sum();
        toll.filters().forEach(filter -> sum.add(filtering(filter), 1));
        toll.capped().forEach(part -> sum.add(capped(part), 1));
        return sum;
    }

    /** The same for a capped toll. Do not change the sum. */
    Sum capped(Toll.Capped part) {
        Sum known = capped.get(part);
        if (known == null) {
            known = toll(part.toll());
            if (most(part.toll()) > part.most()) {
                Sum whole = known;
                known = add(Column.continuous(part.most(), 0), Math.min(part.most(), value(whole)));
                require(whole, known);
            }
            capped.put(part, known);
        }
        return known;
    }

    /** An upper bound on a toll under any plan. */
    double most(Toll toll) {
        NfvCatalogue catalogue = placement.instance().catalogue();
        Map<Integer, Double> room = new HashMap<>();
        return toll.amount(filter -> {
            double left = room.computeIfAbsent(filter.node(), catalogue::mostFiltering);
            double taken = Math.min(
                    left, filtering(filter).value(column -> columns.get(column).upper()));
            // Only filters outside every cap surely count in full, so only those may use up a node's room.
            if (toll.filters().contains(filter)) {
                room.put(filter.node(), left - taken);
            }
            return taken;
        });
    }

    LinearProgram program() {
        LinearProgram.Builder builder = LinearProgram.builder();
        columns.forEach(builder::addColumn);
        rows.forEach(builder::addRow);
        return builder.build();
    }

    double[] start() {
        return start.stream().mapToDouble(value -> value).toArray();
    }
}
