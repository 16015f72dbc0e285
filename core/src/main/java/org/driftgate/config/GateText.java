package org.driftgate.config;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.driftgate.base.Words;
import org.driftgate.settings.SettingsDocument;
import org.jspecify.annotations.Nullable;

/**
 * Builds the text of a gate file, or of a map in one, from settings that were given elsewhere, such as in a form. A
 * value is text as it would stand after the colon: a list or a map if it is in brackets or braces, else one value.
 */
public final class GateText {
    private static final Gson JSON = new GsonBuilder().disableHtmlEscaping().create();

    private final Map<String, String> entries = new LinkedHashMap<>();

    /** The text for a number, a string, or lists and maps of them. */
    public static String of(Object value) {
        return value instanceof Map<?, ?> || value instanceof Collection<?> ? flow(value) : value.toString();
    }

    /** Whether this text stands for a list or a map. */
    public static boolean isStructure(String text) {
        return text.strip().matches("(?s)\\[.*]|\\{.*}");
    }

    private static String flow(@Nullable Object value) {
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> flow(entry.getKey()) + ": " + flow(entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (value instanceof Collection<?> list) {
            return list.stream().map(GateText::flow).collect(Collectors.joining(", ", "[", "]"));
        }
        return value == null ? "" : JSON.toJson(value.toString());
    }

    /**
     * Leaves out a null or blank value.
     *
     * @throws org.driftgate.base.DriftgateException if a list or a map is not valid YAML
     */
    public GateText put(String key, @Nullable String value) {
        if (value == null || value.isBlank()) {
            return this;
        }
        if (isStructure(value)) {
            SettingsDocument.parse(value, Words.quote(key));
            entries.put(key, value.strip());
        } else {
            entries.put(key, flow(value.strip()));
        }
        return this;
    }

    /** Leaves out an empty map. */
    public GateText putMap(String key, GateText map) {
        if (!map.entries.isEmpty()) {
            entries.put(key, map.toString());
        }
        return this;
    }

    /** Leaves out an empty list. */
    public GateText putList(String key, List<GateText> items) {
        if (!items.isEmpty()) {
            entries.put(key, items.stream().map(GateText::toString).collect(Collectors.joining(", ", "[", "]")));
        }
        return this;
    }

    /** In the order in which they were put. */
    public List<String> keys() {
        return List.copyOf(entries.keySet());
    }

    @Override
    public String toString() {
        return entries.entrySet().stream()
                .map(entry -> entry.getKey() + ": " + entry.getValue())
                .collect(Collectors.joining(", ", "{", "}"));
    }
}
