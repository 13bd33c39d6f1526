package io.nfvplacer.io.report;

import io.nfvplacer.Filtering;
import io.nfvplacer.Placement;
import io.nfvplacer.Plan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The entries of a plan, added up by node or by attack, in the plan's order. */
final class PlanContents {
    private PlanContents() {}

    static long count(List<Placement> nfvs) {
        return nfvs.stream().mapToLong(Placement::count).sum();
    }

    /** Such as {@code 3 NFVs on 2 nodes}. */
    static String extent(List<Placement> nfvs) {
        return Figures.count(count(nfvs), "NFV") + " on "
                + Figures.count(byNode(nfvs).size(), "node");
    }

    /** For each node, its NFVs in words, such as {@code 2 × large}. */
    static Map<String, List<String>> byNode(List<Placement> nfvs) {
        Map<String, List<String>> words = new LinkedHashMap<>();
        for (Placement entry : nfvs) {
            if (entry.count() > 0) {
                words.computeIfAbsent(entry.node(), node -> new ArrayList<>()).add(words(entry.type(), entry.count()));
            }
        }
        return words;
    }

    /** The total of each type, in words. */
    static List<String> byType(List<Placement> nfvs) {
        Map<String, Long> totals = new LinkedHashMap<>();
        nfvs.forEach(entry -> totals.merge(entry.type(), entry.count(), Long::sum));
        return totals.entrySet().stream()
                .map(total -> words(total.getKey(), total.getValue()))
                .toList();
    }

    static String words(String type, long count) {
        return count + " × " + type;
    }

    /** The installed NFVs that the plan does not stop. */
    static List<Placement> kept(Plan plan) {
        Map<List<String>, Long> stopped = new HashMap<>();
        plan.unneeded().forEach(entry -> stopped.merge(List.of(entry.node(), entry.type()), entry.count(), Long::sum));
        return plan.installed().stream()
                .map(entry -> new Placement(
                        entry.node(),
                        entry.type(),
                        entry.count() - stopped.getOrDefault(List.of(entry.node(), entry.type()), 0L)))
                .filter(entry -> entry.count() > 0)
                .toList();
    }

    /** For each node, the capacity that it dedicates to each attack, over all paths. */
    static Map<String, Map<String, Double>> sharesByNode(List<Filtering> filtering) {
        return shares(filtering, Filtering::node, Filtering::attack);
    }

    /** For each attack, the capacity that each node dedicates to it, over all paths. */
    static Map<String, Map<String, Double>> sharesByAttack(List<Filtering> filtering) {
        return shares(filtering, Filtering::attack, Filtering::node);
    }

    private static Map<String, Map<String, Double>> shares(
            List<Filtering> filtering, Function<Filtering, String> outer, Function<Filtering, String> inner) {
        Map<String, Map<String, Double>> shares = new LinkedHashMap<>();
        for (Filtering share : filtering) {
            if (share.capacity() > 0) {
                shares.computeIfAbsent(outer.apply(share), key -> new LinkedHashMap<>())
                        .merge(inner.apply(share), share.capacity(), Double::sum);
            }
        }
        return shares;
    }
}
