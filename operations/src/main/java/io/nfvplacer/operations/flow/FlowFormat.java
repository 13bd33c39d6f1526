package io.nfvplacer.operations.flow;

import java.util.HashMap;
import java.util.Map;

/** The collectors' formats: what each calls the fields, and how to make it write them. */
enum FlowFormat {
    NFDUMP_CSV(
            "Run nfdump without -A, with -o json or, from 1.7.5, -o"
                    + " 'csv:%ts,%te,%ra,%in,%out,%dir,%sa,%da,%pr,%sp,%dp,%flg,%pkt,%byt,%opkt,%obyt'.",
            """
            ROUTER ra routerIP
            INPUT in input
            OUTPUT out output
            DIRECTION dir direction
            SOURCE sa srcAddr
            DESTINATION da dstAddr
            BYTES ibyt bytes inBytes
            PACKETS ipkt packets inPackets
            OUT_BYTES obyt outBytes
            OUT_PACKETS opkt outPackets
            FLOWS flows
            PROTOCOL pr proto
            SOURCE_PORT sp srcPort
            DESTINATION_PORT dp dstPort
            TCP_FLAGS flg flags
            START ts firstSeen
            END te lastSeen
            DURATION td duration
            EXPORTER_ID exid
            """),
    NFDUMP_JSON("Run nfdump -o json without -A.", """
            ROUTER ip4_router ip6_router
            INPUT input_snmp
            OUTPUT output_snmp
            DIRECTION direction
            SOURCE src4_addr src6_addr
            DESTINATION dst4_addr dst6_addr
            TUNNEL_DESTINATION dst4_tun_ip dst6_tun_ip
            BYTES in_bytes
            PACKETS in_packets
            OUT_BYTES out_bytes
            OUT_PACKETS out_packets
            FLOWS aggr_flows
            SAMPLED sampled
            PROTOCOL proto
            TUNNEL_PROTOCOL tun_proto
            SOURCE_PORT src_port
            DESTINATION_PORT dst_port
            TCP_FLAGS tcp_flags
            START first t_first
            END last t_last
            EXPORTER_ID export_sysid
            """),
    GOFLOW2(
            "List sampler_address, in_if, dst_addr, bytes, packets, sampling_rate, proto, src_port, tcp_flags,"
                    + " time_flow_start_ns and time_flow_end_ns among the formatter's fields in goflow2's -mapping file.",
            """
            ROUTER sampler_address
            INPUT in_if
            DIRECTION flow_direction
            DESTINATION dst_addr
            BYTES bytes
            PACKETS packets
            PROTOCOL proto
            SOURCE_PORT src_port
            DESTINATION_PORT dst_port
            TCP_FLAGS tcp_flags
            FRAGMENT_OFFSET fragment_offset
            START time_flow_start_ns time_flow_start_ms time_flow_start
            END time_flow_end_ns time_flow_end_ms time_flow_end
            """),
    PMACCT(
            "Give pmacct \"aggregate: peer_src_ip, in_iface, src_host, dst_host, proto, src_port, tcpflags, sampling_rate\","
                    + " and add \"sampling_direction, timestamp_start, timestamp_end\" for nfacctd, or only \"timestamp_arrival\""
                    + " for sfacctd.",
            """
            ROUTER peer_ip_src PEER_SRC_IP
            INPUT iface_in IN_IFACE
            DIRECTION sampling_direction
            SOURCE ip_src SRC_IP
            DESTINATION ip_dst DST_IP
            BYTES bytes
            PACKETS packets
            FLOWS flows
            PROTOCOL ip_proto PROTOCOL
            SOURCE_PORT port_src SRC_PORT
            DESTINATION_PORT port_dst DST_PORT
            TCP_FLAGS tcp_flags
            START timestamp_start
            END timestamp_end
            RECEIVED timestamp_arrival
            TIME_BIN stamp_inserted
            EVENT_TYPE event_type
            WRITER writer_id
            """),
    AKVORADO(
            "Select TimeReceived, ExporterAddress, InIfBoundary, DstAddr, Proto, SrcPort, Bytes, Packets and"
                    + " SamplingRate from Akvorado's table flows, with FORMAT CSVWithNames. --kinds also needs TCPFlags, which"
                    + " its schema must enable.",
            """
            ROUTER ExporterAddress
            BOUNDARY InIfBoundary
            DIRECTION FlowDirection
            DESTINATION DstAddr
            BYTES Bytes
            PACKETS Packets
            PROTOCOL Proto
            SOURCE_PORT SrcPort
            DESTINATION_PORT DstPort
            TCP_FLAGS TCPFlags
            FRAGMENT_OFFSET IPFragmentOffset
            RECEIVED TimeReceived
            """);

    private final String remedy;
    /** A line for each field, with its names. It has several where IPv4 and IPv6, JSON and CSV, or versions differ. */
    private final String names;

    FlowFormat(String remedy, String names) {
        this.remedy = remedy;
        this.names = names;
    }

    /** How to make the collector write every field. */
    String remedy() {
        return remedy;
    }

    boolean isNfdump() {
        return this == NFDUMP_JSON || this == NFDUMP_CSV;
    }

    /** The field that each key or heading holds. {@link FlowKey} knows the names of the sampling rate. */
    Map<String, FlowField> fields() {
        Map<String, FlowField> fields = new HashMap<>();
        names.lines().map(line -> line.split(" ", -1)).forEach(words -> {
            for (int i = 1; i < words.length; i++) {
                fields.put(words[i], FlowField.valueOf(words[0]));
            }
        });
        return fields;
    }
}
