package org.driftgate.benchmarks.tables;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** Prints a table row by row, so that a long simulation shows its progress. */
public final class MarkdownTable {
    private MarkdownTable() {}

    public static MarkdownTable start(String title, String... headings) {
        System.out.println("\n### " + title + "\n");
        var table = new MarkdownTable();
        table.row((Object[]) headings);
        System.out.println("|" + "---|".repeat(headings.length));
        return table;
    }

    public static String fixed(double value, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f", value);
    }

    public void row(Object... cells) {
        System.out.println(Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |")));
    }
}
