package io.nfvplacer.internal.cut;

import io.nfvplacer.internal.graph.LightestPathOracle;
import io.nfvplacer.internal.instance.IndexedAttack;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.solve.Technique;
import java.util.ArrayList;
import java.util.List;

/** Separates (1.3) at any point, several paths an attack: each path found is topped up before the next search. */
public final class ViolatedPaths {
    private static final int PATHS_PER_FLOOD = 4;

    private final IndexedInstance instance;
    private final LightestPathOracle oracle;
    private final double[] weight;

    public ViolatedPaths(IndexedInstance instance) {
        this.instance = instance;
        oracle = new LightestPathOracle(instance.graph());
        weight = new double[instance.nodeCount()];
    }

    /** Rows that the point misses by clearly more than a solver's tolerance. */
    public List<Inequality> at(Point point) {
        List<Inequality> rows = new ArrayList<>();
        for (int k : instance.activeAttacks()) {
            separate(k, point.nodes()[k], point.amounts()[k], rows);
        }
        return rows;
    }

    private void separate(int k, int[] nodes, double[] amounts, List<Inequality> rows) {
        IndexedAttack attack = instance.attack(k);
        double margin = 2 * Tolerance.SOLVER * Math.max(1, attack.volume());
        // A row is stronger the fewer columns it has, so each one weighs a little.
        for (int i = 0; i < nodes.length; i++) {
            weight[nodes[i]] = amounts[i] + margin / nodes.length;
        }
        for (int left = Technique.SEVERAL_PATHS.isOn() ? PATHS_PER_FLOOD : 1; left > 0; left--) {
            var route = oracle.lighterThan(attack.volume() - margin, attack.source(), attack.target(), weight)
                    .orElse(null);
            if (route == null) {
                break;
            }
            rows.add(Inequality.ofPath(k, route.nodes(), attack.volume()));
            int columns = 0;
            for (int v : route.nodes()) {
                columns += weight[v] > 0 ? 1 : 0;
            }
            if (columns == 0) {
                break;
            }
            for (int v : route.nodes()) {
                weight[v] += weight[v] > 0 ? (attack.volume() - route.weight()) / columns : 0;
            }
        }
        for (int v : nodes) {
            weight[v] = 0;
        }
    }
}
