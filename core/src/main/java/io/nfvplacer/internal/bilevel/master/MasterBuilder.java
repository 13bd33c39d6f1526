package io.nfvplacer.internal.bilevel.master;

import io.nfvplacer.internal.bilevel.strategy.FilteringLoss;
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
 * Collects a master's columns and rows. Each column comes with its value at one reference plan, so that the finished
 * program has a start solution. Not thread-safe.
 */
final class MasterBuilder {
    private final PlacementProgram placement;
    private final List<Column> columns;
    private final List<Row> rows;
    private final List<Double> start = new ArrayList<>();
    private final Map<FilteringLoss.Capped, LinearExpression> capped = new HashMap<>();

    MasterBuilder(PlacementProgram placement, IndexedPlan reference) {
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

    LinearExpression add(Column column, double value) {
        columns.add(column);
        start.add(value);
        return LinearExpression.column(columns.size() - 1);
    }

    /** Adds the row larger ≥ smaller. */
    void require(LinearExpression larger, LinearExpression smaller) {
        LinearExpression difference = larger.minus(smaller);
        if (!difference.isConstant()) {
            rows.add(difference.notNegative());
        }
    }

    /** A sum at the reference plan. */
    double value(LinearExpression sum) {
        return sum.value(start::get);
    }

    /** ϕ^k_v at the reference plan. */
    double value(FilteringLoss.Filter filter) {
        return value(filtering(filter));
    }

    /** ϕ^k_v. */
    LinearExpression filtering(FilteringLoss.Filter filter) {
        int column = placement.filterColumn(filter.attack(), filter.node());
        return column < 0
                ? new LinearExpression()
                : new LinearExpression().add(column, placement.unit(filter.attack()));
    }

    /** A sum that is at most the loss, and can reach it. */
    LinearExpression loss(FilteringLoss loss) {
        var sum = new LinearExpression();
        loss.filters().forEach(filter -> sum.add(filtering(filter), 1));
        loss.capped().forEach(part -> sum.add(capped(part), 1));
        return sum;
    }

    /** The same for a capped loss. Do not change the sum. */
    LinearExpression capped(FilteringLoss.Capped part) {
        LinearExpression known = capped.get(part);
        if (known == null) {
            known = loss(part.loss());
            if (most(part.loss()) > part.most()) {
                LinearExpression whole = known;
                known = add(Column.continuous(part.most(), 0), Math.min(part.most(), value(whole)));
                require(whole, known);
            }
            capped.put(part, known);
        }
        return known;
    }

    /** An upper bound on a loss under any plan. */
    double most(FilteringLoss loss) {
        NfvCatalogue catalogue = placement.instance().catalogue();
        Map<Integer, Double> room = new HashMap<>();
        return loss.amount(filter -> {
            double left = room.computeIfAbsent(filter.node(), catalogue::mostFiltering);
            double taken = Math.min(
                    left, filtering(filter).value(column -> columns.get(column).upper()));
            // Only filters outside every cap surely count in full, so only those may use up a node's room.
            if (loss.filters().contains(filter)) {
                room.put(filter.node(), left - taken);
            }
            return taken;
        });
    }

    /** An upper bound on any leak. A safe dual bound needs one on every column. */
    double totalVolume() {
        return placement.instance().totalVolume();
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
