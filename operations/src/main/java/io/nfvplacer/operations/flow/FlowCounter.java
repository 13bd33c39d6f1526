package io.nfvplacer.operations.flow;

import io.nfvplacer.operations.flow.Destinations.Destination;
import io.nfvplacer.operations.flow.RouterTable.Router;
import org.jspecify.annotations.Nullable;

/** Counts the packets of each record once, where they enter the network, or books them in the ledger as left out. */
final class FlowCounter {
    /** Takes the traffic that may belong to an attack. */
    interface Sink {
        void accept(long key, Destination destination, Traffic traffic);
    }

    private record Port(PackedAddress router, long index) {
        @Override
        public String toString() {
            return index == 0 ? router.toString() : "interface " + index + " of " + router;
        }
    }

    private final RouterTable routers;
    private final Destinations destinations;
    private final MeterSettings settings;
    private final TrafficMatrix matrix;
    private final Ledger ledger;
    private final Sink sink;
    private final SamplingRates sampling;
    private final FlowTimes times;
    private final double windowMillis;
    private final boolean needsPackets;

    FlowCounter(
            RouterTable routers,
            Destinations destinations,
            MeterSettings settings,
            TrafficMatrix matrix,
            Ledger ledger,
            Sink sink) {
        this.routers = routers;
        this.destinations = destinations;
        this.settings = settings;
        this.matrix = matrix;
        this.ledger = ledger;
        this.sink = sink;
        sampling = new SamplingRates(routers, settings.sampling());
        times = new FlowTimes(settings);
        windowMillis = settings.windowMillis();
        needsPackets = settings.packetSize() > 0 || settings.hasPacketThreshold();
    }

    SamplingRates sampling() {
        return sampling;
    }

    FlowTimes times() {
        return times;
    }

    /** Counts a record, and notes which of its fields are filled. */
    void count(FlowRecord record, ZeroedFields zeroed) {
        ledger.records++;
        double bytes = record.numberOrZero(FlowField.BYTES);
        double outBytes = record.numberOrZero(FlowField.OUT_BYTES);
        PackedAddress destination = record.address(FlowField.DESTINATION);
        PackedAddress outer = record.address(FlowField.TUNNEL_DESTINATION);
        // Routers forward a tunnel's packets by the outer header. sfcapd's option tun puts the inner one in its place.
        boolean tunnelled = outer != null && !outer.isZero() && destinations.lists(outer);
        destination = tunnelled ? outer : destination;
        PackedAddress exporter = record.address(FlowField.ROUTER);
        Router router = exporter == null ? null : routers.find(exporter);
        if (router != null) {
            ledger.heard.set(router.index());
        }
        zeroed.expect(
                FlowField.BYTES,
                outBytes > 0 || !record.optional(FlowField.BYTES).isEmpty(),
                record);
        zeroed.expect(FlowField.DESTINATION, record.has(FlowField.DESTINATION) || tunnelled, record);
        zeroed.note(FlowField.BYTES, bytes + outBytes > 0);
        if (destination != null) {
            zeroed.note(FlowField.DESTINATION, !destination.isZero());
        }
        if (bytes + outBytes == 0 || destination == null || destination.isZero()) {
            ledger.noFlows++;
            return;
        }
        if (exporter == null) {
            throw record.missing(FlowField.ROUTER);
        }
        zeroed.note(FlowField.ROUTER, router != null || !exporter.isZero());
        times.read(record);
        var flow = new Flow(record, zeroed, exporter, router, sampling.factor(record, router), tunnelled);
        flow.countSides(destination, bytes, outBytes);
    }

    /** A record that is known to be a flow, with what both of its sides share. */
    private final class Flow {
        private final FlowRecord record;
        private final ZeroedFields zeroed;
        private final PackedAddress exporter;
        private final @Nullable Router router;
        private final double samplingRate;
        private final boolean tunnelled;

        Flow(
                FlowRecord record,
                ZeroedFields zeroed,
                PackedAddress exporter,
                @Nullable Router router,
                double samplingRate,
                boolean tunnelled) {
            this.record = record;
            this.zeroed = zeroed;
            this.exporter = exporter;
            this.router = router;
            this.samplingRate = samplingRate;
            this.tunnelled = tunnelled;
        }

