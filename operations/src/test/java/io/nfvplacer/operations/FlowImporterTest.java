package io.nfvplacer.operations;

import static io.nfvplacer.operations.Flows.HEADER;
import static io.nfvplacer.operations.Flows.PREFIXES;
import static io.nfvplacer.operations.Flows.ROUTERS;
import static io.nfvplacer.operations.Flows.importer;
import static io.nfvplacer.operations.Flows.pmacct;
import static io.nfvplacer.operations.Flows.read;
import static io.nfvplacer.operations.Flows.warnings;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.nfvplacer.Attack;
import io.nfvplacer.InvalidInputException;
import io.nfvplacer.io.Importer;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FlowImporterTest {
    private static byte[] gzip(String text) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var packed = new GZIPOutputStream(bytes)) {
            packed.write(text.replace('\'', '"').getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"flows.json", "nfdump.csv", "nfdump-aggregated.csv"})
    void agreesWithNfdumpsOwnSums(String file) {
        MeasuredAttacks measured = Incident.importer().above("1Gbps").read(List.of(Incident.flows(file)));
        assertThat(measured.toCsv()).isEqualTo("""
                source,target,volume,unit,id,prefixes
                amsterdam,zurich,6704.256,Mbps,amsterdam>zurich,203.0.113.128/25
                frankfurt,zurich,7574.4,Mbps,frankfurt>zurich,203.0.113.128/25
                london,zurich,4923.392,Mbps,london>zurich,203.0.113.128/25
                madrid,zurich,2276.992,Mbps,madrid>zurich,203.0.113.128/25
                stockholm,zurich,3861.632,Mbps,stockholm>zurich,203.0.113.128/25
                vienna,zurich,7705.728,Mbps,vienna>zurich,203.0.113.128/25
                zurich,zurich,4107.904,Mbps,zurich>zurich,203.0.113.128/25
                """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"goflow2.jsonl", "pmacct.jsonl"})
    void addsIpv6ToTheSameVictim(String file) {
        for (FlowImporter importer : List.of(
                Incident.importer().above(1000),
                Incident.importer().victim("203.0.113.128/25").victim("2001:db8:77::/48"))) {
            assertThat(importer.read(List.of(Incident.flows(file))).attacks())
                    .extracting(Attack::volume)
                    .containsExactly(7782.016, 7889.28, 5450.752, 2307.968, 3861.632, 8074.368, 4325.504);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "firstSeen,routerIP,input,dstAddr,bytes~2026-12-16 05:46:45.000,10.0.0.1,  6,192.0.2.9,3000000~",
                "'ra';'in';'da';'ibyt'\r~'10.0.0.1';'1';'192.0.2.9';'3000000'\r~",
                "ra,in,da,ibyt~10.0.0.1,1,192.0.2.9,1000000~Summary~flows,bytes,packets~1,2,3~"
                        + "da,ibyt,ra,in~No matching flows~192.0.2.9,2000000,10.0.0.1,1~",
                "[{'ip4_router':'10.0.0.1','input_snmp':1,'dst6_addr':'2001:DB8:7::1','in_bytes':3000000}]~[]",
                "\ufeff{'ip4_router':'10.0.0.1','input_snmp':1,'dst4_addr':'192.0.2.9','in_bytes':3e6,'x':[{'bytes':9}]}",
                "{'SamplerAddress':'::ffff:10.0.0.1','InIf':7,'DstAddr':'192.0.2.9','Bytes':3000,'SamplingRate':1000}",
                "{'event_type':'purge_init'}~{'peer_ip_src':'10.0.0.1','iface_in':'1','ip_dst':'192.0.2.1','bytes':3000000}"
            })
    void readsEveryDialect(String flows) {
        assertThat(read(flows).attacks()).containsExactly(Attack.of("a", "v", 3));
    }

    @Test
    void readsUtf16AndGzipMembersThatArriveOneByOne() throws IOException {
        assertThat(read(importer().above(0), pmacct("").replace('\'', '"').getBytes(UTF_16))
                        .attacks())
                .containsExactly(Attack.of("a", "v", 1));
        byte[] member = gzip(pmacct(""));
        var pipe = new SequenceInputStream(new ByteArrayInputStream(member), new ByteArrayInputStream(member)) {
            @Override
            public void close() {
                throw new AssertionError("the caller's stream was closed");
            }
        };
        assertThat(importer().above(0).read(List.of(FlowInput.of(pipe, "pipe"))).attacks())
                .containsExactly(Attack.of("a", "v", 2));
        assertThatThrownBy(() -> read(importer().above(0), Arrays.copyOf(member, member.length - 12)))
                .hasMessageContaining("Check that the file is whole");
    }

    @Test
    void theThresholdSumsByTheLongestPrefixAndIgnoresHeadroom() {
        var flows = new StringBuilder(HEADER);
        for (int host = 120; host < 140; host++) {
            flows.append("10.0.0.1,1,192.0.2.").append(host).append(",1000000,0\n");
        }
        assertThat(read(importer().above(8).headroom(0.25), flows.toString()).attacks())
                .containsExactly(Attack.of("a", "w", 15));
        MeasuredAttacks none = read(importer().above("0.012 Gbit/s"), flows.toString());
        assertThat(none.attacks()).isEmpty();
        assertThat(none.summary().get(0)).endsWith("the busiest is 192.0.2.128/25 with 12 Mbps.");
        assertThat(read(
                                importer()
                                        .victim("192.0.2.126/31")
                                        .victim("192.0.2.127")
                                        .victim("192.0.2.130"),
                                flows.toString())
                        .attacks())
                .containsExactly(Attack.of("a", "v", 2), Attack.of("a", "w", 1));
    }

    @Test
    void accountsForEveryByteThatItLeavesOut() {
        MeasuredAttacks measured = read(importer().victim("192.0.0.0/16"), HEADER + """
                10.0.0.1,1,192.0.2.1,1000000,0
                10.0.0.9,1,192.0.2.1,2000000,0
                10.0.0.9,1,8.8.8.8,4000000,0
                10.0.0.1,2,192.0.2.1,8000000,0
                10.0.0.1,0,192.0.2.1,16000000,0
                10.0.0.1,1,192.0.3.1,32000000,0
                10.0.0.1,1,2001:db8:7::1,64000000,0
                """);
        assertThat(String.join("\n", measured.summary()))
                .contains("7 records: 1 Mbps to 192.0.0.0/16", "left out 64 Mbps to listed addresses")
                .contains("8 Mbps in 1 record from an inward interface (interface 2 of 10.0.0.1), of which 8 Mbps");
        assertThat(String.join("\n", measured.warnings()))
                .contains("6 Mbps in 2 records from an unknown router (10.0.0.9), of which 2 Mbps to the victims")
                .contains("16 Mbps in 1 record with no input interface")
                .contains("32 Mbps in 1 record to an address in no prefix (192.0.3.1), of which 32 Mbps")
                .contains("no record came from 2001:db8::1 at \"b\"");
    }

    @Test
    void aRouterWithoutInterfacesCountsEverything() {
        MeasuredAttacks measured =
                read(importer("address,node\n10.0.0.1,a", PREFIXES).above(0), "ra,da,ibyt~10.0.0.1,192.0.2.1,1000000~");
        assertThat(measured.attacks()).containsExactly(Attack.of("a", "v", 1));
        assertThat(measured.warnings()).singleElement().asString().contains("no interfaces are listed for 10.0.0.1");
    }

    @Test
    void samplingAppliesOnlyWhereARecordIsUnscaledAndCarriesNoRate() {
        String flows = pmacct("") + pmacct(",'sampling_rate':0") + pmacct(",'sampling_rate':1000");
        assertThat(read(importer().above(0).sampling(10), flows).attacks()).containsExactly(Attack.of("a", "v", 1020));
        assertThat(read(flows).warnings()).anyMatch(warning -> warning.endsWith("give --sampling."));
        MeasuredAttacks scaled = read(importer().above(0).sampling(10), HEADER + "10.0.0.1,1,192.0.2.1,1000000,0~");
        assertThat(scaled.attacks()).containsExactly(Attack.of("a", "v", 1));
        assertThat(scaled.warnings()).anyMatch(warning -> warning.contains("--sampling was not applied"));
    }

    @ParameterizedTest
    @CsvSource({
        "17, 53, 0, dns",
        "udp, 123, 0, ntp",
        "UDP, 11211, 0, memcached",
        "17.0, 53, 0, dns",
        "3pc, 0, 0, other",
        "17, 40000, 0, udp",
        "6, 53, ......S., syn",
        "tcp, 80, 194, syn",
        "TCP, 80, ...A..S., tcp",
        "6, 80, 18, tcp",
        "6, 80, 0xc2, syn",
        "6, 80, SYN|RST, syn",
        "6, 80, PSH, tcp",
        "6, 80, SA, tcp",
        "17, 0, 0, fragment",
        "44, 53, 0, fragment",
        "Frag6, 0, 0, fragment",
        "IPv6-ICMP, 0, 0, icmp",
        "esp, 0, 0, other"
    })
    void kindsFollowProtocolPortAndFlags(String protocol, int port, String flags, String kind) {
        String record = pmacct(",'ip_proto':'%s','port_src':%d,'tcp_flags':'%s'".formatted(protocol, port, flags));
        assertThat(read(importer().above(0).kinds(true), record).toCsv())
                .isEqualTo("source,target,volume,unit,kind,id,prefixes\na,v,1,Mbps,%1$s,a>v/%1$s,192.0.2.0/25\n"
                        .formatted(kind));
    }

    @Test
    void warnsIfAggregationDroppedWhatTellsTheKinds() {
        assertThat(Incident.importer()
                        .above(1000)
                        .kinds(true)
                        .read(List.of(Incident.flows("nfdump-aggregated.csv")))
                        .warnings())
                .anyMatch(warning -> warning.contains("a SYN flood counts as \"tcp\""));
        assertThat(read(importer().above(0).kinds(true), pmacct(",'ip_proto':'udp','port_src':0"))
                        .warnings())
                .anyMatch(warning -> warning.contains("no UDP record has a source port"));
        assertThat(Incident.importer()
                        .above(1000)
                        .kinds(true)
                        .read(List.of(Incident.flows("nfdump.csv")))
                        .warnings())
                .noneMatch(warning -> warning.contains("no TCP record") || warning.contains("no UDP record"));
    }

    @Test
    void keepsThousandsOfSumsApart() {
        var prefixes = new StringBuilder("prefix,node\n");
        var flows = new StringBuilder();
        List<Attack> expected = new ArrayList<>();
        for (int i = 1000; i < 4000; i++) {
            String address = "10.1." + i / 256 + "." + i % 256;
            prefixes.append(address + ",v" + i + "\n");
            flows.append("10.0.0.1,1," + address + "," + i + "000000,0\n");
            expected.add(Attack.of("a", "v" + i, 2 * i));
        }
        assertThat(read(importer(ROUTERS, prefixes.toString()).above(0), HEADER + flows + flows)
                        .attacks())
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"05:01:00, far too high", "05:00:01, far too low"})
    void warnsIfTheTimesDoNotFitTheWindow(String later, String warning) {
        String flows = pmacct(",'timestamp_start':'2026-12-16 05:00:00'")
                + pmacct(",'timestamp_start':'2026-12-16 " + later + "'");
        assertThat(warnings(read(flows))).contains(warning);
        assertThat(read(pmacct(",'timestamp_start':'1797400005.5','timestamp_end':'1797400013000000000'"))
                        .warnings())
                .noneMatch(line -> line.contains("--window"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"[~No matching flows~]~", "[~]~No matching flows~", "[]", "ra,in,da,ibyt~No matching flows~"})
    void noMatchIsAnEmptyResult(String flows) {
        assertThat(read(flows).toCsv()).isEqualTo("source,target,volume,unit,id,prefixes\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ` ~`                                                   | flows: it is empty
            hello                                                  | line 1: these are not flow records
            {'nodes':[]}                                           | line 1: this is not a flow record
            G{'peer_ip_src':'10.0.0.1',~G                          | line 2: this is not valid JSON
            G{'peer_ip_src':'10.0.0.1',~                           | line 2: this is not valid JSON
            Goops~G                                                | line 2: this is not valid JSON
            G{'ip_dst':'192.0.2.1','bytes':1}~                     | line 2: the record has no router's address. Give pmacct "aggregate: peer_src_ip
            G{'peer_ip_src':'10.0.0.1','ip_dst':'192.0.2.1','bytes':1}~ | line 2: the record has no input interface
            [{~'ip4_router':'10.0.0.1',~'in_bytes':-1}]            | line 3: the count of bytes "-1" is not a plain number
            firstSeen,proto,dstAddr,bytes~                         | line 1: no column holds the router's address. Run nfdump without -A, with -o json or, from 1.7.5, -o 'csv:
            [{'type':'FLOW','export_sysid':0}]                     | line 1: the record has no count of bytes. Run nfdump -o json without -A
            {'peer_ip_src':'10.0.0.1','iface_in':1,'bytes':1}      | line 1: the record has no destination address. Give pmacct
            PEER_SRC_IP,DST_IP,PACKETS~                            | line 1: no column holds the count of bytes. Give pmacct
            ExporterAddress,DstAddr~                               | Akvorado's table flows
            PEER_SRC_IP,DST_IP,BYTES~10.0.0.1,192.0.2.1,0~         | the count of bytes is 0 in every record
            ra,in,da,ibyt,sampling~10.0.0.1,1,192.0.2.1,5,0.001~   | line 2: the sampling rate "0.001" is not N, for one packet in N
            ra,in,da,ibyt~10.0.0.1,1,192.0.2,5~                    | line 2: the destination address "192.0.2" is not an address
            ra,in,da,ibyt~10.0.0.1,1,192.0.2.1,1.2 M~              | line 2: the count of bytes "1.2 M"
            ra;in;da;ibyt~10.0.0.1;1;192.0.2.1;42.000~             | line 2: the count of bytes "42.000" is not a plain number
            ra;in;da;ibyt;sampling~10.0.0.1;1;192.0.2.1;5;1.000~   | line 2: the sampling rate "1.000"
            ra,in,da,ibyt~10.0.0.1,1,192.0.2.1~                    | line 2: the record has 3 cells
            ra,in,da,ibyt~0.0.0.0,1,192.0.2.1,5~                   | the router's address is 0 in every record
            ra,in,da,ibyt~10.0.0.1,0,192.0.2.1,5~                  | the input interface is 0 in every record
            ra,in,da,ibyt~10.0.0.1,1,0.0.0.0,5~                    | the destination address is 0 in every record
            """)
    void aBadRecordGetsItsLineAndTheRemedy(String flows, String message) {
        assertThatThrownBy(() -> read(flows.replace("G", pmacct(""))))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            address,node~10.0.1,a                   | prefix,node~192.0.2.0/24,v   | routers.csv, line 2, column "address"
            address,node~10.0.0.1,a~10.0.0.1,b      | prefix,node~192.0.2.0/24,v   | Give each router one node
            address,node,interfaces~10.0.0.1,a,eth0 | prefix,node~192.0.2.0/24,v   | "eth0" is not an interface's SNMP index
            address,node~10.0.0.1,a                 | prefix,node~192.0.2.0/33,v   | prefixes.csv, line 2, column "prefix"
            address,node~10.0.0.1,a                 | prefix,node~192.0.2.0/24,v~192.0.2.9/24,w | Give each prefix one node
            address,node~10.0.0.1,a                 | prefix,node~198.51.100.0/24,v | 192.0.2.1/32 is in no prefix
            address,node                            | prefix,node~192.0.2.0/24,v   | it lists no router
            """)
    void aBadTableIsRefused(String routers, String prefixes, String message) {
        assertThatThrownBy(() -> read(
                        importer(routers.replace('~', '\n'), prefixes.replace('~', '\n'))
                                .victim("192.0.2.1"),
                        "[]"))
                .hasMessageContaining(message);
    }

    @Test
    void tablesMayComeFromASpreadsheetAndTheResultReadsBackUnderEitherDecimalMark() {
        FlowImporter importer = importer(
                "Our routers\r\n\r\nSite;Router IP;Interfaces\r\n\"Köln, \"\"Süd\"\"\";10.0.0.1/32;9, 8\r\n"
                        + "\"Köln, \"\"Süd\"\"\";10.0.0.1;1.0\r\n",
                "Node\tCIDR\nv\t 0.0.0.0 / 0\n");
        MeasuredAttacks measured = read(importer.above(0), HEADER + "10.0.0.1,1,192.0.2.1,307968000,0~");
        assertThat(Importer.of(Incident.text("links.csv", "from;to\n\"Köln, \"\"Süd\"\"\";v"))
                        .withAttacks(measured.toInput())
                        .withDecimalMark(',')
                        .read()
                        .instance()
                        .attacks())
                .containsExactly(Attack.of("Köln, \"Süd\"", "v", 307.968).withId("Köln, \"Süd\">v"));
    }

    @Test
    void tellsItsProgress() {
        List<Long> heard = new ArrayList<>();
        read(importer().above(0).listener(heard::add), HEADER + "10.0.0.1,1,192.0.2.1,1,0\n".repeat(40_000));
        assertThat(heard).containsExactly(16_384L, 32_768L);
    }
}
