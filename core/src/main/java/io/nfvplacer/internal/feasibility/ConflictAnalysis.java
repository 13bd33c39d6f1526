package io.nfvplacer.internal.feasibility;

import io.nfvplacer.internal.heuristic.Completion;
import io.nfvplacer.internal.network.Flood;
import io.nfvplacer.internal.network.Indices;
import io.nfvplacer.internal.network.Problem;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.LightestPathOracle;
import io.nfvplacer.internal.run.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Shrinks an infeasible problem to a minimal conflict by Chinneck's deletion filter, in halving blocks: floods are left
 * out for good whenever the rest is still infeasible.
 */
public final class ConflictAnalysis {
    private final Problem problem;
    private final Shortfall shortfall;
    private boolean decided = true;

    private ConflictAnalysis(Problem problem, Run run) {
        this.problem = problem;
        shortfall = new Shortfall(problem, run);
    }

    /** Explains a problem that is known to be infeasible. If the run has to stop, the conflict is true but not minimal. */
    public static Bottleneck explain(Problem problem, Run run) {
        var analysis = new ConflictAnalysis(problem, run);
        return analysis.describe(analysis.shrink());
    }

    private List<Integer> shrink() {
        List<Integer> floods = Arrays.stream(problem.threats()).boxed().toList();
        for (int block = (floods.size() + 1) / 2; decided; block = (block + 1) / 2) {
            for (int end = floods.size(); end > 0 && decided; end -= block) {
                List<Integer> rest = new ArrayList<>(floods);
                rest.subList(Math.max(0, end - block), end).clear();
                Feasibility answer = shortfall.decide(only(rest));
                decided = !(answer instanceof Feasibility.Undecided);
                floods = answer instanceof Feasibility.Impossible ? rest : floods;
            }
            if (block <= 1) {
                break;
            }
        }
        return floods;
    }

    private Problem only(List<Integer> kept) {
        List<Flood> floods = new ArrayList<>();
        for (int k = 0; k < problem.floods().size(); k++) {
            floods.add(kept.contains(k) ? problem.flood(k) : problem.flood(k).withVolume(0));
        }
        return problem.withFloods(floods);
    }

    private Bottleneck describe(List<Integer> floods) {
        Problem conflict = only(floods);
        Shortfall.Optimum optimum = shortfall.measure(conflict).orElse(null);
        if (optimum == null) {
            double everything =
                    floods.stream().mapToDouble(k -> problem.flood(k).volume()).sum();
            return new Bottleneck(floods, new int[0], everything, List.of(), false);
        }
        var completion = new Completion(conflict, optimum.defence());
        var oracle = new LightestPathOracle(problem.graph());
        List<LightestPathOracle.Route> routes = new ArrayList<>();
        var onTightPath = new BitSet();
        var exhausted = new BitSet();
        for (int k : floods) {
            Flood flood = problem.flood(k);
            double[] utmost = completion.utmost(k);
            LightestPathOracle.Route weakest =
                    oracle.lightest(flood.source(), flood.target(), utmost).orElseThrow();
            routes.add(weakest);
            for (int[] path : shortfall.paths(k)) {
                if (!Tolerance.exceeds(
                        Arrays.stream(path).mapToDouble(v -> utmost[v]).sum(), flood.volume() - optimum.missing()[k])) {
                    Indices.addTo(onTightPath, path);
                    Arrays.stream(path).filter(v -> problem.mayFilter(k, v)).forEach(exhausted::set);
                }
            }
        }
        int[] nodes = Indices.of(exhausted.isEmpty() ? onTightPath : exhausted);
        return new Bottleneck(floods, nodes, Arrays.stream(optimum.missing()).sum(), routes, decided);
    }
}