        /**
         * nfdump's counters "out" have two meanings. In a biflow they count the reverse traffic. But a router that meters
         * on egress may put the flow itself there, and leave the usual counters at 0.
         */
        void countSides(PackedAddress destination, double bytes, double outBytes) {
            if (bytes > 0) {
                count(Side.FORWARD, destination, bytes, packets(FlowField.PACKETS));
            }
            if (outBytes == 0) {
                return;
            }
            PackedAddress source = tunnelled ? null : record.address(FlowField.SOURCE);
            if (bytes > 0 || (enters(Side.REVERSE, source) && !enters(Side.FORWARD, destination))) {
                count(Side.REVERSE, source, outBytes, packets(FlowField.OUT_PACKETS));
            } else {
                boolean hasOwnPackets = record.numberOrZero(FlowField.OUT_PACKETS) > 0;
                count(
                        Side.FORWARD,
                        destination,
                        outBytes,
                        packets(hasOwnPackets ? FlowField.OUT_PACKETS : FlowField.PACKETS));
            }
        }

        private double packets(FlowField field) {
            if (!needsPackets) {
                return 0;
            }
            double packets = record.number(field);
            zeroed.note(FlowField.PACKETS, packets > 0);
            return packets;
        }

        private boolean enters(Side side, @Nullable PackedAddress address) {
            return router != null && router.facesOutward(port(side)) && destinations.lists(address);
        }

        /** The index of the interface by which a side came in; 0 if it is not known. */
        private long port(Side side) {
            return (long) Math.max(0, record.optional(side.input).number());
        }

        private void count(Side side, @Nullable PackedAddress address, double recordedBytes, double recordedPackets) {
            double packets = recordedPackets * samplingRate;
            double wholeBytes = Math.max(recordedBytes * samplingRate, packets * settings.packetSize());
            // The times of merged flows span more than any one of them lasted.
            boolean outlasts = times.duration() > windowMillis && !record.isAggregatedByNfdump();
            double share = outlasts ? windowMillis / (double) times.duration() : 1;
            double bytes = wholeBytes * share;
            Destination destination = destinations.find(address);
            if (router == null) {
                ledger.unknownRouter.add(exporter, bytes, destination);
                return;
            }
            Omission notEntering = checkInterface(side, router);
            if (notEntering != null) {
                notEntering.add(new Port(exporter, port(side)), bytes, destination);
                return;
            }
            int origin = matrix.origin(router, port(side), record.isEgress());
            if (address == null) {
                ledger.noSource.add(exporter, bytes, null);
            } else if (destination == null || !destination.isListed()) {
                ledger.noPrefix.add(address, bytes, destination);
            } else {
                ledger.entering += bytes;
                if (!destination.candidate()) {
                    ledger.toBystanders += bytes;
                    return;
                }
                if (outlasts) {
                    ledger.earlier.add(exporter, wholeBytes - bytes, destination);
                    ledger.longestFlowMillis = Math.max(ledger.longestFlowMillis, times.duration());
                }
                long duration = Math.min(times.duration(), (long) Math.ceil(windowMillis));
                add(origin, side, destination, new Traffic(bytes, packets * share, times.end(), duration));
            }
        }

        /** Why a side did not enter the network at this router; null if it did. */
        private @Nullable Omission checkInterface(Side side, Router known) {
            if (known.isListed() && known.countsAll()) {
                return null;
            }
            if (known.isInternal()) {
                return ledger.inward;
            }
            FieldText boundary = record.optional(FlowField.BOUNDARY);
            if (boundary.is("external") || boundary.is("internal")) {
                return boundary.is("external") ? null : ledger.inward;
            }
            if (!known.isListed()) {
                ledger.unlisted.set(known.index());
                return null;
            }
            boolean required = side == Side.FORWARD && !record.has(FlowField.BOUNDARY);
            long port = required ? (long) record.number(side.input) : port(side);
            boolean outward = known.facesOutward(port);
            if (required) {
                zeroed.note(FlowField.INPUT, port != 0 || outward);
            }
            return outward ? null : port == 0 ? ledger.noInterface : ledger.inward;
        }

        private void add(int origin, Side side, Destination destination, Traffic traffic) {
            AttackVector vector = !settings.kinds()
                    ? AttackVector.OTHER
                    : tunnelled ? AttackVector.ofTunnel(record) : AttackVector.of(record, side, zeroed);
            if (vector == AttackVector.TCP && AttackVector.mayHideSynFlood(record)) {
                ledger.mergedFlags.add(destination.index(), traffic.bytes());
                ledger.remedyForFlags = record.format().remedy();
            }
            if (!traffic.hasTime() && settings.peak().isPresent()) {
                ledger.remedyForTimes = record.format().remedy();
            }
            sink.accept(matrix.add(origin, destination, vector, traffic, record), destination, traffic);
        }
    }
}
