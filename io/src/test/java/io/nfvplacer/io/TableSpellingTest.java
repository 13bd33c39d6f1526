package io.nfvplacer.io;

import static io.nfvplacer.io.Samples.input;
import static io.nfvplacer.io.Samples.tables;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.nfvplacer.Attack;
import io.nfvplacer.Instance;
import io.nfvplacer.InvalidInputException;
import io.nfvplacer.Link;
import io.nfvplacer.Placer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One table of attacks, as people save and type it. In the cases, {@code ~} ends a line and {@code →} is a tab. */
class TableSpellingTest {
    private static final List<Attack> CLEAN = List.of(
            Attack.of("Malmö", "Zürich", 1200.5).withId("a1"),
            Attack.of("Málaga", "Zürich", 150.25).withId("a2"));

    private static Importer with(String table) {
        return tables().withAttacks(input(table.replace('~', '\n').replace('→', '\t')));
    }

    private static double volume(Importer importer) {
        return importer.read().instance().attacks().get(0).volume();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"attacks", "attacks.excel-europe", "attacks.excel-unicode", "attacks.typed", "attacks.units"})
    void theExampleCosts11050(String name) {
        Instance instance = tables().withAttacks(Input.of(Samples.TABLES.resolve(name + ".csv")))
                .read()
                .instance();
        assertThat(instance.attacks()).isEqualTo(CLEAN);
        assertThat(Placer.solve(instance).cost()).isEqualTo(11050);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "source;target;volume~Malmö;Zürich;1.200,5~Málaga;Zürich;150,25",
                "source;target;volume~Malmö;Zürich;1\u202f200,5~Málaga;Zürich;150,25",
                "source;target;volume~Malmö;Zürich;1’200.5~Málaga;Zürich;150.25",
                "sep=;~source;target;volume~Malmö;Zürich;1200,5~Málaga;Zürich;150,25",
                "source→target→volume\rMalmö→Zürich→1,200.5\r\nMálaga→Zürich→1.5025E2~~→→~  ",
                "\"source\", \"target\", \"volume\",~ \"Malmö\" , \"Zürich\", \"1200.5\",~Málaga,Zürich,150.25,",
                "VOLUME (Gbit/s),Victim,Ingress Node~1.2005,ZÜRICH,malmö~150.25 Mbps,Zürich,Málaga",
                "src,dst,volume_kbps~Malmö,Zürich,1200500~Málaga,Zürich,\"150,250.0\"",
                "src,dst,VolumeGbps~Malmö,Zürich,1.2005~Málaga,Zürich,0.15025",
                "from,to,Gbps~Malmö,Zürich,1.2005~Málaga,Zürich,.15025",
                "source,target,volume in bit/s~Malmö,Zürich,\"1,200,500,000\"~Málaga,Zürich,150.25M",
                "source,target,volume,unit~Malmö,Zürich,1.2005,Gbps~Málaga,Zürich,150.25,mbps",
                "source,target,volume~Malmo\u0308,Zürich\u00a0,１２００.５~Málaga\0,Zürich,150.25",
                "```csv~source,target,volume~Malmö,Zürich,1200.5~source,target,volume~Málaga,Zürich,150.25~```",
                "| source | target | volume |~|---|---|---|~| Malmö | Zürich | 1200.5 |~| Málaga | Zürich | 150.25 |",
                "source  target  volume~Malmö   Zürich  1200.5~Málaga  Zürich  150.25"
            })
    void givesTheCleanResultWithoutAWord(String table) {
        Imported imported = with(table).read();
        assertThat(imported.instance().attacks()).isEqualTo(CLEAN);
        assertThat(imported.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        Source,NOC export~~source,target,volume~Malmö,Zürich,1200.5~Málaga,Zürich,150.25 | line 1: this line stands above the header
        source,target,volume~Malmö,Zürich,1200.5~Málaga,Zürich,150.25~Total,,1350.75 | line 4: this line is a total
        source,target,volume~Malmö,Zürich,1200.5~# Köln,Paris,5~Málaga,Zürich,150.25 | line 3: this line is a comment
        source,target,volume~,,(Gbps)~Malmö,Zürich,1.2005~Málaga,Zürich,0.15025 | line 2: this line was read as the units
        source,target,volume,notes~Malmö,Zürich,1200.5,"two~lines"~Málaga,Zürich,150.25 | "notes" is not used
        ,source,target,volume~0,Malmö,Zürich,1200.5~1,Málaga,Zürich,150.25 | column 1 is not used
        Malmö,Zürich,1200.5~Málaga,Zürich,150.25 | it has no header
        source,target,volume~Malmö,Zürich,1.2005 Gbps~Málaga,Zürich,150.25 | line 3, column "volume": this cell has no unit
        source,target,volume~Malmö,Zürich,150.0625 MB/s~Málaga,Zürich,150.25 Mb/s | "MB/s" was read as bytes
        """)
    void givesTheCleanResultAndSaysWhatItAssumed(String table, String warning) {
        Imported imported = with(table).read();
        assertThat(imported.instance().attacks()).isEqualTo(CLEAN);
        assertThat(imported.warnings()).singleElement().asString().contains(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        source,target,volume~Malmö,Zürich,"1,200" | line 2, column "volume": "1,200" is ambiguous: it may be 1200 or 1.2.
        source;target;volume~Malmö;Zürich;1.200 | "1.200" is ambiguous
        source;target;volume~Köln;Paris;1,200~Köln;Paris;1,5~Köln;Paris;2.5 | "1,200" is ambiguous
        source,target,volume~Malmö,Zürich,1,200.5 | line 2: the row has 4 cells
        source,target,volume,~Malmö,Zürich,1,200 | line 2: the row has 4 cells
        source,target,volume~~Malmö,Zürich, | line 3, column "volume": the cell is empty
        source,target,volume~Malmö,Zürich,n/a | "n/a" is not a number
        source,target,volume~Malmö,Zürich,−5 | -5 is not allowed
        source,target,volume~Malmö,Zürich,5 GB | the unit "GB" is not clear
        source,target,volume~Malmö,Zürich,1.2k | the unit "k" is not clear
        source,target,volume (Mpps)~Malmö,Zürich,5 | the unit "Mpps" is not clear
        source,target,volume~Malmo,Zürich,5 | no node "Malmo". Did you mean "Malmö"?
        source,target,volume~"Malmö,Zürich,5~Köln,Paris,5 | line 2: a cell opens a quote
        source,target,volume,Volume~Malmö,Zürich,5,6 | two columns have this name
        source,target,amount~Malmö,Zürich,5 | no column is called "volume"
        id,source,target,volume~x,Malmö,Zürich,5~x,Köln,Paris,5 | line 3, column "id": line 2 also has "x"
        """)
    void refusesWithCellAndRemedy(String table, String message) {
        assertThatThrownBy(() -> with(table).read())
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void settlesAnAmbiguousNumberByItsNeighboursOrByTheCaller() {
        String table = "source;target;volume~Köln;Paris;1,200";
        assertThat(volume(with(table + "~Köln;Paris;2.5"))).isEqualTo(1200);
        assertThat(volume(with(table + "~Köln;Paris;2,5"))).isEqualTo(1.2);
        assertThat(volume(with(table).withDecimalMark('.'))).isEqualTo(1200);
        assertThat(volume(with(table).withDecimalMark(','))).isEqualTo(1.2);
        assertThat(with("source,target,volume~Köln,Paris,1.125").read().warnings())
                .isEmpty();
        Importer tabs = with("source→target→volume~Köln→Paris→1.200");
        assertThat(volume(tabs)).isEqualTo(1.2);
        assertThat(tabs.read().warnings()).singleElement().asString().contains("--decimal-mark");
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1250,Łódź",
        "windows-1251,Москва",
        "windows-1253,Αθήνα",
        "GBK,北京",
        "windows-31j,東京",
        "IBM850,Zürich",
        "x-MacRoman,Malmö"
    })
    void findsTheCodePageInWhichTheNamesAreKnown(String codePage, String city) {
        Charset charset = Charset.forName(codePage);
        String links = "from,to\n" + city + ",Paris";
        Input attacks = input(("source,target,volume\n" + city + ",Paris,5").getBytes(charset));
        for (Importer importer : List.of(
                Importer.of(input(links)),
                Importer.of(input(links.getBytes(charset))).withEncoding(charset))) {
            assertThat(importer.withAttacks(attacks)
                            .read()
                            .instance()
                            .attacks()
                            .get(0)
                            .source())
                    .isEqualTo(city);
        }
    }

    @Test
    void findsTheCodePageOfATopologyByTheNamesInATable() {
        Input links = input("from,to\nŁódź,Kraków".getBytes(Charset.forName("windows-1250")));
        Importer importer = Importer.of(links).withAttacks(input("source,target,volume\nŁódź,Kraków,5"));
        assertThat(importer.read().instance().links()).extracting(Link::from).containsExactly("Łódź");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Köln,Paris,1,200,", "Köln,Paris,1,200~Köln,Paris,5,syn"})
    void pointsOutANumberThatSpillsIntoTheNextColumn(String rows) {
        assertThat(with("source,target,volume,kind~" + rows).read().warnings())
                .singleElement()
                .asString()
                .contains("line 2", "put it in quotes");
    }

    @Test
    void saysWhenItCannotTellTheEncoding() {
        byte[] latin = "from,to\nKöln,Paris".getBytes(StandardCharsets.ISO_8859_1);
        assertThat(Importer.of(input(latin)).readNetwork().warnings())
                .singleElement()
                .asString()
                .contains("windows-1252");
        byte[] stray = "from,to\nKöln,Zürich\nK?ln,Paris".getBytes(StandardCharsets.UTF_8);
        stray[stray.length - 9] = (byte) 0xf6;
        assertThatThrownBy(() -> Importer.of(input(stray)).read()).hasMessageContaining("line 3: this is not UTF-8");
        assertThatThrownBy(
                        () -> Importer.of(input(new byte[] {'P', 'K', 3, 4, 0})).read())
                .hasMessageContaining("Save the sheet as CSV");
    }

    @Test
    void doesNotDependOnTheLocale() {
        String expected = InstanceJson.toJson(tables().read().instance());
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
            Importer shouted = with("ID,SOURCE,VICTIM,VOLUME (MBIT/S)~a1,MALMÖ,ZÜRICH,1200.5~a2,MÁLAGA,ZÜRICH,150.25");
            assertThat(InstanceJson.toJson(shouted.read().instance())).isEqualTo(expected);
        } finally {
            Locale.setDefault(before);
        }
    }
}
