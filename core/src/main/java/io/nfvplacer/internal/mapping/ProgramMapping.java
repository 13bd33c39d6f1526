package io.nfvplacer.internal.mapping;

import io.nfvplacer.Formulation.Role;
import io.nfvplacer.Formulation.Variable;
import io.nfvplacer.NfvType;
import io.nfvplacer.UnreachableAttack;
import io.nfvplacer.internal.instance.IndexedCase;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.plan.CaseExpansion;
import io.nfvplacer.internal.program.PlacementProgram;
import io.nfvplacer.spi.Column;
import io.nfvplacer.spi.LinearProgram;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A program with its objective in the instance's money, and the meaning of each column in the instance's names. */
public record ProgramMapping(
        LinearProgram program, List<Variable> variables, double trafficUnit, List<UnreachableAttack> unreachable) {
    public static ProgramMapping of(InstanceIndexer indexer, CaseExpansion cases, PlacementProgram source) {
        IndexedInstance indexed = cases.instance();
        LinearProgram scaled = source.builder().build();
        LinearProgram.Builder inMoney = LinearProgram.builder();
        for (Column column : scaled.columns()) {
            inMoney.addColumn(
                    new Column(column.lower(), column.upper(), indexer.money(column.cost()), column.integer()));
        }
        scaled.rows().forEach(inMoney::addRow);

        List<Variable> all = new ArrayList<>();
        for (int v : source.sites()) {
            for (NfvType type : indexer.instance().nfvTypes()) {
                all.add(new Variable(Role.COUNT, type.id(), indexer.nodeId(v)));
            }
        }
        for (int k : indexed.activeAttacks()) {
            for (int v : source.nodes(k)) {
                all.add(variable(indexer, cases, Role.FILTERING, k, v));
            }
        }
        // Any further columns are potentials, attack by attack.
        for (int i = 0; all.size() < scaled.columns().size(); i++) {
            int k = indexed.activeAttacks()[i / indexed.nodeCount()];
            all.add(variable(indexer, cases, Role.POTENTIAL, k, i % indexed.nodeCount()));
        }
        return new ProgramMapping(
                inMoney.build(), List.copyOf(all), indexer.units().traffic(), UnreachableAttacks.of(indexer));
    }

    private static Variable variable(InstanceIndexer indexer, CaseExpansion cases, Role role, int copy, int v) {
        IndexedCase its = cases.caseOf(copy);
        return new Variable(
                role,
                indexer.attackId(cases.original(copy)),
                indexer.nodeId(v),
                its.isIntact() ? Optional.empty() : Optional.of(indexer.nodeId(its.failed())));
    }
}
