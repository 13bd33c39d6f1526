package io.nfvplacer.operations;

import static io.nfvplacer.operations.Flows.importer;
import static io.nfvplacer.operations.Flows.pmacct;
import static io.nfvplacer.operations.Flows.read;
import static io.nfvplacer.operations.Flows.volumes;
import static io.nfvplacer.operations.Flows.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Peaks, packet sizes and thresholds in packets. */
class RatesTest {
    private static final String TIMED = "ra,in,da,ipkt,ibyt,ts,te~";

    /** A flow between two seconds of the window. */
    private static String flow(String destination, long packets, long bytes, double start, double end) {
        return "10.0.0.1,1," + destination + "," + packets + "," + bytes + "," + time(start) + "," + time(end) + "~";
    }

    private static long time(double second) {
        return 1_797_400_000_000L + Math.round(second * 1000);
    }

    private static FlowImporter peak(double seconds) {
        return importer().peak(Duration.ofMillis(Math.round(seconds * 1000)));
    }

    @ParameterizedTest
    @CsvSource({"0.5, 33", "1, 17", "2, 9", "4, 5", "8, 3"})
    void thePeakIsTheHighestRateOverAnySpan(double span, int mbps) {
        String flows = TIMED + flow("192.0.2.1", 1, 1_000_000, 0, 8) + flow("192.0.2.1", 1, 2_000_000, 3.75, 4.25);
        assertThat(volumes(read(peak(span).above(0), flows))).isEqualTo("a>v " + mbps);
    }

    @Test
    void anAttacksPrefixesPeakTogetherAndOnlyItsVictimsCount() {
        String flows = TIMED
                + flow("192.0.2.1", 1, 1_000_000, 0, 1)
                + flow("2001:db8:7::1", 1, 2_000_000, 7, 8)
                + flow("2001:db8:7::1", 1, 100_000, 0, 1);
        assertThat(volumes(read(peak(1).above(0), flows))).isEqualTo("a>v 16");
        assertThat(read(peak(1).above(10), flows).prefixes()).containsExactly(entry("a>v", List.of("2001:db8:7::/48")));
        assertThat(volumes(read(peak(1).above(16), flows))).isEmpty();
        assertThat(volumes(read(peak(1).victim("192.0.2.1").headroom(0.5), flows)))
                .isEqualTo("a>v 12");
    }

    @Test
    void aRecordWithoutATimeIsSpreadOverTheWindowWithAWarning() {
        MeasuredAttacks measured = read(
                peak(1).above(0), TIMED + flow("192.0.2.1", 1, 1_000_000, 0, 0) + "10.0.0.1,1,192.0.2.1,1,1000000,,~");
        assertThat(volumes(measured)).isEqualTo("a>v 9");
        assertThat(warnings(measured)).contains("--peak cannot see bursts in records that have no time");
        assertThat(warnings(read(TIMED + "10.0.0.1,1,192.0.2.1,1,1000000,12/16/26 5:46,~")))
                .contains("flows, line 2: the start time \"12/16/26 5:46\" cannot be read");
    }

    @Test
    void aBurstThatTheMeanHidesGetsAWarning() {
        String steady = TIMED + flow("192.0.2.1", 1, 10_000_000, 0, 8);
        assertThat(warnings(read(steady))).doesNotContain("--peak");
        String pulses = steady + flow("192.0.2.1", 1, 4_000_000, 1, 1.5) + flow("192.0.2.1", 1, 4_000_000, 7, 7.5);
        assertThat(warnings(read(pulses))).contains("the attack from \"a\" on \"v\" reached about", "give --peak");
        assertThat(warnings(read(importer().above(20), pulses)))
                .contains("192.0.2.0/24 is no victim by its mean of 18 Mbps");
    }

    @Test
    void aFewSamplesOrFlowsThatBeganEarlierAreNoBurst() {
        String samples = IntStream.of(0, 1, 1, 4, 7)
                .mapToObj(second -> flow("192.0.2.1", 1, 1_000_000, second, second))
                .collect(Collectors.joining());
        assertThat(warnings(read(TIMED + samples))).doesNotContain("--peak");
        String staggered = IntStream.range(0, 8)
                .mapToObj(second -> flow("192.0.2.1", 1, 1_000_000, second - 7, second))
                .collect(Collectors.joining());
        assertThat(warnings(read(TIMED + staggered))).doesNotContain("--peak", "--window");
    }

    @Test
    void aSmallPacketCountsAsThePacketSize() {
        String flows = pmacct(",'packets':20000,'sampling_rate':10") + pmacct(",'packets':1000,'sampling_rate':10");
        assertThat(volumes(read(importer().above(100).packetSize(500), flows))).isEqualTo("a>v 110");
        assertThatThrownBy(() -> read(importer().above(0).packetSize(500), pmacct("")))
                .hasMessageContaining("line 1: the record has no count of packets");
        assertThatThrownBy(() -> read(importer().above("1pps"), pmacct(",'packets':0")))
                .hasMessageContaining("the count of packets is 0 in every record");
    }

    @ParameterizedTest
    @ValueSource(strings = {"500kpps", "0.5 Mpps", "500000 pps", "500 Kp/s", "500k packets/s"})
    void aThresholdMayBeInPackets(String rate) {
        String flows =
                TIMED + flow("192.0.2.1", 4_000_001, 1_000_000, 0, 8) + flow("192.0.2.129", 4_000_000, 9_000_000, 0, 8);
        assertThat(volumes(read(importer().above(rate), flows))).isEqualTo("a>v 1");
        assertThat(volumes(read(importer().above(rate).above("8Mbps"), flows))).isEqualTo("a>v 1, a>w 9");
    }

    @Test
    void aThresholdInPacketsAppliesToThePeak() {
        String flows = TIMED + flow("192.0.2.1", 8000, 1_000_000, 6, 8);
        assertThat(read(importer().above("3kpps"), flows).summary().get(0))
                .endsWith("the busiest is 192.0.2.0/24 with 1000 packets a second.");
        assertThat(volumes(read(peak(1).above("3kpps"), flows))).isEqualTo("a>v 4");
        assertThat(volumes(read(peak(1).above("4kpps"), flows))).isEmpty();
    }
}
