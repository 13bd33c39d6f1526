package io.nfvplacer.cli;

import static io.nfvplacer.cli.Exit.EUROPE;
import static io.nfvplacer.cli.Exit.OVERRUN;
import static io.nfvplacer.cli.Exit.example;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.nfvplacer.Attack;
import io.nfvplacer.Instance;
import io.nfvplacer.io.InstanceJson;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.json.Json;

/** Compares the figures of each view of a report with the JSON of the same run. */
class ReportFiguresBrowserTest extends InBrowser {
    private static final Path STANDING = Path.of(example("standing.json"));

    /** An object of a JSON document. */
    private record Entry(Map<?, ?> members) {
        static Entry of(String json) {
            return new Entry(new Json().toType(json, Map.class));
        }

        /** It is empty if the member is left out. */
        String text(String key) {
            return Objects.toString(members.get(key), "");
        }

        double number(String key) {
            return Double.parseDouble(text(key));
        }

        List<?> values(String key) {
            return members.get(key) instanceof List<?> list ? list : List.of();
        }

        List<Entry> list(String key) {
            return values(key).stream().map(item -> new Entry((Map<?, ?>) item)).toList();
        }
    }

    @Test
    void aCarpetOfFifteenHundredAttacksIsGroupedByVictimAndSite() {
        String drawn = Exit.placer(
                        "generate",
                        "--size",
                        200,
                        "--recipe",
                        "carpet",
                        "--sources",
                        75,
                        "--targets",
                        20,
                        "--scale",
                        0.5)
                .result();
        Entry json = Entry.of(open(drawn, "solve", "-", "--gap", "1"));
        List<Attack> attacks = instance(drawn).attacks();
        assertThat(attacks).hasSizeBetween(1400, 1500);
        assertThat(all("#attacks > *")).hasSize(20);
        assertThat(all("tr")).hasSizeLessThan(400);
        assertThat(figure(text(".figures dd"))).isCloseTo(json.number("cost"), within(0.01));
        assertShowsFiltering(attacks, json.list("filtering"));
        assertThat(rows("#by-victim")).hasSize(20).allMatch(row -> "safe".equals(row.get("Leak")));

        one("#by-victim .details a").click();
        awaitFrame();
        String attack = text("#attacks label:has(:checked) strong");
        assertThat(text("#by-victim .details a")).isEqualTo(attack);
        assertThat(all("#attacks input")).hasSizeBetween(60, 76);
        assertSame(
                totals(all("#story dd"), share -> attack, share -> figure(share.getText())),
                totals(
                        json.list("filtering").stream()
                                .filter(share -> share.text("attack").equals(attack))
                                .toList(),
                        share -> attack,
                        share -> share.number("capacity")));
    }

    @Test
    void everyCaseOfAnAuditHasItsOwnFigures() {
        String plan = Exit.placer("solve", STANDING, "--format", "json").result();
        Entry json = Entry.of(open(plan, "audit", STANDING.toString(), "-", "--survive", "1"));
        Instance instance = InstanceJson.read(STANDING);
        assertThat(json.list("cases")).hasSizeGreaterThan(9);
        assertShowsLeaks(json.list("routing"), "Leak in the worst routing");
        for (Entry one : json.list("cases")) {
            show(instance, json, one.text("scenario"), one.text("failed"));
            assertThat(leakShown("Leak in the worst routing")).isCloseTo(one.number("leak"), within(0.1));
            assertThat(text("#outcome"))
                    .contains(one.number("leak") > 0 ? Math.round(one.number("leak")) + " Mbps of" : "Nothing");
        }
    }

    @Test
    void aBestEffortShowsEachPrioritysLeakInEachCase() {
        Instance plain = InstanceJson.read(STANDING);
        Instance instance = plain.toBuilder()
                .attacks(plain.attacks().stream()
                        .map(attack -> attack.withPriority(attack.id().endsWith("1") ? 1 : 2))
                        .toList())
                .build();
        Entry json = Entry.of(open(
                InstanceJson.toJson(instance), "solve", "-", "--best-effort", "--budget", "1300", "--survive", "1"));
        assertThat(leakShown("Leak")).isPositive().isCloseTo(json.number("leak"), within(0.1));
        Map<String, Double> byAttack = new HashMap<>();
        Map<String, Double> byPriority = new HashMap<>();
        List<String> failures = new ArrayList<>(List.of(""));
        json.list("failovers").forEach(failover -> failures.add(failover.text("failed")));
        for (String scenario : instance.scenarios()) {
            for (String failed : failures) {
                show(instance, json, scenario, failed);
                rows("#by-victim .details").forEach(row -> keepWorst(byAttack, row, "Attack"));
                rows("#by-priority").forEach(row -> keepWorst(byPriority, row, "Priority"));
            }
        }
        assertSame(byAttack, totals(json.list("leaks"), one -> one.text("attack"), one -> one.number("leak")));
        assertSame(byPriority, totals(json.list("priorities"), one -> one.text("priority"), one -> one.number("leak")));
    }

    private static void keepWorst(Map<String, Double> leaks, Map<String, String> row, String key) {
        leaks.merge(row.get(key), figure(row.get("Leak")), Math::max);
    }

    @Test
    void aBestEffortMarksWhereMoreComputeWouldHelp() {
        Entry json = Entry.of(open("", "solve", OVERRUN, "--best-effort"));
        assertShowsFiltering(InstanceJson.read(Path.of(OVERRUN)).attacks(), json.list("filtering"));
        assertShowsLeaks(json.list("leaks"), "Leak");
        assertThat(framed())
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(
                        json.list("priorities").get(0).values("bottleneck"));
    }

