package io.nfvplacer.internal.bilevel.master;

import io.nfvplacer.internal.bilevel.strategy.FixedShareNetwork;
import io.nfvplacer.internal.bilevel.strategy.FreeShareNetwork;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.solve.MipSolve;
import io.nfvplacer.internal.solve.SolveContext;
import io.nfvplacer.spi.Column;
import io.nfvplacer.spi.LinearProgram;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/**
 * A contest's leak as columns and rows. With several attacks the least cut may be fractional, so it cannot be chosen by
 * binaries. Instead the master holds the attacker's flows and their prices, and binaries that make them complementary:
 * then the flows are the attacker's best.
 *
 * <p>The attacker may make up an unpaid loss at the price 1. That keeps its program feasible and gains it nothing,
 * since a unit of loss never costs it more than a unit of leak. So all prices lie between 0 and 1.
 */
final class KktRows {
    private final FreeShareNetwork freeShares;
    private final BitSet relays = new BitSet();
    private final List<LinearExpression> flows = new ArrayList<>();
    private final List<LinearExpression> unpaid = new ArrayList<>();
    private final List<LinearExpression> worth = new ArrayList<>();
    private final List<LinearExpression> prices = new ArrayList<>();

    private KktRows(FreeShareNetwork freeShares, DoubleFunction<LinearExpression> columnUpTo) {
        this.freeShares = freeShares;
        for (FreeShareNetwork.Way way : freeShares.ways()) {
            flows.add(columnUpTo.apply(way.most()));
            if (way.from() != FixedShareNetwork.SOURCE) {
                relays.set(way.from());
            }
        }
        for (int v = 0; v < freeShares.losses().size(); v++) {
            unpaid.add(
                    relays.get(v) ? columnUpTo.apply(freeShares.losses().get(v).most()) : new LinearExpression());
            worth.add(relays.get(v) ? columnUpTo.apply(1) : LinearExpression.constant(1));
        }
        freeShares.limits().forEach(limit -> prices.add(columnUpTo.apply(1)));
    }

    /**
     * A sum that the defender can bring down to the contest's leak, and no further.
     *
     * @param settled whether to keep the prices of the reference plan, which overstates the leak of other plans
     */
    static LinearExpression leak(
            MasterBuilder master, FreeShareNetwork freeShares, boolean settled, SolveContext context) {
        List<LinearExpression> losses =
                freeShares.losses().stream().map(master::capped).toList();
        var reference = new ArrayList<Column>();
        var fixed = new KktRows(freeShares, upper -> {
            reference.add(Column.continuous(upper, 0));
            return LinearExpression.column(reference.size() - 1);
        });
        double[] values = fixed.solve(reference, v -> master.value(losses.get(v)), context);
        if (settled) {
            LinearExpression leak = LinearExpression.constant(fixed.revenue().value(j -> values[j]));
            for (int v = 0; v < losses.size(); v++) {
                leak.add(losses.get(v), -fixed.worth.get(v).value(j -> values[j]));
            }
            return leak;
        }
        int first = master.columns().size();
        return new KktRows(
                        freeShares,
                        upper -> master.add(
                                Column.continuous(upper, 0),
                                values[master.columns().size() - first]))
                .write(master, losses);
    }

    // The best flows and prices at given losses, from one program: the least of the dual objective less the primal.
    private double[] solve(List<Column> columns, IntToDoubleFunction loss, SolveContext context) {
        LinearProgram.Builder builder = LinearProgram.builder();
        LinearExpression gap = revenue().minus(delivered());
        for (int v = relays.nextSetBit(0); v >= 0; v = relays.nextSetBit(v + 1)) {
            gap.add(worth.get(v), -loss.applyAsDouble(v));
        }
        for (int j = 0; j < columns.size(); j++) {
            builder.addColumn(Column.continuous(columns.get(j).upper(), gap.coefficient(j)));
        }
        conditions(v -> LinearExpression.constant(loss.applyAsDouble(v)))
                .forEach(sum -> builder.addRow(sum.notNegative()));
        return new MipSolve(context, builder.build())
                .settings(request -> request.light(true))
                .solve()
                .values()
                .orElseGet(() -> new double[columns.size()]);
    }

