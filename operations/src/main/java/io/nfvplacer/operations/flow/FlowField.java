package io.nfvplacer.operations.flow;

/** What is read of a flow record. */
enum FlowField {
    ROUTER("router's address"),
    INTERFACE("input interface"),
    DESTINATION("destination address"),
    BYTES("count of bytes"),
    SAMPLING("sampling rate"),
    PROTOCOL("protocol"),
    SOURCE_PORT("source port"),
    TCP_FLAGS("TCP flags"),
    START("start time"),
    END("end time");

    private final String words;

    FlowField(String words) {
        this.words = words;
    }

    @Override
    public String toString() {
        return words;
    }
}
