package io.nfvplacer.operations.flow;

import io.nfvplacer.Attack;
import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.text.Place;
import io.nfvplacer.io.text.Warnings;
import io.nfvplacer.operations.flow.Destinations.Destination;
import io.nfvplacer.operations.flow.RouterTable.Router;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongConsumer;

/** Reads the flow records of one window, and then makes attacks of them. Single use. */
public final class FlowMeter implements AutoCloseable {
    private static final int PROGRESS_STEP = 1 << 14;

    private final MeterSettings settings;
    private final Warnings warnings;
    private final LongConsumer progress;
    private final Runnable cancellationCheck;
    private final Destinations destinations;
    private final TrafficMatrix matrix;
    private final Ledger ledger;
    private final FlowLog log;
    private final Bursts bursts;
    private final FlowCounter counter;
    private FlowFormat format = FlowFormat.NFDUMP_JSON;
    private boolean mayBeCut;

    /**
     * Starts with nothing counted.
     *
     * @param progress told the number of records now and then
     * @param cancellationCheck run often; it throws to stop the work
     */
    public FlowMeter(
            RouterTable routers,
            PrefixTable prefixes,
            MeterSettings settings,
            Warnings warnings,
            LongConsumer progress,
            Runnable cancellationCheck) {
        this.settings = settings;
        this.warnings = warnings;
        this.progress = progress;
        this.cancellationCheck = cancellationCheck;
        destinations = new Destinations(prefixes, settings.victims());
        matrix = new TrafficMatrix(routers, destinations, settings.hasPacketThreshold());
        ledger = new Ledger(routers, settings);
        log = new FlowLog(cancellationCheck);
        bursts = new Bursts(settings);
        counter = new FlowCounter(routers, destinations, settings, matrix, ledger, this::keepTime);
    }

    private void keepTime(long key, Destination destination, Traffic traffic) {
        if (settings.peak().isPresent()) {
            log.add(key, traffic);
        } else {
            bursts.add(matrix.attack(key), destination, traffic);
        }
    }

    /** Counts a stream's records, and returns whether it held anything, if only a collector's word for no match. */
    public boolean read(InputStream stream, String name) {
        var zeroed = new ZeroedFields();
        boolean anything = FlowFiles.read(stream, name, cancellationCheck, this::warnOfCut, record -> {
            format = record.format();
            counter.count(record, zeroed);
            if (ledger.records % PROGRESS_STEP == 0) {
                progress.accept(ledger.records);
            }
        });
        zeroed.check(Place.of(name), format, warnings);
        return anything;
    }

    private void warnOfCut(Place place, String sign) {
        mayBeCut = true;
        warnings.add(place, sign + " The file may be cut short, or the collector may still be writing it.");
    }

    /** Chooses the victims, and sums their traffic into attacks. */
    public Measurement finish() {
        double exportedTwice = matrix.settle();
        Optional<PeakRates> peaks =
                settings.peak().map(span -> new PeakRates(log, span.toMillis(), settings.windowMillis()));
        var victims = new Victims(destinations, matrix, settings, peaks);
        List<AttackSum> sums = AttackSum.of(matrix, destinations, victims);
        double[] atPeak = peaks.map(rates -> peakBytes(rates, sums, victims)).orElseGet(() -> new double[sums.size()]);

        var measuredPrefixes = new MeasuredPrefixes(destinations, victims, sums, cancellationCheck);
        List<Attack> attacks = new ArrayList<>();
        Map<String, List<String>> prefixes = new LinkedHashMap<>();
        double total = 0;
        for (AttackSum sum : sums) {
            cancellationCheck.run();
            // Flows that began before the window can make the peak by their times lower than the mean.
            double bytes = Math.max(sum.bytes(), atPeak[attacks.size()]);
            Attack attack = sum.toAttack(settings.volume(bytes), settings.kinds());
            prefixes.put(attack.id(), measuredPrefixes.of(attacks.size()));
            attacks.add(attack);
            total += bytes;
        }

        List<String> summary = ledger.summary(victims, exportedTwice);
        if (peaks.isPresent() && total > 0) {
            summary.add(1, "at their peaks, the attacks add up to " + Words.number(settings.mbps(total)) + " Mbps.");
        }
        summary.addAll(counter.sampling().summary());
        List<Router> silent = ledger.silentRouters();
        return new Measurement(
                List.copyOf(attacks),
                Collections.unmodifiableMap(prefixes),
                ledger.records,
                List.copyOf(summary),
                doubts(sums, victims, measuredPrefixes),
                silent.stream().map(router -> router.address().toString()).toList(),
                silent.stream().map(Router::node).distinct().toList(),
                mayBeCut);
    }

    private double[] peakBytes(PeakRates rates, List<AttackSum> sums, Victims victims) {
        var positions = new SparseSums();
        sums.forEach(sum -> positions.add(sum.number(), positions.size()));
        return rates.of(
                sums.size(),
                key -> victims.contains(TrafficMatrix.destination(key)) && matrix.counts(key)
                        ? (int) positions.get(matrix.attack(key))
                        : -1,
                false);
    }

    private List<String> doubts(List<AttackSum> sums, Victims victims, MeasuredPrefixes measuredPrefixes) {
        List<String> doubts = new ArrayList<>(counter.sampling().doubts());
        doubts.addAll(ledger.doubts(victims));
        doubts.addAll(counter.times().doubts());
        if (settings.peak().isEmpty() && counter.times().vary()) {
            doubts.addAll(bursts.doubts(sums, victims));
        }
        if (measuredPrefixes.wereWidened()) {
            doubts.add("some attacks have too many prefixes for a table, so shorter ones that cover them are listed."
                    + " The volumes are right, but a rule would also divert other traffic. Aggregate the table of"
                    + " prefixes, or raise --above.");
        }
        return List.copyOf(doubts);
    }

    /** Deletes the temporary file of {@code --peak}, if there is one. */
    @Override
    public void close() {
        log.close();
    }
}
