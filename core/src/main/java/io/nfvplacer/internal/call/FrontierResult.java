package io.nfvplacer.internal.call;

import io.nfvplacer.Model;
import io.nfvplacer.Plan;
import io.nfvplacer.Routing;
import io.nfvplacer.Statistics;
import java.util.List;

/** The parts of a {@code Frontier}, which documents them. */
public record FrontierResult(Model model, String backend, List<Entry> points, boolean complete, Statistics statistics) {
    public record Entry(Plan plan, double cost, double leak, List<Routing> routing, boolean proven) {}
}
