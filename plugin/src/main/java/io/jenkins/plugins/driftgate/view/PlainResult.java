package io.jenkins.plugins.driftgate.view;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.driftgate.report.ResultJson;
import org.driftgate.result.GateResult;

/** {@code result.json} without its pictures, in the maps, lists, strings and numbers that the sandbox allows. */
public final class PlainResult {
    private static final Set<String> PICTURES = Set.of("charts", "histograms", "reliability", "before", "after");

    private PlainResult() {}

    public static Map<String, Object> of(GateResult result) {
        return map(JsonParser.parseString(ResultJson.write(result)).getAsJsonObject());
    }

    private static Map<String, Object> map(JsonObject object) {
        Map<String, Object> map = new LinkedHashMap<>();
        object.asMap().forEach((key, value) -> {
            if (!value.isJsonNull() && !(value.isJsonArray() && PICTURES.contains(key))) {
                map.put(key, plain(value));
            }
        });
        return map;
    }

    private static Object plain(JsonElement element) {
        if (element instanceof JsonObject object) {
            return map(object);
        }
        if (element instanceof JsonArray array) {
            return array.asList().stream().map(PlainResult::plain).collect(Collectors.toCollection(ArrayList::new));
        }
        JsonPrimitive value = element.getAsJsonPrimitive();
        if (!value.isNumber()) {
            return value.isBoolean() ? value.getAsBoolean() : value.getAsString();
        }
        if (value.getAsString().matches("-?\\d{1,18}")) {
            return value.getAsLong();
        }
        return value.getAsDouble();
    }
}
