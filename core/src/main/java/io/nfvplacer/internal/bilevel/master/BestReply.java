package io.nfvplacer.internal.bilevel.master;

import io.nfvplacer.internal.bilevel.scenario.Cascade;
import io.nfvplacer.internal.bilevel.scenario.Contest;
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
 * <p>The attacker may make up an unpaid toll at the price 1. That keeps its program feasible and gains it nothing,
 * since a unit of toll never costs it more than a unit of leak. So all prices lie between 0 and 1.
 */
final class BestReply {
    private final Contest contest;
    private final BitSet relays = new BitSet();
    private final List<Sum> flows = new ArrayList<>();
    private final List<Sum> unpaid = new ArrayList<>();
    private final List<Sum> worth = new ArrayList<>();
    private final List<Sum> prices = new ArrayList<>();

    private BestReply(Contest contest, DoubleFunction<Sum> columnUpTo) {
        this.contest = contest;
        for (Contest.Way way : contest.ways()) {
            flows.add(columnUpTo.apply(way.most()));
            if (way.from() != Cascade.SOURCE) {
                relays.set(way.from());
            }
        }
        for (int v = 0; v < contest.tolls().size(); v++) {
            unpaid.add(relays.get(v) ? columnUpTo.apply(contest.tolls().get(v).most()) : new Sum());
            worth.add(relays.get(v) ? columnUpTo.apply(1) : Sum.constant(1));
        }
        contest.limits().forEach(limit -> prices.add(columnUpTo.apply(1)));
    }

    /**
     * A sum that the defender can bring down to the contest's leak, and no further.
     *
     * @param settled whether to keep the prices of the reference plan, which overstates the leak of other plans
     */
    static Sum leak(Draft draft, Contest contest, boolean settled, SolveContext context) {
        List<Sum> tolls = contest.tolls().stream().map(draft::capped).toList();
        var reference = new ArrayList<Column>();
        var fixed = new BestReply(contest, upper -> {
            reference.add(Column.continuous(upper, 0));
            return Sum.column(reference.size() - 1);
        });
        double[] values = fixed.solve(reference, v -> draft.value(tolls.get(v)), context);
        if (settled) {
            Sum leak = Sum.constant(fixed.revenue().value(j -> values[j]));
            for (int v = 0; v < tolls.size(); v++) {
                leak.add(tolls.get(v), -fixed.worth.get(v).value(j -> values[j]));
            }
            return leak;
        }
        int first = draft.columns().size();
        return new BestReply(
                        contest,
                        upper -> draft.add(
                                Column.continuous(upper, 0),
                                values[draft.columns().size() - first]))
                .write(draft, tolls);
    }

    // The best flows and prices at given tolls, from one program: the least of the dual objective less the primal.
    private double[] solve(List<Column> columns, IntToDoubleFunction toll, SolveContext context) {
        LinearProgram.Builder builder = LinearProgram.builder();
        Sum gap = revenue().minus(delivered());
        for (int v = relays.nextSetBit(0); v >= 0; v = relays.nextSetBit(v + 1)) {
            gap.add(worth.get(v), -toll.applyAsDouble(v));
        }
        for (int j = 0; j < columns.size(); j++) {
            builder.addColumn(Column.continuous(columns.get(j).upper(), gap.coefficient(j)));
        }
        conditions(v -> Sum.constant(toll.applyAsDouble(v))).forEach(sum -> builder.addRow(sum.notNegative()));
        return new MipSolve(context, builder.build())
                .settings(request -> request.light(true))
                .solve()
                .values()
                .orElseGet(() -> new double[columns.size()]);
    }

    private Sum write(Draft draft, List<Sum> tolls) {
        conditions(tolls::get).forEach(sum -> draft.require(sum, new Sum()));
        for (int a = 0; a < flows.size(); a++) {
            Sum loss = loss(a);
            exclude(draft, flows.get(a), contest.ways().get(a).most(), loss, 1 + loss.size());
        }
        for (int r = 0; r < prices.size(); r++) {
            exclude(draft, prices.get(r), 1, slack(r), contest.limits().get(r).capacity());
        }
        Sum leak = delivered();
        // The dual objective, with each product of toll and worth at its upper envelope, gives the relaxation its bite.
        Sum dual = revenue();
        for (int v = 0; v < tolls.size(); v++) {
            double most = contest.tolls().get(v).most();
            if (relays.get(v)) {
                exclude(draft, unpaid.get(v), most, Sum.constant(1).minus(worth.get(v)), 1);
                Sum product =
                        draft.add(Column.continuous(most, 0), draft.value(tolls.get(v)) * draft.value(worth.get(v)));
                draft.require(tolls.get(v), product);
                draft.require(new Sum().add(worth.get(v), most), product);
                dual.add(product, -1);
            }
        }
        draft.require(leak, dual);
        for (int v = relays.nextClearBit(0); v < tolls.size(); v = relays.nextClearBit(v + 1)) {
            leak.add(tolls.get(v), -1);
        }
        return leak;
    }

    // At most one of two sums is positive.
    private static void exclude(Draft draft, Sum one, double oneAtMost, Sum other, double otherAtMost) {
        Sum first = draft.add(Column.integer(1, 0), draft.value(one) > Tolerance.SOLVER * oneAtMost ? 1 : 0);
        draft.require(new Sum().add(first, oneAtMost), one);
        draft.require(Sum.constant(otherAtMost).add(first, -otherAtMost), other);
    }

    // Sums that are at least 0 if flows and prices are feasible.
    private List<Sum> conditions(IntFunction<Sum> toll) {
        List<Sum> conditions = new ArrayList<>();
        for (int a = 0; a < flows.size(); a++) {
            conditions.add(loss(a));
        }
        for (int r = 0; r < prices.size(); r++) {
            conditions.add(slack(r));
        }
        for (int v = relays.nextSetBit(0); v >= 0; v = relays.nextSetBit(v + 1)) {
            Sum surplus = unpaid.get(v).minus(toll.apply(v));
            for (int a = 0; a < flows.size(); a++) {
                Contest.Way way = contest.ways().get(a);
                if (way.to() == v || way.from() == v) {
                    surplus.add(flows.get(a), way.to() == v ? 1 : -1);
                }
            }
            conditions.add(surplus);
            conditions.add(new Sum().minus(surplus));
        }
        return conditions;
    }

    // What a unit on a way costs, less what it gains in worth.
    private Sum loss(int a) {
        Contest.Way way = contest.ways().get(a);
        Sum loss = (way.from() == Cascade.SOURCE ? new Sum() : worth.get(way.from())).minus(worth.get(way.to()));
        for (int r = 0; r < prices.size(); r++) {
            if (contest.limits().get(r).ways().contains(a)) {
                loss.add(prices.get(r), 1);
            }
        }
        return loss;
    }

    private Sum slack(int r) {
        Sum slack = Sum.constant(contest.limits().get(r).capacity());
        contest.limits().get(r).ways().forEach(a -> slack.add(flows.get(a), -1));
        return slack;
    }

    // What enters the victims, less the tolls that were made up.
    private Sum delivered() {
        var sum = new Sum();
        for (int a = 0; a < flows.size(); a++) {
            if (!relays.get(contest.ways().get(a).to())) {
                sum.add(flows.get(a), 1);
            }
        }
        unpaid.forEach(toll -> sum.add(toll, -1));
        return sum;
    }

    // All capacities at their prices.
    private Sum revenue() {
        var sum = new Sum();
        for (int r = 0; r < prices.size(); r++) {
            sum.add(prices.get(r), contest.limits().get(r).capacity());
        }
        return sum;
    }
}
