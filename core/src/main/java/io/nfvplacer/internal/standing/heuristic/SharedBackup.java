package io.nfvplacer.internal.standing.heuristic;

import io.nfvplacer.internal.feasibility.StoppableVolume;
import io.nfvplacer.internal.graph.Digraph;
import io.nfvplacer.internal.graph.Indices;
import io.nfvplacer.internal.greedy.CutPacking;
import io.nfvplacer.internal.instance.IndexedAttack;
import io.nfvplacer.internal.instance.IndexedCase;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.instance.NfvCatalogue;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.PathConstraints;
import io.nfvplacer.internal.plan.SideRows;
import io.nfvplacer.spi.Monitor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Shared backup protection, as in optical networks: a plain instance whose plans survive any failure. No node may run more
 * than a capacity L, and each victim gets one more attack, the backup, of volume L from all of its sources at once.
 *
 * <p>Let a node fail that filters p of a victim's attacks and b of its backup. Every path still has L − b of the backup's
 * filtering, and that is at least p. So the attacks that lose filtering can share it.
 *
 * <p>An attack with a path that has no room for the backup goes without, and cut packing mends what its failures break.
 * It serves one scenario. Immutable.
 */
final class SharedBackup {
    private final IndexedInstance whole;
    private final double level;
    private final IndexedInstance instance;

    /** By attack, the number of its backup among the attacks of the new instance, or −1. */
    private final int[] backupOf;

    SharedBackup(IndexedInstance whole, double level) {
        this.whole = whole;
        this.level = level;
        backupOf = new int[whole.attacks().size()];
        Arrays.fill(backupOf, -1);
        var stoppable = new StoppableVolume(whole.withCatalogue(capped(whole.nodeCount())));
        List<IndexedAttack> attacks = new ArrayList<>(whole.attacks());
        List<Integer> covered = new ArrayList<>();
        for (int k : whole.activeAttacks()) {
            double needed = whole.attack(k).volume() + level;
            double most = stoppable.atMost(needed, k);
            attacks.set(k, whole.attack(k).withVolume(Math.min(whole.attack(k).volume(), most)));
            if (most >= needed) {
                covered.add(k);
            }
        }
        Digraph graph = whole.graph();
        IntStream.Builder tails = IntStream.builder();
        IntStream.Builder heads = IntStream.builder();
        for (int arc = 0; arc < graph.arcCount(); arc++) {
            tails.add(graph.tail(arc));
            heads.add(graph.head(arc));
        }
        int nodes = whole.nodeCount();
        for (List<Integer> sharing : sharing(covered)) {
            // The backup starts at a new node without room, which leads to each source.
            var barred = new BitSet();
            for (int k : sharing) {
                backupOf[k] = attacks.size();
                Indices.addTo(barred, whole.attack(k).barred());
                tails.add(nodes);
                heads.add(whole.attack(k).source());
            }
            attacks.add(new IndexedAttack(
                    nodes++,
                    whole.attack(sharing.get(0)).target(),
                    level,
                    commonTypes(sharing),
                    0,
                    0,
                    Indices.of(barred)));
        }
        int[] from = tails.build().toArray();
        instance = new IndexedInstance(
                Digraph.of(nodes, from, heads.build().toArray(), unlimited(from.length), false),
                unlimited(nodes),
                capped(nodes),
                attacks);
    }

    private static double[] unlimited(int size) {
        double[] values = new double[size];
        Arrays.fill(values, Double.POSITIVE_INFINITY);
        return values;
    }

    /** The attacks on each victim or, if no type handles them all, those of each class. */
    private List<List<Integer>> sharing(List<Integer> attacks) {
        List<List<Integer>> sets = new ArrayList<>();
        for (List<Integer> onVictim : byKey(attacks, k -> whole.attack(k).target())) {
            sets.addAll(commonTypes(onVictim).isEmpty() ? byKey(onVictim, whole.classes()::of) : List.of(onVictim));
        }
        return sets;
    }

    private static Collection<List<Integer>> byKey(List<Integer> attacks, Function<Integer, Integer> key) {
        return attacks.stream()
                .collect(Collectors.groupingBy(key, TreeMap::new, Collectors.toList()))
                .values();
    }

    private BitSet commonTypes(List<Integer> attacks) {
        var types = (BitSet) whole.attack(attacks.get(0)).types().clone();
        attacks.forEach(k -> types.and(whole.attack(k).types()));
        return types;
    }

    /** Capacity becomes one more resource, of which each node has L. Installed NFVs beyond that are not counted on. */
    private NfvCatalogue capped(int nodes) {
        var old = new BitSet();
        old.set(0, whole.nodeCount());
        NfvCatalogue plain = whole.catalogue()
                .renumbered(
                        IntStream.range(0, nodes).map(v -> old.get(v) ? v : 0).toArray(), old);
        double[] capacity = plain.capacity();
        double unit = Arrays.stream(capacity).max().orElse(1);
        double[][] need = new double[capacity.length][];
        Arrays.setAll(need, n -> append(plain.need()[n], capacity[n] / unit));
        double[][] spare = new double[nodes][];
        long[][] installed = new long[capacity.length][nodes];
        for (int v = 0; v < nodes; v++) {
            double left = old.get(v) ? level : 0;
            for (int n = 0; n < capacity.length; n++) {
                installed[n][v] = capacity[n] > 0
                        ? (long) Math.min((double) plain.installed()[n][v], Math.floor(left / capacity[n]))
                        : 0;
                left -= capacity[n] * (double) installed[n][v];
            }
            spare[v] = append(plain.spare()[v], Math.max(0, left) / unit);
        }
        return new NfvCatalogue(capacity, plain.cost(), need, spare, installed, plain.wholeCosts())
                .withLicences(plain.licences());
    }

