package io.nfvplacer.internal.auto.cut;

import io.nfvplacer.internal.auto.master.Inequality;
import io.nfvplacer.internal.auto.master.MasterPoint;
import io.nfvplacer.internal.graph.Indices;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Finds violated {@link CutSet} inequalities by growing a set T from each fractional node.
 *
 * <p>One is violated only if T has little idle capacity, and few attacks are split between T and the rest. So the node
 * that joins next is the one that keeps the sum of both least. Paths are sought only for the sets that
 * {@link CutSetEstimate} finds the most promising.
 */
public final class CutSetSeparator implements CutSeparator {
    private static final double EFFORT = 0.5;
    private static final int PER_SEED = 2;
    private static final int MOST_NODES = 20;
    private static final double LEAST_PROMISE = 0.02;

    /** In NFVs: the random part of a node's score, and how far the boundary may rise above its least. */
    private static final double JITTER = 0.3;

    private static final double REACH = 2;

    /** Each node lowers a set's promise by about this fraction, since dense cuts slow the master. */
    private static final double SIZE_PENALTY = 0.1;

    private final SplittableRandom random = new SplittableRandom(1);
    private final Set<Long> grown = new HashSet<>();
    private final Set<Long> estimated = new HashSet<>();
    private final BooleanSupplier stop;

    private record Promising(BitSet nodes, double promise) {}

    /** A round on a large network is long, so it ends early once the condition holds. */
    public CutSetSeparator(BooleanSupplier stop) {
        this.stop = stop;
    }

    @Override
    public String name() {
        return "cut sets";
    }

    @Override
    public double effort() {
        return EFFORT;
    }

    @Override
    public long separate(MasterPoint point, double[] congestion, double allowed, Consumer<Inequality> cuts) {
        int pools = point.problem().poolCount();
        long work = 0;
        for (int p = 0; p < pools && point.sites().length > 0; p++) {
            work += separate(point, p, new PathDemands(point, p, congestion), allowed / pools, cuts);
        }
        return work;
    }

    private long separate(MasterPoint point, int pool, PathDemands demands, double allowed, Consumer<Inequality> cuts) {
        grown.clear();
        estimated.clear();
        var set = new CutSetEstimate(point, pool);
        int[] sites = point.sites();
        int first = random.nextInt(sites.length);
        long work = 0;
        for (int i = 0; i < sites.length && work + set.work() + demands.work() < allowed && !stop.getAsBoolean(); i++) {
            int seed = (first + i) % sites.length;
            List<Promising> sets = point.isFractionalAt(sites[seed]) ? grow(set, seed) : List.of();
            for (int at = 0, found = 0; at < Math.min(sets.size(), 2 * PER_SEED) && found < PER_SEED; at++) {
                CutSet rounded =
                        CutSet.onLeastSlack(point, pool, demands.on(sets.get(at).nodes()));
                Optional<Inequality> cut = rounded.inequality();
                cut.ifPresent(cuts);
                found += cut.isPresent() ? 1 : 0;
                work += rounded.work();
            }
        }
        return work + set.work() + demands.work();
    }

    /** The sets that are met on the way from a site, the most promising first. */
    private List<Promising> grow(CutSetEstimate set, int seed) {
        List<Promising> found = new ArrayList<>();
        var frontier = new BitSet();
        double least = Double.POSITIVE_INFINITY;
        for (int next = seed; next >= 0 && set.size() < MOST_NODES; ) {
            set.toggle(next);
            if (!grown.add(set.hash()) || set.boundary() > least + REACH) {
                break;
            }
            least = Math.min(least, set.boundary());
            Indices.addTo(frontier, set.neighbours(next));
            frontier.andNot(set.members());
            next = bestAddition(set, frontier, found);
        }
        set.clear();
        found.sort((a, b) -> Double.compare(b.promise(), a.promise()));
        return found;
    }

    private int bestAddition(CutSetEstimate set, BitSet frontier, List<Promising> found) {
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int i = frontier.nextSetBit(0); i >= 0; i = frontier.nextSetBit(i + 1)) {
            set.toggle(i);
            double score = set.boundary() + JITTER * random.nextDouble();
            if (score < least) {
                least = score;
                best = i;
            }
            double violation = set.boundary() < 1 && estimated.add(set.hash()) ? set.violation() : 0;
            if (violation > LEAST_PROMISE) {
                found.add(new Promising(set.nodes(), violation / (1 + SIZE_PENALTY * set.size())));
            }
            set.toggle(i);
        }
        return best;
    }
}
