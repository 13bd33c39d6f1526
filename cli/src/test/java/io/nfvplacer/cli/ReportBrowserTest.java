package io.nfvplacer.cli;

import static io.nfvplacer.cli.Exit.EUROPE;
import static io.nfvplacer.cli.Exit.OVERRUN;
import static io.nfvplacer.cli.Exit.example;
import static org.assertj.core.api.Assertions.assertThat;

import io.nfvplacer.Instance;
import io.nfvplacer.Node;
import io.nfvplacer.io.FieldFamily;
import io.nfvplacer.io.Generator;
import io.nfvplacer.io.InstanceJson;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.logging.Level;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** Uses each kind of report as a person would. None may log to the console, or request anything but itself. */
class ReportBrowserTest {
    private static final Pattern REQUEST =
            Pattern.compile("Network\\.requestWillBeSent\".*?\"request\":.*?\"url\":\"(.*?)\"");
    private static ChromeDriver browser;

    @TempDir
    Path folder;

    @BeforeAll
    static void startBrowser() {
        var logs = new LoggingPreferences();
        logs.enable(LogType.BROWSER, Level.ALL);
        logs.enable(LogType.PERFORMANCE, Level.ALL);
        var options = new ChromeOptions()
                .setBinary(System.getProperty("chromium"))
                .addArguments("--headless", "--disable-gpu", "--disable-dev-shm-usage", "--window-size=1360,1000")
                .addArguments("--disable-background-networking", "--disable-component-update", "--disable-sync");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
        var driver = new File(System.getProperty("chromedriver"));
        browser = new ChromeDriver(
                new ChromeDriverService.Builder().usingDriverExecutable(driver).build(), options);
        browser.get("about:blank");
        browser.manage().logs().get(LogType.PERFORMANCE);
    }

    @AfterAll
    static void stopBrowser() {
        browser.quit();
    }

    @AfterEach
    void thePageWasQuietAndOffline() {
        assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
        assertThat(browser.manage().logs().get(LogType.PERFORMANCE).getAll().stream()
                        .flatMap(entry -> REQUEST.matcher(entry.getMessage()).results())
                        .map(request -> request.group(1))
                        .filter(url -> !url.startsWith("data:")))
                .containsExactly(browser.getCurrentUrl());
    }

    @Test
    void choosingAnAttackShowsItsFiltersAndItsWeakestPath() {
        open("", "solve", EUROPE);
        assertThat(text("header")).contains("OPTIMAL", "8970", "0%");
        assertThat(all("#labels text")).hasSize(32);
        assertThat(overlappingLabels()).isZero();
        assertThat(all("#routes .weakest")).isEmpty();
        chooseAttack(1);
        assertThat(text("#story")).contains("Filtered at Dublin", "of 900 is filtered on Dublin → London");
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
        assertThat(text("header")).contains("INFEASIBLE", "node-arc");
        assertThat(all("#markers .trouble")).hasSize(4);
        assertThat(all("#attacks em")).hasSize(2);
        chooseAttack(2);
        assertThat(text("#story")).contains("Oslo → ");
    }

    @Test
    void aBilevelSolveShowsTheWorstRouting() {
        open("", "solve", OVERRUN, "--budget", "0");
        chooseAttack(1);
        assertThat(text("#story")).contains("Worst routing: it sends 900, and 900 gets through.");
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
        assertThat(text("#point-plans")).contains("Start nothing");
        assertThat(all("#markers .filter")).isEmpty();
        all("#curve circle").get(2).sendKeys(Keys.ENTER);
        assertThat(text("#point-plans")).contains("× filter");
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
        assertThat(all("#attacks label > span:last-child").stream()
                        .map(volume -> Double.valueOf(volume.getDomProperty("textContent")))
                        .toList())
                .hasSize(31)
                .isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(text("#legend")).contains("medium (10000)");
        assertThat(all("#markers .count"))
                .isNotEmpty()
                .allMatch(mix -> mix.getDomProperty("textContent").matches("(\\d*[SML]\\+?)+"));
        int markers = all(".marker:not(.idle)").size();
        all("#victim option").get(1).click();
        awaitFrame();
        assertThat(all("#attacks input")).hasSize(16);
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
        all("#failure option").stream()
                .filter(option -> option.getText().equals(node))
                .findFirst()
                .orElseThrow()
                .click();
        awaitFrame();
        assertThat(text("#story")).contains("of 16000 is filtered").doesNotContain("Filtered at " + node);
        assertThat(text("#legend")).contains("Failed");
    }

    @Test
    void anAuditOpensWithItsWorstCase() {
        String plan = "{\"placement\": [{\"node\": \"Milan\", \"type\": \"filter\", \"count\": 2}]}";
        open(plan, "audit", Exit.example("standing.json"), "-", "--survive", "1");
        assertThat(text("#scenario option:checked")).isEqualTo("games: leaks 25000");
        assertThat(text("#failure option:checked")).isEqualTo("Milan: leaks 25000");
    }

    @Test
    void anEmptyNetworkHasAPageToo() {
        open("{\"nodes\": [], \"links\": [], \"nfvTypes\": [], \"attacks\": []}", "solve", "-");
        assertThat(text("header")).contains("Start nothing");
    }

    private void open(String input, String... command) {
        Path page = folder.resolve("report.html");
        Exit exit = Exit.piped(
                input,
                Stream.concat(Stream.of(command), Stream.of("--report", page)).toArray());
        assertThat(exit.err()).isEmpty();
        browser.get(page.toUri().toString());
        awaitFrame();
    }

    private static void chooseAttack(int number) {
        all("#attacks input").get(number).click();
        awaitFrame();
    }

    private static void awaitFrame() {
        browser.executeAsyncScript("requestAnimationFrame(() => requestAnimationFrame(arguments[0]))");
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

    private static String text(String selector) {
        return one(selector).getText();
    }

    private static WebElement one(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    private static List<WebElement> all(String selector) {
        return browser.findElements(By.cssSelector(selector));
    }
}
