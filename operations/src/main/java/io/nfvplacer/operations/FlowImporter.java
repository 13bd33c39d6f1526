package io.nfvplacer.operations;

import inet.ipaddr.IPAddress;
import io.nfvplacer.InvalidInputException;
import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.Input;
import io.nfvplacer.io.number.Figure;
import io.nfvplacer.io.number.Measure;
import io.nfvplacer.io.table.Dialect;
import io.nfvplacer.io.text.Content;
import io.nfvplacer.io.text.Decoder;
import io.nfvplacer.io.text.Place;
import io.nfvplacer.io.text.Warnings;
import io.nfvplacer.operations.flow.Addresses;
import io.nfvplacer.operations.flow.FlowMeter;
import io.nfvplacer.operations.flow.MeterSettings;
import io.nfvplacer.operations.flow.PrefixTable;
import io.nfvplacer.operations.flow.RouterTable;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.LongConsumer;
import java.util.stream.Stream;

/**
 * Measures attacks in the flow records of nfdump, goflow2 or pmacct. Each setter returns this importer, which is not
 * thread-safe. Messages name the settings as the command line does: {@code --above} is {@link #above(double)}.
 *
 * <pre>{@code
 * MeasuredAttacks measured = FlowImporter.of(Input.of(routers), Input.of(prefixes), Duration.ofSeconds(60))
 *         .above("1 Gbps")
 *         .read(List.of(FlowInput.of(flows)));
 * }</pre>
 */
public final class FlowImporter {
    private static final double MOST_HEADROOM = 10;

    private final Content routers;
    private final Content prefixes;
    private final BigDecimal seconds;
    private final List<IPAddress> victims = new ArrayList<>();
    private OptionalDouble threshold = OptionalDouble.empty();
    private List<String> thresholdWarnings = List.of();
    private double headroom;
    private OptionalInt sampling = OptionalInt.empty();
    private boolean kinds;
    private Optional<Charset> encoding = Optional.empty();
    private LongConsumer listener = records -> {};

    private FlowImporter(Input routers, Input prefixes, Duration window) {
        this.routers = Inputs.content(routers);
        this.prefixes = Inputs.content(prefixes);
        seconds = BigDecimal.valueOf(window.getSeconds()).add(BigDecimal.valueOf(window.getNano(), 9));
    }

    /**
     * Starts from the operator's tables.
     *
     * @param routers the {@code address} of each flow exporter, its {@code node}, and its outward {@code interfaces}
     * @param prefixes each {@code prefix}, and the {@code node} behind which it lies
     * @param window the time that the records cover
     */
    public static FlowImporter of(Input routers, Input prefixes, Duration window) {
        if (window.isNegative() || window.isZero()) {
            throw new InvalidInputException("--window", "it must be above 0. Give the seconds that the records cover.");
        }
        return new FlowImporter(routers, prefixes, window);
    }

    /** Adds an address or a prefix, all traffic to which is an attack. */
    public FlowImporter victim(String prefix) {
        victims.add(Addresses.block(prefix, Place.of("--victim")));
        return this;
    }

    /** Makes a victim of every listed prefix that receives more than so many Mbps. */
    public FlowImporter above(double mbps) {
        if (!(mbps >= 0 && Double.isFinite(mbps))) {
            throw new InvalidInputException("--above", Words.number(mbps) + " is not allowed. Give a rate, 0 or more.");
        }
        threshold = OptionalDouble.of(mbps);
        thresholdWarnings = List.of();
        return this;
    }

    /** Like {@link #above(double)}, for a rate such as {@code 1Gbps} or {@code 500 Mbit/s}. A bare number is in Mbps. */
    public FlowImporter above(String rate) {
        Place place = Place.of("--above");
        Figure figure = Figure.parse(rate)
                .filter(found -> !(found.isAmbiguous() && rate.contains(",")))
                .orElseThrow(() -> place.fault(Words.quote(rate) + " is not a clear rate. Write one such as 1.5Gbps."));
        var warnings = new Warnings();
        above(Measure.TRAFFIC.convert(figure.ungrouped(), figure.unit(), place, warnings));
        thresholdWarnings = warnings.lines();
        return this;
    }

