package io.nfvplacer.operations;

import io.nfvplacer.InvalidInputException;
import io.nfvplacer.io.Input;
import io.nfvplacer.io.text.Text;
import io.nfvplacer.operations.rules.Policer;
import io.nfvplacer.operations.rules.RulesJson;
import java.util.List;

/** The policers that enforce a plan; see {@link RuleWriter} and {@link Nftables}. Immutable. */
public final class Rules {
    private final List<Policer> policers;
    private final List<String> warnings;

    Rules(List<Policer> policers, List<String> warnings) {
        this.policers = policers;
        this.warnings = List.copyOf(warnings);
    }

    /**
     * Reads what {@link #toJson()} wrote.
     *
     * @throws InvalidInputException at the first fault, with its line
     */
    public static Rules read(Input json) {
        return new Rules(RulesJson.read(Text.unicode(Inputs.content(json))), List.of());
    }

    /** Every rule: node by node, and at each node the most important first. */
    public List<Rule> all() {
        return policers.stream().map(Rule::new).toList();
    }

    /** Only the rules of one node, which may be none. */
    public Rules at(String node) {
        return new Rules(
                policers.stream().filter(policer -> policer.node().equals(node)).toList(), warnings);
    }

    /** All that may let more through than the plan says. One line each, and safe to print. */
    public List<String> warnings() {
        return warnings;
    }

    /** The rules as one JSON document. */
    public String toJson() {
        return RulesJson.write(policers);
    }

    List<Policer> policers() {
        return policers;
    }
}
