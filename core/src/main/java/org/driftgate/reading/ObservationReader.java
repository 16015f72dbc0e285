package org.driftgate.reading;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.driftgate.base.Progress;
import org.driftgate.observation.Observations;
import org.driftgate.settings.Section;
import org.driftgate.source.SourceFile;

/** Turns files into observations, by the settings of {@link DataSettings}. Not for several threads at once. */
public final class ObservationReader {
    private final Section data;
    private final List<String> segmentColumns;
    private final Progress progress;
    private final Set<String> namedColumns;
    private final Map<SourceFile, String> idColumns = new HashMap<>();

    public ObservationReader(Section data, List<String> segmentColumns, Progress progress) {
        this.data = data;
        this.segmentColumns = List.copyOf(segmentColumns);
        this.progress = progress;
        namedColumns = Stream.concat(ColumnPicker.namedIn(data).stream(), segmentColumns.stream())
                .map(Names::key)
                .collect(Collectors.toSet());
    }

    /**
     * Reads the files in the order given. With {@code invalidRows: skip}, an invalid row is kept and marked.
     *
     * @param outcomes separate outcome files, or none
     * @throws DriftgateException if a file is unreadable or ambiguous, or a row invalid and not to be skipped
     */
    public Reading read(List<SourceFile> predictions, List<SourceFile> outcomes) {
        ColumnPicker outcomePicker = outcomes.isEmpty() ? null : pickerFor(outcomes);
        ColumnPlan plan = ColumnPlan.ofPredictions(data, pickerFor(predictions), segmentColumns, outcomePicker);
        ColumnPlan outcomePlan = outcomePicker == null ? null : ColumnPlan.ofOutcomes(outcomePicker, plan);

        var labels = new Outcomes(data, plan.forecast());
        Map<String, String> columns = plan.describe();
        Set<String> notes = new LinkedHashSet<>(Doubts.missedTime(plan));
        List<String> warnings = new ArrayList<>(Doubts.missedOutcome(plan));
        Observations predicted = read(plan, labels, notes, warnings);
        Observations observed = null;
        if (outcomePlan != null) {
            observed = read(outcomePlan, labels, notes, warnings);
            addOutcomeColumns(columns, outcomePlan.describe());
        }
        Doubts.refuseProbabilityAsPrediction(plan, predicted, observed == null ? predicted : observed);
        warnings.addAll(labels.warnings());
        return new Reading(
                predicted, observed, Collections.unmodifiableMap(columns), List.copyOf(notes), List.copyOf(warnings));
    }

    /** The text of the ids with these keys, from files that this reader has read. Other keys are left out. */
    public Map<Long, String> findIds(List<SourceFile> files, Set<Long> idKeys) {
        Map<Long, String> found = new LinkedHashMap<>();
        for (SourceFile file : files) {
            String column = idColumns.get(file);
            if (column != null && found.size() < idKeys.size()) {
                datasetOf(List.of(file)).scanAll(column, field -> {
                    String id = Labels.id(field.cell());
                    if (idKeys.contains(Observations.keyOf(id))) {
                        found.put(Observations.keyOf(id), id);
                    }
                    return found.size() < idKeys.size();
                });
            }
        }
        return found;
    }

    private Observations read(ColumnPlan plan, Outcomes labels, Set<String> notes, List<String> warnings) {
        var reader = new TableReader(data, plan, labels);
        Observations rows = reader.read(progress);
        notes.addAll(reader.notes());
        warnings.addAll(plan.warnings());
        warnings.addAll(reader.warnings());
        if (plan.has(ColumnSettings.ID)) {
            for (Dataset.Part part : plan.picker().dataset().parts()) {
                idColumns.put(part.file(), plan.get(ColumnSettings.ID).first());
            }
        }
        return rows;
    }

    private static void addOutcomeColumns(Map<String, String> columns, Map<String, String> ofOutcomeFiles) {
        ofOutcomeFiles.forEach((role, column) -> {
            String own = columns.putIfAbsent(role, column);
            if (own != null && !own.equals(column)) {
                boolean isId = role.equals(ColumnSettings.ID.key());
                columns.put(isId ? ColumnSettings.OUTCOME_ID.key() : role, isId ? column : own + ", " + column);
            }
        });
    }

    private ColumnPicker pickerFor(List<SourceFile> files) {
        return new ColumnPicker(data, datasetOf(files));
    }

    private Dataset datasetOf(List<SourceFile> files) {
        return Dataset.of(
                files,
                DataSettings.tableLimits(data),
                name -> UsualNames.contains(name) || namedColumns.contains(Names.key(name)));
    }
}
