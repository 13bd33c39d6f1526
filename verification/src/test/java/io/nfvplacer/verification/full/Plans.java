package io.nfvplacer.verification.full;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.nfvplacer.Attack;
import io.nfvplacer.Filtering;
import io.nfvplacer.Instance;
import io.nfvplacer.NfvType;
import io.nfvplacer.Node;
import io.nfvplacer.Placement;
import io.nfvplacer.Solution;
import io.nfvplacer.Status;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Checks a solution against its instance with no code of the product. */
final class Plans {
    private Plans() {}

    /** Asserts that the solution is proven, has this cost (infinity if there is no plan), and holds. */
    static void assertProves(Instance instance, Solution solution, double optimum) {
        String how = solution.method() + " on " + solution.backend();
        assertThat(solution.status()).as(how).isEqualTo(Double.isFinite(optimum) ? Status.OPTIMAL : Status.INFEASIBLE);
        if (Double.isFinite(optimum)) {
            assertThat(solution.cost()).as(how).isCloseTo(optimum, within(1e-7 * optimum));
            assertThat(solution.bound()).as(how).isEqualTo(solution.cost());
            assertHolds(instance, solution);
        }
    }

    /** Asserts that the plan holds if there is one, and that the bound and the status are true. */
    static void assertTrue(Instance instance, Solution solution, double optimum) {
        String how = solution.method() + " on " + solution.backend();
        assertThat(solution.bound()).as(how).isLessThanOrEqualTo(optimum * (1 + 1e-7));
        if (solution.hasPlan()) {
            assertThat(solution.status() == Status.OPTIMAL).as(how).isEqualTo(solution.bound() == solution.cost());
            assertHolds(instance, solution);
        }
    }

    static void assertHolds(Instance instance, Solution solution) {
        assertFits(instance, solution);
        for (Attack attack : instance.attacks()) {
            assertThat(leak(instance, attack, solution.filtering()))
                    .as(attack.id())
                    .isLessThanOrEqualTo(attack.volume() * 1e-6);
        }
    }

    /** What passes an attack's weakest path. */
    static double leak(Instance instance, Attack attack, List<Filtering> filtering) {
        return BruteForce.paths(instance, attack).stream()
                .mapToDouble(path -> attack.volume() - filtered(instance, attack, path, filtering))
                .reduce(0, Math::max);
    }

    static double filtered(Instance instance, Attack attack, List<String> nodes, List<Filtering> filtering) {
        return filtering.stream()
                .filter(share -> share.attack().equals(attack.id()) && nodes.contains(share.node()))
                .filter(share -> !BruteForce.isBarred(instance, attack, share.node()))
                .mapToDouble(Filtering::capacity)
                .sum();
    }

    static void assertFits(Instance instance, Solution solution) {
        instance.nodes().forEach(node -> assertFits(instance, solution, node));
        assertKeepsLimits(instance, solution);
    }

    static void assertKeepsLimits(Instance instance, Solution solution) {
        for (NfvType type : instance.nfvTypes()) {
            long started = 0;
            long installed = 0;
            for (Node node : instance.nodes()) {
                started += count(solution.placement(), node, type);
                installed += node.installed().getOrDefault(type.id(), 0L);
            }
            assertThat(started).isLessThanOrEqualTo(Math.max(0, type.limit().orElse(Long.MAX_VALUE) - installed));
        }
    }

    // The NFVs that the solution calls unneeded do not count as filtering.
    private static void assertFits(Instance instance, Solution solution, Node node) {
        ToDoubleFunction<NfvType> running =
                type -> node.installed().getOrDefault(type.id(), 0L) + count(solution.placement(), node, type);
        node.resources()
                .forEach((resource, has) -> assertThat(instance.nfvTypes().stream()
                                .mapToDouble(type -> running.applyAsDouble(type)
                                        * type.resources().getOrDefault(resource, 0.0))
                                .sum())
                        .as("%s at %s", resource, node.id())
                        .isLessThanOrEqualTo(has * (1 + 1e-6)));
        List<Attack> all = instance.attacks();
        for (int subset = 1; subset < 1 << all.size(); subset++) {
            List<Attack> attacks = BitSet.valueOf(new long[] {subset}).stream()
                    .mapToObj(all::get)
                    .toList();
            double capacity = instance.nfvTypes().stream()
                    .filter(type -> attacks.stream().anyMatch(type::filters))
                    .mapToDouble(type -> type.filteringCapacity()
                            * (running.applyAsDouble(type) - count(solution.unneeded(), node, type)))
                    .sum();
            double load = solution.filtering().stream()
                    .filter(share -> share.node().equals(node.id())
                            && attacks.stream().anyMatch(attack -> attack.id().equals(share.attack())))
                    .mapToDouble(Filtering::capacity)
                    .sum();
            assertThat(load).as("filtering at %s", node.id()).isLessThanOrEqualTo(capacity * (1 + 1e-6));
        }
    }

    private static long count(List<Placement> entries, Node node, NfvType type) {
        return entries.stream()
                .filter(entry -> entry.node().equals(node.id()) && entry.type().equals(type.id()))
                .mapToLong(Placement::count)
                .sum();
    }
}
