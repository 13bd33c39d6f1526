package io.nfvplacer.io.report;

import io.nfvplacer.Attack;
import io.nfvplacer.Instance;
import io.nfvplacer.Plan;
import io.nfvplacer.PriorityLeak;
import io.nfvplacer.UnreachableAttack;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;

/** The tables that add attacks up as people think of them: by priority, by victim, and by the site that filters them. */
final class VictimTables {
    private static final int MOST_NAMED = 3;

    private final PlanCases cases;
    private final ResultTables tables;
    private final Detail detail;
    private final Set<String> unreachable;

    /** The attacks of one priority on one victim, in one case. */
    private record Victim(List<Attack> attacks, CaseView view, double volume, double leak) {
        Attack first() {
            return attacks.get(0);
        }
    }

    private record Key(String target, OptionalInt priority, Optional<String> scenario) {}

    /** What a node filters in one scenario. */
    private record Site(
            String node, Optional<String> scenario, int attacks, double load, Map<String, Double> byVictim) {}

    VictimTables(Instance instance, Plan plan, List<UnreachableAttack> unreachable, Detail detail) {
        cases = new PlanCases(instance, plan);
        tables = new ResultTables(instance);
        this.detail = detail;
        this.unreachable = unreachable.stream().map(UnreachableAttack::attack).collect(Collectors.toSet());
    }

    /** An audit proves nothing about other plans, so it has fewer columns than a solve. */
    ReportTable byPriority(List<PriorityLeak> priorities, boolean solved) {
        boolean telling = priorities.size() > 1 || priorities.stream().anyMatch(level -> level.leak() > 0);
        String title = (solved && detail == Detail.PAGE ? "Proofs and bottlenecks by priority" : "By priority")
                + (cases.isStanding() ? ", each in its worst case" : "")
                + (solved ? "" : ", whatever the links can carry");
        return ReportTable.of(title, telling ? priorities : List.<PriorityLeak>of())
                .text("Priority", level -> level.priority().isPresent() ? name(level.priority()) : "none")
                .traffic("Volume", level -> Figures.amount(level.volume()))
                .traffic("Leak", level -> tables.traffic(level.leak()))
                .text("Proven least", level -> solved ? proof(level) : "")
                .list(
                        "More compute would help at",
                        level -> level.bottleneck().stream().map(tables::node).toList())
                .build();
    }

    private String proof(PriorityLeak level) {
        return level.proven() ? "yes" : level.bound() > 0 ? "no, at least " + tables.mbps(level.bound()) : "no";
    }

    private static String name(OptionalInt priority) {
        return priority.isPresent() ? Integer.toString(priority.getAsInt()) : "";
    }

    /**
     * Each victim in its worst case, with those that leak first.
     *
     * @param views of two that are equally bad for a victim, the one with nothing failed is taken
     */
    ReportTable byVictim(String title, List<CaseView> views) {
        List<Victim> victims = worstCases(views);
        List<Victim> rest = victims.stream()
                .skip(detail.hasEveryRow() ? victims.size() : ResultTables.MOST_ROWS)
                .toList();
        long leaking = rest.stream().filter(victim -> victim.leak() > 0).count();
        boolean routed = views.stream().anyMatch(view -> !view.routing().isEmpty());
        boolean several = views.size() > 1;
        return ReportTable.of(title, victims.subList(0, victims.size() - rest.size()))
                .text("Victim", victim -> tables.node(victim.first().target()))
                .text("Priority", victim -> name(victim.first().priority()))
                .text("Scenario", victim -> several ? victim.view().scenario().orElse("") : "")
                .text(
                        "Worst failure",
                        victim -> several
                                ? victim.view().failed().map(tables::node).orElse("")
                                : "")
                .number("Attacks", victim -> Integer.toString(victim.attacks().size()))
                .traffic("Volume", victim -> Figures.amount(victim.volume()))
                .traffic("Leak", victim -> leak(victim, routed))
                .list(ReportTable.inMbps("Filtered at"), this::sites)
                .note(
                        rest.isEmpty()
                                ? ""
                                : "… and " + rest.size() + " more, of which " + (leaking == 0 ? "none" : leaking)
                                        + (leaking > 1 ? " leak" : " leaks") + ". --details lists them.")
                .build();
    }

