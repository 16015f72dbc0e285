package org.driftgate.settings;

import com.google.gson.JsonObject;
import org.jspecify.annotations.Nullable;

/**
 * One key of the gate file.
 *
 * @param description a sentence for editors and error messages
 * @param fallback the value when the key is absent
 */
public record Setting<T>(
        String key,
        Kind<T> kind,
        String description,
        @Nullable T fallback) {
    public static <T> Setting<T> of(String key, Kind<T> kind, String description) {
        return new Setting<>(key, kind, description, null);
    }

    public Setting<T> orElse(T value) {
        return new Setting<>(key, kind, description, value);
    }

    JsonObject schema() {
        JsonObject schema = kind.schema();
        schema.addProperty("description", description);
        if (fallback instanceof Number number) {
            schema.addProperty("default", number);
        } else if (fallback instanceof Boolean flag) {
            schema.addProperty("default", flag);
        } else if (fallback instanceof Enum<?> choice) {
            schema.addProperty("default", Kinds.spelling(choice));
        }
        return schema;
    }
}
