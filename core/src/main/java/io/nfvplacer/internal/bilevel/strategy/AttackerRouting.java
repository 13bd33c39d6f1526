package io.nfvplacer.internal.bilevel.strategy;

import io.nfvplacer.internal.numeric.Tolerance;
import java.util.List;

/** A routing of all attacks that keeps every limit. Attacks that deliver nothing are left out. */
public record AttackerRouting(List<AttackFlow> attackFlows) {
    /** Sends nothing. */
    public static final AttackerRouting NONE = new AttackerRouting(List.of());

    public double leak() {
        double sum = 0;
        for (AttackFlow attackFlow : attackFlows) {
            sum += attackFlow.leak();
        }
        return sum;
    }

    /** The routing that leaks more; this one, unless the other is ahead by more than noise. */
    public AttackerRouting orWorse(AttackerRouting other) {
        return Tolerance.exceeds(other.leak(), leak()) ? other : this;
    }
}
