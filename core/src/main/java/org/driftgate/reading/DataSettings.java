package org.driftgate.reading;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.driftgate.settings.Kind;
import org.driftgate.settings.Kinds;
import org.driftgate.settings.Section;
import org.driftgate.settings.Setting;
import org.driftgate.table.DecimalMark;
import org.driftgate.table.TableLimits;

/** The keys under {@code data} that say how tables are read. */
public final class DataSettings {
    static final Setting<Section> COLUMNS = Setting.of(
            "columns",
            Kinds.section(List.copyOf(ColumnSettings.ROLES)),
            "The column for each role. The usual names are found without this; 'none' switches a role off.");
    static final Setting<InvalidRows.Policy> INVALID_ROWS = Setting.of(
                    "invalidRows",
                    Kinds.choice(InvalidRows.Policy.class),
                    "Whether a row that cannot be used stops the check, or is left out and counted.")
            .orElse(InvalidRows.Policy.FAIL);
    static final Setting<List<String>> POSITIVE =
            Setting.of("positive", labels(), "The outcome label, or labels, that the probability is for.");
    static final Setting<List<String>> NEGATIVE =
            Setting.of("negative", labels(), "The other outcome labels, where there are more than one.");
    static final Setting<List<String>> CLASSES = Setting.of(
            "classes", labels(), "The classes, in the order of a list of probabilities or of their columns.");
    static final Setting<ProbabilityScale> PROBABILITY_SCALE = Setting.of(
                    "probabilityScale",
                    Kinds.choice(ProbabilityScale.class),
                    "Whether probabilities are written from 0 to 1, from 0 to 100, or as logits.")
            .orElse(ProbabilityScale.UNIT);
    static final Setting<TimeFormat> TIME_FORMAT = Setting.of(
            "timeFormat",
            new Kind<>(TimeFormat::parse, Kinds.text()::schema),
            "How times are written, where the column does not show it: " + TimeFormat.CHOICES + ".");
    static final Setting<DecimalMark> DECIMAL_MARK = Setting.of(
            "decimalMark",
            Kinds.choice(DecimalMark.class),
            "The decimal mark of numbers like 1,234 or 1.234, where the file does not show it.");

    private static final int MOST = 1_000_000_000;
    private static final Setting<Long> BYTES = Setting.of(
                    "bytes", Kinds.whole(1, Long.MAX_VALUE), "The most bytes in a file, after decompression.")
            .orElse(TableLimits.DEFAULT.bytes());
    private static final Setting<Integer> LINE_LENGTH =
            limit("lineLength", TableLimits.DEFAULT.lineLength(), MOST, "characters in a CSV row or a JSON record");
    private static final Setting<Integer> MOST_COLUMNS =
            limit("columns", TableLimits.DEFAULT.columns(), MOST, "columns in a file, and values in a list");
    private static final Setting<Integer> NESTING =
            limit("nesting", TableLimits.DEFAULT.nesting(), 1_000, "levels of nesting in JSON or Parquet");
    private static final Setting<Integer> MOST_CLASSES = limit("classes", 2_000, MOST, "classes");
    private static final Setting<Integer> MOST_SEGMENTS = limit("segments", 1_000, MOST, "values in a segment column");
    private static final List<Setting<?>> LIMIT_KEYS =
            List.of(BYTES, LINE_LENGTH, MOST_COLUMNS, NESTING, MOST_CLASSES, MOST_SEGMENTS);
    private static final Setting<Section> LIMITS =
            Setting.of("limits", Kinds.section(LIMIT_KEYS), "Bounds that stop a wrong or damaged file early.");

    public static final List<Setting<?>> SETTINGS = List.of(
            COLUMNS, INVALID_ROWS, POSITIVE, NEGATIVE, CLASSES, PROBABILITY_SCALE, TIME_FORMAT, DECIMAL_MARK, LIMITS);

    private DataSettings() {}

    public static boolean skipsInvalidRows(Section data) {
        return data.get(INVALID_ROWS) == InvalidRows.Policy.SKIP;
    }

    /** The settings that decide what the numbers mean, as {@link Section#describe} spells them. */
    public static Map<String, String> describeMeaning(Section data) {
        Map<String, String> described = data.describe();
        described.keySet().retainAll(List.of(POSITIVE.key(), PROBABILITY_SCALE.key()));
        return described;
    }

    static TableLimits tableLimits(Section data) {
        return new TableLimits(
                limit(data, BYTES), limit(data, LINE_LENGTH), limit(data, MOST_COLUMNS), limit(data, NESTING));
    }

    static int mostClasses(Section data) {
        return limit(data, MOST_CLASSES);
    }

    /** The most values that one segment column may have. */
    public static int mostSegments(Section data) {
        return limit(data, MOST_SEGMENTS);
    }

    private static <T> T limit(Section data, Setting<T> key) {
        return data.find(LIMITS).map(it -> it.get(key)).orElse(Objects.requireNonNull(key.fallback()));
    }

    private static Setting<Integer> limit(String key, int fallback, int most, String what) {
        return Setting.of(key, Kinds.integer(1, most), "The most " + what + ".").orElse(fallback);
    }

    private static Kind<List<String>> labels() {
        return ColumnSettings.nonEmpty(Kinds.listOf(Kinds.text()));
    }
}
