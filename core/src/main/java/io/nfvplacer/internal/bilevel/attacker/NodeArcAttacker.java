package io.nfvplacer.internal.bilevel.attacker;

import io.nfvplacer.internal.bilevel.scenario.Assault;
import io.nfvplacer.internal.bilevel.scenario.Confluence;
import io.nfvplacer.internal.bilevel.scenario.Scenario;
import io.nfvplacer.internal.network.Flood;
import io.nfvplacer.internal.network.Problem;
import io.nfvplacer.internal.network.Refusal;
import io.nfvplacer.internal.network.Supply;
import io.nfvplacer.internal.plan.Defence;
import io.nfvplacer.internal.run.Run;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The attacker who chooses arc flows, and whose filtered traffic frees the capacity behind the filter. */
public final class NodeArcAttacker implements Attacker {
    private static final int VARIANTS = 10;
    private static final int SIZE_FOR_ONE_VARIANT = 1_000_000;
    private static final int MOST_COLUMNS = 5_000_000;

    private final Problem problem;
    private final double[] aversion;

    /** Throws a {@link Refusal} if the attacker's program would have too many columns. */
    public NodeArcAttacker(Problem problem) {
        if ((long) problem.threats().length * (problem.graph().arcCount() + problem.nodeCount()) > MOST_COLUMNS) {
            throw new Refusal(
                    "the number of attacks times that of nodes and arcs is above " + MOST_COLUMNS
                            + ", the limit of the model node-arc. Merge attacks with the same source and target, or use the model full.");
        }
        this.problem = problem;
        // A route that keeps away from nodes with room for many filters is the harder to stop.
        Supply supply = problem.supply();
        double largest =
                problem.floods().stream().mapToDouble(Flood::volume).max().orElse(0);
        aversion = new double[problem.nodeCount()];
        for (int v = 0; v < aversion.length; v++) {
            double room = supply.mostFiltering(v);
            aversion[v] = 0.05 + (room < largest ? room / largest : 1);
        }
    }

    @Override
    public Problem problem() {
        return problem;
    }

    @Override
    public List<Assault> guesses(Defence plan, Run run) {
        List<Threat> threats = Threat.against(problem, plan);
        long size = 1 + (long) threats.size() * problem.graph().arcCount();
        long variants = Math.min(VARIANTS, SIZE_FOR_ONE_VARIANT / size);
        List<Assault> guesses = new ArrayList<>();
        do {
            guesses.add(GreedyRouting.route(problem, threats, aversion, guesses.size(), run));
        } while (guesses.size() < variants && !run.shouldStop());
        guesses.sort(Comparator.comparingDouble(guess -> -guess.leak()));
        return guesses;
    }

    @Override
    public double ceiling(Defence plan, Run run) {
        return Ceiling.of(problem, Threat.against(problem, plan), run);
    }

    @Override
    public Exposure worst(Defence plan, Exposure known, Run run, boolean light) {
        if (known.isExact() || run.shouldStop()) {
            return known;
        }
        var program = new FlowProgram(problem, Threat.against(problem, plan), known.leak(), run);
        return run.shouldStop() ? known : program.solve(known, run, light);
    }

    @Override
    public Scenario scenario(Assault assault) {
        return Confluence.merged(problem, assault);
    }

    @Override
    public Scenario plainScenario(Assault assault) {
        return Confluence.apart(problem, assault);
    }

    @Override
    public Defence published(Defence plan) {
        return plan;
    }

    @Override
    public int attack(int flood) {
        return flood;
    }
}
