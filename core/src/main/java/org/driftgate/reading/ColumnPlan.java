package org.driftgate.reading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Words;
import org.driftgate.observation.Layout;
import org.driftgate.observation.Role;
import org.driftgate.reading.ColumnSettings.Choice;
import org.driftgate.settings.Section;
import org.driftgate.settings.Setting;
import org.jspecify.annotations.Nullable;

/** The columns of one table for each role, and the layout that they give. It follows from names alone. */
final class ColumnPlan {
    private final ColumnPicker picker;
    private final Map<Setting<Choice>, Choice> picked = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private Forecast forecast = Forecast.NONE;
    private List<String> segments = List.of();
    private Layout layout = Layout.of();

    private ColumnPlan(ColumnPicker picker) {
        this.picker = picker;
    }

    /** The plan for the prediction files; {@code outcomes} is the picker of separate outcome files, if any. */
    static ColumnPlan ofPredictions(
            Section data, ColumnPicker picker, List<String> segmentColumns, @Nullable ColumnPicker outcomes) {
        var plan = new ColumnPlan(picker);
        plan.put(
                ColumnSettings.ID,
                outcomes == null
                        ? picker.pick(ColumnSettings.ID, UsualNames.ID)
                        : JoinColumns.predictionId(picker, outcomes));
        plan.put(ColumnSettings.TIME, picker.pick(ColumnSettings.TIME, UsualNames.TIME));
        plan.pickSubject(data);
        plan.put(ColumnSettings.TREATED, picker.pickIf(plan.isModel(), ColumnSettings.TREATED, UsualNames.TREATED));
        plan.put(ColumnSettings.COVARIATES, picker.named(ColumnSettings.COVARIATES));
        plan.pickOwnOutcome(outcomes != null);
        plan.segments = segmentColumns.stream().map(picker::segment).toList();
        plan.checkEveryFile();
        plan.layout = plan.layoutWith(segmentColumns, outcomes != null);
        return plan;
    }

    /** The plan for separate outcome files. */
    static ColumnPlan ofOutcomes(ColumnPicker picker, ColumnPlan predictions) {
        var plan = new ColumnPlan(picker);
        plan.forecast = predictions.forecast;
        Choice id =
                JoinColumns.outcomeId(picker, predictions.get(ColumnSettings.ID).first());
        plan.put(ColumnSettings.ID, id);
        plan.put(ColumnSettings.OUTCOME, JoinColumns.outcome(picker, id.first()));
        plan.checkEveryFile();
        plan.layout = Layout.of(Role.OUTCOME).withIds();
        return plan;
    }

    /** What is watched: probabilities, or else an ensemble or a prediction, or else a ready series. */
    private void pickSubject(Section data) {
        forecast = Forecast.find(data, picker);
        put(
                forecast.classes().isEmpty() ? ColumnSettings.PROBABILITY : ColumnSettings.PROBABILITIES,
                forecast.columns());
        put(ColumnSettings.MEMBERS, picker.named(ColumnSettings.MEMBERS));
        put(ColumnSettings.PREDICTION, picker.pickIf(!isModel(), ColumnSettings.PREDICTION, UsualNames.PREDICTION));
        if (!isModel() && !picker.isStated(ColumnSettings.MEMBERS)) {
            put(ColumnSettings.MEMBERS, Choice.of(UsualNames.members(picker.unclaimed())));
        }
        boolean isNormal = has(ColumnSettings.PREDICTION) && !forecast.isPresent() && !has(ColumnSettings.MEMBERS);
        put(ColumnSettings.STDDEV, picker.pickIf(isNormal, ColumnSettings.STDDEV, UsualNames.STDDEV));
        if (has(ColumnSettings.STDDEV) && !has(ColumnSettings.PREDICTION)) {
            throw picker.error(
                    ColumnSettings.STDDEV, "needs a prediction to go with. Name it as data.columns.prediction.");
        }
        put(ColumnSettings.PIT, picker.pick(ColumnSettings.PIT, UsualNames.PIT));
        boolean found = isModel() || has(ColumnSettings.PIT);
        put(ColumnSettings.VALUE, picker.pickIf(!found, ColumnSettings.VALUE, UsualNames.VALUE));
        if (!found && !has(ColumnSettings.VALUE)) {
            pickLastResort();
        }
    }

    /** The literature on calibration writes x for the forecast of an outcome y. */
    private void pickLastResort() {
        List<String> x = Names.matching("x", picker.unclaimed());
        if (x.size() != 1 || !picker.has("y") || picker.isStated(ColumnSettings.PROBABILITY)) {
            throw new DriftgateException(picker.dataset().label() + " has no column that is known to hold predictions. "
                    + picker.listing() + " Name one in the gate file as data.columns.probability, or as "
                    + "probabilities, prediction, members, pit or value. 'driftgate init' writes a gate file.");
        }
        forecast = new Forecast(Choice.of(x), List.of(), -1);
        put(ColumnSettings.PROBABILITY, forecast.columns());
    }

