package io.nfvplacer.internal.feasibility;

import io.nfvplacer.internal.graph.Indices;
import io.nfvplacer.internal.graph.WeightedPath;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.plan.Checker;
import io.nfvplacer.internal.solve.SolveContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;

/**
 * Shrinks an infeasible instance to a minimal conflict by the deletion filter (Chinneck and Dravnieks, ORSA J. Comput. 3,
 * 1991), in halving blocks: attacks are left out for good whenever the rest is still infeasible.
 */
public final class ConflictAnalysis {
    private final IndexedInstance instance;
    private final SolveContext context;
    private boolean decided = true;

    private ConflictAnalysis(IndexedInstance instance, SolveContext context) {
        this.instance = instance;
        this.context = context;
    }

    /** Explains an instance that is known to be infeasible. If the call has to stop, the conflict is true but not minimal. */
    public static IndexedConflict explain(IndexedInstance instance, SolveContext context) {
        String before = context.log().turnTo("conflict analysis");
        var analysis = new ConflictAnalysis(instance, context);
        IndexedConflict conflict = analysis.describe(analysis.shrink());
        context.log().turnTo(before);
        return conflict;
    }

    private List<Integer> shrink() {
        OptionalInt hopeless = Shortfall.hopelessAttack(instance, context);
        if (hopeless.isPresent()) {
            return List.of(hopeless.getAsInt());
        }
        List<Integer> attacks = Arrays.stream(instance.activeAttacks()).boxed().toList();
        for (int block = (attacks.size() + 1) / 2; decided; block = (block + 1) / 2) {
            for (int end = attacks.size(); end > 0 && decided; end -= block) {
                List<Integer> rest = new ArrayList<>(attacks);
                rest.subList(Math.max(0, end - block), end).clear();
                Feasibility answer = Shortfall.decide(only(rest), context);
                decided = !(answer instanceof Feasibility.Undecided);
                attacks = answer instanceof Feasibility.Impossible ? rest : attacks;
            }
            if (block <= 1) {
                break;
            }
        }
        return attacks;
    }

    private IndexedInstance only(List<Integer> attacks) {
        var kept = new BitSet();
        attacks.forEach(kept::set);
        return instance.withVolumes(k -> kept.get(k) ? instance.attack(k).volume() : 0);
    }

    private IndexedConflict describe(List<Integer> attacks) {
        IndexedInstance conflict = only(attacks);
        Shortfall.LeastLeak least = Shortfall.measure(conflict, context).orElse(null);
        if (least == null) {
            return new IndexedConflict(
                    attacks,
                    new int[0],
                    new int[0],
                    conflict.totalVolume(),
                    Shortfall.bound(instance, context),
                    List.of(),
                    false);
        }
        var room = new RemainingRoom(conflict, least.plan());
        List<WeightedPath> routes = new ArrayList<>();
        var exhausted = new BitSet();
        var soldOut = new BitSet();
        for (int k : attacks) {
            routes.add(room.weakestPath(k));
            exhausted.or(room.exhausted(k));
            soldOut.or(room.soldOut(k));
        }
        if (exhausted.isEmpty()) {
            routes.forEach(route -> Indices.addTo(exhausted, route.nodes()));
        }
        double shortfall = Arrays.stream(Checker.leaks(conflict, least.plan())).sum();
        boolean whole = least.proven() && attacks.size() == instance.activeAttacks().length;
        double leak = Math.max(least.proven() ? shortfall : 0, whole ? 0 : Shortfall.bound(instance, context));
        return new IndexedConflict(
                attacks,
                Indices.of(exhausted),
                Indices.of(soldOut),
                shortfall,
                leak,
                routes,
                decided && least.proven());
    }
}
