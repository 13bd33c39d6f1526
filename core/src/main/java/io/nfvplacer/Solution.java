package io.nfvplacer;

import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.text.Words;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The answer of a solve. Immutable. Without a plan, it starts and stops nothing, and its objective, cost, leak and gap are
 * infinite.
 *
 * <p>Equality covers every part, the time taken in {@link #statistics()} too, so two solves of one instance are hardly
 * ever equal. To compare what they advise, compare their {@link #plan()}s, or only their {@link #placement()}s.
 */
public final class Solution {
    private final Status status;
    private final Model model;
    private final Method method;
    private final String backend;
    private final OptionalDouble penalty;
    private final OptionalDouble budget;
    private final int survive;
    private final double objective;
    private final double cost;
    private final double leak;
    private final double bound;
    private final Plan plan;
    private final List<Routing> routing;
    private final Optional<Conflict> conflict;
    private final List<UnreachableAttack> unreachable;
    private final boolean bestEffort;
    private final double runningCost;
    private final List<PriorityLeak> priorities;
    private final List<AttackLeak> leaks;
    private final List<FloodedLink> floodedLinks;
    private final Statistics statistics;

    private Solution(Builder builder) {
        status = builder.status;
        model = builder.model;
        method = builder.method;
        backend = builder.backend;
        penalty = builder.penalty;
        budget = builder.budget;
        survive = builder.survive;
        objective = builder.objective;
        cost = builder.cost;
        leak = builder.leak;
        bound = builder.bound;
        plan = builder.unneeded.isEmpty() ? builder.plan : builder.plan.withUnneeded(builder.unneeded);
        routing = builder.routing;
        conflict = builder.conflict;
        unreachable = builder.unreachable;
        bestEffort = builder.bestEffort;
        runningCost = builder.runningCost;
        priorities = builder.priorities;
        leaks = builder.leaks;
        floodedLinks = builder.floodedLinks;
        statistics = builder.statistics;
    }

    /** Starts a solution from its parts, for readers of saved files and for tests. Nothing is checked. */
    public static Builder builder(Status status) {
        return new Builder(status);
    }

    /** What is proven. */
    public Status status() {
        return status;
    }

    /** Whether the status is {@link Status#OPTIMAL} or {@link Status#FEASIBLE}. */
    public boolean hasPlan() {
        return status == Status.OPTIMAL || status == Status.FEASIBLE;
    }

    /** The model that was solved. */
    public Model model() {
        return model;
    }

    /** The method that solved it. */
    public Method method() {
        return method;
    }

    /** The name of the backend that was named or used, or {@code core} if there was none. */
    public String backend() {
        return backend;
    }

    /** The cost of a unit of leak, if one was given. */
    public OptionalDouble penalty() {
        return penalty;
    }

    /** The budget, if one was given. */
    public OptionalDouble budget() {
        return budget;
    }

    /** How many failed nodes the plan was asked to survive: 0 or 1. */
    public int survive() {
        return survive;
    }

    /**
     * What was minimised: the cost in Model 1, cost + penalty × leak with a penalty, and the leak under a budget alone.
     * In a best effort it is the cost, and the bound holds for the plans that leak no more.
     */
    public double objective() {
        return objective;
    }

    /** The cost of the NFVs to start. */
    public double cost() {
        return cost;
    }

    /** The most traffic that can reach the victims; an upper bound if a limit cut its computation short. */
    public double leak() {
        return leak;
    }

    /** A proven lower bound on the objective of any plan; infinite if there is none. */
    public double bound() {
        return bound;
    }

    /** (objective − bound) / objective. */
    public double gap() {
        return Tolerance.gap(objective, bound);
    }

    /**
     * The plan, which holds every constraint to a relative 1e-6. If the solve found no plan, this only lists the
     * installed NFVs, so that every solution can be passed on to {@link Instance#withInstalled}.
     */
    public Plan plan() {
        return plan;
    }

    /** The NFVs to start, on top of those installed. */
    public List<Placement> placement() {
        return plan.placement();
    }

    /** The capacity that each node dedicates to each attack, with nothing failed. */
    public List<Filtering> filtering() {
        return plan.filtering();
    }

    /** The filtering after each failure; see {@link Options#withSurvive}. A node whose loss changes nothing is left out. */
    public List<Failover> failovers() {
        return plan.failovers();
    }

    /**
     * Installed NFVs that can all be stopped together once the placement runs. They are chosen so that those which stay
     * are the cheapest. If the plan leaks, they are listed only if it is proven, to a relative 1e-4, that using them
     * would not lower the leak.
     */
    public List<Placement> unneeded() {
        return plan.unneeded();
    }

    /** In a bilevel model, the attacker's worst routing against the plan, attack by attack. */
    public List<Routing> routing() {
        return routing;
    }

    /** Why the instance is infeasible, if it is. */
    public Optional<Conflict> conflict() {
        return conflict;
    }

    /** The attacks that have no route to their victims. All other figures leave them out. */
    public List<UnreachableAttack> unreachable() {
        return unreachable;
    }

    /** Whether it is the answer to {@link Options#withBestEffort}. */
    public boolean bestEffort() {
        return bestEffort;
    }

    /** The price of all that runs in the end: installed + placement − unneeded. It is infinite if it is not known. */
    public double runningCost() {
        return runningCost;
    }

    /** In a best effort, what each priority leaks, the most important first. */
    public List<PriorityLeak> priorities() {
        return priorities;
    }

    /** In a best effort, the attacks that leak, in the instance's order. All others are stopped. */
    public List<AttackLeak> leaks() {
        return leaks;
    }

    /** The links that the attacks can flood before they are filtered, with nothing failed. The worst comes first. */
    public List<FloodedLink> floodedLinks() {
        return floodedLinks;
    }

    /** The work done. */
    public Statistics statistics() {
        return statistics;
    }

    private List<Object> fields() {
        return List.of(
                status,
                model,
                method,
                backend,
                penalty,
                budget,
                survive,
                objective,
                cost,
                leak,
                bound,
                plan,
                plan.unneeded(),
                routing,
                conflict,
                unreachable,
                bestEffort,
                runningCost,
                priorities,
                leaks,
                floodedLinks,
                statistics);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Solution solution && fields().equals(solution.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return "Solution[" + status + ", objective " + Words.number(objective) + ", bound " + Words.number(bound) + "]";
    }

    /** Collects the parts of a solution; each method sets the part of the same name. Not thread-safe. */
    public static final class Builder {
        private final Status status;
        private Model model = Model.FULL;
        private Method method = Method.AUTO;
        private String backend = "";
        private OptionalDouble penalty = OptionalDouble.empty();
        private OptionalDouble budget = OptionalDouble.empty();
        private int survive;
        private double objective = Double.POSITIVE_INFINITY;
        private double cost = Double.POSITIVE_INFINITY;
        private double leak = Double.POSITIVE_INFINITY;
        private double bound;
        private Plan plan = Plan.of(List.of());
        private List<Placement> unneeded = List.of();
        private List<Routing> routing = List.of();
        private Optional<Conflict> conflict = Optional.empty();
        private List<UnreachableAttack> unreachable = List.of();
        private boolean bestEffort;
        private double runningCost = Double.POSITIVE_INFINITY;
        private List<PriorityLeak> priorities = List.of();
        private List<AttackLeak> leaks = List.of();
        private List<FloodedLink> floodedLinks = List.of();
        private Statistics statistics = new Statistics(0, 0, 0, 0);

        private Builder(Status status) {
            this.status = Objects.requireNonNull(status);
            bound = status == Status.INFEASIBLE ? Double.POSITIVE_INFINITY : 0;
        }

        /** See {@link Solution#model()}. */
        public Builder model(Model value) {
            model = Objects.requireNonNull(value);
            return this;
        }

        /** See {@link Solution#method()}. */
        public Builder method(Method value) {
            method = Objects.requireNonNull(value);
            return this;
        }

        /** See {@link Solution#backend()}. */
        public Builder backend(String value) {
            backend = Objects.requireNonNull(value);
            return this;
        }

        /** See {@link Solution#penalty()}. */
        public Builder penalty(double value) {
            penalty = OptionalDouble.of(value);
            return this;
        }

        /** See {@link Solution#budget()}. */
        public Builder budget(double value) {
            budget = OptionalDouble.of(value);
            return this;
        }

        /** See {@link Solution#survive()}. */
        public Builder survive(int value) {
            survive = value;
            return this;
        }

        /** See {@link Solution#objective()}. */
        public Builder objective(double value) {
            objective = value;
            return this;
        }

        /** See {@link Solution#cost()}. */
        public Builder cost(double value) {
            cost = value;
            return this;
        }

        /** See {@link Solution#leak()}. */
        public Builder leak(double value) {
            leak = value;
            return this;
        }

        /** See {@link Solution#bound()}. */
        public Builder bound(double value) {
            bound = value;
            return this;
        }

        /** See {@link Solution#plan()}. */
        public Builder plan(Plan value) {
            plan = Objects.requireNonNull(value);
            return this;
        }

        /** See {@link Solution#unneeded()}. */
        public Builder unneeded(List<Placement> value) {
            unneeded = List.copyOf(value);
            return this;
        }

        /** See {@link Solution#routing()}. */
        public Builder routing(List<Routing> value) {
            routing = List.copyOf(value);
            return this;
        }

        /** See {@link Solution#conflict()}. */
        public Builder conflict(Conflict value) {
            conflict = Optional.of(value);
            return this;
        }

        /** See {@link Solution#unreachable()}. */
        public Builder unreachable(List<UnreachableAttack> value) {
            unreachable = List.copyOf(value);
            return this;
        }

        /** See {@link Solution#bestEffort()}. */
        public Builder bestEffort(boolean value) {
            bestEffort = value;
            return this;
        }

        /** See {@link Solution#runningCost()}. */
        public Builder runningCost(double value) {
            runningCost = value;
            return this;
        }

        /** See {@link Solution#priorities()}. */
        public Builder priorities(List<PriorityLeak> value) {
            priorities = List.copyOf(value);
            return this;
        }

        /** See {@link Solution#leaks()}. */
        public Builder leaks(List<AttackLeak> value) {
            leaks = List.copyOf(value);
            return this;
        }

        /** See {@link Solution#floodedLinks()}. */
        public Builder floodedLinks(List<FloodedLink> value) {
            floodedLinks = List.copyOf(value);
            return this;
        }

        /** See {@link Solution#statistics()}. */
        public Builder statistics(Statistics value) {
            statistics = Objects.requireNonNull(value);
            return this;
        }

        /** Freezes the solution. */
        public Solution build() {
            return new Solution(this);
        }
    }
}
