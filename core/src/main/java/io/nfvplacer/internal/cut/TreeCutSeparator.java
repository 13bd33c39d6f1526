package io.nfvplacer.internal.cut;

import io.nfvplacer.internal.graph.Indices;
import io.nfvplacer.internal.graph.LightestPathOracle;
import io.nfvplacer.internal.instance.IndexedAttack;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.instance.NfvCatalogue;
import io.nfvplacer.spi.Monitor;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds violated rounding cuts by growing a {@link Tree} from each fractional node.
 *
 * <p>A cut is violated only if the tree's attacks use nearly all the capacity on it. So the attack that joins next is the
 * one that has the most filtering on the tree, by its lightest path with the tree's nodes free. That costs a shortest
 * path a step, whatever the number of attacks and victims.
 */
public final class TreeCutSeparator {
    private static final double LEAST_VIOLATION = 0.01;
    private static final double DETOUR = 1e-4;

    private final IndexedInstance instance;
    private final Point point;
    private final Tree tree;
    private final LightestPathOracle oracle;
    private final double[] capacity;
    private final double[] idle;
    private final double[] toll;
    private final double[] weight;
    private final List<Inequality> cuts = new ArrayList<>();
    private final BitSet cutOff = new BitSet();
    private @Nullable Inequality best;
    private double mostViolated;

    private TreeCutSeparator(IndexedInstance instance, Point point, double[] congestion) {
        this.instance = instance;
        this.point = point;
        tree = new Tree(instance, point);
        oracle = new LightestPathOracle(instance.graph());
        capacity = new double[instance.nodeCount()];
        toll = new double[capacity.length];
        for (int v = 0; v < toll.length; v++) {
            toll[v] = DETOUR * congestion[v];
        }
        NfvCatalogue catalogue = instance.catalogue();
        for (int v : point.sites()) {
            for (int n = 0; n < catalogue.typeCount(); n++) {
                capacity[v] += catalogue.capacity()[n]
                        * (point.counts()[n][v] + catalogue.installed()[n][v]);
            }
            toll[v] += capacity[v] > 0 ? 10 * DETOUR : DETOUR / 10;
        }
        idle = capacity.clone();
        for (int k : instance.activeAttacks()) {
            for (int i = 0; i < point.nodes()[k].length; i++) {
                idle[point.nodes()[k][i]] -= point.amounts()[k][i];
            }
        }
        weight = new double[capacity.length];
    }

    /**
     * Cuts that a point violates.
     *
     * @param congestion for each node, about 0 to 1: how much the cuts so far lean on it. New ones go round it.
     */
    public static List<Inequality> separate(
            IndexedInstance instance, Point point, double[] congestion, Monitor monitor) {
        var separator = new TreeCutSeparator(instance, point, congestion);
        for (int v : point.sites()) {
            if (point.isFractional(v) && !separator.cutOff.get(v) && !monitor.shouldStop()) {
                separator.growFrom(v, 0.01);
                if (separator.best == null) {
                    separator.growFrom(v, 1);
                }
            }
        }
        return separator.cuts;
    }

    private void growFrom(int seed, double wariness) {
        best = null;
        mostViolated = LEAST_VIOLATION;
        System.arraycopy(toll, 0, weight, 0, toll.length);
        for (int k = nextAttack(seed); k >= 0; k = nextAttack(seed)) {
            route(k, seed, wariness);
        }
        if (best == null) {
            for (int k : List.copyOf(tree.paths().keySet())) {
                tree.remove(k);
                route(k, seed, 1);
            }
        }
        tree.clear();
        if (best != null) {
            cuts.add(best);
            Indices.addTo(cutOff, best.counted());
            for (int v : best.counted()) {
                toll[v] += DETOUR;
            }
        }
    }

    private int nextAttack(int seed) {
        int next = -1;
        double most = 0;
        for (int k : instance.activeAttacks()) {
            double onTree = 0;
            for (int i = 0; !tree.paths().containsKey(k) && i < point.nodes()[k].length; i++) {
                int v = point.nodes()[k][i];
                onTree += v == seed || tree.filtered(v) > 0 ? point.amounts()[k][i] : 0;
            }
            if (onTree > most) {
                most = onTree;
                next = k;
            }
        }
        return next;
    }

    // Wariness is the price of capacity that other attacks use: near 0 if they are to join, 1 if they are not.
    private void route(int k, int seed, double wariness) {
        int[] nodes = point.nodes()[k];
        for (int i = 0; i < nodes.length; i++) {
            int v = nodes[i];
            double own = point.amounts()[k][i];
            if (v == seed || tree.filtered(v) > 0) {
                weight[v] = 0;
            } else if (own > 0) {
                double unused = Math.max(0, idle[v]);
                weight[v] = own + Math.min(4 * own, unused + wariness * Math.max(0, capacity[v] - unused - own));
            }
        }
        IndexedAttack attack = instance.attack(k);
        int[] path = oracle.lightest(attack.source(), attack.target(), weight)
                .orElseThrow()
                .nodes();
        tree.add(k, path);
        for (int v : nodes) {
            weight[v] = tree.nodes().get(v) && capacity[v] == 0 ? 0 : toll[v];
        }
        for (int v : path) {
            weight[v] = capacity[v] == 0 ? 0 : toll[v];
        }
        TreeCut.Violated cut = TreeCut.of(instance, point, tree, mostViolated).orElse(null);
        if (cut != null) {
            mostViolated = cut.violation();
            best = cut.inequality();
        }
    }
}
