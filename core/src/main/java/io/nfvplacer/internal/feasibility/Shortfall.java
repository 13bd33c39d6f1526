package io.nfvplacer.internal.feasibility;

import io.nfvplacer.internal.graph.Indices;
import io.nfvplacer.internal.graph.LightestPathOracle;
import io.nfvplacer.internal.greedy.CutPacking;
import io.nfvplacer.internal.greedy.PlanCompletion;
import io.nfvplacer.internal.instance.IndexedAttack;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.instance.NfvCatalogue;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.Checker;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.program.PlacementProgram;
import io.nfvplacer.internal.program.Scope;
import io.nfvplacer.internal.solve.BackendFaults;
import io.nfvplacer.internal.solve.Log;
import io.nfvplacer.internal.solve.MipSolve;
import io.nfvplacer.internal.solve.SolveContext;
import io.nfvplacer.spi.Column;
import io.nfvplacer.spi.LinearProgram;
import io.nfvplacer.spi.Outcome;
import io.nfvplacer.spi.Row;
import io.nfvplacer.spi.SolveResult;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The least volume by which the attacks must shrink before they can be stopped: min Σ s_k, with (1.1), (1.2) and
 * ϕ^k(p) + s_k ≥ ψ_k. This program always has a solution, so no backend's word "infeasible" is ever needed. Its paths
 * are generated, and kept for later questions about other attacks of the same network. Not thread-safe.
 */
public final class Shortfall {
    private final SolveContext context;
    private final List<List<int[]>> paths = new ArrayList<>();

    /**
     * An optimum of the program.
     *
     * @param missing s_k
     */
    record Optimum(IndexedPlan plan, double[] missing) {}

    public Shortfall(IndexedInstance instance, SolveContext context) {
        this.context = context;
        for (int k = 0; k < instance.attacks().size(); k++) {
            paths.add(new ArrayList<>());
        }
    }

    /** Decides an instance that differs from the first at most in its volumes. */
    public Feasibility decide(IndexedInstance instance) {
        IndexedPlan packed = CutPacking.plan(instance, context);
        return Checker.stopsEverything(instance, packed)
                ? new Feasibility.Possible(packed)
                : decide(instance, Integer.MAX_VALUE);
    }

    /** Like {@link #decide(IndexedInstance)}, but without the heuristic, and with at most so many rounds of paths. */
    public Feasibility decide(IndexedInstance instance, int rounds) {
        if (hasHopelessAttack(instance)) {
            return new Feasibility.Impossible();
        }
        Optimum optimum = solve(instance, false).orElse(null);
        for (int round = 0; optimum != null && !isShort(optimum); round++) {
            Optional<IndexedPlan> plan = complete(instance, optimum);
            if (plan.isPresent()) {
                if (!Checker.stopsEverything(instance, plan.get())) {
                    throw BackendFaults.of(context, "returned a plan that breaks a constraint");
                }
                return new Feasibility.Possible(plan.get());
            }
            optimum = round < rounds ? solve(instance, false).orElse(null) : null;
        }
        return optimum == null ? new Feasibility.Undecided() : new Feasibility.Impossible();
    }

    /** The exact optimum, unless the run has to stop. */
    Optional<Optimum> measure(IndexedInstance instance) {
        Optional<Optimum> optimum = solve(instance, true);
        while (optimum.isPresent() && complete(instance, optimum.get()).isEmpty()) {
            optimum = solve(instance, true);
        }
        return optimum;
    }

    /** The paths of an attack that were generated so far. */
    List<int[]> paths(int k) {
        return paths.get(k);
    }

    // The commonest conflict needs no solver: one path that is too weak even for one attack alone.
    private boolean hasHopelessAttack(IndexedInstance instance) {
        var oracle = new LightestPathOracle(instance.graph());
        NfvCatalogue catalogue = instance.catalogue();
        double[] most = new double[instance.nodeCount()];
        for (int k : instance.activeAttacks()) {
            if (context.shouldStop()) {
                return false;
            }
            IndexedAttack attack = instance.attack(k);
            int[] types = Indices.of(attack.types());
            for (int v = 0; v < most.length; v++) {
                double capacity = catalogue.installedCapacity(types, v) + catalogue.mostCapacity(types, v);
                most[v] = instance.isBarred(k, v) ? 0 : capacity;
            }
            double enough = attack.volume() * (1 - Tolerance.PLAN);
            if (oracle.lighterThan(enough, attack.source(), attack.target(), most)
                    .isPresent()) {
                return true;
            }
        }
        return false;
    }

