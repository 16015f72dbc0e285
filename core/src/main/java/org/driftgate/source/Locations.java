package org.driftgate.source;

import java.util.List;
import org.driftgate.settings.Kind;
import org.driftgate.settings.Kinds;
import org.driftgate.settings.Section;
import org.driftgate.settings.Setting;
import org.driftgate.settings.Value;

/** The gate file's keys that say where data is, and where results go in MLflow. */
public final class Locations {
    private static final Setting<String> EXPERIMENT =
            Setting.of("experiment", Kinds.text(), "The name of an experiment; all its runs are read, oldest first.");
    private static final Setting<String> FILTER =
            Setting.of("filter", Kinds.text(), "Which of the experiment's runs to read, in MLflow's search syntax.");
    private static final Setting<String> RUN = Setting.of(
            "run", Kinds.text(), "The id of a run. With neither run nor experiment, the run of the model under test.");
    private static final Setting<String> PATH =
            Setting.of("path", Kinds.text(), "A file, folder or glob among each run's artifacts.");
    private static final Setting<String> METRIC = Setting.of(
            "metric", Kinds.text(), "A metric whose history is read as the columns id, timestamp and value.");

    private static final Kind<List<Location>> KIND = Kinds.listOf(Kinds.either(
            Value::isMap,
            Kinds.section(List.of(EXPERIMENT, FILTER, RUN, PATH, METRIC)).map(Locations::fromMap),
            new Kind<>(value -> Location.parse(value.text(), value::error), Kinds.text()::schema)));

    public static final Setting<List<Location>> PREDICTIONS = Setting.of(
            "predictions",
            KIND,
            "Where the predictions are: a path, folder or glob, runs:/<id>/<path>, model:/<path>, or an experiment's runs.");
    public static final Setting<List<Location>> OUTCOMES = Setting.of(
            "outcomes",
            KIND,
            "Where the outcomes are, if not beside the predictions; they are joined on the id column.");
    public static final Setting<List<Location>> CHAMPION = Setting.of(
            "champion",
            KIND,
            "Where the champion's predictions are; by default at the model's path in the champion's run.");

    /** The keys under {@code data}. */
    public static final List<Setting<?>> SETTINGS = List.of(PREDICTIONS, OUTCOMES, CHAMPION);

    /** The key under {@link #MLFLOW}. */
    public static final Setting<String> EVALUATION_EXPERIMENT = Setting.of(
                    "experiment",
                    Kinds.text(),
                    "The experiment that takes the evaluation runs; it is created if need be.")
            .orElse("driftgate");

    /** It has no key for a server, so that a gate file cannot send credentials elsewhere. */
    public static final Setting<Section> MLFLOW =
            Setting.of("mlflow", Kinds.section(List.of(EVALUATION_EXPERIMENT)), "Where checks are recorded in MLflow.");

    private Locations() {}

    private static Location fromMap(Section map) {
        if (map.has(RUN) && map.has(EXPERIMENT)) {
            throw map.error("has both 'run' and 'experiment'. Keep one.");
        }
        if (map.has(PATH) && map.has(METRIC)) {
            throw map.error("has both 'path' and 'metric'. Keep one.");
        }
        if (map.has(FILTER) && !map.has(EXPERIMENT)) {
            throw map.error(FILTER, "needs the key 'experiment' beside it.");
        }
        Location.Origin origin = new Location.RunOfTestedModel();
        if (map.has(EXPERIMENT)) {
            origin = new Location.Search(map.get(EXPERIMENT), map.find(FILTER).orElse(""));
        } else if (map.has(RUN)) {
            origin = new Location.OneRun(map.get(RUN));
        }
        return map.has(METRIC)
                ? new Location(origin, "", map.get(METRIC))
                : Location.inRun(origin, map.find(PATH).orElse(""), problem -> map.error(PATH, problem));
    }
}
