package io.nfvplacer.internal.auto;

import io.nfvplacer.internal.graph.Digraph;
import io.nfvplacer.internal.graph.Reachability;
import io.nfvplacer.internal.instance.CapacityPool;
import io.nfvplacer.internal.instance.IndexedAttack;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.instance.Lines;
import io.nfvplacer.internal.instance.NfvCatalogue;
import io.nfvplacer.internal.plan.Checker;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.Objective;
import io.nfvplacer.internal.plan.PathConstraints;
import io.nfvplacer.internal.simplex.Simplex;
import io.nfvplacer.internal.simplex.SparseVector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/** Random instances, and their optimum by trying every placement against every path. */
public final class TinyInstances {
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    private TinyInstances() {}

    /** Attacks on one victim, over one-way links. */
    public static IndexedInstance draw(Random random) {
        int types = 1 + random.nextInt(2);
        int nodes = 4 + random.nextInt(types == 1 ? 3 : 2);
        int links = nodes - 1 + random.nextInt(3);
        int[] tails = new int[links];
        int[] heads = new int[links];
        for (int link = 0; link < links; link++) {
            tails[link] = link < nodes - 1 ? link + 1 : 1 + random.nextInt(nodes - 1);
            heads[link] = random.nextInt(tails[link]);
        }
        double[] unlimited = new double[Math.max(links, nodes)];
        Arrays.fill(unlimited, NO_LIMIT);
        boolean kinds = types > 1 && random.nextBoolean();
        List<IndexedAttack> attacks = new ArrayList<>();
        for (int k = 2 + random.nextInt(4); k > 0; k--) {
            var handlers = new BitSet();
            handlers.set(kinds ? random.nextInt(2) : 0, types);
            attacks.add(new IndexedAttack(1 + random.nextInt(nodes - 1), 0, (1 + random.nextInt(30)) / 16.0, handlers));
        }
        return new IndexedInstance(
                Digraph.of(nodes, tails, heads, Arrays.copyOf(unlimited, links), false),
                Arrays.copyOf(unlimited, nodes),
                catalogue(random, types, nodes),
                Lines.barringEnds(attacks, random.nextInt(4) == 0, random.nextInt(4) == 0));
    }

    /** Many small attacks of three priorities between any nodes, of which some have no room, and types that overlap. */
    public static IndexedInstance carpet(Random random) {
        int types = 1 + random.nextInt(3);
        int nodes = types == 1 ? 5 + random.nextInt(3) : 6 - types + random.nextInt(2);
        int links = nodes - 1 + random.nextInt(4);
        int[] tails = new int[links];
        int[] heads = new int[links];
        for (int link = 0; link < links; link++) {
            tails[link] = link < nodes - 1 ? link + 1 : random.nextInt(nodes);
            heads[link] = random.nextInt(link < nodes - 1 ? tails[link] : nodes);
        }
        double[] unlimited = new double[Math.max(links, nodes)];
        Arrays.fill(unlimited, NO_LIMIT);
        Digraph graph = Digraph.of(nodes, tails, heads, Arrays.copyOf(unlimited, links), random.nextInt(3) > 0);
        var reachability = new Reachability(graph);
        List<IndexedAttack> attacks = new ArrayList<>();
        for (int k = 4 + random.nextInt(6); k > 0; k--) {
            int source = 1 + random.nextInt(nodes - 1);
            int target = random.nextInt(source);
            BitSet handlers = BitSet.valueOf(new long[] {1 + random.nextInt((1 << types) - 1)});
            double volume = reachability.leads(source, target) ? (1 + random.nextInt(12)) / 16.0 : 0;
            attacks.add(new IndexedAttack(source, target, volume, handlers).withPriority(random.nextInt(3)));
        }
        return new IndexedInstance(
                graph,
                Arrays.copyOf(unlimited, nodes),
                catalogue(random, types, nodes),
                Lines.barringEnds(attacks, random.nextInt(6) == 0, random.nextInt(6) == 0));
    }

    /** Any objective that the method auto takes. */
    public static Objective objective(Random random) {
        return switch (random.nextInt(7)) {
            case 0 -> Objective.leastLeak(random.nextInt(40));
            case 1 -> Objective.weighed(3 + random.nextInt(20), NO_LIMIT);
            case 2 -> Objective.weighed(3 + random.nextInt(20), random.nextInt(40));
            case 3 -> Objective.leastCost(random.nextInt(12) / 4.0);
            case 4 -> Objective.leastLeak(NO_LIMIT);
            default -> Objective.STOP_EVERYTHING;
        };
    }

