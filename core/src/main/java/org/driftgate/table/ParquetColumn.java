package org.driftgate.table;

import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.format.SchemaElement;

/**
 * A leaf of a Parquet schema.
 *
 * @param leaf its index among the chunks of a row group
 * @param itemLevel in a list, the definition level from which a value is an item, be it null, and not an empty list
 */
record ParquetColumn(String name, int leaf, SchemaElement element, ColumnDescriptor descriptor, int itemLevel) {}
