package io.nfvplacer.operations.round;

import io.nfvplacer.Options;
import java.time.Duration;
import java.util.OptionalDouble;

/** Divides a round's time limit among its solves. What one leaves is the next one's. */
final class TimeShares {
    private final Options options;
    private final double limit;
    private final long start = System.nanoTime();

    TimeShares(Options options) {
        this.options = options.withBestEffort(true);
        limit = RoundClock.seconds(options.timeLimit().orElseThrow());
    }

    /** The options of a best effort that may take a share of the time that is left. */
    Options take(double share) {
        double left = Math.max(0, limit - (System.nanoTime() - start) / 1e9);
        return options.withTimeLimit(Duration.ofNanos((long) (share * left * 1e9)));
    }

    OptionalDouble budget() {
        return options.budget();
    }
}
