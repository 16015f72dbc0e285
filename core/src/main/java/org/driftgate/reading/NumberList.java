package org.driftgate.reading;

import java.util.List;
import org.driftgate.table.Cell;

/** The values of a role that has several: one from each of its columns, or the items of a column of lists. */
final class NumberList {
    private final List<Field> fields;
    private final int width;
    private final Item item;

    /** Reads one value, or rejects the row and gives NaN. */
    @FunctionalInterface
    interface Item {
        double read(Field field, Cell cell);
    }

    NumberList(List<Field> fields, int width, Item item) {
        this.fields = fields;
        this.width = width;
        this.item = item;
    }

    /** The length of the first list in the column; 0 if it holds no lists. */
    static int lengthIn(Dataset dataset, String column) {
        int[] length = {0};
        dataset.scan(column, field -> {
            length[0] = Numbers.items(field.cell()).size();
            return false;
        });
        return length[0];
    }

    Field first() {
        return fields.get(0);
    }

    void read(double[] target, int offset) {
        if (fields.size() == width) {
            for (int i = 0; i < width; i++) {
                target[offset + i] = item.read(fields.get(i), fields.get(i).cell());
            }
            return;
        }
        List<Cell> items = Numbers.items(first().cell());
        if (items.size() != width) {
            first().reject(first().isMissing() ? "is missing" : "is not a list of " + width + " numbers");
        }
        for (int i = 0; i < width; i++) {
            target[offset + i] = items.size() == width ? item.read(first(), items.get(i)) : Double.NaN;
        }
    }
}
