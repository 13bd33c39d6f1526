package io.nfvplacer.internal.bilevel.master;

import io.nfvplacer.internal.bilevel.scenario.Cascade;
import io.nfvplacer.internal.bilevel.scenario.Contest;
import io.nfvplacer.internal.bilevel.scenario.Scenario;
import io.nfvplacer.internal.network.Indices;
import io.nfvplacer.internal.network.Problem;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.Defence;
import io.nfvplacer.internal.program.PlacementProgram;
import io.nfvplacer.internal.program.Scope;
import io.nfvplacer.internal.run.Run;
import io.nfvplacer.internal.run.Search;
import io.nfvplacer.spi.Column;
import io.nfvplacer.spi.LinearProgram;
import io.nfvplacer.spi.Outcome;
import io.nfvplacer.spi.Row;
import io.nfvplacer.spi.SolveRequest;
import io.nfvplacer.spi.SolveResult;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;

/**
 * The program that minimises a goal over x, ϕ and η, where η is at least the leak of each scenario. It has a column ϕ
 * only where a scenario can be filtered. Unless it is restricted, its optimum is a lower bound. Not thread-safe.
 */
public final class ScenarioMaster {
    // Solvers work best with an objective between 1 and this.
    private static final double LARGEST = 1e6;

    private final Problem problem;
    private final Goal goal;
    private final List<Scenario> scenarios;
    private final Defence reference;
    private final double scale;
    private Function<Cascade, CutChoice.Form> form = cascade -> CutChoice.Form.TIGHT;
    private boolean plain;
    private Grain grain = Grain.NODES;
    private boolean withinReference;

    /** Which counts of NFVs must be whole, from coarse to fine. Each includes those before it. */
    public enum Grain {
        /** The total of each type. */
        TOTAL,
        /** The total on the nodes whose filters count against a scenario, at the reference plan. */
        ROUTES,
        /** Every x. */
        NODES
    }

    /**
     * What a solve found.
     *
     * @param proposals the solutions on the way, the best first
     */
    public record Answer(Outcome outcome, double bound, List<Proposal> proposals) {}

    /**
     * Describes a master.
     *
     * @param reference a plan to start from
     * @param magnitude about the objective of a good plan; positive
     */
    public ScenarioMaster(
            Problem problem, Goal goal, Collection<Scenario> scenarios, Defence reference, double magnitude) {
        this.problem = problem;
        this.goal = goal;
        this.scenarios = List.copyOf(scenarios);
        this.reference = reference;
        scale = magnitude >= 1 && magnitude <= LARGEST ? 1 : 1000 / magnitude;
    }

    /** Leaves out the start solution and all that tightens the program. */
    public ScenarioMaster plain() {
        plain = true;
        form = cascade -> CutChoice.Form.PLAIN;
        return this;
    }

    /** Sets which counts of NFVs must be whole. */
    public ScenarioMaster grain(Grain whole) {
        grain = whole;
        return this;
    }

    /** Restricts all but some cascades to the cuts that are best at the reference plan. */
    public ScenarioMaster settledBut(Set<Cascade> free) {
        form = cascade -> free.contains(cascade) ? CutChoice.Form.TIGHT : CutChoice.Form.SETTLED;
        return this;
    }

    /** Restricts each x and ϕ to at most the reference plan's. */
    public ScenarioMaster withinReference() {
        withinReference = true;
        return this;
    }

    /** Builds and solves the program. */
    public Answer solve(Run run, Consumer<SolveRequest.Builder> settings, DoubleConsumer onBound) {
        var scope = new Scope(problem);
        for (Scenario scenario : scenarios) {
            for (Cascade cascade : scenario.cascades()) {
                cascade.stages()
                        .forEach(stage ->
                                stage.toll().forEachFilter(filter -> scope.add(filter.flood(), filter.node())));
            }
        }
        var placement = new PlacementProgram(problem, scope, 1);
        var draft = new Draft(placement, reference);
        int counts = placement.sites().length * problem.supply().typeCount();
        addGoal(placement, draft, counts);
        Sum leak = addLeak(draft, run);
        LinearProgram program = draft.program();
        Deque<Proposal> proposals = new ArrayDeque<>();
        SolveResult result = new Search(run, program)
                .settings(request -> settings.accept(plain ? request : request.start(draft.start())))
                .onBound(bound -> onBound.accept(bound / scale))
                .onSolution(values -> {
                    double objective = program.objective(values) / scale;
                    if ((proposals.isEmpty() || objective < proposals.element().objective())
                            && solves(program, values)) {
                        Defence plan = placement.defence(grain == Grain.NODES ? values : roundedUp(values, counts));
                        proposals.push(new Proposal(plan, objective, leak.value(column -> values[column])));
                    }
                })
                .solve();
        return new Answer(result.outcome(), result.bound() / scale, List.copyOf(proposals));
    }

