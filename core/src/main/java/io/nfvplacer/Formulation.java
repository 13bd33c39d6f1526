package io.nfvplacer;

import io.nfvplacer.internal.mapping.ProgramMapping;
import io.nfvplacer.spi.LinearProgram;
import java.util.List;
import java.util.Optional;

/** Model 1 as a mixed-integer program for any solver. Its objective is in the instance's money. Immutable. */
public final class Formulation {
    private final ProgramMapping mapping;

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
     * @param failed the id of the node that has failed in the column's case
     */
    public record Variable(Role role, String subject, String node, Optional<String> failed) {
        /** A column that belongs to no failure. */
        public Variable(Role role, String subject, String node) {
            this(role, subject, node, Optional.empty());
        }
    }

    Formulation(ProgramMapping mapping) {
        this.mapping = mapping;
    }

    /** The columns and rows. */
    public LinearProgram program() {
        return mapping.program();
    }

    /** The meaning of each column, in their order. */
    public List<Variable> variables() {
        return mapping.variables();
    }

    /**
     * The traffic that 1 in a filtering or potential column stands for. An attack below a thousandth of this is
     * measured in its own volume instead.
     */
    public double trafficUnit() {
        return mapping.trafficUnit();
    }

    /** The attacks that cannot reach their victims. The program has no row for them. */
    public List<UnreachableAttack> unreachable() {
        return mapping.unreachable();
    }
}
