package io.nfvplacer.operations;

import static io.nfvplacer.operations.Flows.HEADER;
import static io.nfvplacer.operations.Flows.PREFIXES;
import static io.nfvplacer.operations.Flows.ROUTERS;
import static io.nfvplacer.operations.Flows.importer;
import static io.nfvplacer.operations.Flows.read;
import static io.nfvplacer.operations.Flows.volumes;
import static io.nfvplacer.operations.Flows.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import io.nfvplacer.Attack;
import io.nfvplacer.Instance;
import io.nfvplacer.io.Imported;
import io.nfvplacer.io.Importer;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ids, prefixes and priorities of measured attacks, and their table. */
class AttackColumnsTest {
    private static String to(String... destinations) {
        return Stream.of(destinations)
                .map(destination -> "10.0.0.1,1," + destination + ",1000000,0~")
                .collect(Collectors.joining("", HEADER, ""));
    }

    private static Imported imported(String node, MeasuredAttacks measured) {
        String topology = "graph [ node [ id \"v\" ] node [ id \"%s\" ] %s ]"
                .formatted(node, node.equals("=1+1") ? "" : "node [ id \"=1+1\" ]");
        return Importer.of(Incident.text("net.gml", topology))
                .withAttacks(measured.toInput())
                .read();
    }

    @Test
    void aPrefixMayLieBehindAGroup() {
        MeasuredAttacks measured = Flows.read(
                Flows.importer(Flows.ROUTERS, "prefix,node\n192.0.2.0/24,anycast\n")
                        .above(0),
                Flows.pmacct(""));
        Instance instance = Importer.of(Incident.text("links.csv", "from,to\na,v\na,w\n"))
                .withNodes(Incident.text("nodes.csv", "id,groups\nv,anycast\nw,anycast\n"))
                .withAttacks(measured.toInput())
                .read()
                .instance();
        assertThat(Flows.volumes(measured)).isEqualTo("a>anycast 1");
        assertThat(instance.members(instance.attacks().get(0).target())).containsExactly("v", "w");
    }

