package io.nfvplacer.internal.feasibility;

import io.nfvplacer.internal.graph.Indices;
import io.nfvplacer.internal.greedy.CutPacking;
import io.nfvplacer.internal.greedy.PlanCompletion;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.instance.NfvCatalogue;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.Checker;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.PathConstraints;
import io.nfvplacer.internal.program.FilteringScope;
import io.nfvplacer.internal.program.PlacementProgram;
import io.nfvplacer.internal.solve.MipSolve;
import io.nfvplacer.internal.solve.SolveContext;
import io.nfvplacer.spi.Column;
import io.nfvplacer.spi.Outcome;
import io.nfvplacer.spi.Row;
import io.nfvplacer.spi.SolveResult;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The elastic program of Model 1 (Chinneck, Feasibility and Infeasibility in Optimization, 2008): min Σ s_k, with
 * (1.1), (1.2) and ϕ^k(p) + s_k ≥ ψ_k. It always has a solution, and the instance is infeasible if a lower bound on it
 * is positive. Paths are generated, and kept for later questions about other attacks of the same network. Not
 * thread-safe.
 */
public final class Shortfall {
    private static final long MOST_PROOF_NODES = 50;

    private final SolveContext context;
    private final List<List<int[]>> paths = new ArrayList<>();

    /**
     * A solution of the program.
     *
     * @param missing s_k
     * @param proven whether a bound shows that some s_k must be positive or, if it was solved exactly, that Σ s_k is least
     */
    record Optimum(IndexedPlan plan, double[] missing, boolean proven) {}

    Shortfall(IndexedInstance instance, SolveContext context) {
        this.context = context;
        for (int k = 0; k < instance.attacks().size(); k++) {
            paths.add(new ArrayList<>());
        }
    }

    /** Whether every attack of an instance can be stopped. */
    public static Feasibility decide(IndexedInstance instance, SolveContext context) {
        return new Shortfall(instance, context).decide(instance);
    }

    /** Decides an instance that differs from the first at most in its volumes. */
    Feasibility decide(IndexedInstance instance) {
        IndexedPlan packed = CutPacking.plan(instance, context);
        if (Checker.stopsEverything(instance, packed)) {
            return new Feasibility.Possible(packed);
        } else if (hasHopelessAttack(instance)) {
            return new Feasibility.Impossible();
        }
        while (true) {
            Optimum optimum = solve(instance, false).orElse(null);
            if (optimum != null && isShort(optimum.missing())) {
                return optimum.proven() ? new Feasibility.Impossible() : new Feasibility.Undecided();
            }
            int known = pathCount();
            IndexedPlan plan =
                    optimum == null ? null : complete(instance, optimum).orElse(null);
            if (plan != null && Checker.stopsEverything(instance, plan)) {
                return new Feasibility.Possible(plan);
            } else if (pathCount() == known) {
                return new Feasibility.Undecided();
            }
        }
    }

    /** The exact optimum, unless the call has to stop or the backend's precision runs out. */
    Optional<Optimum> measure(IndexedInstance instance) {
        for (int known = -1; known < pathCount(); ) {
            known = pathCount();
            Optional<Optimum> optimum = solve(instance, true)
                    .filter(found -> complete(instance, found).isPresent());
            if (optimum.isPresent()) {
                return optimum;
            }
        }
        return Optional.empty();
    }

    private int pathCount() {
        return paths.stream().mapToInt(List::size).sum();
    }

    /** The paths of an attack that were generated so far. */
    List<int[]> paths(int k) {
        return paths.get(k);
    }

    // The commonest conflict needs no solver: one path that is too weak even for one attack alone.
    private boolean hasHopelessAttack(IndexedInstance instance) {
        var constraints = new PathConstraints(instance);
        NfvCatalogue catalogue = instance.catalogue();
        double[] most = new double[instance.nodeCount()];
        for (int k : instance.activeAttacks()) {
            if (context.shouldStop()) {
                return false;
            }
            int[] types = Indices.of(instance.attack(k).types());
            for (int v = 0; v < most.length; v++) {
                most[v] = catalogue.installedCapacity(types, v) + catalogue.mostCapacity(types, v);
            }
            if (constraints.violatedPath(k, instance.setBarred(k, most, 0)).isPresent()) {
                return true;
            }
        }
        return false;
    }

