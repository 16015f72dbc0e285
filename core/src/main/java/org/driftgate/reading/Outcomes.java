package org.driftgate.reading;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import org.driftgate.reading.ColumnSettings.Choice;
import org.driftgate.settings.Section;
import org.driftgate.table.Cell;
import org.jspecify.annotations.Nullable;

/** Reads outcomes and hard labels, in one way for the prediction files and the outcome files. */
final class Outcomes {
    private final Forecast forecast;
    private final Numbers numbers;
    private final BinaryLabels binary;
    private final @Nullable ClassLabels classes;
    private final boolean isBinary;

    Outcomes(Section data, Forecast forecast) {
        if (data.has(DataSettings.NEGATIVE) && !data.has(DataSettings.POSITIVE)) {
            throw data.error(DataSettings.NEGATIVE, "needs the key 'positive' beside it.");
        }
        if (data.has(DataSettings.CLASSES) && forecast.classes().isEmpty()) {
            throw data.error(
                    DataSettings.CLASSES, "is for class probabilities. Name them as data.columns.probabilities.");
        }
        this.forecast = forecast;
        numbers = new Numbers(data);
        binary = new BinaryLabels(data);
        classes = forecast.classes().isEmpty() ? null : new ClassLabels(forecast.classes());
        isBinary = forecast.isPresent() || data.has(DataSettings.POSITIVE);
    }

    /** Gives the current row's outcome: NaN if it is pending, or if the row is rejected. */
    DoubleSupplier readerFor(ColumnPlan plan, Rows rows) {
        Choice choice = plan.get(ColumnSettings.OUTCOME);
        if (!choice.isPresent()) {
            return () -> Double.NaN;
        }
        if (choice.columns().size() == 1) {
            Field field = rows.field(choice.first());
            return () -> read(field);
        }
        List<Field> fields =
                inClassOrder(choice, plan.picker()).stream().map(rows::field).toList();
        return () -> asOutcome(ClassLabels.readOneHot(fields));
    }

    /** A label or a number; NaN if it is missing, or if the row is rejected. */
    double read(Field field) {
        if (classes != null) {
            return asOutcome(classes.read(field));
        }
        return isBinary ? binary.read(field) : readNumber(field);
    }

    List<String> warnings() {
        return binary.warnings();
    }

    private double readNumber(Field field) {
        if (field.isMissing()) {
            return Double.NaN;
        }
        if (!Double.isNaN(numbers.read(field, field.cell()))) {
            return numbers.require(field);
        }
        String label = Labels.outcome(field.cell());
        if (label.equals("0") || label.equals("1")) {
            return Numbers.parse(label);
        }
        return field.reject(
                "is not a number",
                () -> "Values seen: "
                        + Names.quoted(BinaryLabels.seenIn(field.rows().dataset(), field.column()))
                        + ". If they are labels, say which one counts as 1 with 'positive:' under 'data'.");
    }

    private double asOutcome(double classIndex) {
        if (forecast.isMulticlass() || Double.isNaN(classIndex)) {
            return classIndex;
        }
        return classIndex == forecast.positive() ? 1 : 0;
    }

    private List<String> inClassOrder(Choice oneHot, ColumnPicker picker) {
        Map<Integer, String> columns = new TreeMap<>();
        for (int i = 0; classes != null && i < oneHot.labels().size(); i++) {
            columns.put(
                    classes.indexOf(Cell.of(oneHot.labels().get(i))),
                    oneHot.columns().get(i));
        }
        if (columns.containsKey(-1)
                || columns.size() != forecast.classes().size()
                || columns.size() != oneHot.labels().size()) {
            throw picker.error(
                    ColumnSettings.OUTCOME,
                    "has the classes " + Names.quoted(oneHot.labels()) + ", but needs just those of "
                            + "data.columns.probabilities"
                            + (classes == null ? "" : ": " + Names.quoted(forecast.classes())) + ".");
        }
        return List.copyOf(columns.values());
    }
}
