package io.nfvplacer.internal.presolve;

import io.nfvplacer.internal.graph.Dominators;
import io.nfvplacer.internal.graph.Indices;
import io.nfvplacer.internal.instance.IndexedAttack;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.instance.NfvCatalogue;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.Objective;
import io.nfvplacer.internal.plan.SideRows;
import io.nfvplacer.internal.plan.Site;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A relaxation by aggregation (Rogers, Plante, Wong and Evans, 1991). A node gives its room to a host that dominates it
 * and is no dearer. Any plan can move its NFVs and its filtering there, so every bound still holds, and a fraction that a
 * cut or a branch drives from the host can no longer slip to the next node of a chain.
 *
 * <p>Hosts are chosen to have ample room of their own. One that a solution overfills gives back what it took. Mutable.
 */
public final class NodeAggregation implements Reduction {
    /** Beside the load of a first plan, a host must have room for so many mean attacks, and for so many NFVs. */
    private static final double MARGIN = 1.5;

    private final IndexedInstance instance;
    private final NfvCatalogue catalogue;
    private final SideRows sideRows;

    /** For each node itself, or a node that has taken its room and may have passed it on. */
    private final int[] host;

    /** The relaxation in which every node keeps its room. */
    public NodeAggregation(IndexedInstance instance, Objective objective) {
        this.instance = instance;
        sideRows = SideRows.of(instance, objective);
        catalogue = instance.catalogue();
        host = IntStream.range(0, instance.nodeCount()).toArray();
    }

    /** Finds hosts, given a plan that shows about where the load will be. */
    public void aggregate(IndexedPlan first) {
        var sources = new BitSet();
        var targets = new BitSet();
        var barred = new BitSet();
        double volume = 0;
        for (int k : instance.activeAttacks()) {
            IndexedAttack attack = instance.attack(k);
            sources.set(attack.source());
            targets.set(attack.target());
            Indices.addTo(barred, attack.barred());
            volume += attack.volume();
        }
        double margin = MARGIN * Math.max(1, volume / instance.activeAttacks().length);
        double[] load = new double[host.length];
        first.shares().forEach(share -> load[share.node()] += share.amount());
        var dominators = new Dominators(instance.graph(), sources, targets);
        for (int v = 0; v < host.length; v++) {
            double most = margin;
            for (int dominator : mayGive(v) ? dominators.of(v) : List.<Integer>of()) {
                int u = hostOf(dominator);
                double left = u == v || u == host[v] || barred.get(u) ? 0 : roomInsteadOf(v, u) - load[u] - load[v];
                if (left >= most) {
                    most = left;
                    host[v] = u;
                }
            }
            load[host[v]] += host[v] == v ? 0 : load[v];
        }
    }

    private boolean mayGive(int v) {
        for (long[] installed : catalogue.installed()) {
            if (installed[v] > 0) {
                return false;
            }
        }
        return catalogue.mostFiltering(v) > 0;
    }

    /** The least that u can filter with any one type that fits v; 0 if a type is dearer there. */
    private double roomInsteadOf(int v, int u) {
        double least = Double.POSITIVE_INFINITY;
        for (int n = 0; n < catalogue.typeCount(); n++) {
            if (catalogue.cost()[n][u] > catalogue.cost()[n][v] || !sideRows.allowReplacing(n, v, 1, n, u)) {
                return 0;
            } else if (catalogue.limit(n, v) > 0) {
                least = Math.min(least, catalogue.capacity()[n] * catalogue.limit(n, u));
            }
        }
        return least;
    }

    private int hostOf(int v) {
        int u = v;
        while (host[u] != u) {
            u = host[u];
        }
        return u;
    }

    /** The instance in which the hosts have the room. */
    @Override
    public IndexedInstance reduced() {
        double[][] spare = new double[host.length][];
        Arrays.setAll(spare, v -> new double[catalogue.spare()[v].length]);
        double[][] limits = new double[catalogue.typeCount()][host.length];
        for (int v = 0; v < host.length; v++) {
            int u = hostOf(v);
            for (int r = 0; r < spare[u].length; r++) {
                spare[u][r] += Math.max(0, catalogue.spare()[v][r]);
            }
            for (int n = 0; n < limits.length; n++) {
                limits[n][u] += catalogue.limit(n, v);
            }
        }
        return instance.withCatalogue(
                catalogue.with(catalogue.installed(), spare).withLimits(limits));
    }

    /** The catalogue in which that room is lost. Its plans are all valid, so it suits a heuristic. */
    public NfvCatalogue restriction() {
        var kept = new BitSet();
        IntStream.range(0, host.length).filter(v -> host[v] == v).forEach(kept::set);
        return catalogue.onlyAt(kept);
    }

    @Override
    public IndexedPlan reduce(IndexedPlan plan) {
        return plan.moved(this::hostOf);
    }

    /** The plan as it is. It breaks (1.1) if it overfills a host. */
    @Override
    public IndexedPlan restore(IndexedPlan plan) {
        return plan;
    }

    /** The nodes that have given their room to a host which a plan overfills. */
    public int[] displacedBy(IndexedPlan plan) {
        var overfilled = new BitSet();
        Site.of(instance, plan).forEach((v, site) -> overfilled.set(v, !site.fits()));
        return IntStream.range(0, host.length)
                .filter(v -> host[v] != v && overfilled.get(hostOf(v)))
                .toArray();
    }

    /** Gives some nodes their room back. */
    public void release(int[] nodes) {
        Arrays.stream(nodes).forEach(v -> host[v] = v);
    }
}
