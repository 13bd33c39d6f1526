package io.nfvplacer.operations;

import static io.nfvplacer.operations.Flows.importer;
import static io.nfvplacer.operations.Flows.pmacct;
import static io.nfvplacer.operations.Flows.read;
import static io.nfvplacer.operations.Flows.volumes;
import static io.nfvplacer.operations.Flows.warnings;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import io.nfvplacer.io.Input;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each packet counts once and at its sampling rate, whatever the router and the collector make of it. */
class CollectorQuirksTest {
    private static final String TWO_WAY = "ra,in,out,dir,sa,da,pr,sp,dp,ibyt,obyt~";

    private static MeasuredAttacks measure(String folder, String file, String option) {
        Path files = Path.of("src/test/resources/flows", folder);
        FlowImporter importer = FlowImporter.of(
                Input.of(files.resolve("routers.csv")),
                Input.of(files.resolve("prefixes.csv")),
                Duration.ofSeconds(60));
        importer.victim("203.0.113.9").kinds(folder.equals("collectors") || option.equals("kinds"));
        if (option.equals("ipv6")) {
            importer.victim("2001:db8:77::9");
        } else if (option.equals("peak")) {
            importer.peak(Duration.ofSeconds(5));
        } else if (option.matches("\\d+")) {
            importer.sampling(Integer.parseInt(option));
        }
        return importer.read(List.of(FlowInput.of(files.resolve(file))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            collectors | onset.json                  | -     | a>b/ntp 4000                         | give --peak
            collectors | onset.json                  | peak  | a>b/ntp 40000                        |
            collectors | active-timeout-120.json     | -     | a>b/ntp 10000                        | active timeout
            collectors | active-timeout-120.json     | peak  | a>b/ntp 10000                        | active timeout
            collectors | active-timeout-60.json      | -     | a>b/ntp 10000                        |
            collectors | egress-twice.json           | -     | a>b/ntp 10000                        |
            collectors | egress-twice.json           | peak  | a>b/ntp 10000                        |
            collectors | out-bytes.json              | -     | a>b/ntp 10000                        |
            collectors | fragments.json              | -     | a>b/dns 10000, a>b/fragment 20000    |
            collectors | goflow2-ipv6-fragments.json | ipv6  | a>b/fragment 10000                   |
            collectors | pmacct-flags-ored.json      | 1     | a>b/tcp 10000.00012                  | src_host
            collectors | pmacct-flags-array.json     | -     | a>b/syn 10000                        |
            collectors | goflow2-v1.3-syn.json       | -     | a>b/syn 10000                        |
            collectors | sfcapd-non-ip.json          | -     | a>b/ntp 10000                        |
            collectors | pmacct-event.json           | -     | a>b/syn 10000                        |
            collectors | sfcapd-tunnel.json          | -     | a>b/gre 10000                        |
            collectors | nfdump-two-outputs.json     | -     | a>b/ntp 10000                        |
            collectors | pmacct.csv                  | -     | a>b/ntp 10000                        | 127.0.0.1 at "a" carry no
            files      | export-sampled.csv          | -     | oslo>bern 800, riga>bern 200         |
            files      | both-directions.json        | -     | oslo>bern 800, riga>bern 200         |
            files      | two-way.json                | -     | oslo>bern 800, riga>bern 200         |
            files      | non-ip.json                 | -     | oslo>bern 800, riga>bern 200         |
            files      | pmacct-flags.jsonl          | kinds | oslo>bern/syn 800, riga>bern/tcp 200 |
            files      | goflow2-v1.jsonl            | kinds | oslo>bern/syn 800, riga>bern/tcp 200 |
            files      | pmacct.csv                  | -     | oslo>bern 800, riga>bern 200         |
            files      | akvorado.csv                | kinds | oslo>bern/dns 800, riga>bern/dns 200 |
            files      | rate-one.jsonl              | 1000  | oslo>bern 0.8, riga>bern 0.2         | --sampling was not applied to records from 192.0.2.1
            files      | one-unsampled.json          | -     | oslo>bern 800, riga>bern 0.2         | from 192.0.2.2 at "riga" are not sampled
            """)
    void aCollectorsFileGivesTheRightAttacks(
            String folder, String file, String option, String attacks, String warning) {
        MeasuredAttacks measured = measure(folder, file, option);
        assertThat(volumes(measured)).isEqualTo(attacks);
        if (warning == null) {
            assertThat(measured.warnings()).isEmpty();
        } else {
            assertThat(measured.warnings()).singleElement().asString().contains(warning);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ra,in,da,ibyt,ts,te~10.0.0.1,1,192.0.2.1,9000000,2026-12-16 05:00:00,2026-12-16 05:00:24~",
                "ra,in,da,ibyt,ts,te,td~10.0.0.1,1,192.0.2.1,3150000,2026-12-16 05:00:00,2026-12-16 05:00:09,8.400~",
                "ra,in,da,ibyt,duration~10.0.0.1,1,192.0.2.1,6000000,16~",
                "{'sampler_address':'10.0.0.1','in_if':1,'dst_addr':'192.0.2.1','bytes':6000000,"
                        + "'time_flow_start_ns':1797400000000000000,'time_flow_end_ns':1797400016000000000}",
                "PEER_SRC_IP,IN_IFACE,DST_IP,TIMESTAMP_START,TIMESTAMP_END,BYTES~"
                        + "10.0.0.1,1,192.0.2.1,2026-03-29T01:59:50.5+01:00,2026-03-29T03:00:06.5+02:00,6000000~",
                // The times of flows that nfdump has merged tell no duration.
                "ra,in,sa,da,ibyt,ts,te~10.0.0.1,1,0.0.0.0,192.0.2.1,3000000,2026-12-16 05:00:00,2026-12-16 05:00:15~"
            })
    void aLongFlowCountsAtItsOwnRate(String flows) {
        assertThat(volumes(read(flows))).isEqualTo("a>v 3");
    }

    @ParameterizedTest
    @CsvSource({
        "ra;in;da;ibyt;dir, 0, 1",
        "routerIP;input;dstAddr;bytes;direction, I, E",
        "PEER_SRC_IP;IN_IFACE;DST_IP;BYTES;SAMPLING_DIRECTION, i, e",
        "SamplerAddress;InIf;DstAddr;Bytes;FlowDirection, ingress, egress"
    })
    void anEgressRecordCountsOnlyWhereNoIngressRecordTellsOfIt(String header, String ingress, String egress) {
        String flows = header + "~10.0.0.1;1;192.0.2.1;1000000;" + egress + "~10.0.0.1;1;192.0.2.1;1000000;" + ingress
                + "~10.0.0.1;5;192.0.2.1;2000000;" + ingress + "~10.0.0.1;6;192.0.2.1;4000000;" + egress
                + "~10.0.0.1;2;192.0.2.1;8000000;" + egress + "~";
        MeasuredAttacks measured = read(flows);
        assertThat(volumes(measured)).isEqualTo("a>v 7");
        assertThat(measured.summary()).contains("left out 1 Mbps that routers exported twice, on the way in and out.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            10.0.0.1,2,1,0,192.0.2.1,8.8.8.8,17,443,53,1000000,2000000 | a>v/dns 2
            10.0.0.1,2,1,0,192.0.2.1,8.8.8.8,17,443,53,0,2000000       | a>v/dns 2
            10.0.0.1,1,2,0,8.8.8.8,192.0.2.1,17,53,443,1000000,2000000 | a>v/dns 1
            10.0.0.1,1,2,0,8.8.8.8,192.0.2.1,17,53,443,0,2000000       | a>v/dns 2
            10.0.0.1,1,2,1,8.8.8.8,192.0.2.1,17,53,443,2000000,2000000 | a>v/dns 2
            """)
    void theCountersOutCountForTheSideThatEnters(String record, String attacks) {
        assertThat(volumes(read(importer().above(0).kinds(true), TWO_WAY + record + "~")))
                .isEqualTo(attacks);
    }

    @Test
    void aTunnelCountsByItsInnerHeaderOnlyIfTheOuterOneIsNotListed() {
        String record = "{'ip4_router':'10.0.0.1','input_snmp':1,'in_bytes':1000000,'proto':17,'src_port':53,"
                + "'dst4_addr':'192.0.2.129','tun proto':47,'dst6_tun_ip':'@'}";
        String flows = record.replace("@", "2001:db8:7::1") + record.replace("@", "2001:db8:8::1");
        assertThat(volumes(read(importer().above(0).kinds(true), flows))).isEqualTo("a>v/gre 1, a>w/dns 1");
    }

    @Test
    void aLaterFragmentIsToldByItsOffset() {
        String record = "{'sampler_address':'10.0.0.1','in_if':1,'dst_addr':'192.0.2.1','bytes':1000000,'proto':'UDP',"
                + "'src_port':53,'fragment_offset':";
        // 16384 is the flag "don't fragment".
        assertThat(volumes(read(importer().above(0).kinds(true), record + "185}" + record + "16384}")))
                .isEqualTo("a>v/dns 1, a>v/fragment 1");
    }

    @Test
    void akvoradosBoundaryStandsForTheInterface() {
        MeasuredAttacks measured = read("""
                'ExporterAddress','InIfName','InIfBoundary','DstAddr','Bytes','SamplingRate'
                '::ffff:10.0.0.1','transit, ''A''','external','::ffff:192.0.2.1',1000,1000
                '::ffff:10.0.0.1','core','internal','::ffff:192.0.2.1',2000,1000
                '::ffff:10.0.0.1','new','undefined','::ffff:192.0.2.1',4000,1000
                """);
        assertThat(volumes(measured)).isEqualTo("a>v 1");
        assertThat(warnings(measured)).contains("4 Mbps in 1 record with no input interface");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ra,in,da,ibyt,Sampling Interval~10.0.0.1,1,192.0.2.1,3000,1000~",
                "ra,in,da,ibyt,Sampling (1:N)~10.0.0.1,1,192.0.2.1,3000,1:1000~",
                "{'ip4_router':'10.0.0.1','input_snmp':1,'dst4_addr':'192.0.2.1','in_bytes':3000,'sample_rate':'1000'}",
                "{'ip4_router':'10.0.0.1','input_snmp':1,'dst4_addr':'192.0.2.1','in_bytes':3e6,'sampled':1,'sampling':9}"
            })
    void aSamplingRateIsReadUnderAnyNameAndAppliedOnce(String flows) {
        assertThat(volumes(read(flows))).isEqualTo("a>v 3");
    }

    @Test
    void everyDoubtAboutSamplingNamesItsRouter() {
        String flows = "ra,in,da,ibyt,sampling_rate~10.0.0.1,1,192.0.2.1,1000,1000~2001:db8::1,1,192.0.2.1,1000,";
        assertThat(warnings(read(flows + "~"))).startsWith("records from 2001:db8::1 at \"b\" carry no");
        assertThat(warnings(read(flows + "1~"))).startsWith("records from 2001:db8::1 at \"b\" are not sampled");
        assertThat(warnings(read(importer().above(0).sampling(10), flows + "~")))
                .startsWith("--sampling was not applied to records from 10.0.0.1 at \"a\",");
        assertThat(warnings(read(importer().above(0).sampling(1000), flows + "0~")))
                .isEmpty();
        assertThat(measure("collectors", "onset.json", "-").summary())
                .anyMatch(line -> line.startsWith("nfdump took the records from 127.0.0.1 at \"a\" as unsampled"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ra,in,da,ibyt~10.0.0.1,1,192.0.2.1,1000000~10.0.0.1,1,0.0.0.0,64~",
                "ra,in,da,ibyt~10.0.0.1,1,,64~10.0.0.1,1,192.0.2.1,1000000~",
                "PEER_SRC_IP,IN_IFACE,DST_IP,BYTES~10.0.0.1,1,192.0.2.1,0~10.0.0.1,1,192.0.2.1,1000000~",
                "{'sampler_address':'10.0.0.1','dst_addr':'','bytes':64}~G",
                "[{'type':'EVENT','export_sysid':1,'dst4_addr':'192.0.2.1'}]~G"
            })
    void aRecordThatIsNoFlowIsLeftOutAndCounted(String flows) {
        MeasuredAttacks measured = read(flows.replace("~G", "~" + pmacct("")));
        assertThat(volumes(measured)).isEqualTo("a>v 1");
        assertThat(measured.records()).isEqualTo(2);
        assertThat(measured.summary()).anyMatch(line -> line.startsWith("left out 1 record that is no flow"));
    }

    @Test
    void nfdumpsWordsForNoMatchMayStandAnywhere() {
        String array = "[" + pmacct("") + "]~";
        assertThat(volumes(read(array + "[~No matching flows~]~[]No matching flows~" + array)))
                .isEqualTo("a>v 2");
        byte[] wide = ("No matching flows\n" + pmacct("")).replace('\'', '"').getBytes(UTF_16LE);
        assertThat(volumes(read(importer().above(0), wide))).isEqualTo("a>v 1");
    }
}
