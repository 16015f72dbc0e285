package org.driftgate.table;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.apache.parquet.VersionParser;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReaderImpl;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.Util;
import org.apache.parquet.io.api.PrimitiveConverter;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Workers;
import org.driftgate.source.SourceFile;
import org.jspecify.annotations.Nullable;

/** Parquet without Hadoop: parquet-java decodes the values, and this class finds the pages of the selected columns. */
final class ParquetTable implements Table {
    private static final int MAGIC = 0x50415231;
    /** The footer's length and the magic number. */
    private static final int TAIL = 8;

    private final String label;
    private final TableLimits limits;
    private final FileChannel channel;
    private final FileMetaData footer;
    private final List<ParquetColumn> columns;
    private final Iterator<RowGroup> groups;
    private final List<Selected> selected = new ArrayList<>();
    private long leftInGroup;
    private long count;

    private ParquetTable(String label, TableLimits limits, FileChannel channel) throws IOException {
        this.label = label;
        this.limits = limits;
        this.channel = channel;
        footer = readFooter(channel);
        columns = new ParquetSchema(footer.getSchema(), label, limits).columns();
        groups = footer.getRow_groups().iterator();
    }

    static Table open(SourceFile file, TableLimits limits) throws IOException {
        FileChannel channel = FileChannel.open(file.path());
        try {
            return new ParquetTable(file.label(), limits, channel);
        } catch (IOException | RuntimeException e) {
            channel.close();
            throw explain(file.label(), e);
        }
    }

    private static FileMetaData readFooter(FileChannel channel) throws IOException {
        long end = channel.size() - TAIL;
        var tail = ByteBuffer.wrap(
                Channels.newInputStream(channel.position(Math.max(0, end))).readNBytes(TAIL));
        int length = Integer.reverseBytes(tail.getInt());
        if (tail.getInt() != MAGIC || length <= 0 || length > end) {
            throw new EOFException("No footer");
        }
        return Util.readFileMetaData(ParquetPages.streamAt(channel, end - length), length);
    }

    /** The decoders report damage with exceptions of every kind. */
    private static RuntimeException explain(String label, Exception failure) {
        Workers.stopIfInterrupted();
        if (failure instanceof DriftgateException clear) {
            return clear;
        }
        return new DriftgateException(
                label + " is a Parquet file that is cut short or damaged. Write or copy it again.", failure);
    }

    @Override
    public List<String> columns() {
        return columns.stream().map(ParquetColumn::name).toList();
    }

    @Override
    public void select(List<String> names) {
        long bytes = 0;
        for (ParquetColumn column : columns) {
            int slot = names.indexOf(column.name());
            if (slot >= 0) {
                selected.add(new Selected(column, slot));
            }
        }
        try {
            for (RowGroup group : footer.getRow_groups()) {
                for (Selected column : selected) {
                    bytes += column.chunkIn(group).getMeta_data().getTotal_uncompressed_size();
                }
            }
        } catch (RuntimeException e) {
            throw explain(label, e);
        }
        if (bytes > limits.bytes()) {
            throw limits.tooManyBytes(label);
        }
    }

    @Override
    public boolean next(Cell[] row) {
        try {
            while (leftInGroup <= 0) {
                if (!groups.hasNext()) {
                    return false;
                }
                start(groups.next());
            }
            leftInGroup--;
            count++;
            for (int i = 0; i < selected.size(); i++) {
                Selected column = selected.get(i);
                row[column.slot] = column.next();
            }
            return true;
        } catch (RuntimeException e) {
            throw explain(label, e);
        }
    }

    private void start(RowGroup group) {
        leftInGroup = group.getNum_rows();
        if (leftInGroup > 0) {
            selected.forEach(column -> column.start(group));
        }
    }

    /** Tells the decoders whether to work round the faults of old writers. */
    private VersionParser.@Nullable ParsedVersion writerVersion() {
        try {
            return footer.isSetCreated_by() ? VersionParser.parse(footer.getCreated_by()) : null;
        } catch (VersionParser.VersionParseException e) {
            return null;
        }
    }

    @Override
    public String position() {
        return "row " + count;
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw TextFiles.unreadable(label, e);
        }
    }

    /** One column's place in the current row group. */
    private final class Selected {
        private final ParquetColumn column;
        private final Function<ColumnReader, Cell> decoder;
        private final int slot;
        private @Nullable ColumnReader reader;
        private long valuesLeft;

        Selected(ParquetColumn column, int slot) {
            this.column = column;
            this.decoder = ParquetValues.decoderFor(column.element());
            this.slot = slot;
        }

        ColumnChunk chunkIn(RowGroup group) {
            return group.getColumns().get(column.leaf());
        }

        void start(RowGroup group) {
            var pages = new ParquetPages(channel, chunkIn(group).getMeta_data(), label);
            valuesLeft = pages.getTotalValueCount();
            reader = new ColumnReaderImpl(column.descriptor(), pages, new PrimitiveConverter() {}, writerVersion());
        }

        Cell next() {
            ColumnReader values = Objects.requireNonNull(reader);
            if (column.descriptor().getMaxRepetitionLevel() == 0) {
                return take(values);
            }
            List<Cell> items = new ArrayList<>();
            do {
                boolean isItem = values.getCurrentDefinitionLevel() >= column.itemLevel();
                Cell item = take(values);
                if (isItem) {
                    items.add(item);
                }
                if (items.size() > limits.columns()) {
                    throw limits.tooManyItems(label);
                }
            } while (valuesLeft > 0 && values.getCurrentRepetitionLevel() > 0);
            return items.isEmpty() ? Cell.empty() : new Cell.Items(items);
        }

        private Cell take(ColumnReader values) {
            if (valuesLeft-- <= 0) {
                throw new IllegalStateException("Fewer values than rows in " + column.name());
            }
            boolean isPresent =
                    values.getCurrentDefinitionLevel() == column.descriptor().getMaxDefinitionLevel();
            Cell cell = isPresent ? decoder.apply(values) : Cell.empty();
            values.consume();
            return cell;
        }
    }
}
