package io.nfvplacer.internal.bilevel.strategy;

import java.util.List;

/** One commodity's share of an arc's or a node's capacity. A commodity is one or more merged attacks. Mutable. */
final class CapacityShare {
    private final double capacity;
    private final List<CapacityShare> competitors;
    private double used;
    private double demand;

    /** A share of a capacity, given the list of all its shares. */
    CapacityShare(double capacity, List<CapacityShare> competitors) {
        this.capacity = capacity;
        this.competitors = competitors;
    }

    double capacity() {
        return capacity;
    }

    /** The first share of the same capacity, which stands for them all. */
    CapacityShare first() {
        return competitors.get(0);
    }

    /** Adds to the commodity's flow in the routing. */
    void use(double flow) {
        used += flow;
    }

    /** Says what the commodity could bring here if it were alone and unfiltered. */
    void setDemand(double most) {
        demand = most;
    }

    double wanted() {
        return Math.min(demand, capacity);
    }

    /** Whether the commodities could bring more than fits. */
    boolean binds() {
        return competitors.stream().mapToDouble(other -> other.demand).sum() > capacity;
    }

    /** Whether a share is less than its commodity wants. */
    boolean isContested() {
        return competitors.stream().mapToDouble(CapacityShare::wanted).sum() > capacity;
    }

    /** The commodity's flow, and of the unused capacity a part in proportion to what more it wants. */
    double share() {
        double free = capacity;
        double unmet = 0;
        for (CapacityShare other : competitors) {
            free -= other.used;
            unmet += other.unmet();
        }
        return !isContested() || unmet == 0 ? wanted() : used + Math.max(0, free) * unmet() / unmet;
    }

    private double unmet() {
        return Math.max(0, wanted() - used);
    }
}
