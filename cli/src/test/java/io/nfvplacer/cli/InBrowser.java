package io.nfvplacer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.logging.Level;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** Opens reports in headless Chromium. None may log to the console, or request anything but itself. */
abstract class InBrowser {
    private static final Pattern REQUEST =
            Pattern.compile("Network\\.requestWillBeSent\".*?\"request\":.*?\"url\":\"(.*?)\"");
    static ChromeDriver browser;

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
                .containsOnly(page().toUri().toString());
    }

    Path page() {
        return folder.resolve("report.html");
    }

    /** Runs a command, opens its report, and returns the JSON of the same run. */
    String open(String input, String... command) {
        Exit exit = Exit.piped(
                input,
                Stream.concat(Stream.of(command), Stream.of("--format", "json", "--report", page()))
                        .toArray());
        assertThat(exit.err()).doesNotContain("error");
        visit(page().toUri().toString());
        return exit.out();
    }

    /** Loads an address anew, as a link from elsewhere does. */
    static void visit(String address) {
        browser.get("about:blank");
        browser.get(address);
        awaitFrame();
    }

    /** Chooses the option that has this name, whatever remark follows it. */
    static void choose(String select, String name) {
        all(select + " option").stream()
                .filter(option -> (option.getText() + ":").startsWith(name + ":"))
                .findFirst()
                .orElseThrow()
                .click();
        awaitFrame();
    }

    static void chooseAttack(int number) {
        all("#attacks input").get(number).click();
        awaitFrame();
    }

    static void awaitFrame() {
        browser.executeAsyncScript("requestAnimationFrame(() => requestAnimationFrame(arguments[0]))");
    }

    static String text(String selector) {
        return one(selector).getText();
    }

    static WebElement one(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    static List<WebElement> all(String selector) {
        return browser.findElements(By.cssSelector(selector));
    }
}
