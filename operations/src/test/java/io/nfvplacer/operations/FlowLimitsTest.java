package io.nfvplacer.operations;

import static io.nfvplacer.operations.Flows.HEADER;
import static io.nfvplacer.operations.Flows.importer;
import static io.nfvplacer.operations.Flows.pmacct;
import static io.nfvplacer.operations.Flows.read;
import static io.nfvplacer.operations.Flows.volumes;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.nfvplacer.Cancellation;
import io.nfvplacer.InvalidInputException;
import io.nfvplacer.LimitExceededException;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Flow records that are cut short, too large, or no longer wanted. */
class FlowLimitsTest {
    private static InputStream endless(String start, String repeated) {
        byte[] bytes = repeated.replace('\'', '"').getBytes(UTF_8);
        var rest = new InputStream() {
            private int at;

            @Override
            public int read() {
                at = at % bytes.length;
                return bytes[at++];
            }

            @Override
            public int read(byte[] buffer, int offset, int length) {
                for (int i = 0; i < length; i++) {
                    buffer[offset + i] = (byte) read();
                }
                return length;
            }
        };
        return new SequenceInputStream(
                new ByteArrayInputStream(start.replace('\'', '"').getBytes(UTF_8)), rest);
    }

    /** The text before the bar is whole, and the file is cut at places after it. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "|[~{'ip4_router':'10.0.0.1',~'input_snmp':1,'dst4_addr':'192.0.2.1','in_bytes':1000,'x':true}~]",
                "[]~|[~No matching flows~]",
                "{'peer_ip_src':'10.0.0.1','iface_in':1,'ip_dst':'192.0.2.1','bytes':1}~|{'bytes':1,'tcp_flags':['SYN']}",
                "|{'event_type':'purge_init','writer_id':'p/1'}~{'event_type':'purge_close','writer_id':'p/1'}",
                "|ra,in,da,ibyt,tr~10.0.0.1,1,192.0.2.1,1000,",
                "ra,in,da,ibyt,tr~10.0.0.1,1,192.0.2.1,1000,~|10.0.0.1,1,192.0.2.1,1000,",
                "|--START (7)--~PEER_SRC_IP,IN_IFACE,DST_IP,BYTES~10.0.0.1,1,192.0.2.1,1000~--END (7)--"
            })
    void aFileThatIsCutAnywhereIsRefused(String marked) {
        String whole = marked.replace("|", "");
        assertThat(read(whole).mayBeIncomplete()).isFalse();
        for (int length = marked.indexOf('|') + 1;
                length < whole.length();
                length += whole.length() - length > 20 ? 4 : 1) {
            String cut = whole.substring(0, length);
            assertThatThrownBy(() -> read(cut), "%s", cut).isInstanceOf(InvalidInputException.class);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [~                                  | flows, line 2: the file is cut short: the list of records is not closed
            [~{~'type' : 'FLOW',~'l             | flows, line 2: the file is cut short: the last record is not whole
            ra,in,ibyt,da~10.0.0.1,1,5,192.0.2. | flows, line 2: the file is cut short
            """)
    void theRefusalSaysThatTheFileIsCut(String flows, String message) {
        assertThatThrownBy(() -> read(flows)).hasMessageStartingWith(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ra,in,da,ibyt~10.0.0.1,1,192.0.2.1,1000000",
                "ra,in,da,ibyt,exid~10.0.0.1,1,192.0.2.1,1000000,1~"
            })
    void aCutThatIsNotCertainGetsAWarning(String flows) {
        MeasuredAttacks measured = read(flows);
        assertThat(volumes(measured)).isEqualTo("a>v 1");
        assertThat(measured.warnings().get(0)).startsWith("flows, line 2: ").contains("may be cut short");
        assertThat(measured.mayBeIncomplete()).isTrue();
    }

    @Test
    void anEmptyFileBesideAnotherMakesTheResultIncomplete() {
        MeasuredAttacks measured = importer()
                .above(0)
                .read(List.of(
                        FlowInput.of(InputStream.nullInputStream(), "empty"),
                        FlowInput.of(new ByteArrayInputStream("[]".getBytes(UTF_8)), "calm")));
        assertThat(measured.mayBeIncomplete()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            x              | x      | 1,000,000 characters
            [{'label':'    | x      | 1,000,000 characters
            [{'ip_dst':'   | x      | 1,000,000 characters
            [{'bytes':1    | 1      | 1,000,000 characters
            {'tcp_flags':[ | 'SYN', | 1,000,000 characters
            [              | ` `    | 1,000,000 characters
            {'             | x      | 1,000,000 characters
            {'x':          | [      | 64 levels of nesting
            """)
    void anEndlessValueIsRefusedByItsLimit(String start, String repeated, String limit) {
        assertThatThrownBy(() -> importer().above(0).read(List.of(FlowInput.of(endless(start, repeated), "flows"))))
                .isInstanceOf(LimitExceededException.class)
                .hasMessageStartingWith("flows, line 1: more than the limit of " + limit);
    }

    @Test
    void aRecordJustWithinTheLimitIsReadAndALongKeyOrAWideHeaderIsNot() {
        assertThatThrownBy(() -> read(pmacct(",'" + "x".repeat(1001) + "':1")))
                .hasMessageContaining("1,000 characters in a key");
        String large = pmacct(",'label':'" + "x".repeat(999_900) + "'");
        assertThat(volumes(read(large + large))).isEqualTo("a>v 2");
        assertThat(volumes(read(HEADER + "10.0.0.1,1,192.0.2.1,1000000," + "x".repeat(999_900) + "\r\n")))
                .isEqualTo("a>v 1");
        assertThatThrownBy(() -> read("ra,da,ibyt" + ",x".repeat(1000) + "~")).hasMessageContaining("1,000 columns");
    }

    @Test
    void linesAreCountedAcrossBuffersAndInRecordsOfAnyForm() {
        String records = (pmacct(",\r~'x':[1, 2]") + pmacct(",\r'x':{'y':null}")).repeat(400);
        assertThat(volumes(read(records))).isEqualTo("a>v 800");
        assertThatThrownBy(() -> read(records + pmacct(",~'sampling_rate':'x'")))
                .hasMessageContaining("line 1602:");
        assertThatThrownBy(() -> read(HEADER + "10.0.0.1,1,192.0.2.1,1,0\r~".repeat(4000) + "x~"))
                .hasMessageContaining("line 4002:");
    }

    @Test
    void readingEndsOnCancellationOrAnInterrupt() {
        List<FlowInput> flows = List.of(FlowInput.of(endless("", pmacct("")), "flows"));
        var cancellation = new Cancellation();
        FlowImporter cancelled =
                importer().above(0).cancellation(cancellation).listener(count -> cancellation.cancel());
        assertThatThrownBy(() -> cancelled.read(flows)).isInstanceOf(CancellationException.class);

        List<FlowInput> lines = List.of(FlowInput.of(endless(HEADER, "10.0.0.1,1,192.0.2.1,1,0\n"), "flows"));
        FlowImporter interrupted =
                importer().above(0).listener(count -> Thread.currentThread().interrupt());
        assertThatThrownBy(() -> interrupted.read(lines)).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }
}
