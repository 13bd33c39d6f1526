package io.nfvplacer.operations.flow;

/** What is read of a flow record. */
enum FlowField {
    ROUTER("router's address"),
    INPUT("input interface"),
    OUTPUT("output interface"),
    /** Akvorado's word for whether the input interface faces outward. */
    BOUNDARY("boundary of the input interface"),
    /** Whether the router saw the flow on its way in or on its way out. */
    DIRECTION("direction"),
    SOURCE("source address"),
    DESTINATION("destination address"),
    TUNNEL_DESTINATION("tunnel's destination address"),
    BYTES("count of bytes"),
    PACKETS("count of packets"),
    OUT_BYTES("count of bytes out"),
    OUT_PACKETS("count of packets out"),
    /** How many flows were aggregated into the record. */
    FLOWS("count of flows"),
    SAMPLING("sampling rate"),
    /** nfdump's mark on a record that it has scaled. */
    SAMPLED("mark of sampling"),
    PROTOCOL("protocol"),
    TUNNEL_PROTOCOL("tunnel's protocol"),
    SOURCE_PORT("source port"),
    DESTINATION_PORT("destination port"),
    TCP_FLAGS("TCP flags"),
    FRAGMENT_OFFSET("fragment offset"),
    START("start time"),
    END("end time"),
    DURATION("duration"),
    RECEIVED("time of arrival"),
    /** The start of the period into which pmacct has summed the record. */
    TIME_BIN("time bin"),
    /** pmacct's word for a record, or for a marker before or after its records. */
    EVENT_TYPE("event type"),
    WRITER("writer's id"),
    /** Only tells that the record is nfdump's: with -A, nfdump 1.7.1 prints no other field that is read. */
    EXPORTER_ID("exporter's id");

    private final String words;

    FlowField(String words) {
        this.words = words;
    }

    @Override
    public String toString() {
        return words;
    }
}
