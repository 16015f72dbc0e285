package org.driftgate.table;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.driftgate.source.SourceFile;

/**
 * The object around the rows in pandas' split and table forms, which hold them under {@code data}.
 *
 * @param header the columns of the split form, whose rows are arrays; else empty
 */
record JsonEnvelope(boolean isPresent, List<String> header) {
    private static final JsonEnvelope NONE = new JsonEnvelope(false, List.of());
    private static final Set<String> KEYS = Set.of("columns", "index", "data", "schema");

    /** Takes a pass of its own, because {@code columns} may follow the rows. */
    static JsonEnvelope of(SourceFile file, TableLimits limits) throws IOException {
        try (var records = new JsonRecords(file, limits)) {
            try {
                return read(records);
            } catch (IOException e) {
                throw records.explain(e);
            }
        }
    }

    private static JsonEnvelope read(JsonRecords records) throws IOException {
        JsonReader json = records.json();
        if (json.peek() != JsonToken.BEGIN_OBJECT) {
            return NONE;
        }
        List<String> header = List.of();
        boolean hasRows = false;
        json.beginObject();
        while (json.hasNext()) {
            String key = json.nextName();
            if (!KEYS.contains(key)) {
                return NONE;
            }
            boolean isArray = json.peek() == JsonToken.BEGIN_ARRAY;
            hasRows |= isArray && key.equals("data");
            if (hasRows && !header.isEmpty()) {
                break;
            }
            if (isArray && key.equals("columns")) {
                header = records.items().stream().map(Cell::text).toList();
            } else {
                records.skipRecords();
            }
        }
        return hasRows ? new JsonEnvelope(true, header) : NONE;
    }
}
