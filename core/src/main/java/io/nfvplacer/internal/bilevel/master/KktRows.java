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
 * The leak of a {@link FreeShareNetwork} as columns and rows. With several attacks the minimum cut may be fractional,
 * so binaries cannot choose it. Instead the master holds the Karush–Kuhn–Tucker conditions of the attacker's linear
 * program, with a binary for each complementary pair (Fortuny-Amat and McCarl, J. Oper. Res. Soc. 32, 1981).
 *
 * <p>A stage that gets less than its loss has a deficit, which costs the attacker 1 a unit. That keeps its program
 * feasible and gains it nothing, since a unit of loss never costs it more than a unit of leak. So all duals lie between
 * 0 and 1, which gives the big-M constants.
 */
final class KktRows {
    private final FreeShareNetwork freeShares;
    private final BitSet transit = new BitSet();
    private final List<LinearExpression> flows = new ArrayList<>();
    private final List<LinearExpression> deficits = new ArrayList<>();
    private final List<LinearExpression> potentials = new ArrayList<>();
    private final List<LinearExpression> prices = new ArrayList<>();

    private KktRows(FreeShareNetwork freeShares, DoubleFunction<LinearExpression> columnUpTo) {
        this.freeShares = freeShares;
        for (FreeShareNetwork.Arc arc : freeShares.arcs()) {
            flows.add(columnUpTo.apply(arc.most()));
            if (arc.from() != FixedShareNetwork.SOURCE) {
                transit.set(arc.from());
            }
        }
        for (int v = 0; v < freeShares.losses().size(); v++) {
            deficits.add(
                    transit.get(v) ? columnUpTo.apply(freeShares.losses().get(v).most()) : new LinearExpression());
            potentials.add(transit.get(v) ? columnUpTo.apply(1) : LinearExpression.constant(1));
        }
        freeShares.limits().forEach(limit -> prices.add(columnUpTo.apply(1)));
    }

    /**
     * A sum that the defender can bring down to the network's leak, and no further.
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
            LinearExpression leak =
                    LinearExpression.constant(fixed.capacityValue().value(j -> values[j]));
            for (int v = 0; v < losses.size(); v++) {
                leak.add(losses.get(v), -fixed.potentials.get(v).value(j -> values[j]));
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

    // Finds optimal flows and prices for given losses in one linear program, which minimises the duality gap.
    private double[] solve(List<Column> columns, IntToDoubleFunction loss, SolveContext context) {
        LinearProgram.Builder builder = LinearProgram.builder();
        LinearExpression gap = capacityValue().minus(delivered());
        for (int v = transit.nextSetBit(0); v >= 0; v = transit.nextSetBit(v + 1)) {
            gap.add(potentials.get(v), -loss.applyAsDouble(v));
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
            LinearExpression cost = reducedCost(a);
            complementary(master, flows.get(a), freeShares.arcs().get(a).most(), cost, 1 + cost.size());
        }
        for (int r = 0; r < prices.size(); r++) {
            complementary(
                    master,
                    prices.get(r),
                    1,
                    slack(r),
                    freeShares.limits().get(r).capacity());
        }
        LinearExpression leak = delivered();
        // The dual objective, with each product of loss and potential at McCormick's envelope, tightens the LP.
        LinearExpression dual = capacityValue();
        for (int v = 0; v < losses.size(); v++) {
            double most = freeShares.losses().get(v).most();
            if (transit.get(v)) {
                complementary(
                        master,
                        deficits.get(v),
                        most,
                        LinearExpression.constant(1).minus(potentials.get(v)),
                        1);
                LinearExpression product = master.add(
                        Column.continuous(most, 0), master.value(losses.get(v)) * master.value(potentials.get(v)));
                master.require(losses.get(v), product);
                master.require(new LinearExpression().add(potentials.get(v), most), product);
                dual.add(product, -1);
            }
        }
        master.require(leak, dual);
        for (int v = transit.nextClearBit(0); v < losses.size(); v = transit.nextClearBit(v + 1)) {
            leak.add(losses.get(v), -1);
        }
        return leak;
    }

    // At most one of two sums is positive.
    private static void complementary(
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
            conditions.add(reducedCost(a));
        }
        for (int r = 0; r < prices.size(); r++) {
            conditions.add(slack(r));
        }
        for (int v = transit.nextSetBit(0); v >= 0; v = transit.nextSetBit(v + 1)) {
            LinearExpression surplus = deficits.get(v).minus(loss.apply(v));
            for (int a = 0; a < flows.size(); a++) {
                FreeShareNetwork.Arc arc = freeShares.arcs().get(a);
                if (arc.to() == v || arc.from() == v) {
                    surplus.add(flows.get(a), arc.to() == v ? 1 : -1);
                }
            }
            conditions.add(surplus);
            conditions.add(new LinearExpression().minus(surplus));
        }
        return conditions;
    }

    // The prices of an arc's capacities, less its rise in potential.
    private LinearExpression reducedCost(int a) {
        FreeShareNetwork.Arc arc = freeShares.arcs().get(a);
        LinearExpression cost = (arc.from() == FixedShareNetwork.SOURCE
                        ? new LinearExpression()
                        : potentials.get(arc.from()))
                .minus(potentials.get(arc.to()));
        for (int r = 0; r < prices.size(); r++) {
            if (freeShares.limits().get(r).arcs().contains(a)) {
                cost.add(prices.get(r), 1);
            }
        }
        return cost;
    }

    private LinearExpression slack(int r) {
        LinearExpression slack =
                LinearExpression.constant(freeShares.limits().get(r).capacity());
        freeShares.limits().get(r).arcs().forEach(a -> slack.add(flows.get(a), -1));
        return slack;
    }

    // What enters the victims, less the deficits.
    private LinearExpression delivered() {
        var sum = new LinearExpression();
        for (int a = 0; a < flows.size(); a++) {
            if (!transit.get(freeShares.arcs().get(a).to())) {
                sum.add(flows.get(a), 1);
            }
        }
        deficits.forEach(loss -> sum.add(loss, -1));
        return sum;
    }

    // All capacities at their prices.
    private LinearExpression capacityValue() {
        var sum = new LinearExpression();
        for (int r = 0; r < prices.size(); r++) {
            sum.add(prices.get(r), freeShares.limits().get(r).capacity());
        }
        return sum;
    }
}
