package io.nfvplacer.operations.flow;

import inet.ipaddr.IPAddress;
import io.nfvplacer.Attack;
import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.text.Place;
import io.nfvplacer.io.text.Warnings;
import io.nfvplacer.operations.flow.PrefixTable.Prefix;
import io.nfvplacer.operations.flow.RouterTable.Router;
import io.nfvplacer.operations.text.Names;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Counts each packet once, where it enters the network, and accounts for all that it does not count. Single use. */
public final class FlowMeter {
    private static final int PROGRESS_STEP = 1 << 14;
    private static final int MOST_SPELLINGS = 10_000;

    /** A record's router as it is written, and its row in the table, if it has one. */
    private record Exporter(IPAddress address, @Nullable Router router) {}

    private record Port(IPAddress router, long index) {
        @Override
        public String toString() {
            return "interface " + index + " of " + router;
        }
    }

    private final RouterTable routers;
    private final PrefixTable prefixes;
    private final MeterSettings settings;
    private final Warnings warnings;
    private final LongConsumer progress;
    private final PrefixMap<IPAddress> victims;
    private final Map<String, Exporter> exporters = new HashMap<>();
    private final Set<IPAddress> heard = new HashSet<>();
    private final TrafficMatrix counted;
    private final TimeSpan span = new TimeSpan();

    private final Omission unknownRouter = new Omission("from an unknown router", "Add it to the table of routers.");
    private final Omission noInterface =
            new Omission("with no input interface", "Have the router export it, or list its interfaces as \"all\".");
    private final Omission inward =
            new Omission("from an inward interface", "That is right if the traffic was counted where it entered.");
    private final Omission noPrefix =
            new Omission("to an address in no prefix", "If it is yours, add its prefix to the table of prefixes.");
    /** For each omission, the bytes of it that would have counted, by prefix. The last is for no prefix. */
    private final Map<Omission, double[]> omitted = new LinkedHashMap<>();

    private ZeroedFields zeroed = new ZeroedFields();
    private FlowFormat format = FlowFormat.NFDUMP_JSON;
    private long records;
    private double entering;
    private boolean unscaled;
    private boolean samplingIgnored;

    /** Starts with nothing counted. The listener is told the number of records now and then. */
    public FlowMeter(
            RouterTable routers,
            PrefixTable prefixes,
            MeterSettings settings,
            Warnings warnings,
            LongConsumer progress) {
        this.routers = routers;
        this.prefixes = prefixes;
        this.settings = settings;
        this.warnings = warnings;
        this.progress = progress;
        victims = new PrefixMap<>(
                settings.victims().stream().distinct().collect(Collectors.toMap(block -> block, block -> block)));
        counted = new TrafficMatrix(routers, prefixes, settings);
        for (Omission omission : List.of(unknownRouter, noInterface, inward, noPrefix)) {
            omitted.put(omission, new double[prefixes.all().size() + 1]);
        }
    }

    /** Counts a stream's records, and returns whether it held anything, if only a collector's word for no match. */
    public boolean read(InputStream stream, String name) {
        zeroed = new ZeroedFields();
        unscaled = false;
        samplingIgnored = false;
        boolean anything = FlowFiles.read(stream, name, warnings, this::count);
        Place file = Place.of(name);
        zeroed.check(file, format, warnings);
        if (unscaled) {
            warnings.add(
                    file,
                    "records that carry no sampling rate were counted as they are. If the collector has not scaled"
                            + " them, the volumes are far too low: give --sampling.");
        }
        if (samplingIgnored) {
            warnings.add(file, "--sampling was not applied, as nfdump scales its records. Give nfcapd -s instead.");
        }
        return anything;
    }

    private void count(FlowRecord record) {
        format = record.format();
        double bytes = record.number(FlowField.BYTES) * samplingRate(record);
        Exporter exporter = exporter(record);
        PackedAddress destination = destination(record);
        Router router = exporter.router();
        boolean everyPort = router == null || router.countsAll();
        long port = everyPort ? 0 : (long) record.number(FlowField.INTERFACE);
        Prefix prefix = destination == null ? null : prefixes.find(destination);
        boolean suspect = destination != null && (settings.victims().isEmpty() || victims.find(destination) != null);
        // Only now is the record known to be whole, so nothing was counted above.
        if (router == null) {
            omit(unknownRouter, exporter.address(), bytes, prefix, suspect);
        } else if (!everyPort && !router.facesOutward(port)) {
            Omission omission = port == 0 && !router.outward().isEmpty() ? noInterface : inward;
            omit(omission, new Port(router.address(), port), bytes, prefix, suspect);
        } else if (prefix == null) {
            omit(noPrefix, destination == null ? "not IP" : destination, bytes, null, suspect);
        } else {
            if (suspect) {
                counted.add(router.node(), prefix, vector(record), bytes, record::place);
            }
            entering += bytes;
        }
        zeroed.note(FlowField.ROUTER, router != null || !exporter.address().isZero());
        zeroed.note(FlowField.DESTINATION, destination == null || !destination.isZero());
        if (router != null && !everyPort && !router.outward().isEmpty()) {
            zeroed.note(FlowField.INTERFACE, port != 0 || router.facesOutward(0));
        }
        span.add(record.optional(FlowField.START));
        span.add(record.optional(FlowField.END));
        if (++records % PROGRESS_STEP == 0) {
            progress.accept(records);
        }
    }

