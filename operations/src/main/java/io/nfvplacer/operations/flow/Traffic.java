package io.nfvplacer.operations.flow;

/**
 * What one side of a record adds to the window.
 *
 * @param bytes scaled by the sampling rate, and padded to the packet size
 * @param packets scaled likewise; 0 if no setting needs them
 * @param end when it ended, in milliseconds, or {@link Timestamps#UNSET}
 * @param duration how long it lasted, in milliseconds, and at most the window
 */
record Traffic(double bytes, double packets, long end, long duration) {
    double amount(boolean inPackets) {
        return inPackets ? packets : bytes;
    }

    boolean hasTime() {
        return end != Timestamps.UNSET;
    }
}
