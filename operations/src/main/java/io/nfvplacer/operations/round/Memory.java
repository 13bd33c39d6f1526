package io.nfvplacer.operations.round;

import io.nfvplacer.Filtering;
import io.nfvplacer.operations.rollout.Counts;
import java.time.Instant;
import java.util.List;

/** All that one round hands to the next. Immutable. */
public final class Memory {
    /** Before the first round. */
    public static final Memory NONE = new Memory(
            0,
            RoundClock.start(Instant.EPOCH),
            Envelope.EMPTY,
            WantedFilters.of(Counts.NONE),
            Counts.NONE,
            List.of(),
            Counts.NONE,
            List.of());

    final long rounds;
    final RoundClock clock;
    final Envelope envelope;
    final WantedFilters wanted;
    /** The filters of the last plan. */
    final Counts planned;
    /** Its filtering. */
    final List<Filtering> shares;
    /** The filters that the last manifests asked for. */
    final Counts asked;
    /** The shares that the last rules were made from. */
    final List<Filtering> steered;

    Memory(
            long rounds,
            RoundClock clock,
            Envelope envelope,
            WantedFilters wanted,
            Counts planned,
            List<Filtering> shares,
            Counts asked,
            List<Filtering> steered) {
        this.rounds = rounds;
        this.clock = clock;
        this.envelope = envelope;
        this.wanted = wanted;
        this.planned = planned;
        this.shares = List.copyOf(shares);
        this.asked = asked;
        this.steered = List.copyOf(steered);
    }

    /** The number of rounds so far. */
    public long rounds() {
        return rounds;
    }

    /** The attacks that the last round planned for. */
    public Envelope envelope() {
        return envelope;
    }
}
