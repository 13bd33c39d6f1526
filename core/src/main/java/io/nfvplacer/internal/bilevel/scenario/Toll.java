package io.nfvplacer.internal.bilevel.scenario;

import io.nfvplacer.internal.instance.IndexedInstance;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;

/**
 * The most that a part of a routing loses to filters, as a concave function of ϕ: a sum of some ϕ^k_v and of other
 * tolls, each of which is capped by the traffic that can get there.
 */
public record Toll(List<Filter> filters, List<Capped> capped) {
    /** Nothing is lost. */
    public static final Toll NONE = new Toll(List.of(), List.of());

    private static final Comparator<Filter> ORDER =
            Comparator.comparingInt(Filter::attack).thenComparingInt(Filter::node);

    /** ϕ^k_v. */
    public record Filter(int attack, int node) {}

    /** The smaller of a toll and a constant. */
    public record Capped(Toll toll, double most) {}

    /** The sum of those of the filters that a plan can have. */
    public static Toll of(IndexedInstance instance, List<Filter> filters) {
        List<Filter> possible = new ArrayList<>(filters);
        possible.removeIf(filter -> !instance.mayFilter(filter.attack(), filter.node()));
        return new Toll(possible, List.of());
    }

    boolean isNone() {
        return filters.isEmpty() && capped.isEmpty();
    }

    Toll plus(Toll other) {
        List<Filter> allFilters = new ArrayList<>(filters);
        allFilters.addAll(other.filters);
        allFilters.sort(ORDER);
        List<Capped> allCapped = new ArrayList<>(capped);
        allCapped.addAll(other.capped);
        return new Toll(allFilters, allCapped);
    }

    Toll atMost(double most) {
        return isNone() ? this : new Toll(List.of(), List.of(new Capped(this, most)));
    }

    /** Visits each filter, those in capped tolls too. */
    public void forEachFilter(Consumer<Filter> visitor) {
        filters.forEach(visitor);
        for (Capped part : capped) {
            part.toll().forEachFilter(visitor);
        }
    }

    /** The toll for these values of ϕ. */
    public double amount(ToDoubleFunction<Filter> filtering) {
        double sum = 0;
        for (Filter filter : filters) {
            sum += filtering.applyAsDouble(filter);
        }
        for (Capped part : capped) {
            sum += Math.min(part.most(), part.toll().amount(filtering));
        }
        return sum;
    }
}