    @Test
    void anAuditOfOneCaseShowsItsRouting() {
        Entry json = Entry.of(open("", "audit", EUROPE, example("europe-by-hand.json")));
        assertShowsFiltering(InstanceJson.read(Path.of(EUROPE)).attacks(), json.list("filtering"));
        assertShowsLeaks(json.list("routing"), "Leak in the worst routing");
    }

    @Test
    void eachPointOfAFrontierHasItsOwnFigures() {
        List<Entry> points =
                Entry.of(open("", "frontier", OVERRUN, "--points", "3")).list("points");
        assertThat(points).hasSize(3);
        for (int p = 0; p < points.size(); p++) {
            all("#point option").get(p).click();
            assertShowsFiltering(
                    InstanceJson.read(Path.of(OVERRUN)).attacks(), points.get(p).list("filtering"));
            assertThat(leakShown("Leak in the worst routing"))
                    .isCloseTo(points.get(p).number("leak"), within(0.1));
        }
    }

    @Test
    void eachScenarioHasItsOwnCapacityAndBottleneck() {
        List<Entry> scenarios =
                Entry.of(open("", "capacity", STANDING.toString())).list("scenarios");
        assertThat(scenarios).hasSize(3);
        for (Entry scenario : scenarios) {
            choose("#scenario", scenario.text("scenario"));
            double gbps = figure(text("#outcome").replaceAll(".*could stop (\\S+) Gbps.*", "$1"));
            assertThat(gbps).isCloseTo(scenario.number("possible") * scenario.number("volume") / 1000, within(0.1));
            assertThat(framed()).isNotEmpty().containsExactlyInAnyOrderElementsOf(scenario.values("bottleneck"));
        }
    }

    /** Chooses a case, and compares its filtering with the plan's. */
    private static void show(Instance instance, Entry plan, String scenario, String failed) {
        choose("#scenario", scenario);
        choose("#failed", failed.isEmpty() ? "None" : failed);
        assertThat(text("#by-site h2"))
                .endsWith("scenario " + scenario + ", " + (failed.isEmpty() ? "nothing" : failed) + " failed");
        Entry filtering = plan.list("failovers").stream()
                .filter(failover -> failover.text("failed").equals(failed))
                .findFirst()
                .orElse(plan);
        assertShowsFiltering(
                instance.attacks().stream()
                        .filter(attack -> attack.scenario().equals(Optional.of(scenario)))
                        .toList(),
                filtering.list("filtering"));
    }

    /** Checks both tables of a case, and then what all their rows open to. */
    private static void assertShowsFiltering(List<Attack> attacks, List<Entry> filtering) {
        Map<String, Double> volumes = totals(attacks, Attack::id, Attack::volume);
        List<Entry> own = filtering.stream()
                .filter(share -> volumes.containsKey(share.text("attack")))
                .toList();
        assertSame(shown("#by-victim", "Victim", "Volume"), totals(attacks, Attack::target, Attack::volume));
        assertSame(
                shown("#by-site", "Site", "Filters"),
                totals(own, share -> share.text("node"), share -> share.number("capacity")));
        openAllRows();
        assertSame(shown("#by-victim .details", "Attack", "Volume"), volumes);
        assertSame(
                shown("#by-site .details", "Attack", "Filtered here"),
                totals(own, share -> share.text("attack"), share -> share.number("capacity")));
    }

    private static void assertShowsLeaks(List<Entry> leaks, String column) {
        openAllRows();
        assertSame(
                shown("#by-victim .details", "Attack", column),
                totals(leaks, one -> one.text("attack"), one -> one.number("leak")));
    }

    private static void assertSame(Map<String, Double> shown, Map<String, Double> expected) {
        for (String key : Stream.concat(shown.keySet().stream(), expected.keySet().stream())
                .toList()) {
            double figure = expected.getOrDefault(key, 0.0);
            assertThat(shown.getOrDefault(key, 0.0)).as(key).isCloseTo(figure, within(1e-5 * figure + 1e-6));
        }
    }

    private static double leakShown(String column) {
        return rows("#by-victim").stream()
                .mapToDouble(row -> figure(row.get(column)))
                .sum();
    }

    private static Map<String, Double> shown(String table, String key, String column) {
        return totals(rows(table), row -> row.get(key), row -> figure(row.get(column)));
    }

    private static <T> Map<String, Double> totals(List<T> items, Function<T, String> key, ToDoubleFunction<T> amount) {
        return items.stream().collect(Collectors.groupingBy(key, Collectors.summingDouble(amount)));
    }

    private static double figure(String cell) {
        return Set.of("safe", "failed").contains(cell) ? 0 : Double.parseDouble(cell.replaceAll("\\hMbps$", ""));
    }

    private static List<Object> framed() {
        return all(".marker:has(.trouble)").stream()
                .<Object>map(marker -> marker.getDomAttribute("aria-label"))
                .toList();
    }

    private static void openAllRows() {
        browser.executeScript("document.querySelectorAll('td [aria-expanded=false]').forEach((row) => row.click())");
    }

    /** The rows of the outermost tables in the chosen elements, with each cell under its heading. */
    @SuppressWarnings("unchecked")
    private static List<Map<String, String>> rows(String selector) {
        return (List<Map<String, String>>) browser.executeScript("""
                return [...document.querySelectorAll(arguments[0])].flatMap((part) => part.querySelector('table') ?? [])
                  .flatMap(({ tHead, tBodies }) => [...tBodies[0].rows].filter((row) => row.className !== 'details')
                    .map((row) => Object.fromEntries(
                      [...row.cells].map((cell, c) => [tHead.rows[0].cells[c].textContent, cell.textContent]))));""", selector);
    }

    private static Instance instance(String json) {
        return InstanceJson.read(new ByteArrayInputStream(json.getBytes(StandardCharsets.UTF_8)), "instance");
    }
}