    // A victim that the worst routing spares may still be hit by another, so only weakest paths can call it safe.
    private String leak(Victim victim, boolean routed) {
        if (victim.view().leaks().isEmpty()) {
            return "";
        }
        return victim.leak() == 0 && !routed ? "safe" : tables.traffic(victim.leak());
    }

    private List<Victim> worstCases(List<CaseView> views) {
        Map<Key, Victim> worst = new LinkedHashMap<>();
        for (CaseView view : views.stream()
                .sorted(Comparator.comparing(one -> one.failed().isPresent()))
                .toList()) {
            Map<Key, List<Attack>> byVictim = cases.attacks(view.scenario()).stream()
                    .filter(attack -> !unreachable.contains(attack.id()))
                    .collect(Collectors.groupingBy(
                            attack -> new Key(attack.target(), attack.priority(), attack.scenario()),
                            LinkedHashMap::new,
                            Collectors.toList()));
            byVictim.forEach((key, attacks) -> worst.merge(
                    key,
                    new Victim(
                            attacks,
                            view,
                            attacks.stream().mapToDouble(Attack::volume).sum(),
                            attacks.stream().mapToDouble(view::leakOf).sum()),
                    (known, other) -> (float) other.leak() > (float) known.leak() ? other : known));
        }
        return worst.values().stream()
                .sorted(Comparator.comparing((Victim victim) -> victim.leak() == 0)
                        .thenComparingInt(victim -> victim.first().priority().orElse(Integer.MAX_VALUE))
                        .thenComparingDouble(victim -> -victim.leak())
                        .thenComparingDouble(victim -> -victim.volume()))
                .toList();
    }

    private List<String> sites(Victim victim) {
        Set<String> own = victim.attacks().stream().map(Attack::id).collect(Collectors.toSet());
        Map<String, Double> byNode = new LinkedHashMap<>();
        victim.view().filtering().stream()
                .filter(share -> share.capacity() > 0 && own.contains(share.attack()))
                .forEach(share -> byNode.merge(share.node(), share.capacity(), Double::sum));
        return largest(byNode);
    }

    /** What each site filters in each of the cases, the busiest first. */
    ReportTable bySite(String title, List<CaseView> views) {
        List<Site> sites = new ArrayList<>();
        for (CaseView view : views) {
            Map<String, String> victims = new HashMap<>();
            cases.attacks(view.scenario()).forEach(attack -> victims.put(attack.id(), attack.target()));
            PlanContents.sharesByNode(view.filtering()).forEach((node, shares) -> {
                Map<String, Double> byVictim = new LinkedHashMap<>();
                shares.forEach((id, share) -> byVictim.merge(victims.getOrDefault(id, id), share, Double::sum));
                double load = byVictim.values().stream()
                        .mapToDouble(Double::doubleValue)
                        .sum();
                sites.add(new Site(
                        node, views.size() > 1 ? view.scenario() : Optional.empty(), shares.size(), load, byVictim));
            });
        }
        sites.sort(Comparator.comparingDouble(site -> -site.load()));
        return ReportTable.firstRows(title, sites, detail)
                .text("Site", site -> tables.node(site.node()))
                .text("Scenario", site -> site.scenario().orElse(""))
                .number("Attacks", site -> Integer.toString(site.attacks()))
                .traffic("Filters", site -> tables.traffic(site.load()))
                .list(ReportTable.inMbps("For the victims"), site -> largest(site.byVictim()))
                .build();
    }

    private List<String> largest(Map<String, Double> amounts) {
        int shown = detail.hasEveryRow() || amounts.size() <= MOST_NAMED ? amounts.size() : MOST_NAMED - 1;
        List<String> words = amounts.entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .limit(shown)
                .map(entry -> tables.node(entry.getKey()) + " (" + tables.traffic(entry.getValue()) + ")")
                .collect(Collectors.toCollection(ArrayList::new));
        if (shown < amounts.size()) {
            words.add("and " + (amounts.size() - shown) + " more");
        }
        return words;
    }
}
