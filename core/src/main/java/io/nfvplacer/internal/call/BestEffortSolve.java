package io.nfvplacer.internal.call;

import io.nfvplacer.AttackLeak;
import io.nfvplacer.InvalidInputException;
import io.nfvplacer.Method;
import io.nfvplacer.Model;
import io.nfvplacer.Options;
import io.nfvplacer.PriorityLeak;
import io.nfvplacer.Solution;
import io.nfvplacer.Status;
import io.nfvplacer.internal.instance.IndexedCase;
import io.nfvplacer.internal.mapping.InstanceIndexer;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.priority.BestEffort;
import io.nfvplacer.internal.priority.BestEffortResult;
import io.nfvplacer.internal.priority.WorstLeaks;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A best effort, from a call to its solution. */
public final class BestEffortSolve {
    private BestEffortSolve() {}

    public static Solution solve(PlacerCall call) {
        Options options = call.options();
        check(options);
        InstanceIndexer indexer = call.indexer();
        BestEffortResult result = new BestEffort(
                        call.indexed(),
                        call.budget(),
                        options.gap(),
                        call.context(),
                        call.listener(indexer.units().money()))
                .solve(options.survive() > 0);
        IndexedPlan plan = result.advice().plan();
        var worst = new WorstLeaks(call.indexed(), plan);
        List<PriorityLeak> priorities = IntStream.range(0, result.proven().length)
                .mapToObj(p -> new PriorityLeak(
                        indexer.priority(p),
                        indexer.traffic(worst.volume(p)),
                        indexer.traffic(worst.ofPriority(p)),
                        indexer.traffic(Math.min(result.bounds()[p], worst.ofPriority(p))),
                        result.proven()[p],
                        indexer.nodeIds(worst.bottleneck(p))))
                .toList();
        double cost = plan.cost(call.indexed().catalogue());
        boolean proven = result.leaksAreProven() && result.costBound() >= cost;
        Solution.Builder solution = call.solution(proven ? Status.OPTIMAL : Status.FEASIBLE, result.advice())
                .bestEffort(true)
                .survive(options.survive())
                .objective(indexer.money(cost))
                .bound(indexer.money(Math.min(cost, result.costBound())))
                .leak(indexer.traffic(worst.total()))
                .priorities(priorities)
                .leaks(leaks(indexer, worst));
        options.budget().ifPresent(solution::budget);
        return solution.statistics(call.statistics()).build();
    }

    private static List<AttackLeak> leaks(InstanceIndexer indexer, WorstLeaks worst) {
        return Arrays.stream(indexer.indexed().activeAttacks())
                .filter(k -> worst.ofAttack(k) > 0)
                .mapToObj(k -> new AttackLeak(
                        indexer.attackId(k),
                        indexer.traffic(worst.ofAttack(k)),
                        Optional.of(worst.failed(k))
                                .filter(v -> v != IndexedCase.NO_FAILURE)
                                .map(indexer::nodeId)))
                .toList();
    }

    private static void check(Options options) {
        if (options.penalty().isPresent()) {
            throw new InvalidInputException(
                    "penalty", "a best effort puts the leak before any cost. Leave the penalty out, or give a budget.");
        } else if (options.model() != Model.FULL) {
            throw new InvalidInputException(
                    "model",
                    "a best effort takes each attack's weakest path, as the model full does. Leave the model out.");
        } else if (options.method() != Method.AUTO) {
            throw new InvalidInputException("method", "only auto makes a best effort. Leave the method out.");
        }
    }
}
