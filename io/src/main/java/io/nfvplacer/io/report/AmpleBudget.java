package io.nfvplacer.io.report;

import io.nfvplacer.Attack;
import io.nfvplacer.Instance;
import io.nfvplacer.NfvType;
import io.nfvplacer.Node;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** A budget that limits nothing, so that a solve under it finds the least leak that any money buys. */
final class AmpleBudget {
    private AmpleBudget() {}

    /** The cost of as many NFVs of every type as each node could hold and use, rounded up to one digit. */
    static String of(Instance instance) {
        double volume = instance.attacks().stream().mapToDouble(Attack::volume).sum();
        double budget = 0;
        for (NfvType type : instance.nfvTypes()) {
            for (Node node : instance.nodes()) {
                double price = type.costAt().getOrDefault(node.id(), type.cost());
                budget += price > 0 && type.filteringCapacity() > 0 ? price * most(type, node, volume) : 0;
            }
        }
        BigDecimal rounded = BigDecimal.valueOf(Math.min(budget, 1e308))
                .round(new MathContext(1, RoundingMode.UP))
                .stripTrailingZeros();
        return Math.abs(rounded.scale()) < 10 ? rounded.toPlainString() : rounded.toString();
    }

    private static double most(NfvType type, Node node, double volume) {
        double most = volume / type.filteringCapacity();
        for (var need : type.resources().entrySet()) {
            if (need.getValue() > 0) {
                most = Math.min(most, node.resources().getOrDefault(need.getKey(), 0.0) / need.getValue());
            }
        }
        return Math.ceil(most);
    }
}
