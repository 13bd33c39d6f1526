package io.nfvplacer.operations;

import io.nfvplacer.Instance;
import io.nfvplacer.Solution;
import io.nfvplacer.operations.round.Decision;
import io.nfvplacer.operations.round.Metrics;
import io.nfvplacer.operations.round.Narrative;
import java.util.List;
import java.util.stream.Stream;

/** What a {@link Defender} decided. Load its rules first, then apply its manifests, and keep its state. Immutable. */
public final class Round {
    private final Decision decision;
    private final Manifests manifests;
    private final List<String> changes;
    private final List<String> warnings;

    Round(Decision decision, Manifests manifests, List<String> ofMeasurement) {
        this.decision = decision;
        this.manifests = manifests;
        var narrative = new Narrative(decision);
        changes = narrative.changes();
        warnings = Stream.of(ofMeasurement, narrative.warnings(), manifests.warnings())
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    /** The state for the next round. */
    public DefenceState state() {
        return new DefenceState(decision.memory());
    }

    /** The Deployments: the plan's filters, and those that may not stop yet. */
    public Manifests manifests() {
        return manifests;
    }

    /** The rules for the filters that are ready, and that the manifests keep. */
    public Rules rules() {
        return new Rules(decision.policers(), List.of());
    }

    /** The network, with each attack's largest volume within the hold, and the cluster's room and filters. */
    public Instance instance() {
        return decision.instance();
    }

    /** The best effort for {@link #instance()}. Its unneeded filters stop in a later round, once their hold has passed. */
    public Solution plan() {
        return decision.solution();
    }

    /** The attacks of {@link #instance()}, as a table like {@link MeasuredAttacks#toCsv()}. */
    public String attacksCsv() {
        return decision.memory().envelope().toCsv();
    }

    /** What changed since the last round, and why. A few lines, safe to print. */
    public List<String> changes() {
        return changes;
    }

    /** All trouble: of the measurement, the import, the plan and the manifests. One line each, and safe to print. */
    public List<String> warnings() {
        return warnings;
    }

    /** The round in Prometheus's text format. */
    public String metrics() {
        return Metrics.of(decision, warnings.size());
    }
}
