package io.nfvplacer.cli;

import static io.nfvplacer.cli.Exit.EUROPE;
import static io.nfvplacer.cli.Exit.OVERRUN;
import static io.nfvplacer.cli.Exit.example;
import static org.assertj.core.api.Assertions.assertThat;

import io.nfvplacer.Conflict;
import io.nfvplacer.Instance;
import io.nfvplacer.Node;
import io.nfvplacer.io.FieldFamily;
import io.nfvplacer.io.Generator;
import io.nfvplacer.io.InstanceJson;
import io.nfvplacer.io.SolutionJson;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** Uses each kind of report as a person would. */
class ReportBrowserTest extends InBrowser {
    @Test
    void choosingAnAttackShowsItsFiltersAndItsWeakestPath() {
        open("", "solve", EUROPE);
        assertThat(text("header")).contains("OPTIMAL", "8970", "0%");
        assertThat(all("#labels text")).hasSize(32);
        assertThat(overlappingLabels()).isZero();
        assertThat(all("#routes .weakest")).isEmpty();
        chooseAttack(1);
        assertThat(text("#story")).contains("Filtered at Dublin", "of 900 Mbps is filtered on Dublin → London");
        assertThat(all("#routes .weakest")).isNotEmpty();
        assertThat(all(".marker.idle")).isNotEmpty();
    }

    @Test
    void theKeyboardAndTheMouseReachEverything() {
        open("", "solve", EUROPE);
        one("#attacks input").sendKeys(Keys.ARROW_DOWN);
        assertThat(text("#story")).contains("Dublin");
        List<String> views = new ArrayList<>(List.of(view()));
        for (CharSequence key : List.of("+", Keys.ARROW_LEFT, "0")) {
            one("#map").sendKeys(key);
            views.add(view());
        }
        assertThat(views.subList(0, 3)).doesNotHaveDuplicates().startsWith(views.get(3));
        new Actions(browser).dragAndDropBy(one("#map"), 40, 0).perform();
        assertThat(view()).isNotIn(views);
        one("#map").sendKeys(Keys.TAB);
        assertThat(text("#tip")).contains(browser.switchTo().activeElement().getAccessibleName(), "cpu");
        new Actions(browser)
                .moveToElement(one(".marker[aria-label=Sofia] circle"))
                .perform();
        assertThat(text("#tip")).contains("Source of a4");
        one("#find").sendKeys("rig", Keys.ENTER);
        assertThat(text("#tip")).startsWith("Riga");
    }

    @Test
    void aConflictIsOnTheMap() {
        open("", "solve", OVERRUN);
        assertThat(text("header")).contains("INFEASIBLE", "--best-effort");
        assertThat(all("#markers .trouble")).hasSize(4);
        assertThat(all("#attacks em")).hasSize(2);
        chooseAttack(2);
        assertThat(text("#story")).contains("Oslo → ");
    }

    @Test
    void aBilevelSolveShowsTheWorstRouting() {
        open("", "solve", OVERRUN, "--budget", "0");
        chooseAttack(1);
        assertThat(text("#story")).contains("Worst routing: it sends 900 Mbps, and 900 Mbps gets through.");
        assertThat(all("#routes .flow")).isNotEmpty();
    }

    @Test
    void anAuditShowsRoutingAndWeakestPath() {
        open("", "audit", EUROPE, example("europe-by-hand.json"));
        assertThat(text("header")).contains("LEAKS");
        chooseAttack(2);
        assertThat(text("#story")).contains("Worst routing", "Weakest path");
    }

    @Test
    void eachPointOfTheCurveShowsItsPlan() {
        open("", "frontier", OVERRUN, "--points", "3");
        assertThat(all("#curve circle")).hasSize(3);
        one("#curve circle").click();
        assertThat(all("#by-site")).isEmpty();
        assertThat(all("#markers .filter")).isEmpty();
        all("#curve circle").get(2).sendKeys(Keys.ENTER);
        assertThat(text("#by-site")).contains("× filter");
        chooseAttack(1);
        assertThat(text("#story")).contains("Worst routing");
    }

    @Test
    void hostileNamesStayText() throws IOException {
        String hostile = "</script><img src=x onerror=alert(1)><!--{{script}}";
        String instance = Files.readString(Path.of(EUROPE))
                .replace("Dublin", hostile)
                .replace("Europe", "</title>" + hostile)
                .replace("a1", "__proto__")
                .replace("London", "constructor\\u202e");
        open(instance, "solve", "-");
        chooseAttack(1);
        assertThat(text("#story")).contains(hostile + " → constructor\\u202e");
        assertThat(text("table")).contains(hostile);
        assertThat(all("img")).isEmpty();
    }

