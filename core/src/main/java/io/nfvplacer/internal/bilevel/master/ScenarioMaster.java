package io.nfvplacer.internal.bilevel.master;

import io.nfvplacer.internal.bilevel.scenario.Cascade;
import io.nfvplacer.internal.bilevel.scenario.Scenario;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.program.PlacementProgram;
import io.nfvplacer.internal.program.Scope;
import io.nfvplacer.internal.solve.MipSolve;
import io.nfvplacer.internal.solve.SolveContext;
import io.nfvplacer.spi.Column;
import io.nfvplacer.spi.LinearProgram;
import io.nfvplacer.spi.Outcome;
import io.nfvplacer.spi.Row;
import io.nfvplacer.spi.SolveRequest;
import io.nfvplacer.spi.SolveResult;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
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

    private final IndexedInstance instance;
    private final Goal goal;
    private final List<Scenario> scenarios;
    private final IndexedPlan reference;
    private final double scale;
    private Function<Scenario, CutChoice.Form> form = scenario -> CutChoice.Form.TIGHT;
    private Grain grain = Grain.NODES;
    private DoubleConsumer onBound = bound -> {};
    private boolean plain;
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
     * Describes a master.
     *
     * @param reference a plan to start from
     * @param magnitude about the objective of a good plan; positive
     */
    public ScenarioMaster(
            IndexedInstance instance,
            Goal goal,
            Collection<Scenario> scenarios,
            IndexedPlan reference,
            double magnitude) {
        this.instance = instance;
        this.goal = goal;
        this.scenarios = List.copyOf(scenarios);
        this.reference = reference;
        scale = magnitude >= 1 && magnitude <= LARGEST ? 1 : Math.min(1000 / magnitude, Double.MAX_VALUE);
    }

    /** Leaves out the start solution and all that tightens the program. */
    public ScenarioMaster plain() {
        plain = true;
        form = scenario -> CutChoice.Form.PLAIN;
        return this;
    }

    /** Sets which counts of NFVs must be whole. */
    public ScenarioMaster grain(Grain whole) {
        grain = whole;
        return this;
    }

    /** Restricts all but some scenarios to the cuts that are best at the reference plan. */
    public ScenarioMaster settledBut(List<Scenario> free) {
        form = scenario -> free.contains(scenario) ? CutChoice.Form.TIGHT : CutChoice.Form.SETTLED;
        return this;
    }

    /** Restricts each ϕ to at most the reference plan's, and gives it the goal's weight. */
    public ScenarioMaster withinReference() {
        withinReference = true;
        return this;
    }

    /** Hears of each lower bound on this program's optimum, and of infinity if the backend calls it infeasible. */
    public ScenarioMaster onBound(DoubleConsumer listener) {
        onBound = listener;
        return this;
    }

    /** Builds and solves the program, and returns the best solution that the backend found. */
    public Optional<Proposal> solve(SolveContext context, Consumer<SolveRequest.Builder> settings) {
        var placement = new PlacementProgram(instance, scope(), 1);
        var draft = new Draft(placement, reference);
        int counts = placement.sites().length * instance.catalogue().typeCount();
        addCost(draft, counts);
        if (withinReference) {
            capFiltering(draft, placement);
        } else if (!plain) {
            Totals.add(draft, placement, grain == Grain.TOTAL ? List.of() : scenarios);
        }
        Sum leak = new WorstLeak(draft, form)
                .add(Column.continuous(goal.leakLimit(), weight(goal.leakWeight())), scenarios, context);
        LinearProgram program = draft.program();
        SolveResult result = new MipSolve(context, program)
                .settings(request -> settings.accept(plain ? request : request.start(draft.start())))
                .onBound(bound -> onBound.accept(bound / scale))
                .solve();
        if (result.outcome() == Outcome.INFEASIBLE) {
            onBound.accept(Double.POSITIVE_INFINITY);
        }
        return result.values()
                .filter(values -> solves(program, values))
                .map(values -> new Proposal(
                        placement.plan(grain == Grain.NODES ? values : roundedUp(values, counts)),
                        program.objective(values) / scale,
                        leak.value(column -> values[column])));
    }

    private Scope scope() {
        var scope = new Scope(instance);
        for (Scenario scenario : scenarios) {
            for (Cascade cascade : scenario.cascades()) {
                cascade.stages()
                        .forEach(stage ->
                                stage.toll().forEachFilter(filter -> scope.add(filter.attack(), filter.node())));
            }
        }
        return scope;
    }

    private void addCost(Draft draft, int counts) {
        var cost = new Sum();
        for (int j = 0; j < counts; j++) {
            Column column = draft.columns().get(j);
            cost.add(j, column.cost());
            draft.columns()
                    .set(
                            j,
                            new Column(
                                    0,
                                    column.upper(),
                                    weight(goal.costWeight() * column.cost()),
                                    grain == Grain.NODES));
        }
        if (goal.budget() < cost.value(j -> draft.columns().get(j).upper())) {
            draft.require(
                    Sum.constant(instance.catalogue().wholeCosts() ? Tolerance.floor(goal.budget()) : goal.budget()),
                    cost);
        }
    }

    private void capFiltering(Draft draft, PlacementProgram placement) {
        double[] most = placement.values(reference);
        for (int k : instance.activeAttacks()) {
            for (int v : placement.nodes(k)) {
                int j = placement.filterColumn(k, v);
                draft.columns().set(j, Column.continuous(most[j], weight(goal.filteringWeight() * placement.unit(k))));
            }
        }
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
