package org.driftgate.table;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Words;
import org.driftgate.source.SourceFile;

/** A JSON parser that counts records and bounds the length of each, since a whole table may stand on one line. */
final class JsonRecords implements AutoCloseable {
    /** The parser reads this many characters ahead at most. */
    private static final int READ_AHEAD = 1024;

    private static final Pattern LOCATION = Pattern.compile(" at line (\\d+) column (\\d+)");

    private final String label;
    private final TableLimits limits;
    private final TextDecoder text;
    private final JsonReader json;
    private long recordLength;

    JsonRecords(SourceFile file, TableLimits limits) throws IOException {
        this.label = file.label();
        this.limits = limits;
        text = Tables.openText(file, limits);
        json = new JsonReader(new Bounded(text));
        // Python writes NaN and Infinity bare, and JSON Lines has many values at the top.
        json.setStrictness(Strictness.LENIENT);
        json.setNestingLimit(limits.nesting());
    }

    JsonReader json() {
        return json;
    }

    /** Whether another value follows in the current array or at the top; its length is counted afresh. */
    boolean startRecord() throws IOException {
        recordLength = 0;
        return json.hasNext() && json.peek() != JsonToken.END_DOCUMENT;
    }

    /** Skips a value, which may be an array of any number of records. */
    void skipRecords() throws IOException {
        if (json.peek() != JsonToken.BEGIN_ARRAY) {
            json.skipValue();
            return;
        }
        json.beginArray();
        while (startRecord()) {
            json.skipValue();
        }
        json.endArray();
    }

    /** Reads the next value. */
    Cell cell() throws IOException {
        return switch (json.peek()) {
            case STRING, NUMBER -> Cell.of(json.nextString());
            case BOOLEAN -> new Cell.Text(Boolean.toString(json.nextBoolean()));
            case BEGIN_ARRAY -> new Cell.Items(items());
            case BEGIN_OBJECT -> skipAs(new Cell.Text("{...}"));
            default -> skipAs(Cell.empty());
        };
    }

    /** Reads the next value, an array, with the arrays in it flattened. */
    List<Cell> items() throws IOException {
        List<Cell> items = new ArrayList<>();
        json.beginArray();
        while (json.hasNext()) {
            Cell item = cell();
            if (item instanceof Cell.Items inner) {
                items.addAll(inner.items());
            } else {
                items.add(item);
            }
            if (items.size() > limits.columns()) {
                throw limits.tooManyItems(label);
            }
        }
        json.endArray();
        return items;
    }

    private Cell skipAs(Cell standIn) throws IOException {
        json.skipValue();
        return standIn;
    }

    /** The parser tells its line only as part of its description. */
    String line() {
        Matcher location = LOCATION.matcher(json.toString());
        return "line " + (location.find() ? location.group(1) : "1");
    }

    List<String> notes() {
        return text.notes();
    }

    DriftgateException explain(IOException failure) {
        if (!(failure instanceof MalformedJsonException)) {
            return TextFiles.unreadable(label + ", " + line() + ": the file", failure);
        }
        String message = String.valueOf(failure.getMessage());
        if (message.startsWith("Nesting limit")) {
            return limits.tooDeep(label + ", " + line() + ": the JSON");
        }
        Matcher location = LOCATION.matcher(message);
        String detail = location.find()
                ? " (" + Words.oneLine(message.substring(0, location.start())) + " near character " + location.group(2)
                        + ")"
                : "";
        return new DriftgateException(
                label + ", " + line() + ": this is not valid JSON" + detail + ". Mend it, or write the file again.",
                failure);
    }

    @Override
    public void close() {
        text.close();
    }

    private final class Bounded extends FilterReader {
        Bounded(Reader in) {
            super(in);
        }

        @Override
        public int read(char[] target, int offset, int length) throws IOException {
            int count = super.read(target, offset, length);
            recordLength += count;
            if (recordLength > (long) limits.lineLength() + READ_AHEAD) {
                throw limits.tooLong(
                        label + ", " + line(), "Write one record for each row (orient='records' in pandas)");
            }
            return count;
        }
    }
}
