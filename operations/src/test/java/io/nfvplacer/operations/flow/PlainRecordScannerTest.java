package io.nfvplacer.operations.flow;

import static org.assertj.core.api.Assertions.assertThat;

import io.nfvplacer.operations.flow.JsonRecordParser.Outcome;
import java.io.IOException;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The fast path for JSON records, against Jackson. */
class PlainRecordScannerTest {
    private static final String RECORD =
            "{\n\t'ip_dst' : '192.0.2.1',\r\n'bytes':10.5, 'x':[1, 'a'],'y':[],'z':true,'ra':null,'proto':0,'tcp_flags':['SYN','ACK']\n} ";
    private static final String SLIPS = "{}[]:,''\\ \n\r\t0019.e-n\0";

    private static String fields(FlowRecord record) {
        return TcpFlags.parse(record.optional(FlowField.TCP_FLAGS))
                + Stream.of(FlowField.DESTINATION, FlowField.BYTES, FlowField.PROTOCOL, FlowField.ROUTER)
                        .map(field -> " " + record.has(field) + record.optional(field))
                        .collect(Collectors.joining());
    }

    @Test
    void whateverItAcceptsJacksonReadsAlike() throws IOException {
        var random = new Random(1);
        var scanned = new FlowRecord("flows");
        var parsed = new FlowRecord("flows");
        var scanner = new PlainRecordScanner(scanned);
        var parser = new JsonRecordParser(parsed);
        int accepted = 0;
        for (int i = 0; i < 5000; i++) {
            var text = new StringBuilder(RECORD);
            for (int slips = i % 3; slips > 0; slips--) {
                int at = 1 + random.nextInt(text.length());
                String slip = random.nextBoolean() ? "" : String.valueOf(SLIPS.charAt(random.nextInt(SLIPS.length())));
                text.replace(at, at + random.nextInt(2), slip);
            }
            char[] chars = ("before" + text + "\0").replace('\'', '"').toCharArray();
            int from = "before".length();
            int end = scanner.scan(chars, from, chars.length - 1, 1);
            if (end != PlainRecordScanner.GIVEN_UP) {
                accepted++;
                assertThat(parser.parse(chars, from, chars.length - 1, 1))
                        .as("%s", text)
                        .isEqualTo(Outcome.WHOLE);
                assertThat(fields(scanned) + " " + (end - from) + " " + scanner.lineEnds())
                        .as("%s", text)
                        .isEqualTo(fields(parsed) + " " + parser.length() + " " + parser.lineEnds());
            }
        }
        assertThat(accepted).isBetween(2000, 4500);
    }
}
