package io.nfvplacer;

import io.nfvplacer.internal.call.FrontierResult;
import io.nfvplacer.internal.text.Words;
import java.util.List;

/** Cost against worst leak, from buying nothing to the least leak possible. Immutable. */
public final class Frontier {
    private final FrontierResult result;
    private final List<Point> points;

    Frontier(FrontierResult result) {
        this.result = result;
        points = result.points().stream().map(Point::new).toList();
    }

    /** The model that was solved: {@link Model#NODE_ARC} or {@link Model#ARC_PATH}. */
    public Model model() {
        return result.model();
    }

    /** The name of the backend that was used. */
    public String backend() {
        return result.backend();
    }

    /** At least one point. The first costs nothing, and each further one costs more and leaks less. */
    public List<Point> points() {
        return points;
    }

    /** Whether every point is proven, and the last one's leak is proven the least that any money buys. */
    public boolean complete() {
        return result.complete();
    }

    /** The attacks that have no route to their victims. All other figures leave them out. */
    public List<UnreachableAttack> unreachable() {
        return result.unreachable();
    }

    /** The work done, for all points together. */
    public Statistics statistics() {
        return result.statistics();
    }

    @Override
    public String toString() {
        return "Frontier" + points;
    }

    /** A plan and its worst leak. Immutable. */
    public static final class Point {
        private final FrontierResult.PointResult entry;

        private Point(FrontierResult.PointResult entry) {
            this.entry = entry;
        }

        /** The checked plan. */
        public Plan plan() {
            return entry.plan();
        }

        /** The cost of the NFVs to start. */
        public double cost() {
            return entry.cost();
        }

        /** The most traffic that can reach the victims; an upper bound if a limit cut its computation short. */
        public double leak() {
            return entry.leak();
        }

        /** The attacker's worst routing against the plan, for each attack in the instance's order. */
        public List<Routing> routing() {
            return entry.routing();
        }

        /**
         * Whether it is proven, to a relative 1e-4, that no plan of this cost leaks less, and that no cheaper plan
         * leaks as little.
         */
        public boolean proven() {
            return entry.proven();
        }

        @Override
        public String toString() {
            return "Point[cost " + Words.number(cost()) + ", leak " + Words.number(leak())
                    + (proven() ? "]" : ", unproven]");
        }
    }
}
