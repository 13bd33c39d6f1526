package io.nfvplacer.internal.full;

import io.nfvplacer.internal.cut.Point;
import io.nfvplacer.internal.master.Master;
import io.nfvplacer.internal.master.Range;
import io.nfvplacer.internal.master.Relaxed;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Chooses the x to branch on by Achterberg, Koch and Martin's reliability branching: by the product of the bound's
 * average gains so far, which are tried out on the kernel until they have been seen often enough.
 */
final class Branching {
    private static final int RELIABLE = Integer.getInteger("rel", 2);
    private static final int MOST_TRIALS = Integer.getInteger("tr", 8);

    private final Master master;
    private final Incumbent incumbent;
    private final Map<Integer, Gain> gains = new HashMap<>();

    /** One side of a branch, from a point of some value that it moves by some distance. */
    record Step(Range range, int key, double from, double distance) {}

    private static final class Gain {
        double sum;
        int seen;
    }

    Branching(Master master, Incumbent incumbent) {
        this.master = master;
        this.incumbent = incumbent;
    }

    /** Records the value that a step led to. */
    void learn(Step step, double reached) {
        Gain gain = gain(step);
        gain.sum += Math.max(0, reached - step.from()) / step.distance();
        gain.seen++;
    }

    /** The two sides of the best branch, the more promising first; none if every x is whole. */
    List<Step> split(Relaxed relaxed) {
        List<List<Step>> candidates = candidates(relaxed);
        candidates.sort(Comparator.comparingDouble(steps -> -score(steps)));
        List<Range> before = master.ranges();
        int trials = 0;
        for (List<Step> steps : candidates) {
            if (Math.min(gain(steps.get(0)).seen, gain(steps.get(1)).seen) < RELIABLE && trials++ < MOST_TRIALS) {
                for (Step step : steps) {
                    List<Range> ranges = new ArrayList<>(before);
                    ranges.add(step.range());
                    master.restrict(ranges);
                    master.solve().ifPresent(trial -> learn(step, Math.min(trial.value(), incumbent.cost())));
                }
            }
        }
        master.restrict(before);
        return candidates.stream().max(Comparator.comparingDouble(this::score)).orElse(List.of());
    }

    private List<List<Step>> candidates(Relaxed relaxed) {
        Point point = relaxed.point();
        List<List<Step>> candidates = new ArrayList<>();
        for (int v : point.sites()) {
            for (int n = 0; n < point.counts().length; n++) {
                double count = point.counts()[n][v];
                if (point.isFractional(n, v)
                        && count > master.domain().lower(n, v)
                        && count < master.domain().upper(n, v)) {
                    int key = 2 * master.countColumn(n, v);
                    var down = new Step(master.domain().below(n, v, count), key, relaxed.value(), count % 1);
                    var up = new Step(master.domain().above(n, v, count), key + 1, relaxed.value(), 1 - count % 1);
                    candidates.add(count % 1 < 0.3 ? List.of(down, up) : List.of(up, down));
                }
            }
        }
        return candidates;
    }

    private double score(List<Step> steps) {
        double product = 1;
        for (Step step : steps) {
            Gain gain = gain(step);
            product *= step.distance() * (1e-3 + (gain.seen == 0 ? 1 : gain.sum / gain.seen));
        }
        return product;
    }

    private Gain gain(Step step) {
        return gains.computeIfAbsent(step.key(), key -> new Gain());
    }
}
