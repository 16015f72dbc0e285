package org.driftgate.reading;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.driftgate.base.Words;
import org.driftgate.source.NaturalOrder;

/** Matches the names of columns, whatever their case, spaces and punctuation. */
final class Names {
    private static final int MOST_SHOWN = 20;

    private Names() {}

    /** The letters and digits in lower case: {@code Y True} and {@code y_true} have the same key. */
    static String key(String name) {
        var key = new StringBuilder();
        for (char c : fold(name).toCharArray()) {
            if (Character.isLetterOrDigit(c)) {
                key.append(c);
            }
        }
        return key.isEmpty() ? name : key.toString();
    }

    static String fold(String name) {
        return composed(name).toLowerCase(Locale.ROOT);
    }

    /** Joins accents to their letters, which macOS stores apart. */
    static String composed(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= '\u0300') {
                return Normalizer.normalize(text, Normalizer.Form.NFC);
            }
        }
        return text;
    }

    /** The columns of exactly this name, or else those with its key. */
    static List<String> matching(String name, List<String> columns) {
        List<String> exact = columns.stream().filter(name::equals).toList();
        String key = key(name);
        return exact.isEmpty()
                ? columns.stream().filter(it -> key(it).equals(key)).toList()
                : exact;
    }

    /** The columns that fit a pattern with {@code *}, each with the text that the stars stand for, in its order. */
    static ColumnSettings.Choice expand(String glob, List<String> columns) {
        String regex = Arrays.stream(composed(glob).split("\\*+", -1))
                .map(part -> Arrays.stream(part.split("[ _]", -1))
                        .map(Pattern::quote)
                        .collect(Collectors.joining("[ _]")))
                .collect(Collectors.joining("(.*)"));
        Pattern pattern = Pattern.compile(regex, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        Map<String, String> labels = new HashMap<>();
        for (String column : columns) {
            Matcher match = pattern.matcher(composed(column));
            if (!column.isEmpty() && match.matches()) {
                labels.put(column, match.group().substring(match.start(1), match.end(match.groupCount())));
            }
        }
        List<String> found = labels.keySet().stream()
                .sorted(Comparator.comparing(Names::fold, NaturalOrder::compare))
                .toList();
        return new ColumnSettings.Choice(found, found.stream().map(labels::get).toList());
    }

    /** Like {@code 'a', 'b', 'c'}, cut to a readable length. */
    static String quoted(Collection<String> names) {
        String shown = names.stream().limit(MOST_SHOWN).map(Words::quote).collect(Collectors.joining(", "));
        return names.size() > MOST_SHOWN ? shown + " and " + Words.count(names.size() - MOST_SHOWN) + " more" : shown;
    }
}