    private void omit(Omission omission, Object origin, double bytes, @Nullable Prefix prefix, boolean suspect) {
        omission.add(origin, bytes);
        double[] byPrefix = omitted.get(omission);
        if (suspect && byPrefix != null) {
            byPrefix[prefix == null ? byPrefix.length - 1 : prefix.index()] += bytes;
        }
    }

    private double samplingRate(FlowRecord record) {
        if (record.format().isScaled()) {
            samplingIgnored |= settings.sampling().orElse(1) > 1;
            return 1;
        }
        double carried = record.has(FlowField.SAMPLING) ? record.number(FlowField.SAMPLING) : 0;
        unscaled |= carried == 0 && settings.sampling().isEmpty();
        return carried > 0 ? carried : settings.sampling().orElse(1);
    }

    private Exporter exporter(FlowRecord record) {
        String text = record.text(FlowField.ROUTER);
        Exporter known = exporters.get(text);
        if (known != null) {
            return known;
        }
        IPAddress address = Addresses.address(text);
        if (address == null) {
            throw text.isEmpty() ? record.missing(FlowField.ROUTER) : record.malformed(FlowField.ROUTER, "an address");
        }
        var exporter = new Exporter(address, routers.find(address));
        if (exporter.router() != null) {
            heard.add(address);
        }
        if (exporters.size() < MOST_SPELLINGS) {
            exporters.put(text, exporter);
        }
        return exporter;
    }

    /** Null for a frame that is not IP, which sFlow also samples. */
    private static @Nullable PackedAddress destination(FlowRecord record) {
        String text = record.text(FlowField.DESTINATION);
        PackedAddress address = PackedAddress.parse(text);
        if (address == null && (record.format().isScaled() || !text.isEmpty())) {
            throw record.malformed(FlowField.DESTINATION, "an address");
        }
        return address;
    }

    private AttackVector vector(FlowRecord record) {
        if (!settings.kinds()) {
            return AttackVector.OTHER;
        }
        return AttackVector.of(record, zeroed);
    }

    /** The number of records so far. */
    public long records() {
        return records;
    }

    /** One attack for each ingress node, victim's node and kind. */
    public List<Attack> attacks() {
        return counted.attacks();
    }

    /** What was counted and what was left out for a reason that needs no action, a line each. */
    public List<String> summary() {
        List<String> lines = new ArrayList<>();
        lines.add(records + (records == 1 ? " record: " : " records: ") + counted.describeVictims());
        double others = entering - counted.toVictims();
        if (others > 0) {
            lines.add("left out " + Words.number(settings.mbps(others))
                    + " Mbps to listed addresses that are no victims.");
        }
        if (!inward.isEmpty()) {
            lines.add(describe(inward));
        }
        return lines;
    }

    /** Every sign that the attacks may be larger or smaller than they were counted, a line each. */
    public List<String> doubts() {
        List<String> doubts = new ArrayList<>();
        for (Omission omission : List.of(unknownRouter, noInterface, noPrefix)) {
            if (!omission.isEmpty()) {
                doubts.add(describe(omission));
            }
        }
        if (entering == 0 && inward.bytes() > 0) {
            doubts.add("no record came in by an outward-facing interface. Check the indices in the table of routers.");
        }
        String unlisted = routersWhere(router -> !router.listed() && heard.contains(router.address()));
        if (!unlisted.isEmpty()) {
            doubts.add("no interfaces are listed for " + unlisted + ", so all records from there count, and a packet"
                    + " may count twice. List the interfaces that face outward.");
        }
        String silent = routersWhere(router -> !heard.contains(router.address())
                && (router.countsAll() || !router.outward().isEmpty()));
        if (records == 0) {
            doubts.add("there are no records. If that is not the end of an attack, check the collector: a plan for"
                    + " this table stops every filter.");
        } else if (!silent.isEmpty()) {
            doubts.add("no record came from " + silent + ". If traffic enters there, check its export.");
        }
        double window = settings.seconds().doubleValue();
        if (span.seconds() > 2 * window || (span.seconds() > 0 && span.seconds() < window / 4)) {
            doubts.add("the records' times span " + Math.round(span.seconds()) + " s, but the window is "
                    + Words.number(window) + " s, so the volumes may be far too "
                    + (span.seconds() > window ? "high" : "low") + ". Check --window.");
        }
        return doubts;
    }

    private String describe(Omission omission) {
        double[] byPrefix = omitted.getOrDefault(omission, new double[1]);
        double toVictims = settings.victims().isEmpty() ? 0 : byPrefix[byPrefix.length - 1];
        for (Prefix prefix : prefixes.all()) {
            toVictims += counted.isVictim(prefix) ? byPrefix[prefix.index()] : 0;
        }
        return omission.describe(settings, toVictims);
    }

    private String routersWhere(Predicate<Router> test) {
        return Names.list(routers.all().stream()
                .filter(test)
                .map(router -> router.address() + " at " + Words.quote(router.node()))
                .toList());
    }
}
