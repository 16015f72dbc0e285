package org.driftgate.report.page;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
    private static final Pattern DATE_OR_LONG_WORD =
            Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)|(?:[/_]|[^\\s/_-]{24})(?=[^\\s/_-])");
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
    void openCard(@Nullable String id, Severity severity, String status, String name) {
        // The rule sets boxes apart where no style sheet draws their borders.
        out.text("\n").empty("hr").open("article", "id", id, "class", "dg-card " + Symbols.cssClass(severity));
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

    /** Text that may hold users' names, cut to a sane length. Long names wrap and dates do not, even unstyled. */
    Markup words(String text) {
        int end = Math.min(text.length(), LONGEST_SENTENCE);
        int written = 0;
        Matcher special = DATE_OR_LONG_WORD.matcher(text).region(0, end);
        while (special.find()) {
            if (special.group(1) == null) {
                out.text(text.substring(written, special.end())).empty("wbr");
            } else {
                out.text(text.substring(written, special.start())).element("nobr", special.group(1));
            }
            written = special.end();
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