    /** Adds a fraction to every volume: 0.25 adds 25%. It does not change who is a victim. */
    public FlowImporter headroom(double fraction) {
        if (!(fraction >= 0 && fraction <= MOST_HEADROOM)) {
            throw new InvalidInputException(
                    "--headroom",
                    Words.number(fraction) + " is not allowed. Give a fraction from 0 to 10, such as 0.25 for 25%.");
        }
        headroom = fraction;
        return this;
    }

    /** Sets the sampling rate, one packet in so many, for records that are not scaled and carry no rate. */
    public FlowImporter sampling(int rate) {
        if (rate < 1) {
            throw new InvalidInputException(
                    "--sampling", rate + " is not allowed. Give N for one packet in N, or 1 for no sampling.");
        }
        sampling = OptionalInt.of(rate);
        return this;
    }

    /** Also splits attacks by vector, such as {@code dns} or {@code syn}, which becomes their kind. */
    public FlowImporter kinds(boolean split) {
        kinds = split;
        return this;
    }

    /** Sets the code page of a table that is not Unicode. */
    public FlowImporter encoding(Charset codePage) {
        encoding = Optional.of(codePage);
        return this;
    }

    /** Sets who is told the number of records so far, many times a second and on the reading thread. */
    public FlowImporter listener(LongConsumer recordsRead) {
        listener = recordsRead;
        return this;
    }

    /**
     * Reads the tables, and then streams the records. Together, the inputs cover one window.
     *
     * @throws InvalidInputException at the first fault, with its file and line
     */
    public MeasuredAttacks read(List<FlowInput> flows) {
        if (victims.isEmpty() == threshold.isEmpty()) {
            throw new InvalidInputException("", "the victims must be chosen in one way. Give --victim or --above.");
        }
        var warnings = new Warnings();
        FlowMeter meter = meter(warnings);
        List<String> empty = new ArrayList<>();
        for (FlowInput flow : flows) {
            if (!flow.readInto(meter)) {
                empty.add(flow.name());
            }
        }
        // A command that failed leaves nothing, and that must not pass for the end of an attack.
        if (empty.size() == flows.size()) {
            throw Place.of(empty.isEmpty() ? "the list of flow records" : empty.get(0))
                    .fault("it is empty. Check the collector, or the command that wrote it. To say that there was no"
                            + " traffic, give [].");
        }
        empty.forEach(name -> warnings.add(Place.of(name), "it is empty. Check the collector that writes it."));
        List<String> doubts = Stream.of(thresholdWarnings, warnings.lines(), meter.doubts())
                .flatMap(List::stream)
                .toList();
        return new MeasuredAttacks(meter.attacks(), kinds, meter.records(), meter.summary(), doubts);
    }

    private FlowMeter meter(Warnings warnings) {
        var decoder = new Decoder(encoding, warnings);
        var dialect = new Dialect(Optional.empty(), warnings);
        var routerTable = new RouterTable(decoder.decode(routers, Decoder.mentionedIn(Stream.of(prefixes))), dialect);
        var prefixTable = new PrefixTable(decoder.decode(prefixes, Decoder.mentionedIn(Stream.of(routers))), dialect);
        for (IPAddress victim : victims) {
            if (!prefixTable.overlaps(victim)) {
                throw Place.of("--victim")
                        .fault(victim + " is in no prefix of " + Words.printable(prefixes.name())
                                + ", so its node is not known. Add its prefix there.");
            }
        }
        var settings = new MeterSettings(seconds, List.copyOf(victims), threshold, headroom, sampling, kinds);
        return new FlowMeter(routerTable, prefixTable, settings, warnings, listener);
    }
}
