package org.driftgate.observation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.driftgate.snapshot.Resumable;
import org.driftgate.snapshot.SnapshotReader;
import org.driftgate.snapshot.SnapshotWriter;

/** The values of one segment column, coded from 0 in order of first appearance. */
public final class SegmentValues implements Resumable {
    private final List<String> values = new ArrayList<>();
    private final Map<String, Integer> codes = new HashMap<>();

    /** The value's code; a new value gets the next one. */
    public int code(String value) {
        Integer code = codes.get(value);
        if (code != null) {
            return code;
        }
        codes.put(value, values.size());
        values.add(value);
        return values.size() - 1;
    }

    public String value(int code) {
        return values.get(code);
    }

    public int size() {
        return values.size();
    }

    @Override
    public void save(SnapshotWriter out) {
        out.writeInt(values.size());
        values.forEach(out::writeString);
    }

    @Override
    public void restore(SnapshotReader in) {
        for (int remaining = in.readInt(); remaining > 0; remaining--) {
            code(in.readString());
        }
    }
}
