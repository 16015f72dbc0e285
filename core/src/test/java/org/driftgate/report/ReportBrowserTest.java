package org.driftgate.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.driftgate.fixtures.Browser;
import org.driftgate.result.GateResult;
import org.driftgate.result.Verdict;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;

/** Opens reports in Chromium, and leaves pictures of them in {@code target/screenshots}. */
class ReportBrowserTest {
    /** {@code DirectoryBrowserSupport.DEFAULT_CSP_VALUE}, which Jenkins sends with an archived file. */
    private static final String ARCHIVE_POLICY =
            "sandbox allow-same-origin; default-src 'none'; img-src 'self'; style-src 'self';";

    /** Labels of charts that are small, cut off or on top of one another. */
    private static final String ILLEGIBLE_LABELS = """
            const faults = [];
            for (const plot of document.querySelectorAll('svg.dg-plot')) {
              const labels = [...plot.querySelectorAll('text')]
                  .map(text => [text.textContent, text.getBoundingClientRect()]).filter(([, box]) => box.width > 0);
              if (labels.length < 2) faults.push('no labels: ' + plot.ariaLabel);
              labels.forEach(([text, a], i) => {
                if (a.height < 11) faults.push('small: ' + text);
                if (a.left < 0 || a.right > innerWidth) faults.push('cut off: ' + text);
                for (const [other, b] of labels.slice(0, i)) {
                  if (a.left < b.right && b.left < a.right && a.top < b.bottom - 2 && b.top < a.bottom - 2) {
                    faults.push(text + ' overlaps ' + other);
                  }
                }
              });
            }
            return faults;
            """;

    private record Served(String type, String policy, byte[] body) {}

    private static final Map<String, Served> PAGES = new ConcurrentHashMap<>();
    private static Browser browser;
    private static HttpServer server;

