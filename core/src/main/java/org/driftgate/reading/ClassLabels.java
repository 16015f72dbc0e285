package org.driftgate.reading;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Words;
import org.driftgate.table.Cell;

/** Outcomes that name one of several classes. */
final class ClassLabels {
    private final List<String> classes;
    private final Map<String, Integer> exact = new HashMap<>();
    private final Map<String, Integer> loose = new HashMap<>();

    ClassLabels(List<String> classes) {
        this.classes = classes;
        for (int k = 0; k < classes.size(); k++) {
            String label = Labels.outcome(Cell.of(classes.get(k)));
            if (exact.put(label, k) != null) {
                throw new DriftgateException("The classes " + Names.quoted(classes) + " have " + Words.quote(label)
                        + " twice. Give each class a name of its own in data.classes or data.columns.probabilities.");
            }
            loose.merge(Names.fold(label), k, (first, second) -> -1);
        }
    }

    /** The class with this name, in another case if that is unambiguous; -1 if there is none. */
    int indexOf(Cell cell) {
        String label = Labels.outcome(cell);
        Integer index = exact.get(label);
        return index != null ? index : loose.getOrDefault(Names.fold(label), -1);
    }

    /** The index of the class; NaN for a missing label, and for a wrong one, which rejects the row. */
    double read(Field field) {
        int index = indexOf(field.cell());
        if (index >= 0) {
            return index;
        }
        return field.isMissing()
                ? Double.NaN
                : field.reject(
                        "is not one of the classes",
                        () -> "They are " + Names.quoted(classes)
                                + "; name them as the outcomes do, in data.classes or data.columns.probabilities.");
    }

    /** The index of the one field that is 1; NaN if all are missing, or if the row is rejected. */
    static double readOneHot(List<Field> fields) {
        int hot = -1;
        int ones = 0;
        int zeros = 0;
        int missing = 0;
        for (int k = 0; k < fields.size(); k++) {
            String label = Labels.outcome(fields.get(k).cell());
            if (label.equals("1")) {
                hot = k;
                ones++;
            }
            zeros += label.equals("0") ? 1 : 0;
            missing += fields.get(k).isMissing() ? 1 : 0;
        }
        if (missing == fields.size()) {
            return Double.NaN;
        }
        return ones == 1 && zeros == fields.size() - 1
                ? hot
                : fields.get(0).reject("belongs to outcome columns that are not one 1 among 0s");
    }
}
