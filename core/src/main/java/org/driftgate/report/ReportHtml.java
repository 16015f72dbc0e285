package org.driftgate.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.driftgate.base.Internal;
import org.driftgate.report.page.ReportBody;
import org.driftgate.report.text.Markup;
import org.driftgate.report.text.Ranking;
import org.driftgate.report.text.Story;
import org.driftgate.result.GateResult;

/** The report as a page of its own, or as a part of another page. */
@Internal
public final class ReportHtml {
    private ReportHtml() {}

    /**
     * The report's body: one element of the class {@code driftgate}, without script or inline style, whose headings
     * start at level 2. Its ids derive from the gate's name, so that several gates can share a page.
     */
    public static String fragment(GateResult result) {
        return ReportBody.of(result, 2);
    }

    /** Styles {@link #fragment} and {@link TrendChart}, and nothing else. It follows Jenkins' theme variables. */
    public static String stylesheet() {
        return resource("report.css");
    }

    /** One sentence of plain text, not escaped, to stand beside the verdict in a summary. */
    public static String headline(GateResult result) {
        return new Story(result, new Ranking(result)).headline();
    }

    /**
     * Jenkins blocks the style element of an archived file. The colour scheme and the font element then still give
     * a dark theme and a plain typeface.
     */
    static String page(GateResult result) {
        var title = new Markup().element("title", result.verdict() + ": " + result.name() + " – Driftgate");
        return """
                <!DOCTYPE html>
                <html lang="en"><head><meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta name="color-scheme" content="light dark">
                """
                + title + "\n<style>\n" + resource("page.css") + stylesheet() + "</style></head>\n"
                + "<body><font face=\"system-ui, sans-serif\"><main>" + ReportBody.of(result, 1)
                + "</main></font></body></html>\n";
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(ReportHtml.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
