package io.nfvplacer.operations.kubernetes;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The room of a site's hosts as one pool, which is all that the models know. Every mix of the allowed types that fits
 * the pool can be scheduled, in any order and whichever host is picked for each pod. With one type, or one host, no
 * mix that could be scheduled is lost.
 *
 * <p>One resource that all allowed types need is the yardstick, and a pod's size is its need of it. A host has the
 * capacity c if all pods with sizes that sum to c fit on it. With sizes that are multiples of g and at most m, a host
 * turns a pod away only when it holds c − m + g or more. So no pod is turned away by all hosts as long as the sizes sum
 * to at most Σ (c − m + g) + m − g, and that is the pool. If the yardstick is the count of pods, each counts as the
 * largest.
 *
 * @param allowed the types that may be started
 */
record SiteRoom(List<FilterPod> allowed, ResourceList pool) {
    private static final SiteRoom NONE = new SiteRoom(List.of(), ResourceList.NONE);

    /**
     * Of the pools that are safe, the one that serves the most kinds of attack, and then filters the most.
     *
     * @param enough the capacity that no site needs to exceed, so that no type is barred to get more
     */
    static SiteRoom of(List<ResourceList> hosts, List<FilterPod> types, double enough) {
        List<FilterPod> fitting =
                types.stream().filter(type -> fit(hosts, type) > 0).toList();
        List<ResourceList> useful = hosts.stream()
                .filter(host -> fitting.stream().anyMatch(type -> host.holds(type.need()) > 0))
                .toList();
        if (useful.size() == 1 && fitting.size() > 1) {
            return new SiteRoom(fitting, trimmed(useful.get(0), fitting));
        }
        Comparator<SiteRoom> byWorth = Comparator.comparing(room -> room.worth(types, enough), Arrays::compare);
        return selections(fitting).stream()
                .flatMap(allowed -> yardsticks(allowed).flatMap(name -> measured(useful, allowed, name).stream()))
                .reduce((best, other) -> byWorth.compare(other, best) > 0 ? other : best)
                .orElse(NONE);
    }

    /** How many pods of one type fit on these hosts, if no other is started. */
    static long fit(List<ResourceList> hosts, FilterPod type) {
        return hosts.stream().mapToLong(host -> host.holds(type.need())).sum();
    }

    /** How many pods of one type this room permits, if no other is started. */
    long permits(FilterPod type) {
        return allowed.contains(type) ? pool.holds(type.need()) : 0;
    }

    /** All types; each with those that are no larger; and each alone. */
    private static Set<List<FilterPod>> selections(List<FilterPod> types) {
        Set<List<FilterPod>> selections = new LinkedHashSet<>();
        for (FilterPod type : types) {
            selections.add(types);
            selections.add(types.stream()
                    .filter(other -> type.need().holds(other.need()) > 0)
                    .toList());
            selections.add(List.of(type));
        }
        return selections;
    }

    /** The count of pods comes last, so that a tie goes to a resource that the types already list. */
    private static Stream<String> yardsticks(List<FilterPod> types) {
        return types.get(0).need().names().stream()
                .filter(name ->
                        types.stream().allMatch(type -> type.need().names().contains(name)))
                .sorted(Comparator.comparing(ResourceList.PODS::equals));
    }

    private static Optional<SiteRoom> measured(List<ResourceList> hosts, List<FilterPod> types, String yardstick) {
        BigDecimal grain = grain(types, yardstick);
        BigDecimal largest =
                types.stream().map(type -> type.need().get(yardstick)).reduce(BigDecimal.ZERO, BigDecimal::max);
        BigDecimal waste = largest.subtract(grain);
        List<BigDecimal> capacities = hosts.stream()
                .map(host -> capacity(host, types, yardstick, grain))
                .filter(capacity -> capacity.compareTo(largest) >= 0)
                .toList();
        if (capacities.isEmpty()) {
            return Optional.empty();
        }
        BigDecimal safe = capacities.stream().map(c -> c.subtract(waste)).reduce(waste, BigDecimal::add);
        ResourceList free = hosts.stream().reduce(ResourceList.NONE, ResourceList::plus);
        return Optional.of(new SiteRoom(types, trimmed(free, types).with(yardstick, safe)));
    }

    /** For each resource, the type that needs the most of it for its size sets the limit. */
    private static BigDecimal capacity(ResourceList host, List<FilterPod> types, String yardstick, BigDecimal grain) {
        BigDecimal capacity = host.get(yardstick);
        for (FilterPod type : types) {
            for (String name : type.need().names()) {
                BigDecimal grains = host.get(name)
                        .multiply(type.need().get(yardstick))
                        .divideToIntegralValue(type.need().get(name).multiply(grain));
                capacity = capacity.min(grains.multiply(grain));
            }
        }
        return capacity;
    }

    /** Drops what no mix can use, so that a solver's tolerance cannot squeeze in one pod more. */
    private static ResourceList trimmed(ResourceList free, List<FilterPod> types) {
        ResourceList pool = ResourceList.NONE;
        for (String name : free.names()) {
            BigDecimal grain = grain(types, name);
            if (grain.signum() > 0) {
                pool = pool.with(
                        name, free.get(name).divideToIntegralValue(grain).multiply(grain));
            }
        }
        return pool;
    }

    /** The greatest common divisor of the types' needs of a resource. */
    private static BigDecimal grain(List<FilterPod> types, String name) {
        return types.stream().map(type -> type.need().get(name)).reduce(BigDecimal.ZERO, SiteRoom::gcd);
    }

    private static BigDecimal gcd(BigDecimal a, BigDecimal b) {
        return b.signum() == 0 ? a : gcd(b, a.remainder(b));
    }

    /** In order of weight: the kinds that are served, what can be filtered of them, the types, and their room. */
    private double[] worth(List<FilterPod> catalogue, double enough) {
        Set<Optional<String>> kinds = new LinkedHashSet<>(List.of(Optional.empty()));
        catalogue.forEach(pod -> pod.type().handles().orElse(List.of()).forEach(kind -> kinds.add(Optional.of(kind))));
        double[] byKind = kinds.stream()
                .mapToDouble(kind -> allowed.stream()
                        .filter(pod -> pod.type()
                                .handles()
                                .map(handled -> kind.filter(handled::contains).isPresent())
                                .orElse(true))
                        .mapToDouble(this::filtering)
                        .max()
                        .orElse(0))
                .toArray();
        return new double[] {
            (double) Arrays.stream(byKind).filter(most -> most > 0).count(),
            Arrays.stream(byKind).map(most -> Math.min(most, enough)).sum(),
            allowed.size(),
            allowed.stream().mapToDouble(this::filtering).sum()
        };
    }

    private double filtering(FilterPod pod) {
        return permits(pod) * pod.type().filteringCapacity();
    }
}
