package org.driftgate.settings;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.driftgate.base.Words;

/** The kinds of value in a gate file. */
public final class Kinds {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern DURATION = Pattern.compile("(\\d{1,9}) *([smhdw])");

    private Kinds() {}

    /** Any scalar as it was written: {@code no} and {@code 007} stay text. */
    public static Kind<String> text() {
        return new Kind<>(Value::text, () -> schema("{type: [string, number, boolean]}"));
    }

    public static Kind<Boolean> flag() {
        return new Kind<>(Kinds::parseFlag, () -> schema("{type: boolean}"));
    }

    public static Kind<Double> number() {
        return number("a number", it -> true, "");
    }

    public static Kind<Double> positive() {
        return number("a number above 0", it -> it > 0, ", exclusiveMinimum: 0");
    }

    public static Kind<Double> nonNegative() {
        return number("a number, 0 or more", it -> it >= 0, ", minimum: 0");
    }

    /** Strictly between 0 and 1. */
    public static Kind<Double> probability() {
        return number(
                "a number between 0 and 1, like 0.05",
                it -> it > 0 && it < 1,
                ", exclusiveMinimum: 0, exclusiveMaximum: 1");
    }

    public static Kind<Integer> integer(int least, int most) {
        return whole(least, most).map(Long::intValue);
    }

    public static Kind<Long> whole(long least, long most) {
        return new Kind<>(
                value -> parseWhole(value, least, most),
                () -> schema("{type: integer, minimum: " + least + ", maximum: " + most + "}"));
    }

    /** Like {@code 90m}, {@code 12h}, {@code 30d} or {@code 2w}. */
    public static Kind<Duration> duration() {
        return new Kind<>(Kinds::parseDuration, () -> schema("{type: string, pattern: '^[0-9]+ *[smhdw]$'}"));
    }

    /** A constant such as {@code LOG_LOSS} is written {@code log-loss}; {@code logLoss} is accepted too. */
    public static <E extends Enum<E>> Kind<E> choice(Class<E> type) {
        Map<String, E> choices = new LinkedHashMap<>();
        for (E constant : type.getEnumConstants()) {
            choices.put(spelling(constant), constant);
        }
        return choice(choices);
    }

    public static <T> Kind<T> choice(Map<String, T> choices) {
        return new Kind<>(value -> parseChoice(value, choices), () -> {
            var schema = new JsonObject();
            schema.add("enum", new Gson().toJsonTree(choices.keySet()));
            return schema;
        });
    }

    /** A list; a single item may stand without brackets. */
    public static <T> Kind<List<T>> listOf(Kind<T> item) {
        return new Kind<>(value -> value.items().stream().map(item::parse).toList(), () -> {
            JsonObject list = schema("{type: array}");
            list.add("items", item.schema());
            return anyOf(List.of(list, item.schema()));
        });
    }

    /** A map with keys of the user's choosing, in file order. */
    public static <T> Kind<Map<String, T>> mapOf(Kind<T> item) {
        Function<Value, Map<String, T>> parser = value -> {
            Map<String, T> parsed = new LinkedHashMap<>();
            value.entries().forEach((key, entry) -> parsed.put(key, item.parse(entry)));
            return parsed;
        };
        return new Kind<>(parser, () -> {
            JsonObject schema = schema("{type: object}");
            schema.add("additionalProperties", item.schema());
            return schema;
        });
    }

    /** A map with these keys and no others. */
    public static Kind<Section> section(List<Setting<?>> settings) {
        return new Kind<>(value -> new Section(value, settings), () -> {
            var properties = new JsonObject();
            settings.forEach(setting -> properties.add(setting.key(), setting.schema()));
            JsonObject schema = schema("{type: object, additionalProperties: false}");
            schema.add("properties", properties);
            return schema;
        });
    }

    /** The first kind where the value passes the test, else the second. */
    public static <T> Kind<T> either(Predicate<Value> test, Kind<T> first, Kind<T> second) {
        return new Kind<>(
                value -> (test.test(value) ? first : second).parse(value),
                () -> anyOf(List.of(first.schema(), second.schema())));
    }

    public static JsonObject anyOf(List<JsonObject> schemas) {
        var options = new JsonArray();
        schemas.forEach(options::add);
        var schema = new JsonObject();
        schema.add("anyOf", options);
        return schema;
    }

    /** How a gate file spells the constant. */
    public static String spelling(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static JsonObject schema(String lenientJson) {
        return JsonParser.parseString(lenientJson).getAsJsonObject();
    }

    private static Kind<Double> number(String expected, DoublePredicate allowed, String bounds) {
        Function<Value, Double> parser = value -> {
            String text = value.text().strip();
            double number = NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
            if (!Double.isFinite(number) || !allowed.test(number)) {
                throw value.mustBe(expected);
            }
            return number;
        };
        return new Kind<>(parser, () -> schema("{type: number" + bounds + "}"));
    }

    private static long parseWhole(Value value, long least, long most) {
        String expected = "a whole number from " + Words.count(least) + " to " + Words.count(most);
        long number;
        try {
            number = new BigDecimal(value.text().strip().replace("_", "")).longValueExact();
        } catch (NumberFormatException | ArithmeticException e) {
            throw value.mustBe(expected);
        }
        if (number < least || number > most) {
            throw value.mustBe(expected);
        }
        return number;
    }

    private static boolean parseFlag(Value value) {
        return switch (value.text().toLowerCase(Locale.ROOT)) {
            case "true", "yes" -> true;
            case "false", "no" -> false;
            default -> throw value.mustBe("true or false");
        };
    }

    private static Duration parseDuration(Value value) {
        Matcher match = DURATION.matcher(value.text());
        if (!match.matches()) {
            throw value.mustBe("a duration like 90m, 12h, 30d or 2w");
        }
        long amount = Long.parseLong(match.group(1));
        return switch (match.group(2)) {
            case "s" -> Duration.ofSeconds(amount);
            case "m" -> Duration.ofMinutes(amount);
            case "h" -> Duration.ofHours(amount);
            case "d" -> Duration.ofDays(amount);
            default -> Duration.ofDays(7 * amount);
        };
    }

    private static <T> T parseChoice(Value value, Map<String, T> choices) {
        for (Map.Entry<String, T> choice : choices.entrySet()) {
            if (bare(choice.getKey()).equalsIgnoreCase(bare(value.text()))) {
                return choice.getValue();
            }
        }
        throw value.error(
                "is " + Words.quote(value.text()) + ", which is unknown. " + hint(value.text(), choices.keySet()));
    }

    static String hint(String name, Collection<String> valid) {
        return Words.nearest(name, valid)
                        .map(it -> "Did you mean '" + it + "'? ")
                        .orElse("") + "Valid here: " + String.join(", ", valid) + ".";
    }

    private static String bare(String name) {
        return name.replace("-", "").replace("_", "");
    }
}
