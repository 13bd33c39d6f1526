package io.nfvplacer.operations;

import static io.nfvplacer.operations.Responding.attacked;
import static io.nfvplacer.operations.Responding.room;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.nfvplacer.LimitExceededException;
import io.nfvplacer.NfvType;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ListingReaderTest {
    private static final String HOST =
            "{'metadata':{'name':'h','labels':{'topology.kubernetes.io/zone':'a'}},'status':{'capacity':{'cpu':'12'},"
                    + Listing.READY + "}}";
    private static final String POD = "{'spec':{'nodeName':'h','containers':[" + Listing.container("'cpu':'4'") + "]}}";

    private static String json(String text) {
        return text.replace("HOST", HOST).replace("POD", POD).replace('\'', '"');
    }

    private static Cluster read(byte[] bytes) {
        return Cluster.read(new ByteArrayInputStream(bytes), "cluster.json");
    }

    private static long fit(byte[] bytes) {
        return room(read(bytes).equip(attacked("a", NfvType.of("f", 1, 1).withResource("cpu", 4), 1), warning -> {}));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'items':[HOST,POD,{'kind':'Service','spec':{'ports':[]}}]}",
                "{'kind':'NodeList','items':[HOST]} {'kind':'PodList','items':[POD]}",
                "[{'items':[HOST]},{'items':[POD]},{'items':null}]",
                "{'kind':'List','items':[{'items':[POD]},HOST]}",
                "HOST\nPOD"
            })
    void listsMayBeJoinedAndTheirItemsNeedNoKind(String text) {
        assertThat(fit(json(text).getBytes(UTF_8))).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aListingMayBeMarkedAndGzippedButNotCut(String charset) throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(packed)) {
            out.write(("\ufeff" + json("{'items':[HOST,POD]}")).getBytes(charset));
        }
        assertThat(fit(packed.toByteArray())).isEqualTo(2);
        for (int length : new int[] {5, packed.size() / 2, packed.size() - 1}) {
            assertThatThrownBy(() -> read(Arrays.copyOf(packed.toByteArray(), length)))
                    .hasMessageContaining("cut short");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'metadata':{'continue':'abc'},'items':[HOST]} | only one page
            {'items':[HOST,POD                             | ends too early
            ``                                             | it is empty
            """)
    void aPartOfAListingIsRefused(String text, String message) {
        assertThatThrownBy(() -> read(json(text).getBytes(UTF_8))).hasMessageContaining(message);
    }

    @Test
    void aListingInACodePageIsRefused() {
        assertThatThrownBy(() -> read(json("{'items':[{'kind':'Zürich'}]}").getBytes(StandardCharsets.ISO_8859_1)))
                .hasMessage("cluster.json, line 1: this is not UTF-8 text. Save the file as UTF-8.");
    }

    @Test
    void aListingPastALimitIsRefused() {
        String resources =
                IntStream.range(0, 1001).mapToObj(i -> "'r" + i + "':1").collect(Collectors.joining(","));
        Map.of(
                        "{'items':" + "[".repeat(100), "64 levels",
                        "{'spec':{'containers':[" + "1,".repeat(100_001), "100,000 values in one item",
                        "{'data':'" + "x".repeat(8_100_000), "8,000,000 bytes in one item",
                        "{'status':{'capacity':{" + resources + "}}}", "1,000 resources")
                .forEach((text, limit) -> assertThatThrownBy(
                                () -> read(json(text).getBytes(UTF_8)))
                        .isInstanceOf(LimitExceededException.class)
                        .hasMessageContaining(limit));
    }
}
