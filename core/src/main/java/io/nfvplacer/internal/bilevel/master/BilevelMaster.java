package io.nfvplacer.internal.bilevel.master;

import io.nfvplacer.internal.bilevel.strategy.AttackerStrategy;
import io.nfvplacer.internal.bilevel.strategy.FixedShareNetwork;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.Objective;
import io.nfvplacer.internal.program.FilteringScope;
import io.nfvplacer.internal.program.PlacementProgram;
import io.nfvplacer.internal.solve.MipSolve;
import io.nfvplacer.internal.solve.SolveContext;
import io.nfvplacer.spi.Column;
import io.nfvplacer.spi.LinearProgram;
import io.nfvplacer.spi.SolveRequest;
import io.nfvplacer.spi.SolveResult;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The master problem: it minimises an objective over x, ϕ and η, where η is at least the leak of each strategy. It has
 * a column ϕ only where a strategy can be filtered. Unless it is restricted, its optimum is a lower bound. Not thread-
 * safe.
 */
public final class BilevelMaster {
    // Solvers work best with an objective between 1 and this.
    private static final double LARGEST = 1e6;

    private final IndexedInstance instance;
    private final Objective objective;
    private final List<AttackerStrategy> strategies;
    private final IndexedPlan reference;
    private final double scale;
    private Function<AttackerStrategy, MinCutRows.Form> form = strategy -> MinCutRows.Form.TIGHT;
    private Integrality integrality = Integrality.NODES;
    private MipSolve.BoundListener onBound = (bound, proven) -> {};
    private boolean feasible;
    private boolean plain;
    private boolean withinReference;

    /** Which counts of NFVs must be whole, from coarse to fine. Each includes those before it. */
    public enum Integrality {
        /** The total of each type. */
        TOTAL,
        /** The total on the nodes whose filters count against a strategy, at the reference plan. */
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
    public BilevelMaster(
            IndexedInstance instance,
            Objective objective,
            Collection<AttackerStrategy> strategies,
            IndexedPlan reference,
            double magnitude) {
        this.instance = instance;
        this.objective = objective;
        this.strategies = List.copyOf(strategies);
        this.reference = reference;
        scale = magnitude >= 1 && magnitude <= LARGEST ? 1 : Math.min(1000 / magnitude, Double.MAX_VALUE);
    }

    /** Leaves out the start solution and all that tightens the program. */
    public BilevelMaster plain() {
        plain = true;
        form = strategy -> MinCutRows.Form.PLAIN;
        return this;
    }

    /** Sets which counts of NFVs must be whole. */
    public BilevelMaster integrality(Integrality whole) {
        integrality = whole;
        return this;
    }

    /** Restricts all but some strategies to the cuts that are best at the reference plan. */
    public BilevelMaster settledBut(List<AttackerStrategy> free) {
        form = strategy -> free.contains(strategy) ? MinCutRows.Form.TIGHT : MinCutRows.Form.SETTLED;
        return this;
    }

    /** Restricts each ϕ to at most the reference plan's, and gives it the objective's weight. */
    public BilevelMaster withinReference() {
        withinReference = true;
        return this;
    }

    /** Says that this master is not restricted, and who hears of its lower bounds. */
    public BilevelMaster asRelaxation(MipSolve.BoundListener listener) {
        // Buying nothing is a solution, unless the leak is limited.
        feasible = Double.isInfinite(objective.leakLimit());
        onBound = listener;
        return this;
    }

    /** Builds and solves the program, and returns the best solution that the backend found. */
    public Optional<MasterSolution> solve(SolveContext context, Consumer<SolveRequest.Builder> settings) {
        var placement = new PlacementProgram(instance, scope(), 1);
        var master = new MasterBuilder(placement, reference);
        int counts = placement.sites().length * instance.catalogue().typeCount();
        addCost(master, counts);
        if (withinReference) {
            capFiltering(master, placement);
        } else if (!plain) {
            AggregateCountRows.add(master, placement, integrality == Integrality.TOTAL ? List.of() : strategies);
        }
        LinearExpression leak = new EpigraphRows(master, form)
                .add(
                        Column.continuous(
                                Math.min(objective.leakLimit(), master.totalVolume()), weight(objective.leakWeight())),
                        strategies,
                        context);
        LinearProgram program = master.program();
        double unseen = unseenCost(program);
        SolveResult result = new MipSolve(context, program)
                .settings(request -> settings.accept(plain ? request : request.start(master.start())))
                .feasible(feasible)
                .onBound((bound, proven) -> onBound.raised((proven ? bound : bound - unseen) / scale, proven))
                .solve();
        return result.values()
                .map(values -> new MasterSolution(
                        placement.plan(integrality == Integrality.NODES ? values : roundedUp(values, counts)),
                        program.objective(values) / scale,
                        leak.value(column -> values[column])));
    }

    private FilteringScope scope() {
        var scope = new FilteringScope(instance);
        for (AttackerStrategy strategy : strategies) {
            for (FixedShareNetwork network : strategy.networks()) {
                network.stages()
                        .forEach(stage ->
                                stage.loss().forEachFilter(filter -> scope.add(filter.attack(), filter.node())));
            }
        }
        return scope;
    }

    private void addCost(MasterBuilder master, int counts) {
        var cost = new LinearExpression();
        for (int j = 0; j < counts; j++) {
            Column column = master.columns().get(j);
            cost.add(j, column.cost());
            master.columns()
                    .set(
                            j,
                            new Column(
                                    0,
                                    column.upper(),
                                    weight(objective.costWeight() * column.cost()),
                                    integrality == Integrality.NODES));
        }
        if (objective.budget() < cost.value(j -> master.columns().get(j).upper())) {
            master.require(
                    LinearExpression.constant(
                            instance.catalogue().wholeCosts()
                                    ? Tolerance.floor(objective.budget())
                                    : objective.budget()),
                    cost);
        }
    }

    private void capFiltering(MasterBuilder master, PlacementProgram placement) {
        double[] most = placement.values(reference);
        for (int k : instance.activeAttacks()) {
            for (int v : placement.nodes(k)) {
                int j = placement.filterColumn(k, v);
                master.columns()
                        .set(j, Column.continuous(most[j], weight(objective.filteringWeight() * placement.unit(k))));
            }
        }
    }

    // A weight far above the whole objective only upsets a solver, and a smaller one still gives a true bound.
    private double weight(double unscaled) {
        return Math.min(scale * unscaled, 1000 * LARGEST);
    }

    // Next to a huge penalty, prices fall below a solver's tolerance. Its bound may then be too high by this much: the
    // most that those columns can cost.
    private static double unseenCost(LinearProgram program) {
        return program.columns().stream()
                .filter(column -> column.cost() < Tolerance.SOLVER)
                .mapToDouble(column -> column.cost() * column.upper())
                .sum();
    }

    private static double[] roundedUp(double[] values, int counts) {
        double[] rounded = values.clone();
        for (int j = 0; j < counts; j++) {
            rounded[j] = Tolerance.ceil(values[j] - Tolerance.NOISE);
        }
        return rounded;
    }
}
