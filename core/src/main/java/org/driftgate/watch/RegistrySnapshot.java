package org.driftgate.watch;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.driftgate.mlflow.rest.Calls;
import org.driftgate.mlflow.rest.RegisteredModel;
import org.driftgate.promotion.OwnMove;
import org.jspecify.annotations.Nullable;

/**
 * What a watcher last saw of one model.
 *
 * @param created when the model was created, or 0 if it did not exist
 * @param newest the highest version number so far
 * @param spentMoves per alias, the id of Driftgate's latest move if that is over
 */
record RegistrySnapshot(
        String model, long created, long newest, Map<String, String> aliases, Map<String, String> spentMoves) {
    private static final int FORMAT_VERSION = 1;

    static RegistrySnapshot absent(String model) {
        return new RegistrySnapshot(model, 0, 0, Map.of(), Map.of());
    }

    static RegistrySnapshot of(RegisteredModel state) {
        Map<String, String> aliases = state.aliases();
        Map<String, String> spentMoves = new TreeMap<>();
        aliases.forEach((alias, holder) -> OwnMove.latest(state, alias)
                .filter(move -> !move.isPending(holder))
                .ifPresent(move -> spentMoves.put(alias, move.id())));
        return new RegistrySnapshot(state.name(), state.created(), state.newest(), aliases, spentMoves);
    }

    /** Empty if the text is not a snapshot of this model that this release can read. */
    static Optional<RegistrySnapshot> parse(@Nullable String text, String model) {
        try {
            if (text == null
                    || !(JsonParser.parseString(text) instanceof JsonObject json)
                    || !Calls.text(json, "formatVersion").equals(Integer.toString(FORMAT_VERSION))
                    || !Calls.text(json, "model").equals(model)) {
                return Optional.empty();
            }
            long created = Long.parseLong(Calls.text(json, "created"));
            long newest = Long.parseLong(Calls.text(json, "newest"));
            return Optional.of(
                    new RegistrySnapshot(model, created, newest, texts(json, "aliases"), texts(json, "spentMoves")));
        } catch (JsonParseException | NumberFormatException e) {
            return Optional.empty();
        }
    }

    /** The state just before this event, which this snapshot may already show. */
    RegistrySnapshot before(RegistryEvent event) {
        String alias = event.alias();
        if (alias == null) {
            return new RegistrySnapshot(model, created, Long.parseLong(event.version()) - 1, aliases, spentMoves);
        }
        Map<String, String> earlier = new TreeMap<>(aliases);
        Map<String, String> spent = new TreeMap<>(spentMoves);
        earlier.remove(alias, event.version());
        spent.remove(alias);
        return new RegistrySnapshot(model, created, newest, earlier, spent);
    }

    /** Keeps what the registry forgets when the newest version, or an alias, is deleted. */
    RegistrySnapshot after(RegistrySnapshot earlier) {
        Map<String, String> spent = new TreeMap<>(earlier.spentMoves);
        spent.putAll(spentMoves);
        return new RegistrySnapshot(model, created, Math.max(newest, earlier.newest), aliases, spent);
    }

    String toJson() {
        var json = new JsonObject();
        json.addProperty("formatVersion", FORMAT_VERSION);
        json.addProperty("model", model);
        json.addProperty("created", created);
        json.addProperty("newest", newest);
        json.add("aliases", new Gson().toJsonTree(aliases));
        json.add("spentMoves", new Gson().toJsonTree(spentMoves));
        return json.toString();
    }

    private static Map<String, String> texts(JsonObject json, String key) {
        if (!(json.get(key) instanceof JsonObject object)) {
            throw new JsonParseException("No " + key);
        }
        Map<String, String> texts = new TreeMap<>();
        object.keySet().forEach(name -> texts.put(name, Calls.text(object, name)));
        return texts;
    }
}
