package io.nfvplacer.io.report;

import io.nfvplacer.Attack;
import io.nfvplacer.Filtering;
import io.nfvplacer.Routing;
import io.nfvplacer.WeakestPath;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One scenario with at most one node failed: how it is filtered then, and what its attacks can do.
 *
 * @param leaks by attack, if they are known. An attack that is left out leaks nothing.
 * @param leak of all its attacks, if there is a plan
 * @param exact false if {@code leak} is only an upper bound
 */
record CaseView(
        Optional<String> scenario,
        Optional<String> failed,
        List<Filtering> filtering,
        List<WeakestPath> paths,
        List<Routing> routing,
        Optional<Map<String, Double>> leaks,
        OptionalDouble leak,
        boolean exact) {
    /** A case of a result that has no plan. */
    static CaseView unplanned(Optional<String> scenario, Optional<String> failed, List<WeakestPath> paths) {
        return new CaseView(
                scenario, failed, List.of(), paths, List.of(), Optional.empty(), OptionalDouble.empty(), true);
    }

    double leakOf(Attack attack) {
        return leaks.orElse(Map.of()).getOrDefault(attack.id(), 0.0);
    }
}
