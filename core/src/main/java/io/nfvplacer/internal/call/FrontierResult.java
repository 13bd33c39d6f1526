package io.nfvplacer.internal.call;

import io.nfvplacer.Model;
import io.nfvplacer.Plan;
import io.nfvplacer.Routing;
import io.nfvplacer.Statistics;
import io.nfvplacer.UnreachableAttack;
import java.util.List;

/** The parts of a {@code Frontier}, which documents them. */
public record FrontierResult(
        Model model,
        String backend,
        List<PointResult> points,
        boolean complete,
        List<UnreachableAttack> unreachable,
        Statistics statistics) {
    public record PointResult(Plan plan, double cost, double leak, List<Routing> routing, boolean proven) {}
}