    private LinearExpression write(MasterBuilder master, List<LinearExpression> losses) {
        conditions(losses::get).forEach(sum -> master.require(sum, new LinearExpression()));
        for (int a = 0; a < flows.size(); a++) {
            LinearExpression loss = loss(a);
            exclude(master, flows.get(a), freeShares.ways().get(a).most(), loss, 1 + loss.size());
        }
        for (int r = 0; r < prices.size(); r++) {
            exclude(
                    master,
                    prices.get(r),
                    1,
                    slack(r),
                    freeShares.limits().get(r).capacity());
        }
        LinearExpression leak = delivered();
        // The dual objective, with each product of loss and worth at its upper envelope, gives the relaxation its bite.
        LinearExpression dual = revenue();
        for (int v = 0; v < losses.size(); v++) {
            double most = freeShares.losses().get(v).most();
            if (relays.get(v)) {
                exclude(
                        master,
                        unpaid.get(v),
                        most,
                        LinearExpression.constant(1).minus(worth.get(v)),
                        1);
                LinearExpression product = master.add(
                        Column.continuous(most, 0), master.value(losses.get(v)) * master.value(worth.get(v)));
                master.require(losses.get(v), product);
                master.require(new LinearExpression().add(worth.get(v), most), product);
                dual.add(product, -1);
            }
        }
        master.require(leak, dual);
        for (int v = relays.nextClearBit(0); v < losses.size(); v = relays.nextClearBit(v + 1)) {
            leak.add(losses.get(v), -1);
        }
        return leak;
    }

    // At most one of two sums is positive.
    private static void exclude(
            MasterBuilder master, LinearExpression one, double oneAtMost, LinearExpression other, double otherAtMost) {
        LinearExpression first =
                master.add(Column.integer(1, 0), master.value(one) > Tolerance.SOLVER * oneAtMost ? 1 : 0);
        master.require(new LinearExpression().add(first, oneAtMost), one);
        master.require(LinearExpression.constant(otherAtMost).add(first, -otherAtMost), other);
    }

    // Sums that are at least 0 if flows and prices are feasible.
    private List<LinearExpression> conditions(IntFunction<LinearExpression> loss) {
        List<LinearExpression> conditions = new ArrayList<>();
        for (int a = 0; a < flows.size(); a++) {
            conditions.add(loss(a));
        }
        for (int r = 0; r < prices.size(); r++) {
            conditions.add(slack(r));
        }
        for (int v = relays.nextSetBit(0); v >= 0; v = relays.nextSetBit(v + 1)) {
            LinearExpression surplus = unpaid.get(v).minus(loss.apply(v));
            for (int a = 0; a < flows.size(); a++) {
                FreeShareNetwork.Way way = freeShares.ways().get(a);
                if (way.to() == v || way.from() == v) {
                    surplus.add(flows.get(a), way.to() == v ? 1 : -1);
                }
            }
            conditions.add(surplus);
            conditions.add(new LinearExpression().minus(surplus));
        }
        return conditions;
    }

    // What a unit on a way costs, less what it gains in worth.
    private LinearExpression loss(int a) {
        FreeShareNetwork.Way way = freeShares.ways().get(a);
        LinearExpression loss = (way.from() == FixedShareNetwork.SOURCE
                        ? new LinearExpression()
                        : worth.get(way.from()))
                .minus(worth.get(way.to()));
        for (int r = 0; r < prices.size(); r++) {
            if (freeShares.limits().get(r).ways().contains(a)) {
                loss.add(prices.get(r), 1);
            }
        }
        return loss;
    }

    private LinearExpression slack(int r) {
        LinearExpression slack =
                LinearExpression.constant(freeShares.limits().get(r).capacity());
        freeShares.limits().get(r).ways().forEach(a -> slack.add(flows.get(a), -1));
        return slack;
    }

    // What enters the victims, less the losses that were made up.
    private LinearExpression delivered() {
        var sum = new LinearExpression();
        for (int a = 0; a < flows.size(); a++) {
            if (!relays.get(freeShares.ways().get(a).to())) {
                sum.add(flows.get(a), 1);
            }
        }
        unpaid.forEach(loss -> sum.add(loss, -1));
        return sum;
    }

    // All capacities at their prices.
    private LinearExpression revenue() {
        var sum = new LinearExpression();
        for (int r = 0; r < prices.size(); r++) {
            sum.add(prices.get(r), freeShares.limits().get(r).capacity());
        }
        return sum;
    }
}