    private static NfvCatalogue catalogue(Random random, int types, int nodes) {
        double[] capacity = Arrays.copyOf(new double[] {1, 1.5 + random.nextInt(6) / 4.0, 0.5}, types);
        double[][] cost = new double[types][nodes];
        double[][] spare = new double[nodes][];
        long[][] installed = new long[types][nodes];
        for (int v = 0; v < nodes; v++) {
            spare[v] = new double[] {random.nextInt(4) / 2.0};
            installed[0][v] = random.nextInt(8) == 0 ? 1 : 0;
            for (int n = 0; n < types; n++) {
                cost[n][v] = 5 + 4 * (n % 2) - n / 2 + random.nextInt(4);
            }
        }
        double[] licences = new double[types];
        Arrays.setAll(licences, n -> random.nextInt(5) == 0 ? random.nextInt(4) : NO_LIMIT);
        return new NfvCatalogue(
                        capacity,
                        cost,
                        Arrays.copyOf(new double[][] {{0.5}, {1}, {0.5}}, types),
                        spare,
                        installed,
                        true)
                .withLicences(licences);
    }

    public static Optional<IndexedPlan> optimum(IndexedInstance instance, Objective objective) {
        List<IndexedPlan> best = new ArrayList<>();
        enumerate(instance, objective, 0, new ArrayList<>(), best);
        return best.stream().reduce((worse, better) -> better);
    }

    public static double value(IndexedInstance instance, Objective objective, IndexedPlan plan) {
        return objective.value(plan, instance.catalogue(), objective.byLevel(instance, Checker.leaks(instance, plan)));
    }

    private static void enumerate(
            IndexedInstance instance,
            Objective objective,
            int count,
            List<IndexedPlan.Start> starts,
            List<IndexedPlan> best) {
        var bare = new IndexedPlan(starts, List.of());
        double toBeat = best.isEmpty() ? NO_LIMIT : value(instance, objective, best.get(best.size() - 1));
        int types = instance.catalogue().typeCount();
        if (!Checker.fits(instance, bare) || objective.value(bare, instance.catalogue()) >= toBeat) {
            return;
        } else if (count == types * instance.nodeCount()) {
            IndexedPlan plan = leastLeak(instance, objective, starts);
            if (value(instance, objective, plan) < toBeat) {
                best.add(plan);
            }
            return;
        }
        for (int x = 0; x <= instance.catalogue().limit(count % types, count / types); x++) {
            starts.add(new IndexedPlan.Start(count / types, count % types, x));
            enumerate(instance, objective, count + 1, starts, best);
            starts.remove(starts.size() - 1);
        }
    }

    private static IndexedPlan leastLeak(
            IndexedInstance instance, Objective objective, List<IndexedPlan.Start> starts) {
        var lp = new Simplex(() -> false);
        SparseVector[] settled = new SparseVector[objective.levels() - 1];
        Arrays.setAll(settled, level -> new SparseVector());
        int[][] filtering = new int[instance.attacks().size()][instance.nodeCount()];
        for (int k : instance.activeAttacks()) {
            Arrays.setAll(
                    filtering[k], v -> lp.addColumn(0, 0, instance.isBarred(k, v) ? 0 : NO_LIMIT, new SparseVector()));
            int level = objective.level(instance.attack(k));
            int leak = lp.addColumn(level == settled.length ? 1 : 0, 0, NO_LIMIT, new SparseVector());
            if (level < settled.length) {
                settled[level].add(leak, 1);
            }
            new PathConstraints(instance).forEachPath(k, path -> {
                var terms = new SparseVector();
                terms.add(leak, 1);
                Arrays.stream(path).forEach(v -> terms.add(filtering[k][v], 1));
                lp.addRow(terms, instance.attack(k).volume(), NO_LIMIT);
                return true;
            });
        }
        for (int level = 0; level < settled.length; level++) {
            lp.addRow(settled[level], 0, objective.leakLimit(level));
        }
        for (CapacityPool pool : CapacityPool.all(instance)) {
            for (int v = 0; v < instance.nodeCount(); v++) {
                var terms = new SparseVector();
                double capacity = instance.catalogue().installedCapacity(pool.types(), v);
                for (IndexedPlan.Start start : starts) {
                    boolean inPool = start.node() == v && Arrays.binarySearch(pool.types(), start.type()) >= 0;
                    capacity += inPool ? start.count() * instance.catalogue().capacity()[start.type()] : 0;
                }
                for (int k : instance.activeAttacks()) {
                    if (pool.holds(instance.classes().of(k))) {
                        terms.add(filtering[k][v], 1);
                    }
                }
                lp.addRow(terms, 0, capacity);
            }
        }
        if (lp.solve() != Simplex.Termination.OPTIMAL) {
            return new IndexedPlan(starts, List.of());
        }
        List<IndexedPlan.Share> shares = new ArrayList<>();
        for (int k : instance.activeAttacks()) {
            for (int v = 0; v < instance.nodeCount(); v++) {
                if (lp.value(filtering[k][v]) > 1e-12) {
                    shares.add(new IndexedPlan.Share(k, v, lp.value(filtering[k][v])));
                }
            }
        }
        return new IndexedPlan(starts, shares);
    }
}