    private static boolean isShort(double[] missing) {
        return Arrays.stream(missing).anyMatch(amount -> amount > 0);
    }

    // Extends the optimum to all paths with the room that it leaves, or else adds the paths on which that fails.
    private Optional<IndexedPlan> complete(IndexedInstance instance, Optimum optimum) {
        var completion = new PlanCompletion(instance, optimum.plan());
        boolean complete = true;
        for (int k : instance.activeAttacks()) {
            if (context.shouldStop()) {
                return Optional.empty();
            }
            int[] path = completion
                    .stop(k, instance.attack(k).volume() - optimum.missing()[k])
                    .orElse(null);
            complete &= path == null;
            if (path != null && paths.get(k).stream().noneMatch(known -> Arrays.equals(known, path))) {
                paths.get(k).add(path);
                context.counters().pathRows().incrementAndGet();
            }
        }
        return complete ? Optional.of(completion.plan()) : Optional.empty();
    }

    // To decide, any positive bound will do, and a tiny attack must count as much as another.
    private Optional<Optimum> solve(IndexedInstance instance, boolean exactly) {
        if (!context.shouldStop() && pathCount() == 0) {
            return Optional.of(new Optimum(IndexedPlan.NONE, new double[paths.size()], true));
        }
        var scope = new FilteringScope(instance);
        for (int k : instance.activeAttacks()) {
            paths.get(k).forEach(path -> scope.addAll(k, path));
        }
        var program = new PlacementProgram(instance, scope, 0);
        boolean linear = fixCounts(program);
        int[] slack = new int[paths.size()];
        double noise = Double.POSITIVE_INFINITY;
        for (int k : instance.activeAttacks()) {
            double volume = instance.attack(k).volume() / program.unit(k);
            noise = Math.min(noise, Tolerance.NOISE * volume);
            slack[k] = program.builder().addColumn(Column.continuous(volume, exactly ? program.unit(k) : 1));
            for (int[] path : paths.get(k)) {
                program.builder()
                        .addRow(program.filteringOn(k, path).add(slack[k], 1).atLeast(volume));
            }
        }
        MipSolve search = new MipSolve(context, program.builder().build())
                .feasible(true)
                .settings(request -> request.tolerance(Tolerance.NOISE)
                        .relativeGap(exactly ? 0 : 0.5)
                        .light(true));
        SolveResult result = search.solve();
        double claimed = result.bound();
        if (!exactly
                && context.trustsSearch()
                && result.values()
                        .filter(values -> isShort(missing(program, slack, values)))
                        .isPresent()) {
            result = search.settings(request -> request.nodeLimit(MOST_PROOF_NODES))
                    .prove(result.values());
        }
        // The backend's word is needed only where kinds of attack compete for a node's resources.
        boolean proven = exactly
                ? result.outcome() == Outcome.SOLVED
                : result.bound() > noise || (!linear && context.trustsSearch() && claimed > noise);
        return result.values()
                .map(values -> new Optimum(program.plan(values), missing(program, slack, values), proven))
                .filter(optimum -> Checker.fits(instance, optimum.plan()));
    }

    // Fixes each node at its mix of most capacity, and tells whether all have one.
    private static boolean fixCounts(PlacementProgram program) {
        var mixes = new MaxCapacityMix(program.instance());
        boolean all = true;
        for (int v : program.sites()) {
            double[] counts = mixes.at(v).orElse(new double[0]);
            all &= counts.length > 0;
            for (int n = 0; n < counts.length; n++) {
                program.builder()
                        .addRow(Row.builder().add(program.countColumn(n, v), 1).between(counts[n], counts[n]));
            }
        }
        return all;
    }

    private static double[] missing(PlacementProgram program, int[] slack, double[] values) {
        double[] missing = new double[slack.length];
        for (int k : program.instance().activeAttacks()) {
            double amount = values[slack[k]] * program.unit(k);
            missing[k] =
                    amount > 2 * Tolerance.NOISE * program.instance().attack(k).volume() ? amount : 0;
        }
        return missing;
    }
}
