package org.driftgate.config;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.driftgate.base.Words;
import org.driftgate.monitor.MonitorType;
import org.driftgate.settings.Kind;
import org.driftgate.settings.Kinds;
import org.driftgate.settings.Section;
import org.driftgate.settings.Setting;
import org.driftgate.settings.Value;

/**
 * One item of {@code monitors}.
 *
 * @param optional whether the gate may pass while this monitor still waits for rows, as a default one may
 */
public record MonitorSpec(String name, MonitorType type, Section settings, boolean optional) {
    private static final String TYPE = "type";
    private static final Setting<String> NAME =
            Setting.of("name", Kinds.text(), "Its name in results; the type by default.");
    private static final Setting<OnAlarm> ON_ALARM = Setting.of(
                    "onAlarm", Kinds.choice(OnAlarm.class), "Whether an alarm gives FAIL or WARN.")
            .orElse(OnAlarm.FAIL);
    private static final Setting<Double> FALSE_ALARM =
            Setting.of("falseAlarm", Kinds.probability(), "A budget of its own for each segment, outside the gate's.");
    private static final Setting<Long> HORIZON = Setting.of(
            "horizon",
            Kinds.whole(1, Integer.MAX_VALUE),
            "The number of rows that its budget is for, in place of the gate's horizon.");

    static final Kind<List<MonitorSpec>> LIST =
            Kinds.listOf(new Kind<>(MonitorSpec::parse, MonitorSpec::schema)).map(MonitorSpec::withUniqueNames);

    private enum OnAlarm {
        FAIL,
        WARN
    }

    public boolean warnOnly() {
        return settings.get(ON_ALARM) == OnAlarm.WARN;
    }

    public Optional<Double> ownFalseAlarm() {
        return settings.find(FALSE_ALARM);
    }

    public Optional<Long> ownHorizon() {
        return settings.find(HORIZON);
    }

    /** The settings that shape its charts. */
    Map<String, String> describe() {
        Map<String, String> described = settings.describe();
        described.keySet().removeAll(List.of(NAME.key(), ON_ALARM.key()));
        return described;
    }

    MonitorSpec asOptional() {
        return new MonitorSpec(name, type, settings, true);
    }

    private static MonitorSpec parse(Value value) {
        Map<String, MonitorType> types = new LinkedHashMap<>();
        MonitorRegistry.TYPES.forEach(type -> types.put(type.name(), type));
        Value typeName = value.isMap() ? value.entries().get(TYPE) : null;
        if (typeName == null) {
            throw value.error(
                    "needs a type, as in '- type: pit'. The types are " + String.join(", ", types.keySet()) + ".");
        }
        MonitorType type = Kinds.choice(types).parse(typeName);
        Section settings = kindOf(type).parse(value);
        return new MonitorSpec(settings.find(NAME).orElse(type.name()), type, settings, false);
    }

    private static Kind<Section> kindOf(MonitorType type) {
        Setting<MonitorType> typeKey =
                Setting.of(TYPE, Kinds.choice(Map.of(type.name(), type)), "The type of monitor.");
        return Kinds.section(Stream.<Setting<?>>concat(
                        Stream.of(typeKey, NAME, ON_ALARM, FALSE_ALARM, HORIZON), type.settings().stream())
                .toList());
    }

    private static JsonObject schema() {
        JsonObject schema = Kinds.anyOf(MonitorRegistry.TYPES.stream()
                .map(type -> kindOf(type).schema())
                .toList());
        schema.add("required", new Gson().toJsonTree(List.of(TYPE)));
        return schema;
    }

    /** Unnamed monitors of one type become {@code pit}, {@code pit-2} and so on. */
    private static List<MonitorSpec> withUniqueNames(List<MonitorSpec> specs) {
        Set<String> taken = new HashSet<>();
        for (MonitorSpec spec : specs) {
            if (spec.settings.has(NAME) && !taken.add(spec.name)) {
                throw spec.settings.error(
                        NAME, "is " + Words.quote(spec.name) + ", like an earlier monitor's. Give each its own name.");
            }
        }
        List<MonitorSpec> named = new ArrayList<>();
        for (MonitorSpec spec : specs) {
            String name = spec.name;
            for (int number = 2; !spec.settings.has(NAME) && !taken.add(name); number++) {
                name = spec.name + "-" + number;
            }
            named.add(new MonitorSpec(name, spec.type, spec.settings, spec.optional));
        }
        return named;
    }
}
