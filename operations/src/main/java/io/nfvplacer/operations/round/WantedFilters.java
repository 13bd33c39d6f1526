package io.nfvplacer.operations.round;

import io.nfvplacer.operations.rollout.Counts;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The filters that the plans within the hold have wanted.
 *
 * @param wishes the youngest first. Each has only the counts that are above those of all younger ones.
 */
record WantedFilters(List<Wish> wishes) {
    /** What a plan wanted so many seconds ago. */
    record Wish(double age, Counts filters) {}

    /** As if a plan had just wanted these. */
    static WantedFilters of(Counts filters) {
        return new WantedFilters(List.of(new Wish(0, filters)));
    }

    /** Adds the present plan, and forgets what is older than the hold. */
    WantedFilters next(Counts plan, double elapsed, double hold) {
        SortedMap<Double, Counts> byAge = new TreeMap<>(Map.of(0.0, plan));
        wishes.forEach(wish -> byAge.merge(wish.age() + elapsed, wish.filters(), Counts::max));
        List<Wish> kept = new ArrayList<>();
        Counts younger = Counts.NONE;
        for (var wish : byAge.entrySet()) {
            Counts higher = wish.getValue().above(younger);
            if (!higher.isEmpty() && (wish.getKey() <= hold || elapsed == 0)) {
                kept.add(new Wish(wish.getKey(), higher));
                younger = younger.max(higher);
            }
        }
        return new WantedFilters(List.copyOf(kept));
    }

    /** The most that any of the plans wanted in each slot. */
    Counts all() {
        return wishes.stream().map(Wish::filters).reduce(Counts.NONE, Counts::max);
    }
}