    @Test
    void thousandsOfNodesWithoutCoordinatesAreUsable() {
        Instance drawn = Generator.backbone(3815).generate().instance();
        List<Node> unlocated = drawn.nodes().stream()
                .map(node -> Node.of(node.id()).withResources(node.resources()))
                .toList();
        open(InstanceJson.toJson(drawn.toBuilder().nodes(unlocated).build()), "solve", "-", "--gap", "1");
        chooseAttack(1);
        assertThat(all("#routes .weakest")).isNotEmpty();
        assertThat(all("#labels text")).isNotEmpty();
        assertThat(overlappingLabels()).isZero();
    }

    @Test
    void aCrowdOfFiltersShrinksAndLeavesWhenAnAttackIsChosen() {
        open(
                InstanceJson.toJson(Generator.backbone(1500)
                        .withAttacks(80)
                        .withTargets(8)
                        .generate()
                        .instance()),
                "solve",
                "-",
                "--gap",
                "1");
        assertThat(all("#markers.crowded .marker")).hasSizeGreaterThan(150);
        one("#attacks button").click();
        chooseAttack(1);
        assertThat(all("#markers:not(.crowded) .marker")).hasSizeBetween(2, 150);
    }

    @Test
    void manyAttacksAreRankedAndGroupedByVictimAndTheMapNamesTheTypes() {
        Instance drawn = Generator.backbone(120)
                .withFieldRecipe(FieldFamily.MIXED)
                .withAttacks(30)
                .withTargets(2)
                .generate()
                .instance();
        open(InstanceJson.toJson(drawn), "solve", "-", "--gap", "1");
        assertThat(all("#attacks button")).hasSize(2);
        assertThat(text("#legend")).contains("medium (10000 Mbps)");
        assertThat(all("#markers .count"))
                .isNotEmpty()
                .allMatch(mix -> mix.getDomProperty("textContent").matches("(\\d*[SML]\\+?)+"));
        int markers = all(".marker:not(.idle)").size();
        all("#victim option").get(1).click();
        awaitFrame();
        assertThat(all("#attacks label > span:last-child").stream()
                        .map(volume -> Double.valueOf(
                                volume.getDomProperty("textContent").replace("\u00a0Mbps", "")))
                        .toList())
                .hasSize(16)
                .isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(all(".marker:not(.idle)")).hasSizeLessThan(markers);
        assertThat(overlappingLabels()).isZero();
    }

    @Test
    void stopsOneWayLinksAndAnAttackThatEntersAtItsVictimAreOnTheMap() {
        open("""
                {"directed": true, "links": [{"from": "t", "to": "s"}],
                 "nodes": [{"id": "s", "installed": {"f": 1}}, {"id": "t"}],
                 "nfvTypes": [{"id": "f", "filteringCapacity": 40, "cost": 10}],
                 "attacks": [{"source": "s", "target": "t", "volume": 9}, {"source": "t", "target": "t", "volume": 9}]}""", "solve", "-");
        assertThat(all("#markers .stop")).hasSize(1);
        assertThat(all("#markers .running")).isEmpty();
        assertThat(all("#routes .one-way")).hasSize(1);
        chooseAttack(1);
        assertThat(text("#story")).contains("the link t → s is one-way");
        chooseAttack(2);
        assertThat(text("#story")).contains("Filtered at t");
    }

    @Test
    void aScenarioAndAFailureCanBeChosen() {
        open("", "solve", Exit.example("standing.json"), "--survive", "1");
        assertThat(text("#attacks")).contains("bank-1").doesNotContain("games-1");
        all("#scenario option").get(1).click();
        chooseAttack(2);
        String node = text("#story dt").replace("Filtered at ", "");
        choose("#failed", node);
        assertThat(text("#story")).contains("of 16000 Mbps is filtered").doesNotContain("Filtered at " + node);
        assertThat(text("#legend")).contains("Failed");
    }

    @Test
    void anAuditOpensWithItsWorstCase() {
        String plan = "{\"placement\": [{\"node\": \"Milan\", \"type\": \"filter\", \"count\": 2}]}";
        open(plan, "audit", Exit.example("standing.json"), "-", "--survive", "1");
        assertThat(text("#scenario option:checked")).isEqualTo("games: leaks 25000 Mbps");
        assertThat(text("#failed option:checked")).isEqualTo("Milan: leaks 25000 Mbps");
    }

