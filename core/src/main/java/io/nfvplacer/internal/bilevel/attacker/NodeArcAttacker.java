package io.nfvplacer.internal.bilevel.attacker;

import io.nfvplacer.internal.bilevel.scenario.Assault;
import io.nfvplacer.internal.bilevel.scenario.Confluence;
import io.nfvplacer.internal.bilevel.scenario.Scenario;
import io.nfvplacer.internal.instance.IndexedAttack;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.instance.NfvCatalogue;
import io.nfvplacer.internal.instance.Refusal;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.solve.SolveContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The attacker who chooses arc flows, and whose filtered traffic frees the capacity behind the filter. */
public final class NodeArcAttacker implements Attacker {
    private static final int VARIANTS = 10;
    private static final int SIZE_FOR_ONE_VARIANT = 1_000_000;
    private static final int MOST_COLUMNS = 5_000_000;

    private final IndexedInstance instance;
    private final double[] aversion;

    /** Throws a {@link Refusal} if the attacker's program would have too many columns. */
    public NodeArcAttacker(IndexedInstance instance) {
        if ((long) instance.activeAttacks().length * (instance.graph().arcCount() + instance.nodeCount())
                > MOST_COLUMNS) {
            throw new Refusal(
                    "the number of attacks times that of nodes and arcs is above " + MOST_COLUMNS
                            + ", the limit of the model node-arc. Merge attacks with the same source and target, or use the model full.");
        }
        this.instance = instance;
        // A route that keeps away from nodes with room for many filters is the harder to stop.
        NfvCatalogue catalogue = instance.catalogue();
        double largest = instance.attacks().stream()
                .mapToDouble(IndexedAttack::volume)
                .max()
                .orElse(0);
        aversion = new double[instance.nodeCount()];
        for (int v = 0; v < aversion.length; v++) {
            double room = catalogue.mostFiltering(v);
            aversion[v] = 0.05 + (room < largest ? room / largest : 1);
        }
    }

    @Override
    public IndexedInstance instance() {
        return instance;
    }

    @Override
    public List<Assault> guesses(IndexedPlan plan, SolveContext context) {
        List<Threat> threats = Threat.against(instance, plan);
        long size = 1 + (long) threats.size() * instance.graph().arcCount();
        long variants = Math.min(VARIANTS, SIZE_FOR_ONE_VARIANT / size);
        List<Assault> guesses = new ArrayList<>();
        do {
            guesses.add(GreedyRouting.route(instance, threats, aversion, guesses.size(), context));
        } while (guesses.size() < variants && !context.shouldStop());
        guesses.sort(Comparator.comparingDouble(guess -> -guess.leak()));
        return guesses;
    }

    @Override
    public double ceiling(IndexedPlan plan, SolveContext context) {
        return Ceiling.of(instance, Threat.against(instance, plan), context);
    }

    @Override
    public Exposure worst(IndexedPlan plan, Exposure known, SolveContext context, boolean light) {
        if (known.isExact() || context.shouldStop()) {
            return known;
        }
        var program = new FlowProgram(instance, Threat.against(instance, plan), known.leak(), context);
        return context.shouldStop() ? known : program.solve(known, context, light);
    }

    @Override
    public Scenario scenario(Assault assault) {
        return Confluence.merged(instance, assault);
    }

    @Override
    public Scenario plainScenario(Assault assault) {
        return Confluence.apart(instance, assault);
    }

    @Override
    public IndexedPlan published(IndexedPlan plan) {
        return plan;
    }

    @Override
    public int attack(int attack) {
        return attack;
    }
}
