package io.nfvplacer.operations.round;

import io.nfvplacer.Attack;
import io.nfvplacer.Filtering;
import io.nfvplacer.Instance;
import io.nfvplacer.operations.rollout.Counts;
import io.nfvplacer.operations.rollout.WeakestPaths;
import io.nfvplacer.operations.rules.TypeShares;
import io.nfvplacer.operations.rules.Victim;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Some filters' capacity, shared out among the attacks.
 *
 * @param leaks by the attack's id, what its weakest path lets through
 */
record Shares(List<Filtering> filtering, Map<String, Double> leaks) {
    /** As much of an earlier filtering as these filters take of the present attacks, the most important first. */
    static Shares fitted(Instance instance, Counts filters, List<Filtering> earlier) {
        Map<String, Attack> attacks =
                instance.attacks().stream().collect(Collectors.toMap(Attack::id, Function.identity()));
        Function<Filtering, Attack> attackOf = share -> Objects.requireNonNull(attacks.get(share.attack()));
        List<Filtering> ranked = earlier.stream()
                .filter(share -> attacks.containsKey(share.attack()))
                .sorted(Comparator.comparingLong(
                        share -> Victim.of(attackOf.apply(share)).rank()))
                .toList();
        Map<String, TypeShares> nodes = new HashMap<>();
        List<Filtering> fitting = new ArrayList<>();
        for (Filtering share : ranked) {
            Attack attack = attackOf.apply(share);
            double taken = nodes.computeIfAbsent(
                            share.node(), node -> new TypeShares(instance.nfvTypes(), type -> filters.get(node, type)))
                    .take(attack.kind(), Math.min(share.capacity(), attack.volume()));
            if (taken > 0) {
                fitting.add(new Filtering(share.attack(), share.node(), taken));
            }
        }
        return new Shares(fitting, new WeakestPaths(instance).leaks(fitting));
    }
}
