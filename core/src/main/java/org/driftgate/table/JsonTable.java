package org.driftgate.table;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Workers;
import org.driftgate.source.SourceFile;
import org.jspecify.annotations.Nullable;

/** JSON Lines, an array of records, or rows in a {@link JsonEnvelope}, as {@code mlflow.log_table} writes them. */
final class JsonTable implements Table {
    private final SourceFile file;
    private final TableLimits limits;
    private final JsonRecords records;
    private final JsonReader json;
    private final List<String> header;
    private final boolean enveloped;
    private final Map<String, Integer> slots = new HashMap<>();
    /** Collects the keys met, in the pass that looks for the columns. */
    private @Nullable Set<String> keys;

    private boolean started;
    private boolean inArray;
    private long count;
    private long lists;
    private @Nullable String flaw;

    JsonTable(SourceFile file, TableLimits limits) throws IOException {
        this.file = file;
        this.limits = limits;
        JsonEnvelope envelope = JsonEnvelope.of(file, limits);
        enveloped = envelope.isPresent();
        header = envelope.header();
        records = new JsonRecords(file, limits);
        json = records.json();
    }

    /** Without a header this reads the whole file: writers leave out nulls, so a key may first show in the last row. */
    @Override
    public List<String> columns() {
        if (hasHeader()) {
            return header;
        }
        Set<String> found = new LinkedHashSet<>();
        try (var pass = new JsonTable(file, limits)) {
            pass.keys = found;
            Cell[] nothing = {};
            while (pass.next(nothing)) {
                Workers.stopIfInterrupted();
            }
            boolean isByColumn = pass.count == 1
                    && !pass.inArray
                    && found.size() > 1
                    && (pass.lists == found.size() || found.stream().allMatch(key -> key.matches(".*\\.\\d+")));
            if (isByColumn || (pass.count > 0 && found.isEmpty())) {
                throw new DriftgateException(file.label() + " does not hold one JSON object for each row. In pandas, "
                        + "write it with orient='records' or orient='split'.");
            }
        } catch (IOException e) {
            throw TextFiles.unreadable(file.label(), e);
        }
        return List.copyOf(found);
    }

    @Override
    public boolean hasHeader() {
        return !header.isEmpty();
    }

    @Override
    public void select(List<String> columns) {
        for (int i = 0; i < columns.size(); i++) {
            slots.put(columns.get(i), i);
        }
    }

    @Override
    public boolean next(Cell[] row) {
        try {
            if (!started) {
                start();
            }
            if (!hasRecord()) {
                finish();
                return false;
            }
            count++;
            flaw = null;
            Arrays.fill(row, 0, slots.size(), Cell.empty());
            if (json.peek() == JsonToken.BEGIN_OBJECT) {
                readObject("", row);
            } else if (json.peek() == JsonToken.BEGIN_ARRAY && hasHeader()) {
                readArray(row);
            } else {
                json.skipValue();
                flaw = "is not a JSON " + (hasHeader() ? "array" : "object");
            }
            return true;
        } catch (IOException e) {
            throw records.explain(e);
        }
    }

    private void start() throws IOException {
        started = true;
        if (enveloped) {
            json.beginObject();
            while (!json.nextName().equals("data") || json.peek() != JsonToken.BEGIN_ARRAY) {
                records.skipRecords();
            }
        }
        inArray = json.peek() == JsonToken.BEGIN_ARRAY;
        if (inArray) {
            json.beginArray();
        }
    }

    /** A comma after the last record reads as a null. */
    private boolean hasRecord() throws IOException {
        while (records.startRecord()) {
            if (json.peek() != JsonToken.NULL) {
                return true;
            }
            json.nextNull();
        }
        return false;
    }

    private void finish() throws IOException {
        if (inArray) {
            json.endArray();
        }
        if (enveloped) {
            while (json.hasNext()) {
                // The name, then its value.
                json.skipValue();
                records.skipRecords();
            }
            json.endObject();
        }
        if (json.peek() != JsonToken.END_DOCUMENT) {
            throw new DriftgateException(file.label() + ", " + records.line() + ": more follows the end of the table. "
                    + "Keep each table in a file of its own, or write JSON Lines with one object for each row.");
        }
    }

    private void readObject(String prefix, Cell[] row) throws IOException {
        json.beginObject();
        while (json.hasNext()) {
            readField(prefix.isEmpty() ? json.nextName() : prefix + json.nextName(), row);
        }
        json.endObject();
    }

    private void readArray(Cell[] row) throws IOException {
        int width = 0;
        json.beginArray();
        for (; json.hasNext(); width++) {
            readField(width < header.size() ? header.get(width) : "", row);
        }
        json.endArray();
        if (width != header.size()) {
            flaw = "does not have the " + header.size() + " values that 'columns' names";
        }
    }

    private void readField(String name, Cell[] row) throws IOException {
        Integer slot = slots.get(name);
        if (slot != null) {
            row[slot] = records.cell();
        } else if (json.peek() == JsonToken.BEGIN_OBJECT) {
            readObject(name + ".", row);
        } else {
            lists += json.peek() == JsonToken.BEGIN_ARRAY ? 1 : 0;
            json.skipValue();
            if (keys != null && keys.add(name) && keys.size() > limits.columns()) {
                throw limits.tooManyColumns(file.label());
            }
        }
    }

    @Override
    public String position() {
        return inArray ? "row " + count : records.line();
    }

    @Override
    public @Nullable String flaw() {
        return flaw;
    }

    @Override
    public List<String> notes() {
        return records.notes();
    }

    @Override
    public void close() {
        records.close();
    }
}
