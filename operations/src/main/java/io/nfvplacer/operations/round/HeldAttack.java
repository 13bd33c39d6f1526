package io.nfvplacer.operations.round;

import io.nfvplacer.Attack;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * An attack's measurements within the hold.
 *
 * @param attack with the largest of the samples' volumes
 * @param samples the youngest first. Each has a larger volume than all younger ones, or a prefix that they lack.
 */
record HeldAttack(Attack attack, List<Sample> samples) {
    /**
     * One measurement.
     *
     * @param age in seconds. Time in which the attack could not have been seen does not count.
     */
    record Sample(double age, double volume, List<String> prefixes) {}

    /** Keeps what matters of some samples, the youngest first. It is empty if they have no prefix. */
    static Optional<HeldAttack> of(Attack attack, List<Sample> all) {
        List<Sample> kept = new ArrayList<>();
        Set<String> known = new HashSet<>();
        double largest = 0;
        for (Sample sample : all) {
            List<String> more = sample.prefixes().stream().filter(known::add).toList();
            if (sample.volume() <= largest && more.isEmpty()) {
                continue;
            }
            largest = Math.max(largest, sample.volume());
            // Samples of one age expire together, and must not pile up while a router is silent.
            if (!kept.isEmpty() && kept.get(kept.size() - 1).age() == sample.age()) {
                Sample twin = kept.remove(kept.size() - 1);
                List<String> both =
                        Stream.concat(twin.prefixes().stream(), more.stream()).toList();
                kept.add(new Sample(sample.age(), Math.max(twin.volume(), sample.volume()), both));
            } else {
                kept.add(new Sample(sample.age(), sample.volume(), more));
            }
        }
        return known.isEmpty()
                ? Optional.empty()
                : Optional.of(new HeldAttack(attack.withVolume(largest), List.copyOf(kept)));
    }

    List<String> prefixes() {
        return samples.stream().flatMap(sample -> sample.prefixes().stream()).toList();
    }
}
