package org.driftgate.reading;

import java.util.List;
import java.util.function.Function;
import org.driftgate.settings.Kind;
import org.driftgate.settings.Kinds;
import org.driftgate.settings.Setting;
import org.driftgate.settings.Value;

/** The keys under {@code data.columns}. */
final class ColumnSettings {
    static final Setting<Choice> ID = one("id", "What identifies a row, for joining outcomes and spotting repeats.");
    static final Setting<Choice> TIME = one("time", "When the prediction was made.");
    static final Setting<Choice> PROBABILITY = one("probability", "The probability that the outcome is positive.");
    static final Setting<Choice> PROBABILITIES = Setting.of(
            "probabilities",
            Kinds.either(Value::isMap, byClass(), list()),
            "Class probabilities: a map from class to column, a pattern like 'prob_*', or a column of lists.");
    static final Setting<Choice> PREDICTION = one("prediction", "A regression's prediction, or a hard label.");
    static final Setting<Choice> STDDEV = one("stddev", "The standard deviation of a normal prediction.");
    static final Setting<Choice> MEMBERS = Setting.of(
            "members", list(), "An ensemble: a list of columns, a pattern like 'member_*', or a column of lists.");
    static final Setting<Choice> PIT = one("pit", "A ready probability integral transform, from 0 to 1.");
    static final Setting<Choice> VALUE = one("value", "A ready metric series.");
    static final Setting<Choice> TREATED = one("treated", "1 where the prediction led to an intervention, else 0.");
    static final Setting<Choice> COVARIATES =
            Setting.of("covariates", list(), "Numeric columns, as a list or a pattern like 'x_*'.");
    static final Setting<Choice> OUTCOME = Setting.of(
            "outcome",
            Kinds.either(Value::isMap, byClass(), single()),
            "What happened: a column, or a map from class to its 0/1 column.");
    static final Setting<Choice> OUTCOME_ID = one("outcomeId", "The id in the outcome files, if it has another name.");

    static final List<Setting<Choice>> ROLES = List.of(
            ID,
            TIME,
            PROBABILITY,
            PROBABILITIES,
            PREDICTION,
            STDDEV,
            MEMBERS,
            PIT,
            VALUE,
            TREATED,
            COVARIATES,
            OUTCOME,
            OUTCOME_ID);

    static final List<Setting<Choice>> WITH_PATTERNS = List.of(PROBABILITIES, MEMBERS, COVARIATES);

    private ColumnSettings() {}

    /**
     * The columns for one role; none where it is switched off or not found.
     *
     * @param labels the class or the name that each column stands for, if known
     */
    record Choice(List<String> columns, List<String> labels) {
        static final Choice NONE = new Choice(List.of(), List.of());

        static Choice of(List<String> columns) {
            return new Choice(columns, List.of());
        }

        boolean isPresent() {
            return !columns.isEmpty();
        }

        String first() {
            return columns.get(0);
        }
    }

    /** Refuses an empty list. */
    static Kind<List<String>> nonEmpty(Kind<List<String>> kind) {
        Function<Value, List<String>> parser = value -> {
            List<String> items = kind.parse(value);
            if (items.isEmpty()) {
                throw value.error("is an empty list. Fill it, or remove the line.");
            }
            return items;
        };
        return new Kind<>(parser, kind::schema);
    }

    private static Setting<Choice> one(String key, String description) {
        return Setting.of(key, single(), description);
    }

    private static Kind<Choice> single() {
        return Kinds.text().map(name -> written(List.of(name)));
    }

    private static Kind<Choice> list() {
        return Kinds.listOf(Kinds.text()).map(ColumnSettings::written);
    }

    private static Kind<Choice> byClass() {
        return Kinds.mapOf(Kinds.text()).map(map -> new Choice(List.copyOf(map.values()), List.copyOf(map.keySet())));
    }

    private static Choice written(List<String> names) {
        return names.size() == 1 && names.get(0).equalsIgnoreCase("none") ? Choice.NONE : Choice.of(names);
    }
}
