package org.driftgate.report.page;

import java.util.List;
import org.driftgate.base.Words;
import org.driftgate.report.chart.Symbols;
import org.driftgate.report.text.Markup;
import org.driftgate.report.text.Phrases;
import org.driftgate.report.text.Ranking;
import org.driftgate.report.text.Severity;
import org.driftgate.report.text.Story;
import org.driftgate.result.GateResult;
import org.jspecify.annotations.Nullable;

/** A report that is being written, with the building blocks that its sections share. */
final class Page {
    private static final int LONGEST_WORD = 24;
    private static final int LONGEST_SENTENCE = 1000;

    final Markup out = new Markup();
    final GateResult result;
    final Ranking ranking;
    final Story story;

    private final int topLevel;
    private final String idPrefix;

    Page(GateResult result, int topLevel) {
        this.result = result;
        this.ranking = new Ranking(result);
        this.story = new Story(result, ranking);
        this.topLevel = topLevel;
        this.idPrefix = "dg-" + Integer.toHexString(result.name().hashCode()) + "-";
    }

    String id(String name) {
        return idPrefix + name;
    }

    /** Opens a heading: 0 for the title, 1 for a section, 2 for a card. */
    Markup heading(int depth) {
        return out.open("h" + (topLevel + depth), "class", "dg-heading-" + depth);
    }

    void openSection(String id, String title) {
        out.text("\n").open("section", "id", id(id));
        heading(1).text(title).close();
    }

    /** Opens a box with a status and a name. */
    void openCard(Severity severity, String status, String name) {
        out.text("\n").open("article", "class", "dg-card " + Symbols.cssClass(severity));
        Symbols.badge(heading(2), severity, status).text(" ");
        words(Phrases.name(name)).close();
    }

    /** Opens a part that is folded until it is clicked. */
    void openFolded(String summary) {
        out.open("details").open("summary");
        words(summary).close();
    }

    /** Opens the description of a term in a {@code dl}. */
    Markup term(String term) {
        return out.open("dt").element("b", term).close().open("dd");
    }

    void fact(String term, String description) {
        term(term);
        words(description).close();
    }

    void paragraph(String text) {
        out.open("p");
        words(text).close();
    }

    void remark(String text) {
        out.open("p", "class", "dg-remark");
        words(text).close();
    }

    /** One item as plain text, or several as a list that stops after {@code most}. */
    void list(String tag, List<String> items, int most) {
        if (items.size() == 1) {
            words(items.get(0));
            return;
        }
        out.open(tag);
        for (String item : items.subList(0, Math.min(most, items.size()))) {
            out.open("li");
            words(item).close();
        }
        if (items.size() > most) {
            out.element("li", "… and " + Words.count(items.size() - most) + " more in result.json.");
        }
        out.close();
    }

    /** Opens a table's body. The first {@code textColumns} are aligned left, and the others are numbers. */
    void openTable(List<String> headers, int textColumns) {
        out.open("div", "class", "dg-table")
                .open("table", "cellpadding", 4, "rules", "rows")
                .open("thead")
                .open("tr");
        for (int i = 0; i < headers.size(); i++) {
            out.element("th", headers.get(i), "scope", "col", "align", i < textColumns ? "left" : "right");
        }
        out.close().close().open("tbody");
    }

    void closeTable() {
        out.close().close().close();
    }

    void textCell(String text) {
        out.open("td");
        words(text).close();
    }

    void numberCell(String text) {
        out.element("td", text, "align", "right");
    }

    /** Text that may hold users' names: cut to a sane length, and able to wrap even without a style sheet. */
    Markup words(String text) {
        int end = Math.min(text.length(), LONGEST_SENTENCE);
        int written = 0;
        int wordStart = 0;
        for (int i = 0; i < end; i++) {
            char c = text.charAt(i);
            if (c == ' ' || c == '-') {
                wordStart = i + 1;
            } else if (i - wordStart >= LONGEST_WORD && !Character.isLowSurrogate(c)) {
                out.text(text.substring(written, i)).empty("wbr");
                written = i;
                wordStart = i;
            }
        }
        return out.text(text.substring(written, end)).text(end < text.length() ? "…" : "");
    }

    /** A link, or only its text where the address is absent or unsafe. */
    void link(String text, @Nullable String url) {
        if (url != null && Markup.isLinkable(url)) {
            out.open("a", "href", url);
            words(text).close();
        } else {
            words(text);
        }
    }
}
