package io.nfvplacer.benchmarks.flow;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Locale;

/** A record as each collector prints it, with all the fields that a reader must pass over. */
enum Collector {
    NFDUMP_JSON("[\n", """
            {
            \t"type" : "FLOW",
            \t"sampled" : 1,
            \t"export_sysid" : 1,
            \t"first" : "2026-12-16T%5$tT.%5$tL",
            \t"last" : "2026-12-16T%6$tT.%6$tL",
            \t"received" : "2026-12-16T05:47:09.597",
            \t"in_packets" : 3296000,
            \t"in_bytes" : %3$d,
            \t"proto" : 17,
            \t"tcp_flags" : "........",
            \t"src_port" : 123,
            \t"dst_port" : 443,
            \t"src_tos" : 0,
            \t"src%4$d_addr" : "192.0.2.1",
            \t"dst%4$d_addr" : "%2$s",
            \t"input_snmp" : 11,
            \t"output_snmp" : 1,
            \t"src_mask" : 0,
            \t"dst_mask" : 0,
            \t"src_net" : "",
            \t"dst_net" : "",
            \t"fwd_status" : 0,
            \t"direction" : 0,
            \t"dst_tos" : 0,
            \t"ip4_router" : "%1$s",
            \t"label" : "<none>"
            }""", ",\n", "\n]\n"),
    NFDUMP_CSV(
            "ts,te,td,sa,da,sp,dp,pr,flg,fwd,stos,ipkt,ibyt,opkt,obyt,in,out,sas,das,smk,dmk,dtos,dir,nh,nhb,svln,dvln,"
                    + "ismc,odmc,idmc,osmc,mpls1,mpls2,mpls3,mpls4,mpls5,mpls6,mpls7,mpls8,mpls9,mpls10,cl,sl,al,ra,eng,"
                    + "exid,tr\n",
            "2026-12-16 %5$tT,2026-12-16 %6$tT,%9$.3f,192.0.2.1,%2$s,123,443,UDP,........,0,0,3296000,%3$d,0,0,11,"
                    + "1,0,0,0,0,0,0,0.0.0.0,0.0.0.0,0,0," + "00:00:00:00:00:00,".repeat(4) + "0-0-0,".repeat(10)
                    + "    0.000,    0.000,    0.000,%1$s,0/0,1,2026-12-16 05:47:09.597",
            "\n",
            "\nSummary\nflows,bytes,packets,avg_bps,avg_pps,avg_bpp\n0,0,0,0,0,0\n"),
    GOFLOW2("", """
            {"type":"IPFIX","time_received_ns":1797400035000000000,"sampling_rate":1,"sampler_address":"%1$s",\
            "time_flow_start_ns":%7$d000000,"time_flow_end_ns":%8$d000000,"bytes":%3$d,"packets":206,\
            "src_addr":"192.0.2.1","dst_addr":"%2$s","etype":"IPv%4$d","proto":"UDP","src_port":123,"dst_port":443,\
            "in_if":11,"out_if":1,"tcp_flags":0}""", "\n", "\n"),
    PMACCT("", """
            {"event_type": "purge", "peer_ip_src": "%1$s", "iface_in": 11, "ip_src": "192.0.2.1", "ip_dst": "%2$s", "port_src": 123, \
            "tcp_flags": "0", "ip_proto": "udp", "sampling_rate": 1, "sampling_direction": "i", \
            "timestamp_start": "2026-12-16 %5$tT.%5$tL000", "timestamp_end": "2026-12-16 %6$tT.%6$tL000", \
            "packets": 3296000, "bytes": %3$d}""", "\n", "\n");

    final String header;
    final String separator;
    final String footer;
    private final String layout;

    Collector(String header, String layout, String separator, String footer) {
        this.header = header;
        this.layout = layout;
        this.separator = separator;
        this.footer = footer;
    }

    String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    String record(String router, String destination, long bytes, Instant start, Instant end) {
        return String.format(
                Locale.ROOT,
                layout,
                router,
                destination,
                bytes,
                destination.contains(":") ? 6 : 4,
                start.atOffset(ZoneOffset.UTC),
                end.atOffset(ZoneOffset.UTC),
                start.toEpochMilli(),
                end.toEpochMilli(),
                (end.toEpochMilli() - start.toEpochMilli()) / 1000.0);
    }
}
