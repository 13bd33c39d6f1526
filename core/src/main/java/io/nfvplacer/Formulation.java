package io.nfvplacer;

import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.program.PlacementProgram;
import io.nfvplacer.spi.Column;
import io.nfvplacer.spi.LinearProgram;
import java.util.ArrayList;
import java.util.List;

/** Model 1 as a mixed-integer program for any solver. Its objective is in the instance's money. Immutable. */
public final class Formulation {
    private final LinearProgram program;
    private final List<Variable> variables;
    private final double trafficUnit;

    /** What a column stands for. */
    public enum Role {
        /** x: the NFVs of a type to start at a node. */
        COUNT,
        /** ϕ: the capacity that a node dedicates to an attack. */
        FILTERING,
        /** d: the least that is filtered of an attack up to and at a node. */
        POTENTIAL
    }

    /**
     * The meaning of a column.
     *
     * @param role what it stands for
     * @param subject the id of the type for a count, and otherwise of the attack
     * @param node the id of the node
     */
    public record Variable(Role role, String subject, String node) {}

    Formulation(InstanceIndexer indexer, PlacementProgram source) {
        IndexedInstance indexed = indexer.indexed();
        LinearProgram scaled = source.builder().build();
        LinearProgram.Builder inMoney = LinearProgram.builder();
        for (Column column : scaled.columns()) {
            inMoney.addColumn(
                    new Column(column.lower(), column.upper(), indexer.money(column.cost()), column.integer()));
        }
        scaled.rows().forEach(inMoney::addRow);
        program = inMoney.build();
        trafficUnit = indexer.units().traffic();

        List<Variable> all = new ArrayList<>();
        for (int v : source.sites()) {
            for (NfvType type : indexer.instance().nfvTypes()) {
                all.add(new Variable(Role.COUNT, type.id(), indexer.nodeId(v)));
            }
        }
        for (int k : indexed.activeAttacks()) {
            for (int v : source.nodes(k)) {
                all.add(new Variable(Role.FILTERING, indexer.attackId(k), indexer.nodeId(v)));
            }
        }
        // Any further columns are potentials, threat by threat.
        for (int i = 0; all.size() < program.columns().size(); i++) {
            int k = indexed.activeAttacks()[i / indexed.nodeCount()];
            all.add(new Variable(Role.POTENTIAL, indexer.attackId(k), indexer.nodeId(i % indexed.nodeCount())));
        }
        variables = List.copyOf(all);
    }

    /** The columns and rows. */
    public LinearProgram program() {
        return program;
    }

    /** The meaning of each column, in their order. */
    public List<Variable> variables() {
        return variables;
    }

    /**
     * The traffic that 1 in a filtering or potential column stands for. An attack below a thousandth of this is
     * measured in its own volume instead.
     */
    public double trafficUnit() {
        return trafficUnit;
    }
}
