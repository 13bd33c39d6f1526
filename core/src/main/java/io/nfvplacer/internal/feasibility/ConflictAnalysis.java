package io.nfvplacer.internal.feasibility;

import io.nfvplacer.internal.graph.Indices;
import io.nfvplacer.internal.graph.WeightedPath;
import io.nfvplacer.internal.greedy.PlanCompletion;
import io.nfvplacer.internal.instance.IndexedAttack;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.PathConstraints;
import io.nfvplacer.internal.solve.SolveContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Shrinks an infeasible instance to a minimal conflict by the deletion filter (Chinneck and Dravnieks, ORSA J. Comput. 3,
 * 1991), in halving blocks: attacks are left out for good whenever the rest is still infeasible.
 */
public final class ConflictAnalysis {
    private final IndexedInstance instance;
    private final Shortfall shortfall;
    private boolean decided = true;

    private ConflictAnalysis(IndexedInstance instance, SolveContext context) {
        this.instance = instance;
        shortfall = new Shortfall(instance, context);
    }

    /** Explains an instance that is known to be infeasible. If the call has to stop, the conflict is true but not minimal. */
    public static IndexedConflict explain(IndexedInstance instance, SolveContext context) {
        var analysis = new ConflictAnalysis(instance, context);
        return analysis.describe(analysis.shrink());
    }

    private List<Integer> shrink() {
        List<Integer> attacks = Arrays.stream(instance.activeAttacks()).boxed().toList();
        for (int block = (attacks.size() + 1) / 2; decided; block = (block + 1) / 2) {
            for (int end = attacks.size(); end > 0 && decided; end -= block) {
                List<Integer> rest = new ArrayList<>(attacks);
                rest.subList(Math.max(0, end - block), end).clear();
                Feasibility answer = shortfall.decide(only(rest));
                decided = !(answer instanceof Feasibility.Undecided);
                attacks = answer instanceof Feasibility.Impossible ? rest : attacks;
            }
            if (block <= 1) {
                break;
            }
        }
        return attacks;
    }

    private IndexedInstance only(List<Integer> kept) {
        List<IndexedAttack> attacks = new ArrayList<>();
        for (int k = 0; k < instance.attacks().size(); k++) {
            attacks.add(
                    kept.contains(k) ? instance.attack(k) : instance.attack(k).withVolume(0));
        }
        return instance.withAttacks(attacks);
    }

    private IndexedConflict describe(List<Integer> attacks) {
        IndexedInstance conflict = only(attacks);
        Shortfall.Optimum optimum = shortfall.measure(conflict).orElse(null);
        if (optimum == null) {
            return new IndexedConflict(attacks, new int[0], conflict.totalVolume(), List.of(), false);
        }
        var completion = new PlanCompletion(conflict, optimum.plan());
        var paths = new PathConstraints(instance);
        List<WeightedPath> routes = new ArrayList<>();
        var onTightPath = new BitSet();
        var exhausted = new BitSet();
        for (int k : attacks) {
            IndexedAttack attack = instance.attack(k);
            double[] utmost = completion.utmost(k);
            routes.add(paths.weakestPath(k, utmost));
            for (int[] path : shortfall.paths(k)) {
                if (!Tolerance.exceeds(
                        Arrays.stream(path).mapToDouble(v -> utmost[v]).sum(),
                        attack.volume() - optimum.missing()[k])) {
                    Indices.addTo(onTightPath, path);
                    Arrays.stream(path).filter(v -> instance.mayFilter(k, v)).forEach(exhausted::set);
                }
            }
        }
        int[] nodes = Indices.of(exhausted.isEmpty() ? onTightPath : exhausted);
        return new IndexedConflict(
                attacks, nodes, Arrays.stream(optimum.missing()).sum(), routes, decided && optimum.proven());
    }
}
