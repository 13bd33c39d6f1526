package io.nfvplacer.internal.call;

import io.nfvplacer.Attack;
import io.nfvplacer.Statistics;
import io.nfvplacer.UnreachableAttack;
import io.nfvplacer.internal.capacity.LargestMultiple;
import io.nfvplacer.internal.capacity.Multiple;
import io.nfvplacer.internal.instance.IndexedCase;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.mapping.InstanceIndexer;
import io.nfvplacer.internal.mapping.UnreachableAttacks;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.CaseExpansion;
import io.nfvplacer.internal.solve.SolveContext;
import io.nfvplacer.internal.text.Words;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** The parts of a {@code Capacity}, which documents them. */
public record CapacityResult(
        int survive, List<ScenarioResult> scenarios, List<UnreachableAttack> unreachable, Statistics statistics) {
    public record ScenarioResult(
            Optional<String> name, double volume, Range running, Range possible, List<String> bottleneck) {}

    public record Range(double value, double bound, boolean proven, Optional<String> failed) {}

    /** Answers a call. The scenarios share its time. */
    public static CapacityResult of(PlacerCall call) {
        List<Optional<String>> names = call.indexer().instance().attacks().stream()
                .map(Attack::scenario)
                .distinct()
                .toList();
        List<ScenarioResult> scenarios = new ArrayList<>();
        for (int s = 0; s < Math.max(1, names.size()); s++) {
            SolveContext part =
                    call.context().within(call.context().remaining() / Math.sqrt(Math.max(1, names.size() - s)));
            scenarios.add(
                    names.isEmpty()
                            ? scenario(call, Optional.empty(), call.indexed(), part)
                            : scenario(
                                    call,
                                    names.get(s),
                                    new CaseExpansion(call.indexed(), List.of(IndexedCase.intact(s))).instance(),
                                    part));
        }
        return new CapacityResult(
                call.options().survive(),
                List.copyOf(scenarios),
                UnreachableAttacks.of(call.indexer()),
                call.statistics());
    }

    private static ScenarioResult scenario(
            PlacerCall call, Optional<String> name, IndexedInstance alone, SolveContext context) {
        InstanceIndexer indexer = call.indexer();
        double volume = indexer.traffic(alone.totalVolume());
        if (volume > 0 && call.context().shouldStop()) {
            var unknown = new Range(0, Double.POSITIVE_INFINITY, false, Optional.empty());
            return new ScenarioResult(name, volume, unknown, unknown, List.of());
        }
        var search = new LargestMultiple(alone, call.options().survive() > 0, context);
        Multiple running = search.running();
        Multiple possible = search.possible();
        // What runs is possible too, even if the time did not suffice to show it again.
        Multiple atLeast = possible.lower() < running.lower() * (1 - Tolerance.SOLVER)
                ? new Multiple(running.lower(), possible.upper(), running.failed(), new BitSet())
                : possible;
        return new ScenarioResult(
                name,
                volume,
                range(indexer, running),
                range(indexer, atLeast),
                indexer.nodeIds(search.bottleneck(atLeast)));
    }

    private static Range range(InstanceIndexer indexer, Multiple multiple) {
        double value = Double.isFinite(multiple.lower())
                ? Double.parseDouble(Words.number(multiple.lower()))
                : multiple.lower();
        return new Range(
                value,
                multiple.isProven() ? value : multiple.upper(),
                multiple.isProven(),
                Optional.of(multiple.failed())
                        .filter(v -> v != IndexedCase.NO_FAILURE)
                        .map(indexer::nodeId));
    }
}