    @Test
    void backAndALinkOpenTheSameCase() {
        open("", "solve", example("standing.json"), "--survive", "1");
        choose("#scenario", "games");
        choose("#failed", "Milan");
        chooseAttack(2);
        String address = browser.getCurrentUrl();
        String shown = text("main");
        assertThat(shown).contains("scenario games, Milan failed");
        browser.get("about:blank");
        browser.navigate().back();
        assertShowsGamesWithoutMilan(shown);
        visit(address);
        assertShowsGamesWithoutMilan(shown);
        visit(page().toUri() + "#scenario=gone&failed=gone&victim=gone&attack=gone&point=9");
        assertThat(text("#outcome")).startsWith("Scenario bank, nothing failed.");
    }

    private static void assertShowsGamesWithoutMilan(String shown) {
        awaitFrame();
        assertThat(text("#scenario option:checked")).isEqualTo("games");
        assertThat(text("#failed option:checked")).isEqualTo("Milan");
        assertThat(text("#attacks label:has(:checked)")).startsWith("games-2");
        assertThat(text("main")).isEqualTo(shown);
    }

    @Test
    void aConflictShowsOnlyInTheCaseThatCausesIt() throws IOException {
        String larger = Files.readString(Path.of(example("standing.json"))).replace("16000", "86000");
        Conflict conflict = conflictOf(open(larger, "solve", "-", "--survive", "1"));
        String failed = conflict.failed().orElseThrow();
        assertThat(text("#outcome")).isEqualTo("Scenario games, " + failed + " failed. Its attacks are in conflict.");
        assertThat(all("#markers .trouble")).hasSameSizeAs(conflict.nodes());
        assertThat(all("#routes .weakest")).isNotEmpty();
        for (List<String> other : List.of(List.of("games", "None"), List.of("bank", failed), List.of("bank", "None"))) {
            choose("#scenario", other.get(0));
            choose("#failed", other.get(1));
            assertThat(all("#markers .trouble, #routes .weakest, #attacks em")).isEmpty();
            assertThat(text("#outcome")).endsWith("This case is not part of the conflict.");
        }
    }

    private static Conflict conflictOf(String json) {
        return SolutionJson.read(new ByteArrayInputStream(json.getBytes(StandardCharsets.UTF_8)), "solution")
                .conflict()
                .orElseThrow();
    }

    @Test
    void theMembersOfAGroupAreMarked() {
        open("", "solve", example("ahead.json"));
        assertThat(all("#markers .source.member")).hasSize(3);
        chooseAttack(1);
        assertThat(text("#story")).contains("It enters at any of London, Hamburg, Vienna.");
        one("#find").sendKeys("Hamburg", Keys.ENTER);
        assertThat(text("#tip")).contains("Possible source of flood", "border");
    }

    @Test
    void aLinkIsFloodedOnlyInTheScenarioThatFloodsIt() {
        open("""
                {"nodes": [{"id": "s", "resources": {"cpu": 0}}, {"id": "t", "resources": {"cpu": 9}},
                           {"id": "u", "resources": {"cpu": 9}}],
                 "links": [{"from": "s", "to": "t", "bandwidth": 50}, {"from": "t", "to": "u"}],
                 "groups": {"anycast": ["t", "u"]},
                 "nfvTypes": [{"id": "f", "filteringCapacity": 40, "cost": 10, "resources": {"cpu": 1}}],
                 "attacks": [{"source": "s", "target": "t", "volume": 90, "scenario": "loud"},
                             {"source": "s", "target": "anycast", "volume": 9, "scenario": "quiet"}]}""", "solve", "-");
        assertThat(all("#routes .flooded")).hasSize(1);
        choose("#scenario", "quiet");
        assertThat(all("#routes .flooded")).isEmpty();
        assertThat(all("#markers .victim.member")).hasSize(2);
        assertThat(text("#by-victim")).contains("group anycast");
    }

    @Test
    void anEmptyNetworkHasAPageToo() {
        open("{\"nodes\": [], \"links\": [], \"nfvTypes\": [], \"attacks\": []}", "solve", "-");
        assertThat(text("header")).contains("Start nothing");
    }

    private static String view() {
        awaitFrame();
        return one("#links").getDomAttribute("d");
    }

    private static long overlappingLabels() {
        return (Long) browser.executeScript("""
                const boxes = [...document.querySelectorAll('#labels text')].map((label) => label.getBBox());
                const meet = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width && Math.abs(a.y - b.y) < 13;
                return boxes.filter((a) => boxes.some((b) => a !== b && meet(a, b))).length;""");
    }
}
