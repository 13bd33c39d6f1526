package io.nfvplacer;

import io.nfvplacer.internal.call.AuditFindings;
import io.nfvplacer.internal.call.AuditResult;
import io.nfvplacer.internal.mapping.ViolationMapping;
import io.nfvplacer.internal.text.Words;
import java.util.List;
import java.util.Optional;

/** What the worst attacker can do against a given plan, and what is wrong with the plan. Immutable. */
public final class Audit {
    private final AuditFindings findings;
    private final AuditResult result;
    private final List<Violation> violations;
    private final List<Case> cases;

    Audit(AuditFindings findings) {
        this.findings = findings;
        result = findings.result();
        violations = result.violations().stream().map(Violation::new).toList();
        cases = result.cases().stream().map(Case::new).toList();
    }

    /** The model whose attacker was used: {@link Model#NODE_ARC} or {@link Model#ARC_PATH}. */
    public Model model() {
        return result.model();
    }

    /** The name of the backend that was used. */
    public String backend() {
        return result.backend();
    }

    /**
     * The plan as audited, with the filtering that it had or that the audit chose, and with each node named by its id.
     */
    public Plan plan() {
        return result.plan();
    }

    /** The cost of the NFVs that the plan starts. */
    public double cost() {
        return result.cost();
    }

    /** Whether the plan came without filtering, so that the audit chose the best for it. */
    public boolean filteringChosen() {
        return result.filteringChosen();
    }

    /** The constraints that the plan breaks. The leak is that of the plan as written, as if it could be deployed. */
    public List<Violation> violations() {
        return violations;
    }

    /** The most traffic that can reach the victims, in the worst case. Unless it is {@link #exact()}, it is an upper bound. */
    public double leak() {
        return result.leak();
    }

    /** Whether the routing is proven the worst, and chosen filtering the best. A limit or cancellation can prevent it. */
    public boolean exact() {
        return result.exact();
    }

    /** The worst routing found, for each attack in the instance's order. Only the worst case's scenario sends. */
    public List<Routing> routing() {
        return result.routing();
    }

    /** For each attack that has traffic and a route, the route on which the least is filtered, whatever it can carry. */
    public List<WeakestPath> weakestPaths() {
        return result.weakestPaths();
    }

    /** The attacks that have no route to their victims. All other figures leave them out. */
    public List<UnreachableAttack> unreachable() {
        return result.unreachable();
    }

    /** How many nodes the audit let fail at once: 0 or 1. */
    public int survive() {
        return result.survive();
    }

    /**
     * Each scenario with nothing failed and, with {@link Options#withSurvive}, without each node whose loss changes its
     * filtering. The worst comes first. It is empty if there is one scenario and nothing may fail.
     */
    public List<Case> cases() {
        return cases;
    }

    /**
     * What each priority leaks on its weakest paths, whatever the bandwidths. It is empty in the model arc-path, and
     * unless the attacks have priorities or the options ask for a best effort.
     */
    public List<PriorityLeak> priorities() {
        return findings.priorities();
    }

    /** The links that the attacks can flood before they are filtered, with nothing failed. The worst comes first. */
    public List<FloodedLink> floodedLinks() {
        return findings.floodedLinks();
    }

    /** The work done. */
    public Statistics statistics() {
        return result.statistics();
    }

    @Override
    public String toString() {
        return "Audit[cost " + Words.number(cost()) + ", leak " + Words.number(leak()) + ", "
                + violations().size() + " broken]";
    }

    /** One scenario, with at most one node whose NFVs have failed. Immutable. */
    public static final class Case {
        private final AuditResult.CaseResult result;

        private Case(AuditResult.CaseResult result) {
            this.result = result;
        }

        /** The scenario, if the attacks name any. */
        public Optional<String> scenario() {
            return result.scenario();
        }

        /** The id of the failed node. */
        public Optional<String> failed() {
            return result.failed();
        }

        /** The most traffic that can reach the victims. Unless it is {@link #exact()}, it is an upper bound. */
        public double leak() {
            return result.audit().leak();
        }

        /** Whether the routing is proven the worst, and chosen filtering the best. */
        public boolean exact() {
            return result.audit().exact();
        }

        /** Whether the plan had no filtering for this case, so that the audit chose the best. */
        public boolean filteringChosen() {
            return result.audit().filteringChosen();
        }

        /** The worst routing found, for each attack of the scenario. */
        public List<Routing> routing() {
            return result.audit().routing();
        }

        /** For each attack of the scenario that has traffic and a route, the route on which the least is filtered. */
        public List<WeakestPath> weakestPaths() {
            return result.audit().weakestPaths();
        }

        @Override
        public String toString() {
            return "Case[" + scenario().map(name -> "scenario " + name + ", ").orElse("")
                    + failed().map(node -> "without " + node + ", ").orElse("") + "leak " + Words.number(leak()) + "]";
        }
    }

    /** A constraint that a plan breaks at one node. Immutable. */
    public static final class Violation {
        private final ViolationMapping.Description description;

        /** Which constraint is broken. Later versions may add kinds. */
        public enum Kind {
            /** (1.1): the NFVs need more of a resource than the node has. */
            RESOURCE,
            /** (1.2): more is dedicated to attacks than the node's NFVs can filter of them. */
            CAPACITY,
            /**
             * An attack is filtered at its source or victim, and the instance forbids that. Such filtering is not
             * counted.
             */
            BARRED,
            /** The plan starts NFVs of a type beyond its {@link NfvType#limit()}. */
            LIMIT
        }

        private Violation(ViolationMapping.Description description) {
            this.description = description;
        }

        /** Which constraint is broken. */
        public Kind kind() {
            return description.kind();
        }

        /** The id of the node. For {@link Kind#LIMIT}, it is the last at which the plan starts the type. */
        public String node() {
            return description.node();
        }

        /** The name of the resource, for {@link Kind#RESOURCE}. */
        public Optional<String> resource() {
            return description.resource();
        }

        /** How much of the resource, or of filtering capacity, the plan takes. */
        public double used() {
            return description.used();
        }

        /** How much there is. */
        public double available() {
            return description.available();
        }

        /** All this in a sentence. */
        public String message() {
            return description.message();
        }

        @Override
        public String toString() {
            return description.message();
        }
    }
}
