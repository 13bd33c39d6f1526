package io.nfvplacer.operations;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;

/** A small network, and flow records for it in which ' stands for a quote and ~ for a line's end. */
final class Flows {
    static final String ROUTERS = "address,node,interfaces\n10.0.0.1,a,1 5-7\n2001:db8::1,b,1\n";
    static final String PREFIXES = "prefix,node\n192.0.2.0/24,v\n192.0.2.128/25,w\n2001:db8:7::/48,v\n";
    static final String HEADER = "ra,in,da,ibyt,out\n";

    private Flows() {}

    /** In a window of 8 s, a million bytes are 1 Mbps. */
    static FlowImporter importer(String routers, String prefixes) {
        return FlowImporter.of(
                Incident.text("routers.csv", routers), Incident.text("prefixes.csv", prefixes), Duration.ofSeconds(8));
    }

    static FlowImporter importer() {
        return importer(ROUTERS, PREFIXES);
    }

    static MeasuredAttacks read(FlowImporter importer, byte[] flows) {
        return importer.read(List.of(FlowInput.of(new ByteArrayInputStream(flows), "flows")));
    }

    static MeasuredAttacks read(FlowImporter importer, String flows) {
        return read(importer, flows.replace('\'', '"').replace('~', '\n').getBytes(UTF_8));
    }

    static MeasuredAttacks read(String flows) {
        return read(importer().above(0), flows);
    }

    static String pmacct(String more) {
        return "{'peer_ip_src':'10.0.0.1','iface_in':1,'ip_dst':'192.0.2.1','bytes':1000000" + more + "}\n";
    }

    /** The attacks as "a>v 3, b>v/dns 1.5". */
    static String volumes(MeasuredAttacks measured) {
        return measured.attacksWithIds().stream()
                .map(attack ->
                        attack.id() + " " + String.valueOf(attack.volume()).replaceFirst("\\.0$", ""))
                .collect(Collectors.joining(", "));
    }

    static String warnings(MeasuredAttacks measured) {
        return String.join("\n", measured.warnings());
    }
}
