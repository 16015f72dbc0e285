package org.driftgate.report;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Refuses a record that lacks a component not marked {@link Nullable}. Gson alone reads what is missing, and an
 * unknown enum constant, as null.
 */
final class RequiredComponents implements TypeAdapterFactory {
    @Override
    public <T> @Nullable TypeAdapter<T> create(Gson gson, TypeToken<T> type) {
        return type.getRawType().isRecord()
                ? new Checked<>(gson.getDelegateAdapter(this, type), type.getRawType()).nullSafe()
                : null;
    }

    private static final class Checked<T> extends TypeAdapter<T> {
        private final TypeAdapter<T> plain;
        private final Class<?> type;

        /** Found on the first read, because writing does not need it and annotations are slow to load. */
        private volatile @Nullable List<RecordComponent> required;

        Checked(TypeAdapter<T> plain, Class<?> type) {
            this.plain = plain;
            this.type = type;
        }

        @Override
        public void write(JsonWriter out, T value) throws IOException {
            plain.write(out, value);
        }

        @Override
        public T read(JsonReader in) throws IOException {
            T value = plain.read(in);
            for (RecordComponent component : required()) {
                if (isIncomplete(valueOf(component, value))) {
                    throw new JsonParseException(
                            in.getPreviousPath() + "." + component.getName() + " is missing or unknown");
                }
            }
            return value;
        }

        private List<RecordComponent> required() {
            List<RecordComponent> known = required;
            if (known == null) {
                known = Stream.of(type.getRecordComponents())
                        .filter(component -> !component.getAnnotatedType().isAnnotationPresent(Nullable.class))
                        .toList();
                required = known;
            }
            return known;
        }
    }

    private static @Nullable Object valueOf(RecordComponent component, Object owner) {
        try {
            return component.getAccessor().invoke(owner);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Cannot read " + component, e);
        }
    }

    private static boolean isIncomplete(@Nullable Object value) {
        return value == null
                || (value instanceof List<?> list && list.contains(null))
                || (value instanceof Map<?, ?> map && map.containsValue(null));
    }
}
