package io.nfvplacer.internal.capacity;

import io.nfvplacer.internal.numeric.Tolerance;
import java.util.BitSet;

/**
 * What is known of the largest multiple of some volumes that can be stopped.
 *
 * @param lower this multiple is stopped
 * @param upper no larger one can be
 * @param failed the node whose failure gives the lower figure, or {@link IndexedCase#NO_FAILURE}
 * @param congested the nodes whose capacity the proof of the upper figure counts on; never changed
 */
public record Multiple(double lower, double upper, int failed, BitSet congested) {
    public boolean isProven() {
        return lower >= upper * (1 - Tolerance.MULTIPLE_GAP);
    }

    Multiple atMost(double newUpper) {
        return new Multiple(lower, Math.max(lower, newUpper), failed, congested);
    }
}
