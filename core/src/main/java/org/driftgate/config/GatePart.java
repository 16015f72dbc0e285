package org.driftgate.config;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.driftgate.base.DriftgateException;
import org.driftgate.requirement.Requirements;

/** One map of a gate file as a form needs it: its keys, and a check of one value at a time. */
public final class GatePart {
    private static final String TYPE = "type";

    /**
     * A key with what a form shows of it.
     *
     * @param fallback the default, or empty
     * @param choices all allowed values, or empty if they cannot be listed
     */
    public record Key(String name, String description, String fallback, List<String> choices) {}

    private final String path;
    private final JsonObject properties;
    private final UnaryOperator<GateText> toFile;

    private GatePart(String path, JsonObject schema, UnaryOperator<GateText> toFile) {
        this.path = path;
        this.properties = schema.getAsJsonObject("properties");
        this.toFile = toFile;
    }

    public static GatePart top() {
        return new GatePart("", GateKeys.FILE.schema(), UnaryOperator.identity());
    }

    public static GatePart data() {
        return top().nested(GateKeys.DATA.key());
    }

    public static GatePart columns() {
        return data().nested("columns");
    }

    public static GatePart requirement() {
        String key = Requirements.SETTING.key();
        JsonObject schema =
                maps(Requirements.SETTING.kind().schema()).findFirst().orElseThrow();
        return new GatePart(key + "[1].", schema, item -> new GateText().putList(key, List.of(item)));
    }

    /** {@code type} is a name from the {@link MonitorRegistry}. */
    public static GatePart monitor(String type) {
        String key = GateKeys.MONITORS.key();
        JsonObject schema = maps(MonitorSpec.LIST.schema())
                .filter(it -> choices(it.getAsJsonObject("properties").getAsJsonObject(TYPE))
                        .contains(type))
                .findFirst()
                .orElseThrow();
        return new GatePart(key + "[1].", schema, item -> new GateText().putList(key, List.of(item.put(TYPE, type))));
    }

    private GatePart nested(String key) {
        return new GatePart(
                path + key + ".",
                properties.getAsJsonObject(key),
                map -> toFile.apply(new GateText().putMap(key, map)));
    }

    private static Stream<JsonObject> maps(JsonObject schema) {
        if (schema.get("anyOf") instanceof JsonArray options) {
            return options.asList().stream().flatMap(option -> maps(option.getAsJsonObject()));
        }
        return schema.has("properties") ? Stream.of(schema) : Stream.empty();
    }

    private static List<String> choices(JsonObject schema) {
        return schema.get("enum") instanceof JsonArray values
                ? values.asList().stream().map(JsonElement::getAsString).toList()
                : List.of();
    }

    /** A form has one line for a nested map, so its keys are named. */
    private static String describe(JsonObject schema) {
        return schema.get("description").getAsString()
                + maps(schema)
                        .findFirst()
                        .map(map -> map.getAsJsonObject("properties").keySet().stream()
                                .collect(Collectors.joining(": …, ", " As a map: {", ": …}.")))
                        .orElse("");
    }

    public List<Key> keys() {
        List<Key> keys = new ArrayList<>();
        for (String name : properties.keySet()) {
            JsonObject schema = properties.getAsJsonObject(name);
            String fallback = schema.has("default") ? schema.get("default").getAsString() : "";
            keys.add(new Key(name, describe(schema), fallback, choices(schema)));
        }
        return keys;
    }

    /** What is wrong with this value by itself, as a sentence. The value is text as {@link GateText} takes it. */
    public Optional<String> problem(String key, String value) {
        try {
            GateConfig.parse(toFile.apply(new GateText().put(key, value)).toString(), "", Path.of(""));
            return Optional.empty();
        } catch (DriftgateException e) {
            // Other messages are about the keys that a whole gate would have beside this one.
            return Optional.of(String.valueOf(e.getMessage()).replace("'" + path, "'"))
                    .filter(message -> message.startsWith("'" + key));
        }
    }
}
