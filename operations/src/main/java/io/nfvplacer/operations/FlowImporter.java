package io.nfvplacer.operations;

import inet.ipaddr.IPAddress;
import io.nfvplacer.Cancellation;
import io.nfvplacer.InvalidInputException;
import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.Input;
import io.nfvplacer.io.table.Dialect;
import io.nfvplacer.io.text.Content;
import io.nfvplacer.io.text.Decoder;
import io.nfvplacer.io.text.Place;
import io.nfvplacer.io.text.Warnings;
import io.nfvplacer.operations.flow.Addresses;
import io.nfvplacer.operations.flow.AttackCsv;
import io.nfvplacer.operations.flow.FlowMeter;
import io.nfvplacer.operations.flow.Measurement;
import io.nfvplacer.operations.flow.MeterSettings;
import io.nfvplacer.operations.flow.PrefixTable;
import io.nfvplacer.operations.flow.RouterTable;
import io.nfvplacer.operations.flow.Threshold;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.function.LongConsumer;
import java.util.stream.Stream;

/**
 * Measures attacks in the flow records of nfdump, goflow2, pmacct or Akvorado. Each setter returns this importer, which is not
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
    private static final int LARGEST_PACKET = 65_535;
    private static final String EMPTY = "it is empty. Check the collector that writes it.";

    private final Content routers;
    private final Content prefixes;
    private final Duration window;
    private final List<IPAddress> victims = new ArrayList<>();
    private Optional<Threshold> bitThreshold = Optional.empty();
    private Optional<Threshold> packetThreshold = Optional.empty();
    private List<String> thresholdWarnings = List.of();
    private double headroom;
    private OptionalInt sampling = OptionalInt.empty();
    private boolean kinds;
    private Optional<Duration> peak = Optional.empty();
    private int packetSize;
    private boolean tolerant;
    private Cancellation cancellation = new Cancellation();
    private Optional<Charset> encoding = Optional.empty();
    private LongConsumer listener = records -> {};

    private FlowImporter(Input routers, Input prefixes, Duration window) {
        this.routers = Inputs.content(routers);
        this.prefixes = Inputs.content(prefixes);
        this.window = window;
    }

    /**
     * Starts from the operator's tables.
     *
     * @param routers the {@code address} of each flow exporter, its {@code node}, and its outward {@code interfaces}
     * @param prefixes each {@code prefix}, the {@code node} behind which it lies, and maybe its {@code priority}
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
        bitThreshold = Optional.of(new Threshold(mbps, false));
        thresholdWarnings = List.of();
        return this;
    }

    /**
     * Like {@link #above(double)}, for a rate such as {@code 1Gbps}, {@code 500 Mbit/s} or {@code 500kpps}. A bare number
     * is in Mbps. One threshold in bits and one in packets can hold together: a prefix that passes either is a victim.
     */
    public FlowImporter above(String rate) {
        var warnings = new Warnings();
        Threshold threshold = Threshold.parse(rate, warnings);
        if (threshold.inPackets()) {
            packetThreshold = Optional.of(threshold);
        } else {
            bitThreshold = Optional.of(threshold);
            thresholdWarnings = warnings.lines();
        }
        return this;
    }

    /**
     * Measures the highest rate over any span of this length, by the records' own times, in place of the mean over the
     * window. The thresholds apply to that rate too. More than a million flows need a temporary file.
     */
    public FlowImporter peak(Duration span) {
        if (span.compareTo(Duration.ofMillis(1)) < 0 || span.compareTo(window) > 0) {
            throw new InvalidInputException(
                    "--peak", "it must be at least 0.001 s, and at most the window. Give seconds, such as 5.");
        }
        peak = Optional.of(span);
        return this;
    }

    /**
     * Counts a packet as at least so many bytes, in volumes and for a threshold in bits. A filter that is rated 10 Gbps
     * and 2.5 Mpps has 500.
     */
    public FlowImporter packetSize(int bytes) {
        packetSize = checkedPacketSize(bytes);
        return this;
    }

    static int checkedPacketSize(int bytes) {
        if (bytes < 1 || bytes > LARGEST_PACKET) {
            throw new InvalidInputException(
                    "--packet-size",
                    bytes + " is not allowed. Give bytes from 1 to 65535, such as 500 for 10 Gbps and 2.5 Mpps.");
        }
        return bytes;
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

    /**
     * Goes on after an input that is missing, empty, cut short or faulty, with the records before the fault and a warning.
     * The result then {@linkplain MeasuredAttacks#mayBeIncomplete() may be incomplete}, so it is only for a {@link
     * Defender}, which stops no filter on it.
     */
    public FlowImporter tolerant(boolean goOn) {
        tolerant = goOn;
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

    /** Lets another thread end {@link #read}. Interrupting the reading thread does the same, and leaves its flag set. */
    public FlowImporter cancellation(Cancellation handle) {
        cancellation = handle;
        return this;
    }

    /**
     * Reads the tables, and then streams the records. Together, the inputs cover one window.
     *
     * @throws InvalidInputException at the first fault, with its file and line
     * @throws CancellationException on cancellation, or if the thread is interrupted
     */
    public MeasuredAttacks read(List<FlowInput> flows) {
        List<Threshold> thresholds =
                Stream.concat(bitThreshold.stream(), packetThreshold.stream()).toList();
        if (victims.isEmpty() == thresholds.isEmpty()) {
            throw new InvalidInputException("", "the victims must be chosen in one way. Give --victim or --above.");
        }
        checkCancellation();
        var warnings = new Warnings();
        var decoder = new Decoder(encoding, warnings);
        var dialect = new Dialect(Optional.empty(), warnings);
        var routerTable = new RouterTable(decoder.decode(routers, Decoder.mentionedIn(Stream.of(prefixes))), dialect);
        checkCancellation();
        var prefixTable = new PrefixTable(decoder.decode(prefixes, Decoder.mentionedIn(Stream.of(routers))), dialect);
        checkVictims(prefixTable);
        var settings = new MeterSettings(
                window, List.copyOf(victims), thresholds, headroom, sampling, kinds, peak, packetSize);
        try (var meter =
                new FlowMeter(routerTable, prefixTable, settings, warnings, listener, this::checkCancellation)) {
            List<String> faults = new ArrayList<>();
            boolean lacking = tolerant ? readWhatIsThere(flows, meter, faults) : readAll(flows, meter, warnings);
            Measurement measurement = meter.finish();
            List<String> doubts = Stream.of(faults, thresholdWarnings, warnings.lines(), measurement.doubts())
                    .flatMap(List::stream)
                    // To a defender, no flows at all mean that every router is silent.
                    .filter(doubt -> !(tolerant && doubt.endsWith(Measurement.IF_NO_FLOWS)))
                    .toList();
            Map<String, List<String>> nodes = new LinkedHashMap<>();
            nodes.put(routers.name(), routerTable.nodes());
            nodes.put(prefixes.name(), prefixTable.nodes());
            return new MeasuredAttacks(
                    measurement, new AttackCsv(kinds, prefixTable.hasPriorities()), doubts, lacking, settings, nodes);
        }
    }

    /** Counts the records that can be read, and returns whether some may be missing. */
    private static boolean readWhatIsThere(List<FlowInput> flows, FlowMeter meter, List<String> faults) {
        for (FlowInput flow : flows) {
            try {
                if (!flow.readInto(meter)) {
                    throw Place.of(flow.name()).fault(EMPTY);
                }
            } catch (InvalidInputException fault) {
                faults.add(String.valueOf(fault.getMessage()));
            }
        }
        return flows.isEmpty() || !faults.isEmpty();
    }

    /** Counts all records, and returns whether some input was empty. */
    private static boolean readAll(List<FlowInput> flows, FlowMeter meter, Warnings warnings) {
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
        empty.forEach(name -> warnings.add(Place.of(name), EMPTY));
        return !empty.isEmpty();
    }

    private void checkVictims(PrefixTable table) {
        for (IPAddress victim : victims) {
            checkCancellation();
            if (!table.overlaps(victim)) {
                throw Place.of("--victim")
                        .fault(victim + " is in no prefix of " + Words.printable(prefixes.name())
                                + ", so its node is not known. Add its prefix there.");
            }
        }
    }

    private void checkCancellation() {
        if (cancellation.isCancelled() || Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The reading of flow records was stopped.");
        }
    }
}
