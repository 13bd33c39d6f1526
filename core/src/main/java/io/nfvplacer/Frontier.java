package io.nfvplacer;

import io.nfvplacer.internal.text.Words;
import java.util.List;

/** Cost against worst leak, from buying nothing to the least leak possible. Immutable. */
public final class Frontier {
    private final Model model;
    private final String backend;
    private final List<Point> points;
    private final boolean complete;
    private final Statistics statistics;

    Frontier(Model model, String backend, List<Point> points, boolean complete, Statistics statistics) {
        this.model = model;
        this.backend = backend;
        this.points = List.copyOf(points);
        this.complete = complete;
        this.statistics = statistics;
    }

    /** The model that was solved: {@link Model#NODE_ARC} or {@link Model#ARC_PATH}. */
    public Model model() {
        return model;
    }

    /** The name of the backend that was used. */
    public String backend() {
        return backend;
    }

    /** At least one point. The first costs nothing, and each further one costs more and leaks less. */
    public List<Point> points() {
        return points;
    }

    /** Whether every point is proven, and the last one's leak is proven the least that any money buys. */
    public boolean complete() {
        return complete;
    }

    /** The work done, for all points together. */
    public Statistics statistics() {
        return statistics;
    }

    @Override
    public String toString() {
        return "Frontier" + points;
    }

    /** A plan and its worst leak. Immutable. */
    public static final class Point {
        private final Plan plan;
        private final double cost;
        private final double leak;
        private final List<Routing> routing;
        private final boolean proven;

        Point(Plan plan, double cost, double leak, List<Routing> routing, boolean proven) {
            this.plan = plan;
            this.cost = cost;
            this.leak = leak;
            this.routing = List.copyOf(routing);
            this.proven = proven;
        }

        /** The checked plan. */
        public Plan plan() {
            return plan;
        }

        /** The cost of the NFVs to start. */
        public double cost() {
            return cost;
        }

        /** The most traffic that can reach the victims; an upper bound if a limit cut its computation short. */
        public double leak() {
            return leak;
        }

        /** The attacker's worst routing against the plan, for each attack in the instance's order. */
        public List<Routing> routing() {
            return routing;
        }

        /** Whether it is proven, to a relative 1e-4, that this cost buys no smaller leak and no less buys this leak. */
        public boolean proven() {
            return proven;
        }

        @Override
        public String toString() {
            return "Point[cost " + Words.number(cost) + ", leak " + Words.number(leak) + (proven ? "]" : ", unproven]");
        }
    }
}
