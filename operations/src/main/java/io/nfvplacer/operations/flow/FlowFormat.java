package io.nfvplacer.operations.flow;

import static io.nfvplacer.operations.flow.FlowField.BYTES;
import static io.nfvplacer.operations.flow.FlowField.DESTINATION;
import static io.nfvplacer.operations.flow.FlowField.END;
import static io.nfvplacer.operations.flow.FlowField.INTERFACE;
import static io.nfvplacer.operations.flow.FlowField.PROTOCOL;
import static io.nfvplacer.operations.flow.FlowField.ROUTER;
import static io.nfvplacer.operations.flow.FlowField.SAMPLING;
import static io.nfvplacer.operations.flow.FlowField.SOURCE_PORT;
import static io.nfvplacer.operations.flow.FlowField.START;
import static io.nfvplacer.operations.flow.FlowField.TCP_FLAGS;

import java.util.HashMap;
import java.util.Map;

/** The collectors' formats: what each calls the fields, and how to make it write them. */
enum FlowFormat {
    NFDUMP_JSON,
    NFDUMP_CSV,
    GOFLOW2,
    PMACCT;

    /** How to make the collector write every field. */
    String remedy() {
        return switch (this) {
            case NFDUMP_JSON -> "Run nfdump -o json without -A.";
            case NFDUMP_CSV ->
                "Run nfdump without -A, with -o json or, from 1.7.5, -o 'csv:%ts,%te,%ra,%in,%da,%pr,%sp,%flg,%byt'.";
            case GOFLOW2 ->
                "List sampler_address, in_if, dst_addr, bytes, sampling_rate, proto, src_port and tcp_flags among the"
                        + " formatter's fields in goflow2's -mapping file.";
            case PMACCT ->
                "Give pmacct \"aggregate: peer_src_ip, in_iface, dst_host, proto, src_port, tcpflags, sampling_rate\".";
        };
    }

    /** Whether the collector has already multiplied the counts by the sampling rate. */
    boolean isScaled() {
        return this == NFDUMP_JSON || this == NFDUMP_CSV;
    }

    /** The field that each key or heading holds. Headings are in lower case. */
    Map<String, FlowField> fields() {
        Map<String, FlowField> fields = new HashMap<>();
        names().forEach((field, names) -> {
            for (String name : names.split(" ", -1)) {
                fields.put(name, field);
            }
        });
        return fields;
    }

    /** A field has several names where IPv4 and IPv6, or the collector's versions, differ. */
    private Map<FlowField, String> names() {
        return switch (this) {
            case NFDUMP_JSON ->
                Map.of(
                        ROUTER, "ip4_router ip6_router",
                        INTERFACE, "input_snmp",
                        DESTINATION, "dst4_addr dst6_addr",
                        BYTES, "in_bytes",
                        PROTOCOL, "proto",
                        SOURCE_PORT, "src_port",
                        TCP_FLAGS, "tcp_flags",
                        START, "first t_first",
                        END, "last t_last");
            case NFDUMP_CSV ->
                Map.of(
                        ROUTER, "ra routerip",
                        INTERFACE, "in input",
                        DESTINATION, "da dstaddr",
                        BYTES, "ibyt bytes inbytes",
                        PROTOCOL, "pr proto",
                        SOURCE_PORT, "sp srcport",
                        TCP_FLAGS, "flg flags",
                        START, "ts firstseen",
                        END, "te lastseen");
            case GOFLOW2 ->
                Map.of(
                        ROUTER, "sampler_address SamplerAddress",
                        INTERFACE, "in_if InIf",
                        DESTINATION, "dst_addr DstAddr",
                        BYTES, "bytes Bytes",
                        SAMPLING, "sampling_rate SamplingRate",
                        PROTOCOL, "proto Proto",
                        SOURCE_PORT, "src_port SrcPort",
                        TCP_FLAGS, "tcp_flags TCPFlags",
                        START, "time_flow_start_ns TimeFlowStart",
                        END, "time_flow_end_ns TimeFlowEnd");
            case PMACCT ->
                Map.of(
                        ROUTER, "peer_ip_src",
                        INTERFACE, "iface_in",
                        DESTINATION, "ip_dst",
                        BYTES, "bytes",
                        SAMPLING, "sampling_rate",
                        PROTOCOL, "ip_proto",
                        SOURCE_PORT, "port_src",
                        TCP_FLAGS, "tcp_flags",
                        START, "timestamp_start stamp_inserted",
                        END, "timestamp_end");
        };
    }
}
