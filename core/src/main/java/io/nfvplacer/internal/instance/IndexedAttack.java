package io.nfvplacer.internal.instance;

import java.util.BitSet;

/**
 * An attack k = (s, t).
 *
 * @param volume ψ_k; 0 if the attack cannot reach its target
 * @param types the NFV types that handle it; never changed
 */
public record IndexedAttack(int source, int target, double volume, BitSet types) {
    public IndexedAttack withVolume(double newVolume) {
        return new IndexedAttack(source, target, newVolume, types);
    }
}
