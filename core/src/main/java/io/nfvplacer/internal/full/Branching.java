package io.nfvplacer.internal.full;

import io.nfvplacer.internal.cut.Point;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.master.Limit;
import io.nfvplacer.internal.master.Master;
import io.nfvplacer.internal.master.Pricing;
import io.nfvplacer.internal.master.Relaxed;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.Incumbent;
import io.nfvplacer.internal.solve.Technique;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Chooses what to branch on.
 *
 * <p>Rounding one x seldom moves the bound, since its fraction slips to the next node of the same paths. So the
 * candidates are the totals of a type over the nodes of a binding row, out of the kernel too. The most promising one
 * that is still little known is tried out, and the best product of the two average gains wins, as in Achterberg, Koch and Martin's reliability branching.
 */
final class Branching {
    private static final int RELIABLE = 2;
    private static final double LEAST_GAIN = 1e-3;
    private static final double LEAST_FRACTION = 1e-3;

    private final IndexedInstance instance;
    private final Master master;
    private final Incumbent incumbent;
    private final Map<Total, Gains> gains = new HashMap<>();

    private record Total(int type, BitSet nodes) {}

    /** The sums of the gains, per unit of rounding, that trials of a total have shown. */
    private static final class Gains {
        double down;
        double up;
        int trials;
    }

    private record Candidate(Limit down, Limit up, double fraction, double promise, Gains gains)
            implements Comparable<Candidate> {
        double downGain() {
            return fraction * gains.down / Math.max(1, gains.trials);
        }

        double upGain() {
            return (1 - fraction) * gains.up / Math.max(1, gains.trials);
        }

        double score() {
            return (downGain() + LEAST_GAIN) * (upGain() + LEAST_GAIN);
        }

        @Override
        public int compareTo(Candidate other) {
            return Double.compare(other.promise, promise);
        }
    }

    Branching(IndexedInstance instance, Master master, Incumbent incumbent) {
        this.instance = instance;
        this.master = master;
        this.incumbent = incumbent;
    }

    /** The two sides of the best branch, the cheaper first; none if every x is whole. */
    List<Limit> split(Relaxed relaxed, List<Pricing.Binding> binding) {
        List<Limit> before = master.limits();
        Candidate best = null;
        boolean tried = false;
        for (Candidate candidate : candidates(relaxed.point(), binding)) {
            // A limit that is in force and still not met, within the penalty or by a faulty backend, splits nothing.
            if (before.contains(candidate.down()) || before.contains(candidate.up())) {
                continue;
            }
            Gains seen = candidate.gains();
            if (seen.trials < RELIABLE && !tried) {
                tried = true;
                seen.down += gain(relaxed, candidate.down().after(before)) / candidate.fraction();
                seen.up += gain(relaxed, candidate.up().after(before)) / (1 - candidate.fraction());
                seen.trials++;
            }
            best = best == null || candidate.score() > best.score() ? candidate : best;
        }
        master.restrict(before);
        if (best == null) {
            return List.of();
        }
        return best.downGain() < best.upGain() ? List.of(best.down(), best.up()) : List.of(best.up(), best.down());
    }

    private double gain(Relaxed from, List<Limit> limits) {
        master.restrict(limits);
        Optional<Relaxed> trial = master.solve();
        double value = trial.isPresent() ? trial.get().value() : 0;
        return Math.max(0, (incumbent.rulesOut(value) ? incumbent.value() : value) - from.value());
    }

    // Totals over the same fractional x are much alike, so only the one of the dearest row stays.
    private List<Candidate> candidates(Point point, List<Pricing.Binding> binding) {
        Map<Total, Candidate> byFractions = new LinkedHashMap<>();
        if (!binding.isEmpty() && Technique.SET_BRANCHING.isOn()) {
            // The totals of the whole network decide the cost. With one type, rounding the bound has that effect.
            if (point.counts().length > 1) {
                var everywhere = new BitSet();
                everywhere.set(0, instance.nodeCount());
                collect(
                        point,
                        new Pricing.Binding(everywhere, 4 * binding.get(0).price()),
                        LEAST_FRACTION,
                        byFractions);
            }
            for (Pricing.Binding row : binding) {
                collect(point, row, LEAST_FRACTION, byFractions);
            }
        }
        if (byFractions.isEmpty()) {
            for (int v : point.sites()) {
                var single = new BitSet();
                single.set(v);
                collect(point, new Pricing.Binding(single, 1), Tolerance.SOLVER, byFractions);
            }
        }
        List<Candidate> candidates = new ArrayList<>(byFractions.values());
        Collections.sort(candidates);
        return candidates;
    }

    private void collect(Point point, Pricing.Binding row, double leastFraction, Map<Total, Candidate> byFractions) {
        for (int n = 0; n < point.counts().length; n++) {
            double total = 0;
            var inKernel = new BitSet();
            var fractional = new BitSet();
            for (int v : point.sites()) {
                if (row.nodes().get(v)) {
                    total += point.counts()[n][v];
                    inKernel.set(v);
                    fractional.set(v, point.isFractional(n, v));
                }
            }
            double fraction = total % 1;
            if (Math.min(fraction, 1 - fraction) > leastFraction) {
                double promise = Math.sqrt(row.price())
                        * fraction
                        * (1 - fraction)
                        * instance.catalogue().capacity()[n];
                Gains seen = gains.computeIfAbsent(new Total(n, inKernel), key -> new Gains());
                byFractions.putIfAbsent(
                        new Total(n, fractional),
                        new Candidate(
                                Limit.below(n, row.nodes(), total),
                                Limit.above(n, row.nodes(), total),
                                fraction,
                                promise,
                                seen));
            }
        }
    }
}
