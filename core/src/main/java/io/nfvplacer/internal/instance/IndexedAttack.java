package io.nfvplacer.internal.instance;

import java.util.BitSet;

/**
 * An attack k = (s, t).
 *
 * @param volume ψ_k; 0 if the attack cannot reach its target
 * @param types the NFV types that handle it; never changed
 * @param scenario numbered from 0; only attacks of one scenario compete for capacity
 * @param failed in a copy for one case, the node that cannot filter it; otherwise {@link IndexedCase#NO_FAILURE}
 */
public record IndexedAttack(int source, int target, double volume, BitSet types, int scenario, int failed) {
    /** An attack of the only scenario. */
    public IndexedAttack(int source, int target, double volume, BitSet types) {
        this(source, target, volume, types, 0, IndexedCase.NO_FAILURE);
    }

    /** The same attack in another scenario, and with another node failed. */
    public IndexedAttack in(int newScenario, int newFailed) {
        return new IndexedAttack(source, target, volume, types, newScenario, newFailed);
    }

    public IndexedAttack withVolume(double newVolume) {
        return new IndexedAttack(source, target, newVolume, types, scenario, failed);
    }
}
