package io.nfvplacer.operations.round;

import java.time.Duration;
import java.time.Instant;

/**
 * Measures the time between rounds, by a clock that may jump back. All that is held has an age, not a date.
 *
 * @param time of the last round
 * @param latest the latest time that any round had
 * @param behind the seconds that were counted since the clock jumped back
 * @param elapsed the seconds by which the last round aged what is held
 */
public record RoundClock(Instant time, Instant latest, double behind, double elapsed) {
    /** The clock of a first round. */
    static RoundClock start(Instant now) {
        return new RoundClock(now, now, 0, 0);
    }

    /**
     * While the clock is behind, a round counts for one window at most, so setting the clock right again ends no hold.
     * Once it has stayed behind for a whole hold, it is believed.
     */
    RoundClock next(Instant now, Duration window, Duration hold) {
        if (!now.isBefore(latest)) {
            return new RoundClock(now, now, 0, seconds(Duration.between(latest, now)));
        }
        double step = Math.max(0, Math.min(seconds(Duration.between(time, now)), seconds(window)));
        return behind + step > seconds(hold)
                ? new RoundClock(now, now, 0, step)
                : new RoundClock(now, latest, behind + step, step);
    }

    boolean isBehind() {
        return time.isBefore(latest);
    }

    static double seconds(Duration span) {
        return span.getSeconds() + span.getNano() / 1e9;
    }
}
