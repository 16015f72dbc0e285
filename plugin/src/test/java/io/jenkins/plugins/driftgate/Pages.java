package io.jenkins.plugins.driftgate;

import static io.jenkins.plugins.driftgate.RunningJenkins.unchecked;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import org.driftgate.fixtures.Browser;
import org.openqa.selenium.By;
import org.openqa.selenium.JavascriptExecutor;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.WebElement;

/** Chromium, logged in to the {@link RunningJenkins}. */
final class Pages implements AutoCloseable {
    /** The path of a dark theme's style sheet. With it, each page is also pictured in that theme. */
    private static final String DARK_THEME = System.getenv("DRIFTGATE_DARK_THEME");

    private static final Path SCREENSHOTS = RunningJenkins.PROJECT.resolve("plugin/target/screenshots");

    /** Jenkins' bars cover the top and the bottom of the window. */
    private static final String CENTRE = "arguments[0].scrollIntoView({block: 'center', behavior: 'instant'});";

    private final Browser browser = Browser.start();
    private final WebDriver driver = browser.driver();

    Pages(String user) {
        open("login");
        find("#j_username").sendKeys(user);
        find("#j_password").sendKeys(RunningJenkins.LOGIN);
        submit(find("button[name=Submit]"));
    }

    Pages open(String path) {
        driver.get(RunningJenkins.get().url() + path);
        return this;
    }

    /** The last visible match, once there is one: forms add new blocks at the end. */
    WebElement find(String css) {
        return last(By.cssSelector(css));
    }

    /** The last visible button, link or label with this text. */
    WebElement control(String text) {
        return last(
                By.xpath("//*[self::button or self::a or self::label or self::summary][starts-with(normalize-space(), '"
                        + text + "')]"));
    }

    private WebElement last(By selector) {
        var found = new AtomicReference<WebElement>();
        await(selector + " shows", () -> {
            driver.findElements(selector).stream()
                    .filter(WebElement::isDisplayed)
                    .forEach(found::set);
            return found.get() != null;
        });
        return found.get();
    }

    void click(WebElement element) {
        ((JavascriptExecutor) driver).executeScript(CENTRE + "arguments[0].click()", element);
    }

    void click(String text) {
        click(control(text));
    }

    /** Clicks, and waits for the next page. */
    void submit(WebElement button) {
        browser.evaluate("window.submitted = true");
        click(button);
        await(
                "the next page loads",
                () -> Boolean.TRUE.equals(
                        browser.evaluate("return !window.submitted && document.readyState == 'complete'")));
    }

    /** Replaces a field's text and leaves the field, which validates it. */
    void type(String field, String text) {
        find("input[name='_." + field + "']").sendKeys(Keys.chord(Keys.CONTROL, "a"), text, Keys.TAB);
    }

    void choose(String field, String option) {
        String select = "select[name='_." + field + "']";
        await(option + " is offered", () -> find(select).getText().contains(option));
        ((JavascriptExecutor) driver).executeScript(CENTRE, find(select));
        find(select)
                .findElement(By.xpath("option[starts-with(normalize-space(), '" + option + "')]"))
                .click();
    }

    String text() {
        return find("#main-panel").getText();
    }

    void awaitText(String text) {
        await("the page says " + text, () -> text().contains(text));
    }

    Object evaluate(String script) {
        return browser.evaluate(script);
    }

    void resize(int width) {
        browser.resize(width, 800);
    }

    /** On giving up, it leaves a picture of the page. */
    void await(String what, Callable<Boolean> condition) {
        try {
            RunningJenkins.await(what, Duration.ofMinutes(1), condition);
        } catch (AssertionError e) {
            picture("failed-" + what.replaceAll("\\W+", "-"));
            throw e;
        }
    }

    /** Fails on console errors, and leaves a picture in {@code target/screenshots}. */
    void look(String name) {
        picture(name);
        assertThat(browser.consoleErrors()).as("Console errors on " + name).isEmpty();
    }

    void picture(String name) {

        unchecked(() -> {
            browser.evaluate("window.scrollTo({top: 0, behavior: 'instant'})");
            browser.screenshot(SCREENSHOTS.resolve(name + ".png"));
            if (DARK_THEME != null) {
                browser.evaluate("document.documentElement.dataset.theme = 'dark'; const sheet = new CSSStyleSheet();"
                        + "sheet.replaceSync("
                        + new Gson().toJson(Files.readString(Path.of(DARK_THEME)) + "* {transition: none !important}")
                        + ");"
                        + "document.adoptedStyleSheets = [sheet]");
                browser.screenshot(SCREENSHOTS.resolve(name + "-dark.png"));
                browser.evaluate("document.adoptedStyleSheets = []");
            }
            return null;
        });
    }

    @Override
    public void close() {
        browser.close();
    }
}
