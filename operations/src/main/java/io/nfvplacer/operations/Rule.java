package io.nfvplacer.operations;

import io.nfvplacer.operations.rules.Policer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * One policer of one node. Of the traffic to its prefixes that no filter has seen yet, it hands up to its rate to the
 * node's filters, and lets the rest travel on. Immutable.
 */
public final class Rule {
    private final Policer policer;

    Rule(Policer policer) {
        this.policer = policer;
    }

    /** The id of the node that polices and filters. */
    public String node() {
        return policer.node();
    }

    /** The target of the attacks that it serves: a node or a group. */
    public String victim() {
        return policer.traffic().victim().node();
    }

    /** Their priority. */
    public OptionalInt priority() {
        return policer.traffic().victim().priority();
    }

    /** The destinations that it matches, IPv4 and IPv6. They do not overlap. */
    public List<String> prefixes() {
        return policer.prefixes();
    }

    /** The one kind that it matches. Rules have kinds only where some NFV type has {@code handles}. */
    public Optional<String> kind() {
        return policer.traffic().kind();
    }

    /** For a rule without a kind, the kinds that it does not match, because the victim has attacks of them. */
    public List<String> exceptKinds() {
        return policer.exceptKinds();
    }

    /** The most that it hands over, in Mbps. */
    public double rate() {
        return policer.rate();
    }

    /** The most packets a second that it hands over, if a {@linkplain RuleWriter#withPacketSize packet size} was set. */
    public OptionalLong packetRate() {
        return policer.packetRate();
    }

    /** The part of the rate that is for each NFV type. Empty where no type has {@code handles}, so any filter will do. */
    public Map<String, Double> types() {
        return policer.types();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rule rule && policer.equals(rule.policer);
    }

    @Override
    public int hashCode() {
        return policer.hashCode();
    }

    @Override
    public String toString() {
        return policer.toString();
    }
}
