package io.nfvplacer.operations;

import io.nfvplacer.InvalidInputException;
import io.nfvplacer.operations.rules.Marking;
import io.nfvplacer.operations.rules.Ruleset;

/**
 * Writes a node's {@link Rules} as an nftables script for a Linux router. All nodes need the same settings. Immutable:
 * each {@code with} method returns a copy, or throws {@link InvalidInputException}.
 */
public final class Nftables {
    /** The code point is from the pool that RFC 2474 leaves to local use, and has the precedence of best effort. */
    private static final Nftables DEFAULTS = new Nftables(new Marking(1, 7, 4700));

    private final Marking marking;

    private Nftables(Marking marking) {
        this.marking = marking;
    }

    /** The mark 1, the code point 7 and the interface group 4700. */
    public static Nftables defaults() {
        return DEFAULTS;
    }

    /** Sets the mark that packets for the node's filters get before routing. */
    public Nftables withMark(long mark) {
        check("--mark", mark, 0xffff_ffffL);
        return new Nftables(new Marking(mark, marking.dscp(), marking.insideGroup()));
    }

    /** Sets the DSCP by which later nodes know a filtered packet. Nothing else in the network may use it. */
    public Nftables withDscp(int codePoint) {
        check("--dscp", codePoint, 63);
        return new Nftables(new Marking(marking.mark(), codePoint, marking.insideGroup()));
    }

    /** Sets the group of the interfaces that lead to other nodes and to the filters. On all others, the DSCP is erased. */
    public Nftables withInsideGroup(int group) {
        check("--inside-group", group, Integer.MAX_VALUE);
        return new Nftables(new Marking(marking.mark(), marking.dscp(), group));
    }

    /** 0 is what every packet and interface has already. */
    private static void check(String option, long value, long most) {
        if (value < 1 || value > most) {
            throw new InvalidInputException(option, value + " is not allowed. Give a number from 1 to " + most + ".");
        }
    }

    /**
     * A whole {@code table inet nfvplacer} that replaces the last one in one transaction. A node without a rule needs its
     * table too, which erases a forged DSCP.
     *
     * @param node the node's id
     * @throws InvalidInputException if one of its rules has a kind whose packets are not known
     */
    public String ruleset(Rules rules, String node) {
        return Ruleset.of(node, rules.at(node).policers(), marking);
    }
}
