package io.nfvplacer;

import io.nfvplacer.internal.text.Words;
import java.util.List;
import java.util.Optional;

/** What the worst attacker can do against a given plan, and what is wrong with the plan. Immutable. */
public final class Audit {
    private final Model model;
    private final String backend;
    private final Subject subject;
    private final WorstCase worst;
    private final List<WeakestPath> weakestPaths;
    private final Statistics statistics;

    record Subject(Plan plan, double cost, boolean filteringChosen, List<Violation> violations) {}

    record WorstCase(double leak, boolean exact, List<Routing> routing) {}

    Audit(
            Model model,
            String backend,
            Subject subject,
            WorstCase worst,
            List<WeakestPath> weakestPaths,
            Statistics statistics) {
        this.model = model;
        this.backend = backend;
        this.subject = subject;
        this.worst = worst;
        this.weakestPaths = List.copyOf(weakestPaths);
        this.statistics = statistics;
    }

    /** The model whose attacker was used: {@link Model#NODE_ARC} or {@link Model#ARC_PATH}. */
    public Model model() {
        return model;
    }

    /** The name of the backend that was used. */
    public String backend() {
        return backend;
    }

    /** The plan as audited, with its filtering. */
    public Plan plan() {
        return subject.plan();
    }

    /** The cost of the NFVs that the plan starts. */
    public double cost() {
        return subject.cost();
    }

    /** Whether the plan came without filtering, so that the audit chose the best for it. */
    public boolean filteringChosen() {
        return subject.filteringChosen();
    }

    /** The constraints that the plan breaks. The leak is that of the plan as written, as if it could be deployed. */
    public List<Violation> violations() {
        return subject.violations();
    }

    /** The most traffic that can reach the victims. Unless it is {@link #exact()}, it is an upper bound. */
    public double leak() {
        return worst.leak();
    }

    /** Whether the routing is proven the worst, and chosen filtering the best. A limit or cancellation can prevent it. */
    public boolean exact() {
        return worst.exact();
    }

    /** The worst routing found, for each attack in the instance's order. */
    public List<Routing> routing() {
        return worst.routing();
    }

    /** For each attack that has traffic and a route, the route on which the least is filtered, whatever it can carry. */
    public List<WeakestPath> weakestPaths() {
        return weakestPaths;
    }

    /** The work done. */
    public Statistics statistics() {
        return statistics;
    }

    @Override
    public String toString() {
        return "Audit[cost " + Words.number(cost()) + ", leak " + Words.number(leak()) + ", "
                + violations().size() + " broken]";
    }

    /** A constraint that a plan breaks at one node. Immutable. */
    public static final class Violation {
        private final Kind kind;
        private final String node;
        private final Optional<String> resource;
        private final double used;
        private final double available;
        private final String message;

        /** Which constraint is broken. Later versions may add kinds. */
        public enum Kind {
            /** (1.1): the NFVs need more of a resource than the node has. */
            RESOURCE,
            /** (1.2): more is dedicated to attacks than the node's NFVs can filter of them. */
            CAPACITY,
            /** An attack is filtered at its source or victim, and the instance bars that. Such filtering is not counted. */
            BARRED
        }

        Violation(Kind kind, String node, Optional<String> resource, double used, double available, String message) {
            this.kind = kind;
            this.node = node;
            this.resource = resource;
            this.used = used;
            this.available = available;
            this.message = message;
        }

        /** Which constraint is broken. */
        public Kind kind() {
            return kind;
        }

        /** The id of the node. */
        public String node() {
            return node;
        }

        /** The name of the resource, for {@link Kind#RESOURCE}. */
        public Optional<String> resource() {
            return resource;
        }

        /** How much of the resource, or of filtering capacity, the plan takes. */
        public double used() {
            return used;
        }

        /** How much there is. */
        public double available() {
            return available;
        }

        /** All this in a sentence. */
        public String message() {
            return message;
        }

        @Override
        public String toString() {
            return message;
        }
    }
}
