package io.nfvplacer.internal.instance;

import io.nfvplacer.internal.graph.Digraph;
import io.nfvplacer.internal.graph.Indices;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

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
    private final AttackClasses classes;
    private final int[] activeAttacks;
    private final int[][] activeByScenario;
    private final double[] enough;

    public IndexedInstance(Digraph graph, double[] forwarding, NfvCatalogue catalogue, List<IndexedAttack> attacks) {
        this(graph, graph.reversed(), forwarding, catalogue, attacks);
    }

    private IndexedInstance(
            Digraph graph, Digraph reversed, double[] forwarding, NfvCatalogue catalogue, List<IndexedAttack> attacks) {
        this.graph = graph;
        this.reversed = reversed;
        this.forwarding = forwarding;
        this.catalogue = catalogue;
        this.attacks = List.copyOf(attacks);
        int[] scenarioOf = new int[attacks.size()];
        int scenarios = 0;
        for (int k = 0; k < scenarioOf.length; k++) {
            scenarioOf[k] = attack(k).scenario();
            scenarios = Math.max(scenarios, scenarioOf[k] + 1);
        }
        classes = new AttackClasses(this.attacks, Indices.byKey(scenarioOf, scenarios));
        var harmful = new BitSet();
        for (int k = 0; k < scenarioOf.length; k++) {
            harmful.set(k, attack(k).volume() > 0);
            scenarioOf[k] = harmful.get(k) ? scenarioOf[k] : -1;
        }
        activeAttacks = Indices.of(harmful);
        activeByScenario = Indices.byKey(scenarioOf, scenarios);
        enough = new double[catalogue.typeCount()];
        for (int n = 0; n < enough.length; n++) {
            enough[n] = enough(n);
        }
    }

    public IndexedInstance withAttacks(List<IndexedAttack> newAttacks) {
        return new IndexedInstance(graph, reversed, forwarding, catalogue, newAttacks);
    }

    /** The same attacks, each with the volume that a function of its number gives. */
    public IndexedInstance withVolumes(IntToDoubleFunction volume) {
        return withAttacks(IntStream.range(0, attacks.size())
                .mapToObj(k -> attack(k).withVolume(volume.applyAsDouble(k)))
                .toList());
    }

    public IndexedInstance withCatalogue(NfvCatalogue newCatalogue) {
        return new IndexedInstance(graph, reversed, forwarding, newCatalogue, attacks);
    }

    /** The same instance without bandwidths and forwarding capacities. Arcs keep their numbers. */
    public IndexedInstance unlimited() {
        double[] infinite = new double[nodeCount()];
        Arrays.fill(infinite, Double.POSITIVE_INFINITY);
        return new IndexedInstance(graph.unlimited(), infinite, catalogue, attacks);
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

    /** It is 1 if the attacks have no priorities, and 0 if there is no attack. */
    public int priorityCount() {
        return 1 + attacks.stream().mapToInt(IndexedAttack::priority).max().orElse(-1);
    }

    public AttackClasses classes() {
        return classes;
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

    /** Whether v is one of the nodes that may not filter an attack. */
    public boolean isBarred(int k, int v) {
        return Arrays.binarySearch(attacks.get(k).barred(), v) >= 0;
    }

    /** Gives this value to the nodes at which an attack {@link #isBarred}, and returns the array. */
    public double[] setBarred(int k, double[] byNode, double value) {
        for (int v : attacks.get(k).barred()) {
            byNode[v] = value;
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
