package org.driftgate.table;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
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

/**
 * JSON Lines, an array of records, or pandas' split and table forms, which hold the rows under {@code data}.
 * {@code mlflow.log_table} writes the split form.
 */
final class JsonTable implements Table {
    private static final Set<String> ENVELOPE_KEYS = Set.of("columns", "index", "data", "schema");

    private final SourceFile file;
    private final TableLimits limits;
    private final JsonRecords records;
    private final JsonReader json;
    /** The columns of the split form, whose rows are arrays. */
    private final List<String> header = new ArrayList<>();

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
        enveloped = readEnvelope();
        records = new JsonRecords(file, limits);
        json = records.json();
    }

    /** Whether the rows stand under a key. A pass of its own, because {@code columns} may follow them. */
    private boolean readEnvelope() throws IOException {
        try (var probe = new JsonRecords(file, limits)) {
            try {
                return readEnvelope(probe, probe.json());
            } catch (IOException e) {
                throw probe.explain(e);
            }
        }
    }

    private boolean readEnvelope(JsonRecords probe, JsonReader in) throws IOException {
        if (in.peek() != JsonToken.BEGIN_OBJECT) {
            return false;
        }
        boolean hasRows = false;
        in.beginObject();
        while (in.hasNext()) {
            String key = in.nextName();
            if (!ENVELOPE_KEYS.contains(key)) {
                header.clear();
                return false;
            }
            boolean isArray = in.peek() == JsonToken.BEGIN_ARRAY;
            hasRows |= isArray && key.equals("data");
            if (hasRows && !header.isEmpty()) {
                return true;
            }
            if (isArray && key.equals("columns")) {
                readHeader(in);
            } else {
                probe.skipRecords();
            }
        }
        return hasRows;
    }

    private void readHeader(JsonReader in) throws IOException {
        in.beginArray();
        while (in.hasNext()) {
            if (header.size() == limits.columns()) {
                throw limits.tooManyColumns(file.label());
            }
            header.add(cell(in).text());
        }
        in.endArray();
    }

    /** Without a header this reads the whole file: writers leave out nulls, so a key may first show in the last row. */
    @Override
    public List<String> columns() {
        if (hasHeader()) {
            return List.copyOf(header);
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
            row[slot] = cell(json);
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

    private Cell cell(JsonReader in) throws IOException {
        return switch (in.peek()) {
            case STRING, NUMBER -> Cell.of(in.nextString());
            case BOOLEAN -> new Cell.Text(Boolean.toString(in.nextBoolean()));
            case BEGIN_ARRAY -> new Cell.Items(addItems(in, new ArrayList<>()));
            case BEGIN_OBJECT -> {
                in.skipValue();
                yield new Cell.Text("{...}");
            }
            default -> {
                in.skipValue();
                yield Cell.empty();
            }
        };
    }

    private List<Cell> addItems(JsonReader in, List<Cell> items) throws IOException {
        in.beginArray();
        while (in.hasNext()) {
            if (in.peek() == JsonToken.BEGIN_ARRAY) {
                addItems(in, items);
            } else {
                items.add(cell(in));
            }
            if (items.size() > limits.columns()) {
                throw limits.tooManyItems(file.label());
            }
        }
        in.endArray();
        return items;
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
