package io.nfvplacer.io.report;

import io.nfvplacer.Capacity;
import io.nfvplacer.Instance;
import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.report.Summary.KeyFigure;
import io.nfvplacer.io.report.Summary.Paragraph;
import io.nfvplacer.io.report.Summary.Severity;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** Puts a capacity into words. Volumes are taken to be in Mbps, as the tables and the flow records give them. */
public final class CapacitySummary {
    private static final double MBPS_PER_GBPS = 1000;

    private final Capacity capacity;
    private final ResultTables tables;

    private CapacitySummary(Instance instance, Capacity capacity) {
        this.capacity = capacity;
        tables = new ResultTables(instance);
    }

    /** Sums up a capacity. */
    public static Summary of(Instance instance, Capacity capacity, Detail detail) {
        var words = new CapacitySummary(instance, capacity);
        Capacity.Scenario today = words.weakest(Capacity.Scenario::running);
        Capacity.Scenario atBest = words.weakest(Capacity.Scenario::possible);
        var summary = new Summary(
                "CAPACITY",
                today.running().value() >= 1
                        ? Severity.GOOD
                        : atBest.possible().bound() >= 1 ? Severity.OPEN : Severity.BAD,
                List.of(
                        new KeyFigure("running", multiple(today.running())),
                        new KeyFigure("possible", multiple(atBest.possible()))),
                words.paragraphs(today, atBest),
                List.of(words.scenarios(detail)),
                false,
                "Capacity on every route" + (capacity.survive() > 0 ? " with any one node failed, " : ", ")
                        + Figures.seconds(capacity.statistics().seconds()) + ".");
        return TopologyWarning.addTo(summary, capacity.unreachable(), detail);
    }

    /** What the summary would say if there were no other scenario. */
    static List<String> sentences(Instance instance, Capacity capacity, Capacity.Scenario scenario) {
        return new CapacitySummary(instance, capacity)
                .paragraphs(scenario, scenario).stream().map(Paragraph::text).toList();
    }

    private Capacity.Scenario weakest(Function<Capacity.Scenario, Capacity.Factor> figure) {
        return Collections.min(
                capacity.scenarios(),
                Comparator.comparingDouble(one -> figure.apply(one).value()));
    }

    private List<Paragraph> paragraphs(Capacity.Scenario today, Capacity.Scenario atBest) {
        if (capacity.scenarios().stream().allMatch(one -> one.volume() == 0)) {
            return List.of(Paragraph.of("There is no attack to multiply. Add one, of any volume."));
        }
        List<Paragraph> paragraphs = new ArrayList<>();
        paragraphs.add(Paragraph.of("The running filters stop " + sentence(today, today.running())));
        paragraphs.add(Paragraph.of("With all the room, filters could stop " + sentence(atBest, atBest.possible())));
        if (!atBest.bottleneck().isEmpty()) {
            paragraphs.add(
                    Paragraph.of("To raise that, add compute at " + String.join(", ", bottleneck(atBest)) + "."));
        }
        if (capacity.scenarios().stream()
                .anyMatch(one -> !one.running().proven() || !one.possible().proven())) {
            paragraphs.add(Paragraph.of(
                    "A range means that the search stopped before a proof. Its lower end can be stopped."));
        }
        return paragraphs;
    }

    private String sentence(Capacity.Scenario scenario, Capacity.Factor factor) {
        String attack =
                scenario.name().map(name -> "the scenario " + Words.quote(name)).orElse("the attack");
        return (Double.isInfinite(factor.value())
                        ? "any multiple of " + attack
                        : gbps(scenario, factor) + ", which is " + multiple(factor) + " the " + gbps(scenario.volume())
                                + " Gbps of " + attack)
                + "."
                + factor.worstFailure()
                        .map(node -> " The worst failure is that of " + tables.node(node) + ".")
                        .orElse("");
    }

    private List<String> bottleneck(Capacity.Scenario scenario) {
        return scenario.bottleneck().stream().map(tables::node).toList();
    }

    private ReportTable scenarios(Detail detail) {
        List<Capacity.Scenario> all = capacity.scenarios().size() < 2
                ? List.of()
                : capacity.scenarios().stream()
                        .sorted(Comparator.comparingDouble(one -> one.possible().value()))
                        .toList();
        return ReportTable.firstRows("By scenario", all, detail)
                .text("Scenario", one -> one.name().orElse(""))
                .number("Volume", one -> gbps(one.volume()) + " Gbps")
                .list("Running", one -> cell(one, one.running()))
                .list("Possible", one -> cell(one, one.possible()))
                .list("More compute would help at", this::bottleneck)
                .build();
    }

    private List<String> cell(Capacity.Scenario scenario, Capacity.Factor factor) {
        List<String> parts = new ArrayList<>(List.of(multiple(factor)));
        if (Double.isFinite(factor.value())) {
            parts.add(gbps(scenario, factor));
        }
        factor.worstFailure().ifPresent(node -> parts.add("without " + tables.node(node)));
        return parts;
    }

    private static String multiple(Capacity.Factor factor) {
        return Double.isInfinite(factor.value()) ? "no limit" : range(factor, 1) + " ×";
    }

    private static String gbps(Capacity.Scenario scenario, Capacity.Factor factor) {
        return range(factor, scenario.volume() / MBPS_PER_GBPS) + " Gbps";
    }

    private static String gbps(double volume) {
        return Figures.amount(volume / MBPS_PER_GBPS);
    }

    // What can be stopped is rounded down, and its bound up, so that both stay true.
    private static String range(Capacity.Factor factor, double unit) {
        String lower = rounded(factor.value() * unit, RoundingMode.FLOOR);
        if (factor.proven()) {
            return lower;
        }
        return Double.isInfinite(factor.bound())
                ? "at least " + lower
                : lower + " to " + rounded(factor.bound() * unit, RoundingMode.CEILING);
    }

    private static String rounded(double value, RoundingMode mode) {
        return new BigDecimal(value, new MathContext(8))
                .round(new MathContext(4, mode))
                .stripTrailingZeros()
                .toPlainString();
    }
}
