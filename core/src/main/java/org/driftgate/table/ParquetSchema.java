package org.driftgate.table;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;

/** Turns a schema, which the footer lists depth first, into columns named as users know them. */
final class ParquetSchema {
    /** How Spark ML stores a vector, such as a classifier's {@code probability}. */
    private static final List<String> VECTOR_FIELDS = List.of(".type", ".size", ".indices", ".values");

    private final Iterator<SchemaElement> elements;
    private final String label;
    private final TableLimits limits;
    private final List<ParquetColumn> columns = new ArrayList<>();
    private int leaves;

    ParquetSchema(List<SchemaElement> schema, String label, TableLimits limits) {
        this.elements = schema.iterator();
        this.label = label;
        this.limits = limits;
        for (int left = elements.next().getNum_children(); left > 0; left--) {
            SchemaElement field = elements.next();
            visit(field, field.getName(), new Levels(1, 0, 0, 0), false);
        }
    }

    List<ParquetColumn> columns() {
        return columns;
    }

    private void visit(SchemaElement element, String name, Levels outer, boolean isListWrapper) {
        if (outer.depth() > limits.nesting()) {
            throw limits.tooDeep(label);
        }
        Levels levels = outer.enter(element.getRepetition_type());
        if (element.isSetType() && element.getNum_children() == 0) {
            addLeaf(element, name, levels);
            return;
        }
        boolean isList = element.getConverted_type() == ConvertedType.LIST
                || (element.isSetLogicalType() && element.getLogicalType().isSetLIST());
        boolean hidesChild = element.getNum_children() == 1 && (isList || isListWrapper);
        int first = columns.size();
        for (int left = element.getNum_children(); left > 0; left--) {
            SchemaElement child = elements.next();
            visit(child, hidesChild ? name : name + "." + child.getName(), levels, isList);
        }
        List<ParquetColumn> fields = columns.subList(first, columns.size());
        if (fields.stream()
                .map(it -> it.name().substring(name.length()))
                .toList()
                .equals(VECTOR_FIELDS)) {
            ParquetColumn values = fields.get(fields.size() - 1);
            fields.clear();
            columns.add(
                    new ParquetColumn(name, values.leaf(), values.element(), values.descriptor(), values.itemLevel()));
        }
    }

    private void addLeaf(SchemaElement element, String name, Levels levels) {
        if (leaves == limits.columns()) {
            throw limits.tooManyColumns(label);
        }
        PrimitiveTypeName physical = element.getType() == Type.BYTE_ARRAY
                ? PrimitiveTypeName.BINARY
                : PrimitiveTypeName.valueOf(element.getType().name());
        var type = new PrimitiveType(PrimitiveType.Repetition.OPTIONAL, physical, element.getType_length(), name);
        var descriptor = new ColumnDescriptor(new String[] {name}, type, levels.repetition(), levels.definition());
        columns.add(new ParquetColumn(name, leaves++, element, descriptor, levels.item()));
    }

    private record Levels(int depth, int repetition, int definition, int item) {
        Levels enter(FieldRepetitionType kind) {
            return switch (kind) {
                case REQUIRED -> new Levels(depth + 1, repetition, definition, item);
                case OPTIONAL -> new Levels(depth + 1, repetition, definition + 1, item);
                case REPEATED ->
                    new Levels(depth + 1, repetition + 1, definition + 1, repetition == 0 ? definition + 1 : item);
            };
        }
    }
}
