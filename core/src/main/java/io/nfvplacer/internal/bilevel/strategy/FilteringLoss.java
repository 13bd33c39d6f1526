package io.nfvplacer.internal.bilevel.strategy;

import io.nfvplacer.internal.instance.IndexedInstance;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;

/**
 * The most that a part of a routing loses to filters, as a concave function of ϕ: a sum of some ϕ^k_v and of other
 * losses, each of which is capped by the traffic that can get there.
 */
public record FilteringLoss(List<Filter> filters, List<Capped> capped) {
    /** Nothing is lost. */
    public static final FilteringLoss NONE = new FilteringLoss(List.of(), List.of());

    private static final Comparator<Filter> ORDER =
            Comparator.comparingInt(Filter::attack).thenComparingInt(Filter::node);

    /** ϕ^k_v. */
    public record Filter(int attack, int node) {}

    /** The smaller of a loss and a constant. */
    public record Capped(FilteringLoss loss, double most) {}

    /** The sum of those of the filters that a plan can have. */
    public static FilteringLoss of(IndexedInstance instance, List<Filter> filters) {
        List<Filter> possible = new ArrayList<>(filters);
        possible.removeIf(filter -> !instance.mayFilter(filter.attack(), filter.node()));
        return new FilteringLoss(possible, List.of());
    }

    boolean isNone() {
        return filters.isEmpty() && capped.isEmpty();
    }

    FilteringLoss plus(FilteringLoss other) {
        List<Filter> allFilters = new ArrayList<>(filters);
        allFilters.addAll(other.filters);
        allFilters.sort(ORDER);
        List<Capped> allCapped = new ArrayList<>(capped);
        allCapped.addAll(other.capped);
        return new FilteringLoss(allFilters, allCapped);
    }

    FilteringLoss atMost(double most) {
        return isNone() ? this : new FilteringLoss(List.of(), List.of(new Capped(this, most)));
    }

    /** Visits each filter, those in capped losses too. */
    public void forEachFilter(Consumer<Filter> visitor) {
        filters.forEach(visitor);
        for (Capped part : capped) {
            part.loss().forEachFilter(visitor);
        }
    }

    /** The loss for these values of ϕ. */
    public double amount(ToDoubleFunction<Filter> filtering) {
        double sum = 0;
        for (Filter filter : filters) {
            sum += filtering.applyAsDouble(filter);
        }
        for (Capped part : capped) {
            sum += Math.min(part.most(), part.loss().amount(filtering));
        }
        return sum;
    }
}
