package io.nfvplacer.internal.standing.subproblem;

import io.nfvplacer.internal.graph.NodeCutFinder;
import io.nfvplacer.internal.instance.IndexedCase;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.PathConstraints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds the cases that given NFVs cannot stop. It remembers each case's last filtering, which mostly still fits. Only
 * the nodes that a scenario uses while intact are worth failing, so most cases are never looked at. Not thread-safe.
 */
public final class CaseOracle {
    private final StandingProblem problem;
    private final List<BendersSubproblem> subproblems = new ArrayList<>();

    /** By scenario, and then by failed node. */
    private final List<Map<Integer, CaseFiltering>> known = new ArrayList<>();

    /** The scenarios with traffic. Those that were broken last come first. */
    private final List<Integer> order = new ArrayList<>();

    /** By node, the work done when its failure was last found to break a case. */
    private final long[] brokenAt;

    private long work;

    /** A case for which no filtering was found, and the proof that there is none unless the verdict is open. */
    public record BrokenCase(IndexedCase which, Optional<MetricInequality> proof) {}

    /** Once the condition holds, only the remembered filterings are tried. */
    public CaseOracle(StandingProblem problem, BooleanSupplier stop) {
        this.problem = problem;
        IndexedInstance instance = problem.instance();
        brokenAt = new long[instance.nodeCount()];
        var cuts = new NodeCutFinder(instance.graph());
        var paths = new PathConstraints(instance);
        for (int s = 0; s < instance.scenarioCount(); s++) {
            subproblems.add(new BendersSubproblem(problem, s, cuts, paths, stop));
            known.add(new LinkedHashMap<>());
            if (instance.activeAttacks(s).length > 0) {
                order.add(s);
            }
        }
    }

    /** At most so many cases that a point does not stop. If there are none, {@link #plan} holds for it. */
    public List<BrokenCase> check(double[] point, int most) {

        List<BrokenCase> broken = new ArrayList<>();
        for (int i = 0; i < order.size() && broken.size() < most; i++) {
            int before = broken.size();
            CaseFiltering intact = filtering(IndexedCase.intact(order.get(i)), point, broken);
            if (intact != null && problem.hasFailures()) {
                for (int v : suspectsFirst(intact.nodes(), point)) {
                    if (broken.size() < most) {
                        filtering(new IndexedCase(order.get(i), v), point, broken);
                    }
                }
            }
            if (broken.size() > before) {
                order.add(0, order.remove(i));
            }
        }
        return broken;
    }

    /** The nodes with the most capacity come first, and of equal ones those that broke a case last. */
    private List<Integer> suspectsFirst(int[] nodes, double[] point) {
        return Arrays.stream(nodes)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(v -> -problem.capacity(point, v))
                        .thenComparingLong(v -> -brokenAt[v]))
                .toList();
    }

    /** Decides one case. */
    public Verdict check(IndexedCase which, double[] point) {
        Map<Integer, CaseFiltering> filterings = known.get(which.scenario());
        CaseFiltering last = filterings.get(which.failed());
        work += 40;
        if (last != null && last.fits(problem, point, which.failed())) {
            return new Verdict.Stopped(last);
        }
        work += 20L * filterings.size();
        for (CaseFiltering other : filterings.values()) {
            if (other.fits(problem, point, which.failed())) {
                filterings.put(which.failed(), other);
                return new Verdict.Stopped(other);
            }
        }
        BendersSubproblem subproblem = subproblems.get(which.scenario());
        work -= subproblem.work();
        Verdict verdict = subproblem.solve(point, which.failed());
        work += subproblem.work();
        if (verdict instanceof Verdict.Stopped stopped) {
            filterings.put(which.failed(), stopped.filtering());
        }
        return verdict;
    }

    /** An inequality of one case that a fractional point violates or barely holds, unless it clearly stops the case. */
    public Optional<MetricInequality> probe(IndexedCase which, double[] point) {
        CaseFiltering last = known.get(which.scenario()).get(which.failed());
        if (last != null && last.fits(problem, point, which.failed())) {
            return Optional.empty();
        }
        BendersSubproblem subproblem = subproblems.get(which.scenario());
        work -= subproblem.work();
        Optional<MetricInequality> metric = subproblem.probe(point, which.failed());
        work += subproblem.work();
        return metric;
    }

    private @Nullable CaseFiltering filtering(IndexedCase which, double[] point, List<BrokenCase> broken) {
        Verdict verdict = check(which, point);
        if (verdict instanceof Verdict.Stopped stopped) {
            return stopped.filtering();
        }
        if (which.failed() != IndexedCase.NO_FAILURE) {
            brokenAt[which.failed()] = work;
        }
        broken.add(new BrokenCase(
                which, verdict instanceof Verdict.Refuted refuted ? Optional.of(refuted.proof()) : Optional.empty()));
        return null;
    }

    /** Takes a filtering that stops a case. */
    public void remember(IndexedCase which, List<IndexedPlan.Share> shares) {
        known.get(which.scenario())
                .put(which.failed(), subproblems.get(which.scenario()).filtering(shares));
    }

    /** Takes the filterings of a checked plan. */
    public void remember(IndexedPlan plan) {
        plan.shares().stream()
                .collect(Collectors.groupingBy(
                        share -> problem.instance().attack(share.attack()).scenario()))
                .forEach((scenario, shares) -> remember(IndexedCase.intact(scenario), shares));
        new TreeMap<>(plan.failovers()).forEach(this::remember);
    }

    /** The unchecked plan for a whole point that has just passed {@link #check(double[], int)}. */
    public IndexedPlan plan(double[] point) {
        List<IndexedPlan.Share> shares = new ArrayList<>();
        Map<IndexedCase, List<IndexedPlan.Share>> failovers = new HashMap<>();
        for (int s : order) {
            CaseFiltering intact = Objects.requireNonNull(known.get(s).get(IndexedCase.NO_FAILURE));
            shares.addAll(intact.shares());
            for (int v : problem.hasFailures() ? intact.nodes() : new int[0]) {
                failovers.put(
                        new IndexedCase(s, v),
                        Objects.requireNonNull(known.get(s).get(v)).shares());
            }
        }
        return new IndexedPlan(problem.starts(point), shares, failovers);
    }

    /** About how many elementary steps all checks have taken: a clock that every run reads alike. */
    public long work() {
        return work;
    }
}
