package io.nfvplacer.operations.flow;

import io.nfvplacer.internal.text.Words;
import io.nfvplacer.operations.flow.Destinations.Destination;
import io.nfvplacer.operations.text.Names;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The destinations that are victims: those that were named, or else those that pass a threshold. */
final class Victims {
    private final List<Destination> destinations;
    private final TrafficMatrix matrix;
    private final MeterSettings settings;
    private final double[] bytes;
    private final double[] packets;
    private final BitSet chosen = new BitSet();

    Victims(Destinations all, TrafficMatrix matrix, MeterSettings settings, Optional<PeakRates> peaks) {
        this.matrix = matrix;
        this.settings = settings;
        destinations = all.all();
        bytes = totals(false);
        packets = totals(true);
        for (Destination destination : destinations) {
            boolean passes = settings.thresholds().stream()
                    .anyMatch(threshold -> threshold.isPassedBy(mean(destination, threshold), settings));
            chosen.set(destination.index(), settings.thresholds().isEmpty() ? destination.candidate() : passes);
        }
        peaks.ifPresent(rates -> settings.thresholds().forEach(threshold -> chooseByPeak(threshold, rates)));
    }

    private double[] totals(boolean inPackets) {
        var totals = new double[destinations.size()];
        matrix.forEach(inPackets, (key, sum) -> totals[TrafficMatrix.destination(key)] += sum);
        return totals;
    }

    private void chooseByPeak(Threshold threshold, PeakRates rates) {
        // A peak is highest if all the traffic came within one span, which rules out most prefixes.
        double spans =
                settings.windowMillis() / (double) settings.peak().orElseThrow().toMillis();
        List<Destination> undecided = others().filter(
                        other -> threshold.isPassedBy(mean(other, threshold) * spans, settings))
                .toList();
        var groups = new int[destinations.size()];
        Arrays.fill(groups, -1);
        for (int group = 0; group < undecided.size(); group++) {
            groups[undecided.get(group).index()] = group;
        }
        double[] peaks = rates.of(
                undecided.size(),
                key -> matrix.counts(key) ? groups[TrafficMatrix.destination(key)] : -1,
                threshold.inPackets());
        for (int group = 0; group < peaks.length; group++) {
            chosen.set(undecided.get(group).index(), threshold.isPassedBy(peaks[group], settings));
        }
    }

    boolean contains(int destination) {
        return chosen.get(destination);
    }

    /** The destinations that are no victims. */
    Stream<Destination> others() {
        return destinations.stream().filter(destination -> !contains(destination.index()));
    }

    /** A destination's bytes or packets in the window, whichever the threshold counts. */
    double mean(Destination destination, Threshold threshold) {
        return (threshold.inPackets() ? packets : bytes)[destination.index()];
    }

    /** The victims' part of some sums by the index of their destination. */
    double shareOf(SparseSums byDestination) {
        return chosen.stream().mapToDouble(byDestination::get).sum();
    }

    double bytesToOthers() {
        return others().mapToDouble(other -> bytes[other.index()]).sum();
    }

    /** The victims and their mean traffic or, if there is none, how near the busiest prefix came. */
    String describe() {
        double toVictims = chosen.stream().mapToDouble(index -> bytes[index]).sum();
        if (toVictims > 0) {
            List<?> named = settings.victims().isEmpty()
                    ? destinations.stream()
                            .filter(destination -> contains(destination.index()))
                            .sorted(Comparator.comparingDouble(victim -> -bytes[victim.index()]))
                            .map(Destination::block)
                            .toList()
                    : settings.victims();
            return Words.number(settings.mbps(toVictims)) + " Mbps to "
                    + Names.list(named.stream().map(String::valueOf).toList()) + ".";
        }
        if (bytesToOthers() == 0) {
            return "no traffic to a victim.";
        }
        return settings.thresholds().stream()
                .map(threshold -> {
                    Destination busiest = Collections.max(
                            destinations, Comparator.comparingDouble(destination -> mean(destination, threshold)));
                    return busiest.block() + " with " + threshold.describe(mean(busiest, threshold), settings);
                })
                .collect(Collectors.joining(", or ", "no prefix is above the threshold; the busiest is ", "."));
    }
}
