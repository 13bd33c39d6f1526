package io.nfvplacer.internal.instance;

import io.nfvplacer.internal.graph.Digraph;
import io.nfvplacer.internal.graph.Indices;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * An instance with nodes, attacks and types numbered in their given order. Traffic is measured in the smallest filtering
 * capacity and money in a unit of the costs, so that the user's units never reach a solver. Immutable.
 */
public final class IndexedInstance {
    private final Digraph graph;
    private final Digraph reversed;
    private final double[] forwarding;
    private final NfvCatalogue catalogue;
    private final List<IndexedAttack> attacks;
    private final List<CapacityPool> pools;
    private final int[] activeAttacks;
    private final int[][] activeByScenario;
    private final double[] enough;
    private final Ends ends;

    /** Whether an attack may be filtered at its own source, and at its own target. */
    public record Ends(boolean source, boolean target) {}

    public IndexedInstance(
            Digraph graph, double[] forwarding, NfvCatalogue catalogue, List<IndexedAttack> attacks, Ends ends) {
        this.graph = graph;
        this.reversed = graph.reversed();
        this.forwarding = forwarding;
        this.catalogue = catalogue;
        this.attacks = List.copyOf(attacks);
        List<BitSet> scenarios = scenarios(attacks);
        this.pools = CapacityPool.of(attacks, scenarios);
        this.ends = ends;
        var harmful = new BitSet();
        for (int k = 0; k < attacks.size(); k++) {
            harmful.set(k, attacks.get(k).volume() > 0);
        }
        activeAttacks = Indices.of(harmful);
        activeByScenario = new int[scenarios.size()][];
        for (int s = 0; s < activeByScenario.length; s++) {
            scenarios.get(s).and(harmful);
            activeByScenario[s] = Indices.of(scenarios.get(s));
        }
        enough = new double[catalogue.typeCount()];
        for (int n = 0; n < enough.length; n++) {
            enough[n] = enough(n);
        }
    }

    private static List<BitSet> scenarios(List<IndexedAttack> attacks) {
        List<BitSet> scenarios = new ArrayList<>();
        for (int k = 0; k < attacks.size(); k++) {
            while (scenarios.size() <= attacks.get(k).scenario()) {
                scenarios.add(new BitSet());
            }
            scenarios.get(attacks.get(k).scenario()).set(k);
        }
        return scenarios;
    }

    public IndexedInstance withAttacks(List<IndexedAttack> newAttacks) {
        return new IndexedInstance(graph, forwarding, catalogue, newAttacks, ends);
    }

    public IndexedInstance withCatalogue(NfvCatalogue newCatalogue) {
        return new IndexedInstance(graph, forwarding, newCatalogue, attacks, ends);
    }

    public Digraph graph() {
        return graph;
    }

    public Digraph reversedGraph() {
        return reversed;
    }

    public int nodeCount() {
        return graph.nodeCount();
    }

    /** For_v, which may be infinite. */
    public double forwarding(int v) {
        return forwarding[v];
    }

    public NfvCatalogue catalogue() {
        return catalogue;
    }

    public List<IndexedAttack> attacks() {
        return attacks;
    }

    public IndexedAttack attack(int k) {
        return attacks.get(k);
    }

    /** Σ ψ_k, which bounds any leak. */
    public double totalVolume() {
        return attacks.stream().mapToDouble(IndexedAttack::volume).sum();
    }

    /** The attacks with a positive volume, each of which can reach its target. Do not change the array. */
    public int[] activeAttacks() {
        return activeAttacks;
    }

    /** The same for one scenario. */
    public int[] activeAttacks(int scenario) {
        return activeByScenario[scenario];
    }

    /** It is 1 if the attacks name no scenario, and 0 if there is no attack. */
    public int scenarioCount() {
        return activeByScenario.length;
    }

    public List<CapacityPool> pools() {
        return pools;
    }

    /** The upper bound on x^n_v: what fits by (1.1), but no more than any one scenario could use. */
    public double mostUseful(int n, int v) {
        return Math.min(catalogue.limit(n, v), enough[n]);
    }

    // How many NFVs of a type would filter, alone, all that it handles of any one scenario.
    private double enough(int n) {
        double most = 0;
        for (int[] scenario : activeByScenario) {
            double sum = 0;
            for (int k : scenario) {
                sum += attack(k).types().get(n) ? attack(k).volume() : 0;
            }
            most = Math.max(most, sum);
        }
        return most > 0 ? Math.ceil(most / catalogue.capacity()[n]) : 0;
    }

    /** Whether v is an end of attack k at which the instance forbids filtering it, or has failed in its case. */
    public boolean isBarred(int k, int v) {
        IndexedAttack attack = attacks.get(k);
        return (v == attack.source() && !ends.source())
                || (v == attack.target() && !ends.target())
                || v == attack.failed();
    }

    /** Gives this value to the nodes at which an attack {@link #isBarred}, and returns the array. */
    public double[] setBarred(int k, double[] byNode, double value) {
        IndexedAttack attack = attacks.get(k);
        for (int v : new int[] {attack.source(), attack.target(), attack.failed()}) {
            if (v != IndexedCase.NO_FAILURE && isBarred(k, v)) {
                byNode[v] = value;
            }
        }
        return byNode;
    }

    /** Whether ϕ^k_v can be positive: v is not barred, and a type that handles the attack runs or fits there. */
    public boolean mayFilter(int k, int v) {
        BitSet types = attacks.get(k).types();
        for (int n = types.nextSetBit(0); n >= 0; n = types.nextSetBit(n + 1)) {
            if (catalogue.installed()[n][v] > 0 || catalogue.limit(n, v) > 0) {
                return !isBarred(k, v);
            }
        }
        return false;
    }
}
