package org.driftgate.report.text;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Builds HTML, SVG or XML. Text and attribute values are always escaped; there is no way to add raw markup. */
public final class Markup {
    private static final Pattern WEB_OR_RELATIVE = Pattern.compile("(?i)https?://\\S+|[\\w./#][^:\\s]*");

    private final StringBuilder out = new StringBuilder();
    private final Deque<String> openTags = new ArrayDeque<>();

    /** Whether a link to this address can only lead to a page, and not run a script. */
    public static boolean isLinkable(String url) {
        return WEB_OR_RELATIVE.matcher(url).matches();
    }

    /** Attributes are names and values in turn; one whose value is null is left out. */
    public Markup open(String tag, @Nullable Object... attributes) {
        start(tag, attributes);
        out.append('>');
        openTags.push(tag);
        return this;
    }

    public Markup close() {
        out.append("</").append(openTags.pop()).append('>');
        return this;
    }

    public Markup element(String tag, String text, @Nullable Object... attributes) {
        return open(tag, attributes).text(text).close();
    }

    /** An element without content. In HTML that is only valid for void elements and inside SVG. */
    public Markup empty(String tag, @Nullable Object... attributes) {
        start(tag, attributes);
        out.append("/>");
        return this;
    }

    public Markup text(String text) {
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            i += Character.charCount(c);
            switch (c) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                default -> out.appendCodePoint(c == '\n' || c == '\t' || isPrintable(c) ? c : 0xFFFD);
            }
        }
        return this;
    }

    public int length() {
        return out.length();
    }

    @Override
    public String toString() {
        if (!openTags.isEmpty()) {
            throw new IllegalStateException("Unclosed elements: " + openTags);
        }
        return out.toString();
    }

    /** False for what XML forbids, and for what would break a line or reverse the text after it. */
    static boolean isPrintable(int c) {
        return !Character.isISOControl(c)
                && !(c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE)
                && !(c >= 0x2028 && c <= 0x202E)
                && !(c >= 0x2066 && c <= 0x2069)
                && c != 0xFFFE
                && c != 0xFFFF;
    }

    private void start(String tag, @Nullable Object[] attributes) {
        out.append('<').append(tag);
        for (int i = 0; i < attributes.length; i += 2) {
            Object value = attributes[i + 1];
            if (value != null) {
                out.append(' ').append(attributes[i]).append("=\"");
                text(value.toString());
                out.append('"');
            }
        }
    }
}
