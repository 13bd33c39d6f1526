package io.nfvplacer.internal.capacity;

import io.nfvplacer.internal.auto.Auto;
import io.nfvplacer.internal.auto.AutoSettings;
import io.nfvplacer.internal.auto.Technique;
import io.nfvplacer.internal.feasibility.StoppableVolume;
import io.nfvplacer.internal.graph.Indices;
import io.nfvplacer.internal.instance.IndexedCase;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.instance.NfvCatalogue;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.CaseExpansion;
import io.nfvplacer.internal.plan.Incumbent;
import io.nfvplacer.internal.plan.IncumbentListener;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.Objective;
import io.nfvplacer.internal.plan.SideRows;
import io.nfvplacer.internal.plan.Site;
import io.nfvplacer.internal.presolve.MaxCapacityMix;
import io.nfvplacer.internal.solve.SolveContext;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * The largest multiple of one scenario that the installed NFVs stop, and that all the room could. Where each node has one
 * best mix of types, both are linear programs. Where types compete for a node's room, or for licences, a bisection asks
 * {@link Auto} for better mixes, and may end with a range. Not thread-safe.
 */
public final class LargestMultiple {
    /** The bisection asks at most so many questions, and gives each so many subproblems. */
    private static final int MOST_TRIALS = 24;

    private static final long SEARCH_NODES = 30;

    /** These techniques pack attacks into few NFVs. Here NFVs are free, so they would only take time. */
    private static final AutoSettings LEAN = new AutoSettings(
            Set.of(
                    Technique.MULTICUT_ROWS,
                    Technique.NODE_HULLS,
                    Technique.CUT_SETS,
                    Technique.TREE_CUTS,
                    Technique.RUIN_AND_RECREATE),
            Optional.empty());

    /** It ends after so many that were left open. */
    private static final int MOST_UNDECIDED = 2;

    /** A proof is worth a try once the ends of the range are within this factor. */
    private static final double NARROW = 1.1;

    /** Bottlenecks that tie are gathered for so many rounds. */
    private static final int MOST_TIES = 30;

    private final IndexedInstance instance;
    private final SolveContext context;
    private final WorstMultiple worst;

    /** The NFVs that stop the most so far, as installed. */
    private NfvCatalogue best;

    /** Takes an instance of one scenario. */
    public LargestMultiple(IndexedInstance instance, boolean failures, SolveContext context) {
        this.instance = instance;
        this.context = context.aside();
        worst = new WorstMultiple(instance, failures, context);
        best = instance.catalogue();
    }

    public Multiple running() {
        return worst.of(instance.catalogue()::installedCapacity);
    }

    public Multiple possible() {
        double ceiling = ceiling();
        if (Double.isInfinite(ceiling)) {
            // Some type needs no resource, but a failure may still leave a path without it.
            Multiple unlimited = relaxed(instance.catalogue());
            if (Double.isInfinite(unlimited.upper()) || unlimited.upper() == 0) {
                return unlimited;
            }
            ceiling = unlimited.upper();
        } else if (ceiling == 0) {
            return relaxed(instance.catalogue());
        }
        IndexedInstance open = scaled(instance, ceiling);
        open = open.withCatalogue(new MaxCapacityMix(open).reduced().catalogue());
        best = filled(open, IndexedPlan.NONE);
        Multiple found = worst.of(best::installedCapacity);
        if (Arrays.deepEquals(best.installed(), open.catalogue().installed())) {
            return found;
        }
        Multiple bound = relaxed(open.catalogue());
        return bisect(
                instance.withCatalogue(open.catalogue()),
                found.atMost(Math.min(ceiling, bound.upper())),
                bound.failed());
    }

    /** Each pool gets all of each node's room. */
    private Multiple relaxed(NfvCatalogue catalogue) {
        return worst.of((types, v) -> catalogue.installedCapacity(types, v) + catalogue.mostCapacity(types, v));
    }