    private static boolean isShort(Optimum optimum) {
        return Arrays.stream(optimum.missing()).anyMatch(missing -> missing > 0);
    }

    // Either the room that the optimum leaves stops the attacks on all other paths too, or those that it fails on join.
    private Optional<IndexedPlan> complete(IndexedInstance instance, Optimum optimum) {
        var completion = new PlanCompletion(instance, optimum.plan());
        boolean complete = true;
        boolean learned = false;
        for (int k : instance.activeAttacks()) {
            if (context.shouldStop()) {
                return Optional.empty();
            }
            int[] path = completion
                    .stop(k, instance.attack(k).volume() - optimum.missing()[k])
                    .orElse(null);
            complete &= path == null;
            if (path != null && paths.get(k).stream().noneMatch(known -> Arrays.equals(known, path))) {
                learned = paths.get(k).add(path);
                context.counters().pathRows().incrementAndGet();
            }
        }
        if (!complete && !learned) {
            throw BackendFaults.of(context, "returned a plan that breaks a constraint");
        }
        return complete ? Optional.of(completion.plan()) : Optional.empty();
    }

    // To decide, any positive bound will do, and a tiny attack must count as much as another.
    private Optional<Optimum> solve(IndexedInstance instance, boolean exactly) {
        if (!context.shouldStop() && paths.stream().allMatch(List::isEmpty)) {
            return Optional.of(new Optimum(IndexedPlan.NONE, new double[paths.size()]));
        }
        var scope = new Scope(instance);
        for (int k : instance.activeAttacks()) {
            paths.get(k).forEach(path -> scope.addAll(k, path));
        }
        var program = new PlacementProgram(instance, scope, 0);
        var fullest = new MaxCapacityMix(instance);
        for (int v : program.sites()) {
            double[] counts = fullest.at(v).orElse(new double[0]);
            for (int n = 0; n < counts.length; n++) {
                program.builder()
                        .addRow(Row.builder().add(program.countColumn(n, v), 1).atLeast(counts[n]));
            }
        }
        int[] slack = new int[paths.size()];
        for (int k : instance.activeAttacks()) {
            double volume = instance.attack(k).volume() / program.unit(k);
            slack[k] = program.builder().addColumn(Column.continuous(volume, exactly ? program.unit(k) : 1));
            for (int[] path : paths.get(k)) {
                program.builder()
                        .addRow(program.filteringOn(k, path).add(slack[k], 1).atLeast(volume));
            }
        }
        LinearProgram built = program.builder().build();
        SolveResult result = new MipSolve(context, built)
                .settings(request -> request.tolerance(Tolerance.NOISE)
                        .relativeGap(exactly ? 0 : 0.5)
                        .light(true))
                .solve();
        Log.get()
                .debug(
                        "Shortfall {} on {} columns at {} s",
                        result.bound(),
                        built.columns().size(),
                        context.elapsed());
        if (result.outcome() == Outcome.INFEASIBLE) {
            throw BackendFaults.of(context, "called a feasible program infeasible");
        } else if (result.outcome() == Outcome.STOPPED) {
            return Optional.empty();
        }
        double[] values = result.values().orElseThrow();
        double[] missing = new double[slack.length];
        for (int k : instance.activeAttacks()) {
            double amount = values[slack[k]] * program.unit(k);
            missing[k] = amount > 2 * Tolerance.NOISE * instance.attack(k).volume() ? amount : 0;
        }
        IndexedPlan plan = program.plan(values);
        if (!Checker.fits(instance, plan)) {
            throw BackendFaults.of(context, "returned a plan that breaks a constraint");
        }
        return Optional.of(new Optimum(plan, missing));
    }
}
