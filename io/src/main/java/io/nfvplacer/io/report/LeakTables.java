package io.nfvplacer.io.report;

import io.nfvplacer.Attack;
import io.nfvplacer.Instance;
import io.nfvplacer.PriorityLeak;
import io.nfvplacer.Solution;
import io.nfvplacer.UnreachableAttack;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** The tables of a best effort: what each priority leaks, and which victims are safe. */
final class LeakTables {
    private final Instance instance;
    private final ResultTables tables;
    private final boolean detailed;

    /** The attacks of one priority and scenario on one victim. */
    private record Victim(String node, OptionalInt priority, Optional<String> scenario) {
        static Victim of(Attack attack) {
            return new Victim(attack.target(), attack.priority(), attack.scenario());
        }
    }

    LeakTables(Instance instance, boolean detailed) {
        this.instance = instance;
        this.detailed = detailed;
        tables = new ResultTables(instance);
    }

    /** An audit proves nothing about other plans, so it has fewer columns than a solve. */
    ReportTable byPriority(List<PriorityLeak> priorities, boolean solved) {
        boolean telling = priorities.size() > 1 || priorities.stream().anyMatch(level -> level.leak() > 0);
        return ReportTable.of("By priority", telling ? priorities : List.<PriorityLeak>of())
                .text("Priority", level -> level.priority().isPresent() ? name(level.priority()) : "none")
                .number("Volume", level -> Figures.amount(level.volume()))
                .number("Leak", level -> tables.traffic(level.leak()))
                .text(
                        "Proven least",
                        level ->
                                !solved ? "" : level.proven() ? "yes" : "no, at least " + tables.traffic(level.bound()))
                .list(
                        "More compute would help at",
                        level -> level.bottleneck().stream().map(tables::node).toList())
                .build();
    }

    private static String name(OptionalInt priority) {
        return priority.isPresent() ? Integer.toString(priority.getAsInt()) : "";
    }

    /** Those that leak come first. After failures, a victim's leak is the sum of each attack's worst. */
    ReportTable byVictim(Solution solution) {
        Map<String, Double> byAttack = new HashMap<>();
        solution.leaks().forEach(one -> byAttack.put(one.attack(), one.leak()));
        Set<String> unreachable =
                solution.unreachable().stream().map(UnreachableAttack::attack).collect(Collectors.toSet());
        Map<Victim, Double> volume = new LinkedHashMap<>();
        Map<Victim, Double> leak = new HashMap<>();
        for (Attack attack : byAttack.isEmpty() ? List.<Attack>of() : instance.attacks()) {
            if (!unreachable.contains(attack.id())) {
                volume.merge(Victim.of(attack), attack.volume(), Double::sum);
                leak.merge(Victim.of(attack), byAttack.getOrDefault(attack.id(), 0.0), Double::sum);
            }
        }
        ToDoubleFunction<Victim> leakOf = victim -> leak.getOrDefault(victim, 0.0);
        List<Victim> victims = volume.keySet().stream()
                .sorted(Comparator.comparing((Victim victim) -> leakOf.applyAsDouble(victim) == 0)
                        .thenComparingInt(victim -> victim.priority().orElse(Integer.MAX_VALUE)))
                .toList();
        List<Victim> rest = victims.stream()
                .skip(detailed ? victims.size() : ResultTables.MOST_ROWS)
                .toList();
        long safe = rest.stream()
                .filter(victim -> leakOf.applyAsDouble(victim) == 0)
                .count();
        return ReportTable.of("By victim", victims.subList(0, victims.size() - rest.size()))
                .text("Victim", victim -> tables.node(victim.node()))
                .text("Priority", victim -> name(victim.priority()))
                .text("Scenario", victim -> victim.scenario().orElse(""))
                .number("Volume", victim -> Figures.amount(volume.getOrDefault(victim, 0.0)))
                .number(
                        solution.survive() > 0 ? "Leak at most" : "Leak",
                        victim -> leakOf.applyAsDouble(victim) == 0
                                ? "safe"
                                : tables.traffic(leakOf.applyAsDouble(victim)))
                .note(
                        rest.isEmpty()
                                ? ""
                                : "… and " + rest.size() + " more, of which " + safe
                                        + " are safe. --details lists them.")
                .build();
    }
}