    /** A quick upper bound, from each attack's weakest path. */
    private double ceiling() {
        var alone = new StoppableVolume(instance);
        return Arrays.stream(instance.activeAttacks())
                .mapToDouble(k -> alone.atMost(Double.POSITIVE_INFINITY, k)
                        / instance.attack(k).volume())
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private static IndexedInstance scaled(IndexedInstance some, double multiple) {
        return some.withVolumes(k -> multiple * some.attack(k).volume());
    }

    /** The NFVs of a plan, and in the room that it leaves first the types that handle most attacks. */
    private static NfvCatalogue filled(IndexedInstance open, IndexedPlan plan) {
        SideRows.Tally tally = SideRows.of(open).tally(plan.starts());
        Map<Integer, Site> sites = Site.of(open, new IndexedPlan(plan.starts(), List.of()));
        List<Integer> types = IntStream.range(0, open.catalogue().typeCount())
                .boxed()
                .sorted(Comparator.comparingLong(n -> -open.attacks().stream()
                        .filter(attack -> attack.types().get(n))
                        .count()))
                .toList();
        for (int n : types) {
            for (int v = 0; v < open.nodeCount(); v++) {
                Site site = Site.at(sites, open, v);
                double count = Math.min(Math.min(site.room(n), tally.room(n, v)), open.mostUseful(n, v));
                site.start(n, (long) count);
                tally.add(n, v, count);
            }
        }
        return Site.plan(sites.values(), List.of()).installedIn(open.catalogue());
    }

    private Incumbent leastLeak(IndexedInstance asked) {
        var least =
                new Incumbent(asked, Objective.leastLeak(Double.POSITIVE_INFINITY), context, 0, IncumbentListener.NONE);
        Auto.search(asked, context.withinSearchNodes(SEARCH_NODES).until(() -> mustLeak(least, asked)), least, LEAN);
        return least;
    }

    private static boolean mustLeak(Incumbent least, IndexedInstance asked) {
        return least.bound() > Tolerance.NOISE * asked.totalVolume();
    }

    /**
     * In a narrow range, every other trial is just above the best multiple, since a refusal there is the proof. Only the failures that have been
     * the worst take part in a trial.
     */
    private Multiple bisect(IndexedInstance open, Multiple first, int suspect) {
        Multiple range = first;
        var cases = new TreeSet<>(
                List.of(IndexedCase.intact(0), new IndexedCase(0, suspect), new IndexedCase(0, first.failed())));
        double undecided = range.upper();
        for (int trial = 0, left = MOST_UNDECIDED;
                trial < MOST_TRIALS && left > 0 && !range.isProven() && !context.shouldStop();
                trial++) {
            double justAbove =
                    Math.max(range.lower() * (1 + Tolerance.MULTIPLE_GAP / 2), Tolerance.SOLVER * range.upper());
            double halfway = (Math.max(range.lower(), left < MOST_UNDECIDED ? undecided : 0) + range.upper()) / 2;
            boolean wide = range.lower() > 0 && range.upper() > NARROW * range.lower();
            double multiple =
                    trial % 2 == 0 || left < MOST_UNDECIDED || wide ? Math.max(halfway, justAbove) : justAbove;
            IndexedInstance asked = new CaseExpansion(scaled(open, multiple), List.copyOf(cases)).instance();
            Incumbent least = leastLeak(asked);
            // Even a plan that leaks at this multiple may stop more than the best so far.
            NfvCatalogue nfvs = filled(scaled(open, range.upper()), least.best().orElse(IndexedPlan.NONE));
            Multiple found = worst.of(nfvs::installedCapacity);
            cases.add(new IndexedCase(0, found.failed()));
            if (found.lower() > range.lower()) {
                best = nfvs;
                range = found.atMost(range.upper());
            }
            if (mustLeak(least, asked)) {
                // With no plan for even a millionth of the bound, some path has no filter at all.
                range = range.atMost(range.lower() == 0 && multiple == justAbove ? 0 : multiple);
            } else if (least.value() > 0) {
                undecided = multiple;
                left--;
            }
        }
        return range;
    }

    /** After {@link #possible}: nodes at which more compute, added to all of them, lets the best NFVs stop more. */
    public int[] bottleneck(Multiple possible) {
        var nodes = new BitSet();
        Multiple with = possible;
        for (int round = 0; round < MOST_TIES && with.lower() <= possible.lower() * (1 + Tolerance.SOLVER); round++) {
            int before = nodes.cardinality();
            nodes.or(with.congested());
            if (nodes.cardinality() == before) {
                // More compute does not help, as where the licences have run out, or there was no time to find out.
                return new int[0];
            }
            with = worst.of((types, v) -> best.installedCapacity(types, v)
                    + best.mostCapacity(types, v)
                    + (nodes.get(v) ? oneMoreOfEach(best, types) : 0));
        }
        return Indices.of(nodes);
    }

    private static double oneMoreOfEach(NfvCatalogue catalogue, int[] types) {
        return Arrays.stream(types)
                .filter(n -> catalogue.licences()[n] > 0)
                .mapToDouble(n -> catalogue.capacity()[n])
                .sum();
    }
}
