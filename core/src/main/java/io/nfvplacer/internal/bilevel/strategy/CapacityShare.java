package io.nfvplacer.internal.bilevel.strategy;

import java.util.List;

/** One party's part in the capacity of an arc or a node. Mutable. */
final class CapacityShare {
    private final double capacity;
    private final List<CapacityShare> rivals;
    private double used;
    private double offered;

    /** A claim on a capacity, given the list of all claims on it. */
    CapacityShare(double capacity, List<CapacityShare> rivals) {
        this.capacity = capacity;
        this.rivals = rivals;
    }

    double capacity() {
        return capacity;
    }

    /** The first claim on the same capacity, which stands for them all. */
    CapacityShare first() {
        return rivals.get(0);
    }

    /** Adds to the party's flow in the routing. */
    void use(double flow) {
        used += flow;
    }

    /** Says what the party could bring here if it were alone and unfiltered. */
    void offer(double most) {
        offered = most;
    }

    double wanted() {
        return Math.min(offered, capacity);
    }

    /** Whether the parties could bring more than fits. */
    boolean binds() {
        return rivals.stream().mapToDouble(rival -> rival.offered).sum() > capacity;
    }

    /** Whether a share is less than its party wants. */
    boolean isContested() {
        return rivals.stream().mapToDouble(CapacityShare::wanted).sum() > capacity;
    }

    /** The party's flow, and of the unused capacity a part in proportion to what more it wants. */
    double share() {
        double free = capacity;
        double unmet = 0;
        for (CapacityShare rival : rivals) {
            free -= rival.used;
            unmet += rival.unmet();
        }
        return !isContested() || unmet == 0 ? wanted() : used + Math.max(0, free) * unmet() / unmet;
    }

    private double unmet() {
        return Math.max(0, wanted() - used);
    }
}