    private void pickOwnOutcome(boolean hasOutcomeFiles) {
        Optional<Choice> absent = picker.statedButAbsent(ColumnSettings.OUTCOME);
        if (absent.isEmpty() || (!hasOutcomeFiles && picker.dataset().hasHeader())) {
            put(ColumnSettings.OUTCOME, picker.pickIf(isModel(), ColumnSettings.OUTCOME, UsualNames.OUTCOME));
        } else if (!hasOutcomeFiles) {
            // JSON records may leave out nulls, so on a day without outcomes none of them has the key.
            put(ColumnSettings.OUTCOME, absent.get());
            warnings.add("No record of " + picker.dataset().label() + " has "
                    + Names.quoted(absent.get().columns())
                    + ", which data.columns.outcome names, so all rows are pending. " + picker.listing());
        }
    }

    private void checkEveryFile() {
        Map<String, String> roles = new HashMap<>();
        segments.forEach(column -> requireEverywhere(column, "a segment"));
        picked.forEach((role, choice) -> {
            for (String column : choice.columns()) {
                List<String> without = picker.dataset().filesWithout(column);
                if (!role.equals(ColumnSettings.OUTCOME)) {
                    requireEverywhere(column, "the " + role.key());
                } else if (!without.isEmpty()) {
                    warnings.add("The outcome column " + Words.quote(column) + " is absent from "
                            + Names.quoted(without) + ", so those rows are pending.");
                }
                String other = roles.put(column, role.key());
                if (other != null && role.equals(ColumnSettings.OUTCOME)) {
                    throw picker.error(role, "and '" + other + "' are the same column, " + Words.quote(column) + ".");
                }
            }
        });
    }

    private void requireEverywhere(String column, String purpose) {
        List<String> without = picker.dataset().filesWithout(column);
        if (!without.isEmpty()) {
            throw new DriftgateException("The column " + Words.quote(column) + ", which is " + purpose
                    + " in the other files, is absent from " + Names.quoted(without)
                    + ". Narrow the path with a glob, or add the column.");
        }
    }

    private Layout layoutWith(List<String> segmentColumns, boolean hasOutcomeFiles) {
        Map<Role, Boolean> singles = Map.of(
                Role.PROBABILITY, forecast.isPresent() && !forecast.isMulticlass(),
                Role.PREDICTION, has(ColumnSettings.PREDICTION),
                Role.STDDEV, has(ColumnSettings.STDDEV),
                Role.PIT, has(ColumnSettings.PIT),
                Role.VALUE, has(ColumnSettings.VALUE),
                Role.TREATED, has(ColumnSettings.TREATED),
                Role.OUTCOME, has(ColumnSettings.OUTCOME) || hasOutcomeFiles);
        Layout result = Layout.of(singles.keySet().stream().filter(singles::get).toArray(Role[]::new))
                .with(Role.PROBABILITIES, forecast.isMulticlass() ? forecast.classes() : List.of())
                .with(Role.MEMBERS, valueNames(get(ColumnSettings.MEMBERS)))
                .with(Role.COVARIATES, valueNames(get(ColumnSettings.COVARIATES)))
                .withSegments(segmentColumns);
        if (result.width(Role.MEMBERS) == 1) {
            throw picker.error(ColumnSettings.MEMBERS, "needs two columns or more, or a column of lists.");
        }
        result = has(ColumnSettings.TIME) ? result.withTimes() : result;
        return has(ColumnSettings.ID) ? result.withIds() : result;
    }

    /** In lower case, so that a header in capitals gives the same layout. */
    private List<String> valueNames(Choice choice) {
        int length = choice.columns().size() == 1 ? NumberList.lengthIn(picker.dataset(), choice.first()) : 0;
        Stream<String> names = length < 2
                ? choice.columns().stream()
                : IntStream.rangeClosed(1, length).mapToObj(i -> choice.first() + "[" + i + "]");
        return names.map(name -> Names.fold(name).replace(' ', '_')).toList();
    }

    private void put(Setting<Choice> role, Choice choice) {
        if (choice.isPresent()) {
            picked.put(role, choice);
        }
    }

    /** Whether the table holds a model's predictions, and not only a ready series. */
    boolean isModel() {
        return forecast.isPresent() || has(ColumnSettings.PREDICTION) || has(ColumnSettings.MEMBERS);
    }

    boolean has(Setting<Choice> role) {
        return picked.containsKey(role);
    }

    Choice get(Setting<Choice> role) {
        return picked.getOrDefault(role, Choice.NONE);
    }

    ColumnPicker picker() {
        return picker;
    }

    Forecast forecast() {
        return forecast;
    }

    List<String> segments() {
        return segments;
    }

    Layout layout() {
        return layout;
    }

    List<String> warnings() {
        return warnings;
    }

    /** The columns that play no role. */
    List<String> unused() {
        Set<String> used = new HashSet<>(segments);
        picked.values().forEach(choice -> used.addAll(choice.columns()));
        return picker.columns().stream().filter(it -> !used.contains(it)).toList();
    }

    /** For each role's key, its columns as a user would list them. */
    Map<String, String> describe() {
        Map<String, String> described = new LinkedHashMap<>();
        picked.forEach((role, choice) -> {
            List<String> columns = choice.columns();
            String text = columns.size() > 12
                    ? columns.get(0) + " ... " + columns.get(columns.size() - 1) + " (" + columns.size() + " columns)"
                    : String.join(", ", columns);
            described.put(role.key(), Words.oneLine(text));
        });
        return described;
    }
}
