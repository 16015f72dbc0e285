package org.driftgate.settings;

import com.google.gson.JsonObject;
import java.util.function.Function;
import java.util.function.Supplier;

/** What a setting's value may be. {@link Kinds} has the usual ones. */
public final class Kind<T> {
    private final Function<Value, T> parser;
    private final Supplier<JsonObject> schema;

    /** The schema is made on demand, because a check never needs it. */
    public Kind(Function<Value, T> parser, Supplier<JsonObject> schema) {
        this.parser = parser;
        this.schema = schema;
    }

    public T parse(Value value) {
        return parser.apply(value);
    }

    public JsonObject schema() {
        return schema.get();
    }

    public <R> Kind<R> map(Function<T, R> conversion) {
        return new Kind<>(parser.andThen(conversion), schema);
    }
}
