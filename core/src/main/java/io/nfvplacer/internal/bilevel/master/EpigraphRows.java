package io.nfvplacer.internal.bilevel.master;

import io.nfvplacer.internal.bilevel.strategy.AttackerStrategy;
import io.nfvplacer.internal.bilevel.strategy.FixedShareNetwork;
import io.nfvplacer.internal.bilevel.strategy.FreeShareNetwork;
import io.nfvplacer.internal.solve.SolveContext;
import io.nfvplacer.spi.Column;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The epigraph form of the worst leak: the column η, and a row η ≥ leak for each strategy. */
final class EpigraphRows {
    // A free-share network costs many binaries, so it is written only once this many strategies have the same one.
    private static final int RECURRING = 3;

    private final MasterBuilder master;
    private final Function<AttackerStrategy, MinCutRows.Form> form;
    private final Map<FixedShareNetwork, LinearExpression> written = new HashMap<>();

    EpigraphRows(MasterBuilder master, Function<AttackerStrategy, MinCutRows.Form> form) {
        this.master = master;
        this.form = form;
    }

    /** Adds η as this column, and returns it. If the call must stop, strategies are left out. */
    LinearExpression add(Column column, List<AttackerStrategy> strategies, SolveContext context) {
        List<LinearExpression> leaks = new ArrayList<>();
        Map<FreeShareNetwork, AttackerStrategy> recurring = recurringNetworks(strategies);
        recurring.forEach((freeShares, latest) ->
                leaks.add(KktRows.leak(master, freeShares, form.apply(latest) == MinCutRows.Form.SETTLED, context)));
        for (AttackerStrategy strategy : strategies) {
            if (!context.shouldStop()
                    && strategy.freeShares().filter(recurring::containsKey).isEmpty()) {
                leaks.add(leak(strategy));
            }
        }
        LinearExpression worst = master.add(
                column,
                Math.max(0, leaks.stream().mapToDouble(master::value).max().orElse(0)));
        leaks.forEach(leak -> master.require(worst, leak));
        return worst;
    }

    // If the attacker keeps using the same arcs with other shares, fixed shares would take endless rounds. Such a
    // network is written once, with free shares.
    private static Map<FreeShareNetwork, AttackerStrategy> recurringNetworks(List<AttackerStrategy> strategies) {
        Map<FreeShareNetwork, Integer> sightings = new HashMap<>();
        Map<FreeShareNetwork, AttackerStrategy> latest = new LinkedHashMap<>();
        for (AttackerStrategy strategy : strategies) {
            strategy.freeShares()
                    .filter(freeShares -> sightings.merge(freeShares, 1, Integer::sum) >= RECURRING)
                    .ifPresent(freeShares -> latest.put(freeShares, strategy));
        }
        return latest;
    }

    private LinearExpression leak(AttackerStrategy strategy) {
        if (strategy.networks().size() == 1) {
            return MinCutRows.leak(master, strategy.networks().get(0), form.apply(strategy));
        }
        var sum = new LinearExpression();
        for (FixedShareNetwork network : strategy.networks()) {
            sum.add(
                    written.computeIfAbsent(
                            network, key -> positive(MinCutRows.leak(master, key, form.apply(strategy)))),
                    1);
        }
        return sum;
    }

    private LinearExpression positive(LinearExpression signed) {
        LinearExpression part =
                master.add(Column.continuous(master.totalVolume(), 0), Math.max(0, master.value(signed)));
        master.require(part, signed);
        return part;
    }
}
