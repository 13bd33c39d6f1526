package io.nfvplacer.benchmarks.bilevel;

import io.nfvplacer.Attack;
import io.nfvplacer.Formulation;
import io.nfvplacer.Instance;
import io.nfvplacer.Method;
import io.nfvplacer.Options;
import io.nfvplacer.Placer;
import io.nfvplacer.spi.Column;
import io.nfvplacer.spi.LinearProgram;
import io.nfvplacer.spi.Row;
import java.util.Map;
import java.util.stream.Collectors;

/** The plain MILP of the least leak where no limit binds: {@code compact}, with a slack on each victim's potential. */
final class CompactLeakProgram {
    private CompactLeakProgram() {}

    /** Minimises cost + penalty × leak if the options have a penalty, and otherwise the leak, within their budget. */
    static LinearProgram of(Instance instance, Options options) {
        Formulation compact = Placer.formulate(instance, Method.COMPACT);
        Map<String, Double> volumes = instance.attacks().stream().collect(Collectors.toMap(Attack::id, Attack::volume));
        LinearProgram.Builder program = LinearProgram.builder();
        Row.Builder cost = Row.builder();
        for (Column column : compact.program().columns()) {
            double price = options.penalty().isPresent() ? column.cost() : 0;
            int j = program.addColumn(new Column(0, column.upper(), price, column.integer()));
            if (column.cost() > 0) {
                cost.add(j, column.cost());
            }
        }
        compact.program().rows().forEach(program::addRow);
        options.budget().ifPresent(budget -> program.addRow(cost.atMost(budget)));
        for (int j = 0; j < compact.variables().size(); j++) {
            // Only d_t ≥ ψ is a positive lower bound.
            double volume = compact.program().columns().get(j).lower();
            if (volume > 0) {
                double unit = volumes.getOrDefault(compact.variables().get(j).subject(), 0.0) / volume;
                int slack = program.addColumn(
                        Column.continuous(volume, unit * options.penalty().orElse(1)));
                program.addRow(Row.builder().add(j, 1).add(slack, 1).atLeast(volume));
            }
        }
        return program.build();
    }
}
