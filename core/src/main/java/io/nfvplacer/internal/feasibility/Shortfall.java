package io.nfvplacer.internal.feasibility;

import io.nfvplacer.internal.heuristic.Completion;
import io.nfvplacer.internal.heuristic.CutPacking;
import io.nfvplacer.internal.network.Flood;
import io.nfvplacer.internal.network.Indices;
import io.nfvplacer.internal.network.Problem;
import io.nfvplacer.internal.network.Supply;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.Checker;
import io.nfvplacer.internal.plan.Defence;
import io.nfvplacer.internal.plan.LightestPathOracle;
import io.nfvplacer.internal.program.PlacementProgram;
import io.nfvplacer.internal.program.Scope;
import io.nfvplacer.internal.run.Faults;
import io.nfvplacer.internal.run.Log;
import io.nfvplacer.internal.run.Run;
import io.nfvplacer.internal.run.Search;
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
 * The least volume by which the floods must shrink before they can be stopped: min Σ s_k, with (1.1), (1.2) and
 * ϕ^k(p) + s_k ≥ ψ_k. This program always has a solution, so no backend's word "infeasible" is ever needed. Its paths
 * are generated, and kept for later questions about other floods of the same network. Not thread-safe.
 */
public final class Shortfall {
    private final Run run;
    private final List<List<int[]>> paths = new ArrayList<>();

    /**
     * An optimum of the program.
     *
     * @param missing s_k
     */
    record Optimum(Defence defence, double[] missing) {}

    public Shortfall(Problem problem, Run run) {
        this.run = run;
        for (int k = 0; k < problem.floods().size(); k++) {
            paths.add(new ArrayList<>());
        }
    }

    /** Decides a problem that differs from the first at most in its volumes. */
    public Feasibility decide(Problem problem) {
        Defence packed = CutPacking.plan(problem, run);
        return Checker.stopsEverything(problem, packed)
                ? new Feasibility.Possible(packed)
                : decide(problem, Integer.MAX_VALUE);
    }

    /** Like {@link #decide(Problem)}, but without the heuristic, and with at most so many rounds of paths. */
    public Feasibility decide(Problem problem, int rounds) {
        if (hasHopelessFlood(problem)) {
            return new Feasibility.Impossible();
        }
        Optimum optimum = solve(problem, false).orElse(null);
        for (int round = 0; optimum != null && !isShort(optimum); round++) {
            Optional<Defence> plan = complete(problem, optimum);
            if (plan.isPresent()) {
                if (!Checker.stopsEverything(problem, plan.get())) {
                    throw Faults.of(run, "returned a plan that breaks a constraint");
                }
                return new Feasibility.Possible(plan.get());
            }
            optimum = round < rounds ? solve(problem, false).orElse(null) : null;
        }
        return optimum == null ? new Feasibility.Undecided() : new Feasibility.Impossible();
    }

    /** The exact optimum, unless the run has to stop. */
    Optional<Optimum> measure(Problem problem) {
        Optional<Optimum> optimum = solve(problem, true);
        while (optimum.isPresent() && complete(problem, optimum.get()).isEmpty()) {
            optimum = solve(problem, true);
        }
        return optimum;
    }

    /** The paths of a flood that were generated so far. */
    List<int[]> paths(int k) {
        return paths.get(k);
    }

    // The commonest conflict needs no solver: one path that is too weak even for one flood alone.
    private boolean hasHopelessFlood(Problem problem) {
        var oracle = new LightestPathOracle(problem.graph());
        Supply supply = problem.supply();
        double[] most = new double[problem.nodeCount()];
        for (int k : problem.threats()) {
            if (run.shouldStop()) {
                return false;
            }
            Flood flood = problem.flood(k);
            int[] types = Indices.of(flood.types());
            for (int v = 0; v < most.length; v++) {
                double capacity = supply.installedCapacity(types, v) + supply.mostCapacity(types, v);
                most[v] = problem.isBarred(k, v) ? 0 : capacity;
            }
            double enough = flood.volume() * (1 - Tolerance.PLAN);
            if (oracle.lighterThan(enough, flood.source(), flood.target(), most).isPresent()) {
                return true;
            }
        }
        return false;
    }

    private static boolean isShort(Optimum optimum) {
        return Arrays.stream(optimum.missing()).anyMatch(missing -> missing > 0);
    }

    // Either the room that the optimum leaves stops the floods on all other paths too, or those that it fails on join.
    private Optional<Defence> complete(Problem problem, Optimum optimum) {
        var completion = new Completion(problem, optimum.defence());
        boolean complete = true;
        boolean learned = false;
        for (int k : problem.threats()) {
            if (run.shouldStop()) {
                return Optional.empty();
            }
            int[] path = completion
                    .stop(k, problem.flood(k).volume() - optimum.missing()[k])
                    .orElse(null);
            complete &= path == null;
            if (path != null && paths.get(k).stream().noneMatch(known -> Arrays.equals(known, path))) {
                learned = paths.get(k).add(path);
                run.tally().pathRows().incrementAndGet();
            }
        }
        if (!complete && !learned) {
            throw Faults.of(run, "returned a plan that breaks a constraint");
        }
        return complete ? Optional.of(completion.defence()) : Optional.empty();
    }

    // To decide, any positive bound will do, and a tiny flood must count as much as another.
    private Optional<Optimum> solve(Problem problem, boolean exactly) {
        if (!run.shouldStop() && paths.stream().allMatch(List::isEmpty)) {
            return Optional.of(new Optimum(Defence.NONE, new double[paths.size()]));
        }
        var scope = new Scope(problem);
        for (int k : problem.threats()) {
            paths.get(k).forEach(path -> scope.addAll(k, path));
        }
        var program = new PlacementProgram(problem, scope, 0);
        var fullest = new FullestMix(problem);
        for (int v : program.sites()) {
            double[] counts = fullest.at(v).orElse(new double[0]);
            for (int n = 0; n < counts.length; n++) {
                program.builder()
                        .addRow(Row.builder().add(program.countColumn(n, v), 1).atLeast(counts[n]));
            }
        }
        int[] slack = new int[paths.size()];
        for (int k : problem.threats()) {
            double volume = problem.flood(k).volume() / program.unit(k);
            slack[k] = program.builder().addColumn(Column.continuous(volume, exactly ? program.unit(k) : 1));
            for (int[] path : paths.get(k)) {
                program.builder()
                        .addRow(program.filteringOn(k, path).add(slack[k], 1).atLeast(volume));
            }
        }
        LinearProgram built = program.builder().build();
        SolveResult result = new Search(run, built)
                .settings(request -> request.tolerance(Tolerance.NOISE)
                        .relativeGap(exactly ? 0 : 0.5)
                        .light(true))
                .solve();
        Log.get()
                .debug(
                        "Shortfall {} on {} columns at {} s",
                        result.bound(),
                        built.columns().size(),
                        run.elapsed());
        if (result.outcome() == Outcome.INFEASIBLE) {
            throw Faults.of(run, "called a feasible program infeasible");
        } else if (result.outcome() == Outcome.STOPPED) {
            return Optional.empty();
        }
        double[] values = result.values().orElseThrow();
        double[] missing = new double[slack.length];
        for (int k : problem.threats()) {
            double amount = values[slack[k]] * program.unit(k);
            missing[k] = amount > 2 * Tolerance.NOISE * problem.flood(k).volume() ? amount : 0;
        }
        Defence defence = program.defence(values);
        if (!Checker.fits(problem, defence)) {
            throw Faults.of(run, "returned a plan that breaks a constraint");
        }
        return Optional.of(new Optimum(defence, missing));
    }
}
