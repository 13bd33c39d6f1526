package io.nfvplacer.internal.network;

import java.util.BitSet;

/**
 * An attack k = (s, t).
 *
 * @param volume ψ_k; 0 if the attack cannot reach its target
 * @param types the NFV types that handle it; never changed
 */
public record Flood(int source, int target, double volume, BitSet types) {
    public Flood withVolume(double newVolume) {
        return new Flood(source, target, newVolume, types);
    }
}
