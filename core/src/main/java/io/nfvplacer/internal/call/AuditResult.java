package io.nfvplacer.internal.call;

import io.nfvplacer.Model;
import io.nfvplacer.Plan;
import io.nfvplacer.Routing;
import io.nfvplacer.Statistics;
import io.nfvplacer.UnreachableAttack;
import io.nfvplacer.WeakestPath;
import io.nfvplacer.internal.mapping.ViolationMapping;
import java.util.List;
import java.util.Optional;

/** The parts of an {@code Audit}, which documents them. */
public record AuditResult(
        Model model,
        String backend,
        Plan plan,
        double cost,
        boolean filteringChosen,
        List<ViolationMapping.Description> violations,
        double leak,
        boolean exact,
        List<Routing> routing,
        List<WeakestPath> weakestPaths,
        List<UnreachableAttack> unreachable,
        int survive,
        List<CaseResult> cases,
        Statistics statistics) {
    /** The audit of one scenario, with at most one node failed. */
    public record CaseResult(Optional<String> scenario, Optional<String> failed, AuditResult audit) {}
}