    private static double[] append(double[] values, double last) {
        double[] longer = Arrays.copyOf(values, values.length + 1);
        longer[values.length] = last;
        return longer;
    }

    IndexedInstance instance() {
        return instance;
    }

    /** Any plan of the {@link #instance} as one of the whole, with its failovers, unless cut packing finds no room. */
    Optional<IndexedPlan> withFailovers(IndexedPlan plan, Monitor monitor) {
        List<IndexedPlan.Share> own = plan.shares().stream()
                .filter(share -> share.attack() < backupOf.length)
                .toList();
        // The backups' capacity looks idle, but no attack may take it while nothing has failed.
        int[] backups = plan.shares().stream()
                .filter(share -> share.attack() >= backupOf.length)
                .mapToInt(IndexedPlan.Share::node)
                .toArray();
        var repair = new Repair(plan.starts(), monitor);
        List<IndexedPlan.Share> intact =
                repair.of(own, Arrays.stream(whole.activeAttacks()).boxed().toList(), backups);
        if (intact == null) {
            return Optional.empty();
        }
        Map<Integer, Double> loads = new TreeMap<>();
        intact.forEach(share -> loads.merge(share.node(), share.amount(), Double::sum));
        Map<IndexedCase, List<IndexedPlan.Share>> failovers = new HashMap<>();
        // What the heaviest failures need may then serve the others too.
        for (int v : loads.keySet().stream()
                .sorted(Comparator.comparingDouble(u -> -loads.getOrDefault(u, 0.0)))
                .toList()) {
            List<Integer> displaced = intact.stream()
                    .filter(share -> share.node() == v)
                    .map(IndexedPlan.Share::attack)
                    .toList();
            List<IndexedPlan.Share> failover = repair.of(failover(plan, intact, v), displaced, new int[] {v});
            if (failover == null) {
                return Optional.empty();
            }
            failovers.put(new IndexedCase(0, v), failover);
        }
        return Optional.of(new IndexedPlan(repair.starts, intact, failovers));
    }

    /** Mends one case after another, and keeps the NFVs that it starts. */
    private final class Repair {
        private final PathConstraints paths = new PathConstraints(whole);
        private final Monitor monitor;
        private List<IndexedPlan.Start> starts;

        Repair(List<IndexedPlan.Start> starts, Monitor monitor) {
            this.starts = starts;
            this.monitor = monitor;
        }

        /** The shares with what stops the suspects in full at other nodes than the barred ones, or null. */
        @Nullable
        List<IndexedPlan.Share> of(List<IndexedPlan.Share> shares, List<Integer> suspects, int[] barred) {
            var before = new IndexedPlan(starts, shares);
            List<Integer> leaking =
                    suspects.stream().filter(k -> paths.leak(k, before) > 0).toList();
            if (leaking.isEmpty()) {
                return monitor.shouldStop() ? null : shares;
            }
            IndexedInstance without = whole.withAttacks(whole.attacks().stream()
                    .map(attack -> attack.barredAt(barred))
                    .toList());
            IndexedPlan after = CutPacking.complete(without, SideRows.of(whole), before, leaking, monitor);
            starts = after.starts();
            return leaking.stream().allMatch(k -> paths.leak(k, after) == 0) ? after.shares() : null;
        }
    }

    /** The shares once a node has failed. Each attack takes its part of the backup, as far as that goes. */
    private List<IndexedPlan.Share> failover(IndexedPlan plan, List<IndexedPlan.Share> intact, int failed) {
        Map<Integer, Double> lost = new HashMap<>();
        intact.stream()
                .filter(share -> share.node() == failed)
                .forEach(share -> lost.merge(backupOf[share.attack()], share.amount(), Double::sum));
        List<IndexedPlan.Share> shares = new ArrayList<>();
        for (IndexedPlan.Share share : intact) {
            int number = backupOf[share.attack()];
            if (share.node() != failed) {
                shares.add(share);
            } else if (number >= 0) {
                List<IndexedPlan.Share> backup = plan.sharesOf(number);
                double left = level
                        - backup.stream()
                                .filter(part -> part.node() == failed)
                                .mapToDouble(IndexedPlan.Share::amount)
                                .sum();
                double taken = share.amount() / Math.max(left, lost.getOrDefault(number, 0.0));
                backup.stream()
                        .filter(part -> part.node() != failed)
                        .forEach(part ->
                                shares.add(new IndexedPlan.Share(share.attack(), part.node(), taken * part.amount())));
            }
        }
        return new IndexedPlan(List.of(), shares).addedUp().shares();
    }
}
