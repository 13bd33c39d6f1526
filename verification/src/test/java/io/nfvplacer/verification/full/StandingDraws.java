package io.nfvplacer.verification.full;

import static org.assertj.core.api.Assertions.assertThat;

import io.nfvplacer.Attack;
import io.nfvplacer.Failover;
import io.nfvplacer.Filtering;
import io.nfvplacer.Instance;
import io.nfvplacer.Node;
import io.nfvplacer.Solution;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/** Random instances with scenarios, and the single cases that they come apart into. */
final class StandingDraws {
    private StandingDraws() {}

    /** The network and the attacks of a draw, with each attack in one of so many scenarios, and its volume scaled. */
    static Instance of(Instance drawn, long seed, int scenarios, double scale) {
        var random = new Random(~seed);
        List<Attack> attacks = new ArrayList<>();
        for (Attack attack : drawn.attacks()) {
            for (int copy = scenarios > 1 ? random.nextInt(2) : 0; copy >= 0; copy--) {
                String target = copy == 0
                        ? attack.target()
                        : drawn.nodes()
                                .get(random.nextInt(drawn.nodes().size()))
                                .id();
                Attack next = Attack.of(attack.source(), target, scale * attack.volume());
                next = attack.kind().map(next::withKind).orElse(next);
                attacks.add(scenarios > 1 ? next.withScenario("s" + random.nextInt(scenarios)) : next);
            }
        }
        return drawn.toBuilder().attacks(attacks).build();
    }

    /** An instance for each scenario. */
    static List<Instance> scenarios(Instance instance) {
        return instance.attacks().stream()
                .map(Attack::scenario)
                .distinct()
                .map(name -> only(instance, name))
                .toList();
    }

    static Instance only(Instance instance, Optional<String> scenario) {
        return instance.toBuilder()
                .attacks(instance.attacks().stream()
                        .filter(attack -> attack.scenario().equals(scenario))
                        .toList())
                .build();
    }

    /** The instance in which a node runs nothing and has no room. */
    static Instance without(Instance instance, Optional<String> failed) {
        return instance.toBuilder()
                .nodes(instance.nodes().stream()
                        .map(node -> failed.equals(Optional.of(node.id()))
                                ? Node.of(node.id()).withResource("cpu", 0).withResource("memory", 0)
                                : node)
                        .toList())
                .build();
    }

    /** Asserts with no code of the product that a plan holds in every case, once its unneeded NFVs have stopped. */
    static void assertHolds(Instance instance, Solution solution) {
        for (Solution one : new LinkedHashSet<>(afterEachFailure(instance, solution))) {
            scenarios(instance).forEach(scenario -> Plans.assertHolds(scenario, one));
        }
    }

    /** The plan with its filtering while nothing has failed and, if it is to survive, with that for each node's failure. */
    static List<Solution> afterEachFailure(Instance instance, Solution solution) {
        List<List<Filtering>> filterings = new ArrayList<>(List.of(solution.filtering()));
        for (Node node : solution.survive() > 0 ? instance.nodes() : List.<Node>of()) {
            List<Filtering> filtering = solution.failovers().stream()
                    .filter(failover -> failover.failed().equals(node.id()))
                    .map(Failover::filtering)
                    .findFirst()
                    .orElse(solution.filtering());
            assertThat(filtering).extracting(Filtering::node).doesNotContain(node.id());
            filterings.add(filtering);
        }
        return filterings.stream()
                .map(filtering -> Solution.builder(solution.status())
                        .plan(solution.plan().withFiltering(filtering))
                        .build())
                .toList();
    }
}
