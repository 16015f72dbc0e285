package org.driftgate.settings;

import com.google.gson.JsonObject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.driftgate.base.DriftgateException;

/** A map of settings. Making one checks every key and value in it. */
public final class Section {
    private final Value value;
    private final List<Setting<?>> settings;
    private final Map<String, Value> entries;

    Section(Value value, List<Setting<?>> settings) {
        this(value, settings, value.entries());
    }

    private Section(Value value, List<Setting<?>> settings, Map<String, Value> entries) {
        this.value = value;
        this.settings = settings;
        this.entries = entries;
        Map<String, Setting<?>> known = new LinkedHashMap<>();
        settings.forEach(setting -> known.put(setting.key(), setting));
        entries.forEach((key, entry) -> {
            Setting<?> setting = known.get(key);
            if (setting == null) {
                throw entry.error(parentOf(key)
                        .map(parent -> "belongs under '" + parent + "'. Move it there.")
                        .orElseGet(() -> "is an unknown key. " + Kinds.hint(key, known.keySet())));
            }
            setting.kind().parse(entry);
        });
    }

    /** The nested section that has this key. */
    private Optional<String> parentOf(String key) {
        return settings.stream()
                .filter(setting -> setting.schema().get("properties") instanceof JsonObject nested && nested.has(key))
                .map(Setting::key)
                .findFirst();
    }

    /** Settings written in code, like <code>{metric: brier, tolerance: 0.02}</code>. */
    public static Section parse(String yaml, List<Setting<?>> settings) {
        return new Section(SettingsDocument.parse(yaml, "settings"), settings);
    }

    /** A copy in which a flag or step argument overrides the file. */
    public Section with(Setting<?> setting, String text) {
        Map<String, Value> overridden = new LinkedHashMap<>(entries);
        overridden.put(setting.key(), Value.argument(setting.key(), text));
        return new Section(value, settings, overridden);
    }

    /** The nested section under this key, which is empty if the user left it out. */
    public Section section(Setting<Section> setting) {
        return find(setting).orElseGet(() -> setting.kind().parse(value.absent(setting.key())));
    }

    /** Whether the user wrote this key. */
    public boolean has(Setting<?> setting) {
        return entries.containsKey(setting.key());
    }

    /** The value or the setting's fallback. */
    public <T> Optional<T> find(Setting<T> setting) {
        Value entry = entries.get(setting.key());
        return entry == null
                ? Optional.ofNullable(setting.fallback())
                : Optional.of(setting.kind().parse(entry));
    }

    /** The value or the setting's fallback; with neither, an error that asks for the key. */
    public <T> T get(Setting<T> setting) {
        return find(setting)
                .orElseThrow(() -> error("needs the key '" + setting.key() + "'. " + setting.description()));
    }

    /** An error at this section; the problem completes a sentence that starts with its name. */
    public DriftgateException error(String problem) {
        return value.error(problem);
    }

    /** An error at this key, or at the section where the key is absent. */
    public DriftgateException error(Setting<?> setting, String problem) {
        return entries.getOrDefault(setting.key(), value).error(problem);
    }

    /** The keys that differ from their fallback, each with a spelling that is equal for equal values. */
    public Map<String, String> describe() {
        Map<String, String> described = new TreeMap<>();
        for (Setting<?> setting : settings) {
            Value entry = entries.get(setting.key());
            if (entry == null) {
                continue;
            }
            Object parsed = setting.kind().parse(entry);
            if (!parsed.equals(setting.fallback())) {
                described.put(setting.key(), parsed instanceof Enum<?> it ? Kinds.spelling(it) : entry.canonical());
            }
        }
        return described;
    }
}
