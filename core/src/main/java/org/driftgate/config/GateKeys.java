package org.driftgate.config;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.driftgate.reading.DataSettings;
import org.driftgate.requirement.Requirements;
import org.driftgate.settings.Kind;
import org.driftgate.settings.Kinds;
import org.driftgate.settings.Section;
import org.driftgate.settings.Setting;
import org.driftgate.source.Locations;

/** The keys of a gate file. Those of the monitors, tables, sources and requirements are declared beside their code. */
public final class GateKeys {
    public static final Setting<Duration> OUTCOME_DELAY = Setting.of(
            "outcomeDelay", Kinds.duration(), "Rows younger than this stay pending even if their outcome is known.");
    public static final Setting<Duration> MAX_AGE =
            Setting.of("maxAge", Kinds.duration(), "A feed that has been silent for longer than this is INCONCLUSIVE.");
    public static final Setting<MapSource> RECALIBRATION = Setting.of(
            "recalibration",
            MapSource.KIND,
            "A map to apply to the probabilities: the location of a recalibration.json, or its delta and gamma.");

    public static final Setting<String> NAME = Setting.of(
            "name", Kinds.text(), "The gate's name in reports and in the state; the file's name by default.");
    public static final Setting<String> MODEL =
            Setting.of("model", Kinds.text(), "The model version to check, like models:/churn@challenger.");
    public static final Setting<String> CHAMPION = Setting.of(
            "champion", Kinds.text(), "The version to compare with; by default the one that promoteTo names.");
    public static final Setting<String> PROMOTE_TO =
            Setting.of("promoteTo", Kinds.text(), "The alias or stage to move to the model on PASS.");
    public static final Setting<Boolean> WRITE_BACK = Setting.of(
                    "writeBack", Kinds.flag(), "Whether to record the check in MLflow; promoteTo implies it.")
            .orElse(false);
    public static final Setting<Section> DATA = Setting.of(
            "data", Kinds.section(dataKeys()), "Where the predictions and outcomes are, and how to read them.");
    public static final Setting<List<String>> SEGMENTS = Setting.of(
                    "segments", Kinds.listOf(Kinds.text()), "Columns on each of whose values every monitor also runs.")
            .orElse(List.of());
    public static final Setting<Double> FALSE_ALARM = Setting.of(
                    "falseAlarm",
                    Kinds.probability(),
                    "The probability of a false alarm, for all monitors and segments together.")
            .orElse(0.05);
    public static final Setting<Long> HORIZON = Setting.of(
            "horizon",
            Kinds.whole(1, Integer.MAX_VALUE),
            "The number of rows that falseAlarm is for; without it, for ever.");
    public static final Setting<Integer> MIN_ROWS = Setting.of(
                    "minRows",
                    Kinds.integer(1, Integer.MAX_VALUE),
                    "With fewer rows than this, a quiet monitor is INCONCLUSIVE.")
            .orElse(50);
    public static final Setting<Long> SEED = Setting.of(
                    "seed", Kinds.whole(Long.MIN_VALUE, Long.MAX_VALUE), "The source of all random draws.")
            .orElse(0L);
    public static final Setting<List<MonitorSpec>> MONITORS =
            Setting.of("monitors", MonitorSpec.LIST, "What to watch; when left out, a set that suits the columns.");

    static final Kind<Section> FILE = Kinds.section(List.of(
            NAME,
            MODEL,
            CHAMPION,
            PROMOTE_TO,
            WRITE_BACK,
            DATA,
            SEGMENTS,
            FALSE_ALARM,
            HORIZON,
            MIN_ROWS,
            SEED,
            MONITORS,
            Requirements.SETTING,
            Locations.MLFLOW));

    private GateKeys() {}

    /** The JSON Schema of a gate file. */
    public static String schema() {
        var schema = new JsonObject();
        schema.addProperty("$schema", "http://json-schema.org/draft-07/schema#");
        schema.addProperty("title", "Driftgate gate file");
        FILE.schema().entrySet().forEach(entry -> schema.add(entry.getKey(), entry.getValue()));
        return new GsonBuilder()
                        .setPrettyPrinting()
                        .disableHtmlEscaping()
                        .create()
                        .toJson(schema) + "\n";
    }

    private static List<Setting<?>> dataKeys() {
        List<Setting<?>> keys = new ArrayList<>(Locations.SETTINGS);
        keys.addAll(DataSettings.SETTINGS);
        keys.addAll(List.of(OUTCOME_DELAY, MAX_AGE, RECALIBRATION));
        return keys;
    }
}