    private void addGoal(PlacementProgram placement, Draft draft, int counts) {
        List<Column> columns = draft.columns();
        double[] start = draft.start();
        var cost = new Sum();
        for (int j = 0; j < counts; j++) {
            Column column = columns.get(j);
            cost.add(j, column.cost());
            columns.set(
                    j, new Column(0, column.upper(), weight(goal.costWeight() * column.cost()), grain == Grain.NODES));
        }
        for (int k = 0; withinReference && k < problem.floods().size(); k++) {
            for (int v : placement.nodes(k)) {
                int j = placement.filterColumn(k, v);
                columns.set(j, Column.continuous(start[j], weight(goal.filteringWeight() * placement.unit(k))));
            }
        }
        if (Double.isFinite(goal.budget())) {
            draft.require(
                    Sum.constant(problem.supply().wholeCosts() ? Tolerance.floor(goal.budget()) : goal.budget()), cost);
        }
        if (!plain && !withinReference) {
            addTotals(placement, draft);
        }
    }

    // Nodes on a route are much alike, so branching on one x only moves a fraction to the next. Their total stays.
    private void addTotals(PlacementProgram placement, Draft draft) {
        Set<BitSet> groups = new LinkedHashSet<>();
        var all = new BitSet();
        Indices.addTo(all, placement.sites());
        groups.add(all);
        for (Scenario scenario : grain == Grain.TOTAL ? List.<Scenario>of() : scenarios) {
            var counting = new BitSet();
            for (Cascade cascade : scenario.cascades()) {
                cascade.cut(draft::value).behind().stream()
                        .forEach(stage -> cascade.stages()
                                .get(stage)
                                .toll()
                                .forEachFilter(filter -> counting.set(filter.node())));
            }
            groups.add(counting);
        }
        for (BitSet group : groups) {
            for (int n = 0; n < problem.supply().typeCount() && !group.isEmpty(); n++) {
                var sum = new Sum();
                for (int v : Indices.of(group)) {
                    sum.add(placement.countColumn(n, v), 1);
                }
                Sum total = draft.add(
                        Column.integer(sum.value(j -> draft.columns().get(j).upper()), 0), draft.value(sum));
                draft.require(total, sum);
                draft.require(sum, total);
            }
        }
    }

    // η
    private Sum addLeak(Draft draft, Run run) {
        Map<Cascade, Sum> leaks = new HashMap<>();
        List<Sum> totals = new ArrayList<>();
        Map<Contest, Scenario> contests = recurringContests();
        contests.forEach((contest, latest) -> totals.add(
                BestReply.leak(draft, contest, form.apply(latest.cascades().get(0)) == CutChoice.Form.SETTLED, run)));
        for (Scenario scenario : scenarios) {
            if (run.shouldStop()
                    || scenario.contest().filter(contests::containsKey).isPresent()) {
                continue;
            }
            var total = new Sum();
            for (Cascade cascade : scenario.cascades()) {
                boolean alone = scenario.cascades().size() == 1;
                total.add(
                        alone
                                ? CutChoice.leak(draft, cascade, form.apply(cascade))
                                : leaks.computeIfAbsent(cascade, key -> positiveLeak(draft, key)),
                        1);
            }
            totals.add(total);
        }
        double worst =
                Math.max(0, totals.stream().mapToDouble(draft::value).max().orElse(0));
        Sum leak = draft.add(Column.continuous(goal.leakLimit(), weight(goal.leakWeight())), worst);
        totals.forEach(total -> draft.require(leak, total));
        return leak;
    }

    // The same ways with other shares show that the defender is slipping between them, and would go on without end.
    private Map<Contest, Scenario> recurringContests() {
        Map<Contest, Integer> sightings = new HashMap<>();
        Map<Contest, Scenario> latest = new LinkedHashMap<>();
        for (Scenario scenario : scenarios) {
            scenario.contest()
                    .filter(contest -> sightings.merge(contest, 1, Integer::sum) >= 2)
                    .ifPresent(contest -> latest.put(contest, scenario));
        }
        return latest;
    }

    private Sum positiveLeak(Draft draft, Cascade cascade) {
        Sum signed = CutChoice.leak(draft, cascade, form.apply(cascade));
        Sum leak = draft.add(Column.continuous(Double.POSITIVE_INFINITY, 0), Math.max(0, draft.value(signed)));
        draft.require(leak, signed);
        return leak;
    }

    // A weight far above the whole objective only upsets a solver, and a smaller one still gives a true bound.
    private double weight(double unscaled) {
        return Math.min(scale * unscaled, 1000 * LARGEST);
    }

    // Values that ignore the scenarios could be refuted by new ones for ever.
    private static boolean solves(LinearProgram program, double[] values) {
        for (Row row : program.rows()) {
            double size = 1;
            for (int term = 0; term < row.size(); term++) {
                size += Math.abs(row.coefficient(term)) * (1 + Math.abs(values[row.column(term)]));
            }
            if (row.violation(values) > 10 * Tolerance.SOLVER * size) {
                return false;
            }
        }
        return true;
    }

    private static double[] roundedUp(double[] values, int counts) {
        double[] rounded = values.clone();
        for (int j = 0; j < counts; j++) {
            rounded[j] = Tolerance.ceil(values[j] - Tolerance.NOISE);
        }
        return rounded;
    }
}
