package org.driftgate.settings;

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
        this.value = value;
        this.settings = settings;
        this.entries = value.entries();
        Map<String, Setting<?>> known = new LinkedHashMap<>();
        settings.forEach(setting -> known.put(setting.key(), setting));
        entries.forEach((key, entry) -> {
            Setting<?> setting = known.get(key);
            if (setting == null) {
                throw entry.error("is an unknown key. " + Kinds.hint(key, known.keySet()));
            }
            setting.kind().parse(entry);
        });
    }

    /** Settings written in code, like <code>{metric: brier, tolerance: 0.02}</code>. */
    public static Section parse(String yaml, List<Setting<?>> settings) {
        return new Section(SettingsDocument.parse(yaml, "settings"), settings);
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
