package org.driftgate.mlflow.rest;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.driftgate.base.DriftgateException;
import org.driftgate.mlflow.transport.ServerException;
import org.driftgate.mlflow.transport.Transport;
import org.jspecify.annotations.Nullable;
import org.mlflow_project.google.protobuf.InvalidProtocolBufferException;
import org.mlflow_project.google.protobuf.Message;
import org.mlflow_project.google.protobuf.util.JsonFormat;

/** Sends the Java client's messages over the transport. A purpose completes the words "Cannot ...". */
public final class Calls {
    private static final String API = "/api/2.0/mlflow/";
    /** A server that filters by permission may send some empty pages before more results. */
    private static final int MOST_IDLE_PAGES = 20;

    /** One page of a search; the token is empty on the last. */
    record Page<T>(List<T> items, String nextToken) {}

    private final Transport transport;

    Calls(Transport transport) {
        this.transport = transport;
    }

    /** With retries. */
    JsonObject get(String route, Message query, String purpose) {
        String parameters = query.getAllFields().entrySet().stream()
                .map(field -> field.getKey().getName() + "="
                        + Transport.encode(field.getValue().toString()))
                .collect(Collectors.joining("&"));
        return get(route + (route.contains("?") ? "&" : "?") + parameters, purpose);
    }

    JsonObject get(String route, String purpose) {
        return transport.retrying(() -> transport.json("GET", API + route, null, purpose));
    }

    /** With retries, so only for requests that are harmless to repeat. */
    JsonObject post(String route, Message body, String purpose) {
        return transport.retrying(() -> postOnce(route, body, purpose));
    }

    JsonObject postOnce(String route, Message body, String purpose) {
        try {
            return transport.json(
                    "POST",
                    API + route,
                    JsonFormat.printer().preservingProtoFieldNames().print(body),
                    purpose);
        } catch (InvalidProtocolBufferException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The reply, or nothing if MLflow says that what was asked for does not exist. */
    static Optional<JsonObject> ifFound(Supplier<JsonObject> request) {
        try {
            return Optional.of(request.get());
        } catch (ServerException e) {
            if (e.isNotFound()) {
                return Optional.empty();
            }
            throw e;
        }
    }

    /** Fills the builder from the reply, leaving out the fields that are newer than the client. */
    <B extends Message.Builder> B parse(JsonElement reply, B builder, String purpose) {
        try {
            JsonFormat.parser().ignoringUnknownFields().merge(reply.toString(), builder);
            return builder;
        } catch (InvalidProtocolBufferException e) {
            throw transport.notMlflow(purpose);
        }
    }

    /** The object under this key, which every true reply has. */
    JsonObject member(JsonObject reply, String key, String purpose) {
        if (reply.get(key) instanceof JsonObject member) {
            return member;
        }
        throw transport.notMlflow(purpose);
    }

    /** The objects in the list under this key. MLflow leaves an empty list out. */
    public static List<JsonObject> objects(@Nullable JsonElement parent, String key) {
        if (parent instanceof JsonObject object && object.get(key) instanceof JsonArray list) {
            return list.asList().stream()
                    .filter(JsonElement::isJsonObject)
                    .map(JsonElement::getAsJsonObject)
                    .toList();
        }
        return List.of();
    }

    /** The text under this key, or empty text. */
    public static String text(@Nullable JsonElement parent, String key) {
        return parent instanceof JsonObject object && object.get(key) instanceof JsonPrimitive value
                ? value.getAsString()
                : "";
    }

    /** Every page's items, each once. The first page is asked for with an empty token. */
    static <T> List<T> allPages(Function<String, Page<T>> fetch, Function<T, Object> identity, String purpose) {
        Map<Object, T> items = new LinkedHashMap<>();
        Set<String> tokens = new HashSet<>();
        String token = "";
        int idlePages = 0;
        do {
            int before = items.size();
            Page<T> page = fetch.apply(token);
            page.items().forEach(item -> items.putIfAbsent(identity.apply(item), item));
            idlePages = items.size() > before ? 0 : idlePages + 1;
            token = page.nextToken();
            if (!token.isEmpty() && (!tokens.add(token) || idlePages > MOST_IDLE_PAGES)) {
                throw new DriftgateException(
                        "Cannot " + purpose + ": MLflow keeps announcing another page without sending"
                                + " anything new, so the list may be incomplete. Check for a cache or proxy that repeats replies.");
            }
        } while (!token.isEmpty());
        return List.copyOf(items.values());
    }
}
