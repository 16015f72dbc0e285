package io.jenkins.plugins.driftgate.inline;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.driftgate.config.GatePart;
import org.driftgate.config.GateText;
import org.jspecify.annotations.Nullable;

/**
 * A key of the gate file that is held in a public text field, with all that a form shows of it.
 *
 * @param field the field's name: the key, unless Java reserves that word
 */
public record FormField(String field, GatePart part, GatePart.Key key) {
    private static final Map<String, String> TITLES =
            Map.of("mlflow", "MLflow", "pit", "PIT", "stddev", "Standard deviation");

    /** The keys of this part that the class has a field for, in the gate file's order. */
    static List<FormField> of(Class<?> holder, GatePart part) {
        Set<String> textFields = Arrays.stream(holder.getFields())
                .filter(it -> it.getType() == String.class)
                .map(Field::getName)
                .collect(Collectors.toSet());
        return part.keys().stream()
                .map(key -> new FormField(key.name().equals("class") ? "className" : key.name(), part, key))
                .filter(it -> textFields.contains(it.field))
                .toList();
    }

    static GateText text(List<FormField> fields, Object holder) {
        var text = new GateText();
        fields.forEach(it -> text.put(it.key.name(), it.valueIn(holder)));
        return text;
    }

    /** Like "False alarm" for {@code falseAlarm}. */
    public String title() {
        String words = key.name().replaceAll("([A-Z])", " $1").toLowerCase(Locale.ROOT);
        return TITLES.getOrDefault(words, words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1));
    }

    /** What a list calls the choice that leaves the key out. */
    public String emptyChoice() {
        return key.fallback().isEmpty() ? "Not set" : "Default: " + key.fallback();
    }

    /** With the current value, which may be another spelling of one, so that saving a form never drops it. */
    public List<String> choices(@Nullable String current) {
        List<String> choices = new ArrayList<>(key.choices());
        if (current != null && !current.isEmpty() && !choices.contains(current)) {
            choices.add(current);
        }
        return choices;
    }

    private @Nullable String valueIn(Object holder) {
        try {
            return (String) holder.getClass().getField(field).get(holder);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
