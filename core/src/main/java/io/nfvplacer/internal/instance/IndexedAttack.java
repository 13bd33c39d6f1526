package io.nfvplacer.internal.instance;

import io.nfvplacer.internal.graph.Indices;
import java.util.BitSet;

/**
 * An attack k = (s, t).
 *
 * @param volume ψ_k; 0 if the attack cannot reach its target
 * @param types the NFV types that handle it; never changed
 * @param scenario numbered from 0; only attacks of one scenario compete for capacity
 * @param priority numbered from 0 for the most important, with no gaps
 * @param barred the nodes that may not filter it, ascending: its own ends if the instance says so, and a failed node
 */
public record IndexedAttack(
        int source, int target, double volume, BitSet types, int scenario, int priority, int[] barred) {
    /** An attack of the only scenario, which any node may filter. */
    public IndexedAttack(int source, int target, double volume, BitSet types) {
        this(source, target, volume, types, 0, 0, new int[0]);
    }

    /** The same attack in another scenario, in which a node may have failed. */
    public IndexedAttack in(int newScenario, int failed) {
        var moved = new IndexedAttack(source, target, volume, types, newScenario, priority, barred);
        return failed == IndexedCase.NO_FAILURE ? moved : moved.barredAt(failed);
    }

    /** The same attack, which these nodes may not filter either. */
    public IndexedAttack barredAt(int... nodes) {
        var all = new BitSet();
        Indices.addTo(all, barred);
        Indices.addTo(all, nodes);
        return new IndexedAttack(source, target, volume, types, scenario, priority, Indices.of(all));
    }

    public IndexedAttack withVolume(double newVolume) {
        return new IndexedAttack(source, target, newVolume, types, scenario, priority, barred);
    }

    public IndexedAttack withPriority(int newPriority) {
        return new IndexedAttack(source, target, volume, types, scenario, newPriority, barred);
    }

    /** The same attack with other ends, and other nodes barred. */
    public IndexedAttack between(int newSource, int newTarget, int[] newBarred) {
        return new IndexedAttack(newSource, newTarget, volume, types, scenario, priority, newBarred);
    }

    public IndexedAttack handledBy(BitSet newTypes) {
        return new IndexedAttack(source, target, volume, newTypes, scenario, priority, barred);
    }
}