    @BeforeAll
    static void start() throws IOException {
        browser = Browser.start();
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            try (exchange) {
                Served page = PAGES.get(exchange.getRequestURI().getPath());
                if (page == null) {
                    exchange.sendResponseHeaders(204, -1);
                    return;
                }
                exchange.getResponseHeaders().add("Content-Type", page.type());
                if (page.policy() != null) {
                    exchange.getResponseHeaders().add("Content-Security-Policy", page.policy());
                }
                exchange.sendResponseHeaders(200, page.body().length);
                exchange.getResponseBody().write(page.body());
            }
        });
        server.start();
    }

    @AfterAll
    static void stop() {
        if (server != null) {
            server.stop(0);
        }
        if (browser != null) {
            browser.close();
        }
    }

    @BeforeEach
    void reset() {
        browser.resize(1280, 800);
        browser.preferDark(false);
        browser.consoleErrors();
    }

    @Test
    void shouldAnswerOnTheFirstScreenWithoutScriptOrNetwork() {
        open(Samples.everything(200).build(), null);

        WebElement verdict = browser.driver().findElement(By.className("dg-verdict"));
        assertThat(verdict.getText()).contains("FAIL", "Why", "Since when", "2024-04-10", "at most 5%", "What to do");
        assertThat(verdict.getRect().getY() + verdict.getRect().getHeight()).isLessThan(800);
        assertThat(browser.evaluate("return document.scripts.length")).isEqualTo(0L);
        assertThat((List<?>) browser.evaluate("return performance.getEntriesByType('resource')"
                        + ".map(entry => entry.name).filter(name => !name.endsWith('favicon.ico'))"))
                .isEmpty();
        assertThat(browser.consoleErrors()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1280, false, false", "1280, true, false", "360, false, false", "1280, false, true", "360, true, true"})
    void shouldStayLegible(int width, boolean dark, boolean archived) throws IOException {
        browser.resize(width, 800);
        browser.preferDark(dark);
        open(Samples.everything(200).build(), archived ? ARCHIVE_POLICY : null);
        browser.screenshot(Path.of(
                "target",
                "screenshots",
                "report-" + width + (dark ? "-dark" : "") + (archived ? "-archived" : "") + ".png"));
        browser.evaluate("document.querySelectorAll('details').forEach(part => part.open = true)");

        assertThat(style(".dg-facts", "display").equals("grid")).as("styled").isEqualTo(!archived && width > 600);
        assertThat((List<?>) browser.evaluate(ILLEGIBLE_LABELS)).isEmpty();
        assertThat(brightness(style(".dg-plot text", "fill")) > 0.5)
                .as("light labels")
                .isEqualTo(dark);
        assertThat(style(".dg-plot path[vector-effect]", "stroke")).isEqualTo("rgb(43, 123, 214)");
        // Without a style sheet a table cannot scroll on its own, so only then may it widen the page.
        browser.evaluate(archived ? "document.querySelectorAll('table').forEach(table => table.remove())" : "");
        assertThat((Long) browser.evaluate("return document.documentElement.scrollWidth"))
                .isLessThanOrEqualTo(width);
    }

    @Test
    void shouldUnfoldAndShowValuesUnderJenkinsPolicy() {
        GateResult result = Samples.everything(200).build();
        open(result, ARCHIVE_POLICY);
        WebElement folded = browser.driver().findElement(By.cssSelector("svg[aria-label^='Odds lower']"));
        assertThat(folded.isDisplayed()).isFalse();

        browser.driver().findElement(By.xpath("//summary[.='1 more chart']")).click();

        assertThat(folded.isDisplayed()).isTrue();
        Object underPointer = browser.evaluate("""
                const alarm = document.querySelector('svg[aria-label^="Odds higher"] svg[overflow] path');
                alarm.scrollIntoView({block: 'center'});
                const box = alarm.getBoundingClientRect();
                return document.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2).textContent;
                """);
        assertThat((String) underPointer).contains("Alarm at row 2,", "Value ", "Upper limit 9.");
    }

    @Test
    void shouldShowUsersNamesAsText() {
        open(Samples.withText(Samples.HOSTILE).build(), null);

        assertThat(browser.driver().findElements(By.cssSelector("script, img"))).isEmpty();
        assertThat(browser.driver().findElement(By.tagName("h1")).getText())
                .contains("<script>alert(1)</script>\"'><img src=x>&amp;");
        assertThat(browser.driver().findElements(By.tagName("a")))
                .isNotEmpty()
                .allSatisfy(link -> assertThat(link.getDomAttribute("href")).matches("(#|https://).*"));
        assertThat(browser.consoleErrors()).isEmpty();
    }

    @Test
    void shouldFollowTheThemeOfThePageThatEmbedsIt() throws IOException {
        List<TrendPoint> builds = IntStream.range(0, 25)
                .mapToObj(i -> new TrendPoint(
                        "#" + (100 + i),
                        "/build/" + i,
                        Verdict.values()[i < 18 ? 0 : i % 4],
                        i == 9 ? Map.of() : Map.of("brier", 0.2 + i * i / 20_000.0)))
                .toList();
        String theme = ":root { --text-color: rgb(250, 240, 230); background: #123; font-family: sans-serif }";
        PAGES.put(
                "/theme.css",
                new Served("text/css", null, (theme + ReportHtml.stylesheet()).getBytes(StandardCharsets.UTF_8)));
        PAGES.put(
                "/build/24",
                new Served("text/html", null, "<title>Build 124</title>".getBytes(StandardCharsets.UTF_8)));
        String host =
                "<!DOCTYPE html><meta charset='utf-8'><link rel='stylesheet' href='/theme.css'><p id='host'>Job</p>"
                        + TrendChart.svg(builds)
                        + ReportHtml.fragment(Samples.passed().build());
        browser.resize(400, 800);
        open(host.getBytes(StandardCharsets.UTF_8), "default-src 'self'");
        browser.screenshot(Path.of("target", "screenshots", "embedded.png"));

        assertThat(style(".dg-headline", "color")).isEqualTo("rgb(250, 240, 230)");
        assertThat(style("#host", "margin-top")).as("the host's own paragraphs").isEqualTo("16px");
        assertThat((List<?>) browser.evaluate(ILLEGIBLE_LABELS)).isEmpty();
        assertThat(browser.consoleErrors()).isEmpty();
        browser.driver()
                .findElement(By.cssSelector("a[href='/build/24'] .dg-hover"))
                .click();
        assertThat(browser.driver().getTitle()).isEqualTo("Build 124");
    }

    private static void open(GateResult result, String policy) {
        open(Reports.render(result).get(Reports.REPORT), policy);
    }

    private static void open(byte[] html, String policy) {
        String path = "/page-" + PAGES.size();
        PAGES.put(path, new Served("text/html", policy, html));
        browser.driver().get("http://localhost:" + server.getAddress().getPort() + path);
    }

    private static String style(String selector, String property) {
        return (String) browser.evaluate(
                "return getComputedStyle(document.querySelector('" + selector + "'))['" + property + "']");
    }

    /** From 0 to 1, of a grey in either of the browser's notations. */
    private static double brightness(String colour) {
        Matcher red = Pattern.compile("[\\d.]+").matcher(colour);
        assertThat(red.find()).isTrue();
        return Double.parseDouble(red.group()) / (colour.startsWith("rgb") ? 255 : 1);
    }
}
