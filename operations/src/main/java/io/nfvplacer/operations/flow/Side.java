package io.nfvplacer.operations.flow;

/** One way of a flow. A biflow (RFC 5103) also counts the packets that came back, for which the two ends swap roles. */
enum Side {
    FORWARD(FlowField.INPUT, FlowField.DESTINATION, FlowField.SOURCE_PORT),
    REVERSE(FlowField.OUTPUT, FlowField.SOURCE, FlowField.DESTINATION_PORT);

    final FlowField input;
    final FlowField destination;
    final FlowField sourcePort;

    Side(FlowField input, FlowField destination, FlowField sourcePort) {
        this.input = input;
        this.destination = destination;
        this.sourcePort = sourcePort;
    }
}
