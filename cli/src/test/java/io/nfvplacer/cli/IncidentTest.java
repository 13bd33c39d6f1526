package io.nfvplacer.cli;

import static io.nfvplacer.cli.Exit.EUROPE;
import static io.nfvplacer.cli.Exit.piped;
import static io.nfvplacer.cli.Exit.placer;
import static org.assertj.core.api.Assertions.assertThat;

import io.nfvplacer.io.SolutionJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From flow records to manifests, on examples/incident. */
class IncidentTest {
    private static final Pattern DEPLOYMENT = Pattern.compile(
            "(?s)\"name\": \"(nfv-[^\"]+)\".*?\"replicas\": (\\d+).*?\"matchLabels\": (\\{.*?}).*?zone\": \"(\\w+)\"");
    private static final String TABLES = " --routers @routers.csv --prefixes @prefixes.csv ";

    @TempDir
    Path folder;

    /** The words of a command line, in which @ stands for the example's folder. */
    private static Object[] words(String line, Object... more) {
        return Stream.concat(
                        Arrays.stream(line.split(" +"))
                                .map(word ->
                                        word.startsWith("@") ? Exit.example("incident/" + word.substring(1)) : word),
                        Arrays.stream(more))
                .toArray();
    }

    /** Runs the four commands, and returns each Deployment's name, replicas, labels and site. */
    private List<MatchResult> respond(String flows, String cluster, double cost) throws IOException {
        Path listing = Files.writeString(folder.resolve("cluster.json"), cluster);
        Path now = folder.resolve("now.json");
        Path plan = folder.resolve("plan.json");
        String attacks = piped(flows, words("attacks -" + TABLES + "--window 60 --above 1Gbps"))
                .result();
        piped(attacks, words("import @links.csv --types @types.csv --attacks - --cluster", listing, "-o", now))
                .result();
        placer("solve", now, "--format", "json", "-o", plan).result();
        assertThat(SolutionJson.read(plan).cost()).isEqualTo(cost);
        String list = placer(words("manifests --format json --template @filter.yaml", now, plan))
                .result();
        return DEPLOYMENT.matcher(list).results().toList();
    }

    @Test
    void onceTheFiltersRunNothingMoreIsBoughtAndAfterTheAttackTheyStop() throws IOException {
        String flows = Files.readString(Path.of(Exit.example("incident/flows.json")));
        String cluster = Files.readString(Path.of(Exit.example("incident/cluster.json")));
        List<MatchResult> started = respond(flows, cluster, 1550);
        assertThat(started.stream()
                        .mapToInt(found -> Integer.parseInt(found.group(2)))
                        .sum())
                .isEqualTo(5);

        var pods = new StringBuilder();
        for (MatchResult deployment : started) {
            String host = deployment.group(4) + (deployment.group(4).equals("zurich") ? "-2" : "-1");
            pods.append("{\"kind\":\"Pod\",\"metadata\":{\"labels\":%s},\"spec\":{\"nodeName\":\"%s\"}},"
                    .formatted(deployment.group(3), host.replaceFirst("(warsaw|london)-1", "$1-5"))
                    .repeat(Integer.parseInt(deployment.group(2))));
        }
        String running = cluster.replaceFirst("\"items\": \\[", "$0" + pods);
        assertThat(respond(flows, running, 0))
                .extracting(MatchResult::group)
                .containsExactlyElementsOf(
                        started.stream().map(MatchResult::group).toList());
        assertThat(respond("[\nNo matching flows\n]\n", running, 0))
                .extracting(found -> found.group(1) + " " + found.group(2))
                .containsExactlyElementsOf(
                        started.stream().map(found -> found.group(1) + " 0").toList());
    }

    @Test
    void measuresPeaksAndPackets() {
        String flows =
                "ra,in,da,ipkt,ibyt,ts,te\n127.0.1.1,11,203.0.113.200,30000000,1800000000,1797400054,1797400060\n";
        String options = "--window 60 --above 1Mpps --above 900Gbps --peak 5 --packet-size 500";
        assertThat(piped(flows, words("attacks -" + TABLES + options)).result())
                .endsWith("\namsterdam,zurich,20000,Mbps,amsterdam>zurich,203.0.113.128/25\n");
    }

    @Test
    void theSolutionOfAnotherInstanceIsNamed() {
        String plan = placer("solve", EUROPE, "--format", "json").result();
        assertThat(piped(plan, words("manifests --template @filter.yaml", Exit.OVERRUN, "-"))
                        .refusal())
                .startsWith("error: standard input: the solution belongs to another instance");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            attacks @flows.json T --window 60                              | --victim or --above
            attacks @flows.json T --window 60 --above 1G --victim 203.0.113.9 | --victim or --above
            attacks @flows.json T --above 1G                               | --window
            attacks @flows.json T --window 0 --above 1G                    | must be above 0
            attacks @flows.json T --window 60 --above 1GB                  | the unit "GB" is not clear
            attacks @flows.json T --window 60 --above 1,500Mbps            | not a clear rate
            attacks @flows.json T --window 60 --victim example.com         | not an address or a prefix
            attacks @flows.json T --window 60 --above 1G --headroom 25     | 0.25 for 25%
            attacks @flows.json T --window 60 --above 1G --sampling 0      | one packet in N
            attacks @flows.json T --window 60 --above 1G --peak 61         | at most the window
            attacks @flows.json T --window 60 --above 1G --peak 0          | at least 0.001 s
            attacks @flows.json T --window 60 --above 1G --packet-size 0   | from 1 to 65535
            attacks @flows.json @flows.json T --window 60 --above 1G       | would count twice
            attacks @missing.json T --window 60 --above 1G                 | no such file
            import @links.csv --site-label site                            | Give --cluster too
            import @links.csv --cluster @cluster.json --site-label a/b/c   | not the key of a label
            manifests a b --template c --format text                       | "yaml" or "json"
            """)
    void badUsageGetsOneLineWithTheRemedy(String line, String remedy) {
        assertThat(placer(words(line.replace(" T ", TABLES))).refusal()).contains(remedy);
    }
}
