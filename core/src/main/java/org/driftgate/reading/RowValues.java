package org.driftgate.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import org.driftgate.observation.Role;
import org.driftgate.reading.ColumnSettings.Choice;
import org.driftgate.settings.Section;
import org.driftgate.settings.Setting;
import org.driftgate.table.Cell;

/** Reads the numeric values of a row, in the order of its layout. */
final class RowValues {
    private final ColumnPlan plan;
    private final Rows rows;
    private final double[] values;
    private final List<Runnable> steps = new ArrayList<>();
    private final Probabilities probabilities;

    /** The outcome comes last, so that a row of totals or units is invalid before its text is taken for a label. */
    RowValues(Section data, ColumnPlan plan, Rows rows, Outcomes outcomes) {
        this.plan = plan;
        this.rows = rows;
        values = new double[plan.layout().width()];
        probabilities = new Probabilities(data);
        var numbers = new Numbers(data);
        if (plan.layout().isClassification()) {
            addForecast(plan.forecast());
        }
        add(Role.PREDICTION, ColumnSettings.PREDICTION, field -> {
            double prediction = outcomes.read(field);
            return Double.isNaN(prediction) ? field.reject("is missing") : prediction;
        });
        add(Role.STDDEV, ColumnSettings.STDDEV, field -> {
            double stddev = numbers.require(field);
            return stddev <= 0 ? field.reject("is not a standard deviation above 0") : stddev;
        });
        add(Role.PIT, ColumnSettings.PIT, field -> {
            double pit = numbers.require(field);
            return pit < 0 || pit > 1 ? field.reject("is not a PIT from 0 to 1") : pit;
        });
        add(Role.VALUE, ColumnSettings.VALUE, numbers::require);
        add(Role.TREATED, ColumnSettings.TREATED, RowValues::flag);
        addList(Role.MEMBERS, ColumnSettings.MEMBERS, numbers::require);
        addList(
                Role.COVARIATES,
                ColumnSettings.COVARIATES,
                (field, cell) -> numbers.require(field, withoutWords(cell)));
        if (plan.layout().has(Role.OUTCOME)) {
            add(Role.OUTCOME, outcomes.readerFor(plan, rows));
        }
    }

    /** The current row's values, in an array that the next call overwrites. */
    double[] read() {
        for (int i = 0; i < steps.size(); i++) {
            steps.get(i).run();
        }
        return values;
    }

    List<String> warnings() {
        return probabilities.warnings();
    }

    private void addForecast(Forecast forecast) {
        List<Field> fields = fieldsOf(forecast.columns());
        if (forecast.classes().isEmpty()) {
            Field field = fields.get(0);
            add(Role.PROBABILITY, () -> probabilities.read(field, Numbers.unwrapped(field.cell())));
            return;
        }
        double[] byClass = new double[forecast.classes().size()];
        Consumer<double[]> reader = probabilities.ofClasses(fields, byClass.length);
        steps.add(() -> reader.accept(byClass));
        if (forecast.isMulticlass()) {
            int offset = plan.layout().offset(Role.PROBABILITIES);
            steps.add(() -> System.arraycopy(byClass, 0, values, offset, byClass.length));
        } else {
            add(Role.PROBABILITY, () -> byClass[forecast.positive()]);
        }
    }

    private void add(Role role, Setting<Choice> setting, ToDoubleFunction<Field> reader) {
        if (plan.has(setting)) {
            Field field = rows.field(plan.get(setting).first());
            add(role, () -> reader.applyAsDouble(field));
        }
    }

    private void add(Role role, DoubleSupplier reader) {
        int offset = plan.layout().offset(role);
        steps.add(() -> values[offset] = reader.getAsDouble());
    }

    private void addList(Role role, Setting<Choice> setting, NumberList.Item item) {
        if (plan.has(setting)) {
            var list = new NumberList(fieldsOf(plan.get(setting)), plan.layout().width(role), item);
            int offset = plan.layout().offset(role);
            steps.add(() -> list.read(values, offset));
        }
    }

    private List<Field> fieldsOf(Choice choice) {
        return choice.columns().stream().map(rows::field).toList();
    }

    private static double flag(Field field) {
        return switch (Labels.outcome(field.cell()).toLowerCase(Locale.ROOT)) {
            case "1", "yes" -> 1;
            case "0", "no" -> 0;
            default -> field.reject(field.isMissing() ? "is missing" : "is not 0 or 1, true or false, yes or no");
        };
    }

    /** True and false as 1 and 0. */
    private static Cell withoutWords(Cell cell) {
        boolean isWord =
                cell instanceof Cell.Text && !cell.isEmpty() && cell.text().charAt(0) > '9';
        return isWord ? Cell.of(Labels.outcome(cell)) : cell;
    }
}
