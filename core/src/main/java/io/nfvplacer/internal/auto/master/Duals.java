package io.nfvplacer.internal.auto.master;

import java.util.ArrayList;
import java.util.List;

/** The multipliers of one solve of the master, in the problem's units. None is negative but those of convexity rows. */
public final class Duals {
    final List<Priced> rows = new ArrayList<>();

    /** By class and node: the price of a unit of traffic in (1.2). */
    final double[][] capacity;

    /** By attack: what it pays in the master. */
    final double[] convexity;

    /** A reduced cost above minus this counts as 0. */
    double noise;

    /** A row with a positive multiplier. Generated ones are cuts and branches. */
    public record Priced(Inequality row, double dual, boolean generated) {}

    Duals(MasterProblem problem) {
        capacity =
                new double[problem.attacks().length == 0 ? 0 : problem.classes().count()][problem.nodeCount()];
        convexity = new double[problem.attackCount()];
    }
}
