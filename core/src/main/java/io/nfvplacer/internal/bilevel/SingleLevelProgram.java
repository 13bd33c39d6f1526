package io.nfvplacer.internal.bilevel;

import io.nfvplacer.internal.auto.Auto;
import io.nfvplacer.internal.auto.AutoSettings;
import io.nfvplacer.internal.graph.Indices;
import io.nfvplacer.internal.instance.IndexedAttack;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.Incumbent;
import io.nfvplacer.internal.plan.IncumbentListener;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.Objective;
import io.nfvplacer.internal.plan.PathConstraints;
import io.nfvplacer.internal.solve.SolveContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Model 2 without bandwidths and forwarding capacities. The node-arc attacker then sends each attack whole along its
 * weakest path, since a split pays more filters. That leaves Model 1 with a slack for each attack, which {@link Auto}
 * solves. Limits can only lower a leak, so under them its plans keep their promise, but its lower bounds do not hold.
 */
record SingleLevelProgram(IndexedInstance instance) {
    /** The annealing's work for each attack in a sketch. */
    private static final double SKETCH_WORK = 20_000;

    /** The same program, but for the attacks on some victims. */
    SingleLevelProgram ignoring(BitSet victims) {
        return new SingleLevelProgram(instance.withAttacks(instance.attacks().stream()
                .map(attack -> victims.get(attack.target()) ? attack.withVolume(0) : attack)
                .toList()));
    }

    /** The same program, with the volumes of some attacks multiplied by a factor. */
    SingleLevelProgram scaled(BitSet attacks, double factor) {
        List<IndexedAttack> scaled = new ArrayList<>(instance.attacks());
        attacks.stream()
                .forEach(k -> scaled.set(
                        k, scaled.get(k).withVolume(factor * scaled.get(k).volume())));
        return new SingleLevelProgram(instance.withAttacks(scaled));
    }

    SingleLevelProgram filteringOnlyAt(BitSet nodes) {
        return new SingleLevelProgram(
                instance.withCatalogue(instance.catalogue().onlyAt(nodes)));
    }

    /** The part of some attacks' total volume that a plan stops on every path. */
    double fractionStopped(BitSet attacks, IndexedPlan plan) {
        var paths = new PathConstraints(instance);
        double total = 0;
        double stopped = 0;
        for (int k : Indices.of(attacks)) {
            double volume = instance.attack(k).volume();
            total += volume;
            stopped += Math.min(
                    volume,
                    paths.weakestPath(k, plan.filtering(k, instance.nodeCount()))
                            .weight());
        }
        return stopped / total;
    }

    /** A plan from {@link Auto}'s first heuristics, which solve no linear program. */
    Optional<IndexedPlan> firstPlan(Objective objective, IndexedPlan start, SolveContext context) {
        Incumbent incumbent = startingFrom(start, objective, context.aside(), 0, IncumbentListener.NONE);
        Auto.sketch(instance, context.aside(), incumbent, SKETCH_WORK);
        return incumbent.best();
    }

    /** The NFVs of a plan and those that run, shared out for the least leak. That is a linear program. */
    IndexedPlan sharedOut(IndexedPlan plan, SolveContext context) {
        var deployed = new SingleLevelProgram(instance.withCatalogue(plan.deployed(instance.catalogue())));
        return deployed.solve(
                        Objective.leastLeak(0),
                        new IndexedPlan(List.of(), plan.shares()),
                        context.aside(),
                        0,
                        IncumbentListener.NONE)
                .best()
                .map(best -> new IndexedPlan(plan.starts(), best.shares()))
                .orElse(plan);
    }

    /** Searches from a plan, which need not be within the objective's limits, to a relative gap. */
    Incumbent solve(
            Objective objective, IndexedPlan start, SolveContext context, double gap, IncumbentListener listener) {
        Incumbent incumbent = startingFrom(start, objective, context, gap, listener);
        Auto.search(instance, context, incumbent, AutoSettings.DEFAULT);
        return incumbent;
    }

    private Incumbent startingFrom(
            IndexedPlan start, Objective objective, SolveContext context, double gap, IncumbentListener listener) {
        var incumbent = new Incumbent(instance, relaxed(objective), context, gap, listener);
        // Drops the start's filtering of attacks that this program ignores, which frees that capacity for the others.
        List<IndexedPlan.Share> shares = start.shares().stream()
                .filter(share -> instance.attack(share.attack()).volume() > 0)
                .toList();
        incumbent.offer(new IndexedPlan(start.starts(), shares), "an earlier plan");
        return incumbent;
    }

    // A limit on the leak is the leak of a plan, with its rounding errors. They must not rule out an equal plan.
    private static Objective relaxed(Objective objective) {
        return Double.isFinite(objective.leakLimit())
                ? Objective.leastCost(objective.leakLimit() * (1 + Tolerance.HAIR))
                : objective;
    }
}