    @Test
    void prefixesOfDifferentPriorityAreDifferentAttacks() {
        String prefixes = "prefix,node,priority\n10.1.0.0/16,v,2\n10.2.0.0/16,v,1\n10.3.0.0/16,v,\n10.4.0.0/16,v,1.0\n";
        MeasuredAttacks measured =
                read(importer(ROUTERS, prefixes).above(0), to("10.4.0.1", "10.3.0.1", "10.2.0.1", "10.1.0.1"));
        assertThat(measured.toCsv()).isEqualTo("""
                source,target,volume,unit,id,prefixes,priority
                a,v,2,Mbps,a>v/p1,10.2.0.0/16 10.4.0.0/16,1
                a,v,1,Mbps,a>v/p2,10.1.0.0/16,2
                a,v,1,Mbps,a>v,10.3.0.0/16,
                """);
        assertThat(measured.attacks().get(0)).isEqualTo(Attack.of("a", "v", 2).withPriority(1));
        Imported imported = imported("a", measured);
        assertThat(imported.instance().attacks()).isEqualTo(measured.attacksWithIds());
        assertThat(imported.warnings()).noneMatch(warning -> warning.contains("is not used"));
        assertThat(volumes(read(importer(ROUTERS, prefixes).victim("10.1.2.3"), to("10.1.2.3"))))
                .isEqualTo("a>v/p2 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            10.1.0.0/16,v,0                    | line 2, column "priority": "0" is not a priority
            10.1.0.0/16,v,1.5                  | "1.5" is not a priority
            10.1.0.0/16,v,1~10.2.0.0/16,v,high | line 3, column "priority": "high" is not a priority
            10.1.0.0/16,v,1~10.1.0.0/16,v,2    | an earlier row gives 10.1.0.0/16 another priority
            """)
    void aBadPriorityIsRefused(String rows, String message) {
        String prefixes = "prefix,node,priority\n" + rows.replace('~', '\n');
        assertThatThrownBy(() -> read(importer(ROUTERS, prefixes).above(0), "[]"))
                .hasMessageContaining(message);
    }

    @Test
    void aColumnOfPrioritiesInWordsIsSkippedWithAWarning() {
        MeasuredAttacks measured = read(
                importer(ROUTERS, "prefix,node,priority\n10.1.0.0/16,v,gold").above(0), to("10.1.0.1"));
        assertThat(measured.toCsv()).endsWith(",prefixes\na,v,1,Mbps,a>v,10.1.0.0/16\n");
        assertThat(warnings(measured)).contains("column \"priority\": it holds no number, and is not used");
    }

    @Test
    void thePrefixesAreExactlyTheAddressesThatWereMeasured() {
        String prefixes = "prefix,node\n10.0.0.0/8,v\n10.64.0.0/10,w\n10.128.0.0/9,v\n2001:db8::/63,v\n2001:db8::/65,w";
        assertThat(read(importer(ROUTERS, prefixes).above(0), to("10.0.0.1", "2001:db8:0:1::1"))
                        .prefixes())
                .containsExactly(entry("a>v", List.of("10.0.0.0/10", "2001:db8:0:0:8000::/65", "2001:db8:0:1::/64")));
        assertThat(read(importer(ROUTERS, prefixes).above(0), to("10.0.0.1", "10.128.0.1", "10.64.0.1"))
                        .prefixes())
                .containsExactly(
                        entry("a>v", List.of("10.0.0.0/10", "10.128.0.0/9")), entry("a>w", List.of("10.64.0.0/10")));
        FlowImporter named = importer(ROUTERS, prefixes)
                .victim("10.0.0.9")
                .victim("10.0.0.7")
                .victim("2001::/16");
        assertThat(read(named, to("10.0.0.9", "10.0.0.8", "2001:db8::1")).prefixes())
                .containsExactly(entry("a>v", List.of("10.0.0.9/32")), entry("a>w", List.of("2001:db8::/65")));
    }

    @Test
    void prefixesThatWouldNotFitInACellAreCoveredByShorterOnes() {
        // Each hole leaves 80 pieces of the victim's prefix.
        String prefixes = IntStream.range(0, 400)
                .mapToObj(i -> "2001:db8:" + Integer.toHexString(0x1000 + i) + ":1111:1111:1111:1111:1111,w\n")
                .collect(Collectors.joining("", "prefix,node\n2001:db8::/32,v\n", ""));
        MeasuredAttacks measured = read(importer(ROUTERS, prefixes).above(0), to("2001:db8::1"));
        assertThat(warnings(measured)).contains("too many prefixes");
        assertThat(measured.prefixes().get("a>v")).startsWith("2001:db8::/36").endsWith("2001:db8:8000::/33");
        assertThat(measured.toCsv().length()).isLessThan(1_000_000);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            =1+1     | '=1+1,v,1,Mbps,%3D1+1>v
            +49 30   | '+49 30,v,1,Mbps,%2B49 30>v
            -x       | '-x,v,1,Mbps,%2Dx>v
            @SUM     | '@SUM,v,1,Mbps,%40SUM>v
            '=1+1    | ''=1+1,v,1,Mbps,%27=1+1>v
            's Bosch | 's Bosch,v,1,Mbps,'s Bosch>v
            `# 1`    | '# 1,v,1,Mbps,%23 1>v
            x>y/z%   | x>y/z%,v,1,Mbps,x%3Ey%2Fz%25>v
            """)
    void anyNameStaysTextAndReadsBack(String node, String row) {
        MeasuredAttacks measured =
                read(importer("address,node\n10.0.0.1," + node, PREFIXES).above(0), to("192.0.2.1"));
        assertThat(measured.toCsv()).endsWith("\n" + row + ",192.0.2.0/25\n");
        assertThat(imported(node, measured).instance().attacks()).isEqualTo(measured.attacksWithIds());
    }

    @Test
    void namesTheRoutersAndNodesThatWereSilent() {
        String routers = "address,node,interfaces\n10.0.0.1,a,1\n10.0.0.2,a,1\n10.0.0.3,b,internal\n2001:db8::1,c,all";
        MeasuredAttacks measured = read(importer(routers, PREFIXES).above(0), to("192.0.2.1"));
        assertThat(measured.silentRouters()).containsExactly("10.0.0.2", "2001:db8::1");
        assertThat(measured.silentNodes()).containsExactly("a", "c");
    }

    @Test
    void aRoutersRangesOfInterfacesMayOverlapAndComeInAnyOrder() {
        String routers = "address,node,interfaces\n10.0.0.1,a,20-30 3\n10.0.0.1,a,22-24 28-40\n";
        String flows = IntStream.rangeClosed(1, 50)
                .mapToObj(port -> "10.0.0.1," + port + ",192.0.2.1,1000000,0~")
                .collect(Collectors.joining());
        assertThat(volumes(read(importer(routers, PREFIXES).above(0), HEADER + flows)))
                .isEqualTo("a>v 22");
    }
}
