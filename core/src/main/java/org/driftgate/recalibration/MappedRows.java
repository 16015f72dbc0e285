package org.driftgate.recalibration;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;
import org.driftgate.observation.Layout;
import org.driftgate.observation.Observation;
import org.driftgate.observation.Observations;
import org.driftgate.observation.Role;

/** Rows as they would be after a map, made a chunk at a time. Meant for one thread that reads them in order. */
final class MappedRows extends AbstractList<Observation> implements RandomAccess {
    private static final int CHUNK = 4096;

    private final List<Observation> raw;
    private final CalibrationMap map;
    private final Role role;
    private final Layout layout;
    private List<Observation> chunk = List.of();
    private int chunkStart = -1;

    MappedRows(List<Observation> raw, CalibrationMap map) {
        this.raw = raw;
        this.map = map;
        Layout rawLayout = raw.get(0).layout();
        role = rawLayout.has(Role.PROBABILITY) ? Role.PROBABILITY : Role.PROBABILITIES;
        layout = Layout.of(Role.OUTCOME).with(role, rawLayout.names(role));
    }

    @Override
    public Observation get(int index) {
        int start = index - index % CHUNK;
        if (start != chunkStart) {
            chunk = mapped(raw.subList(start, Math.min(size(), start + CHUNK)));
            chunkStart = start;
        }
        return chunk.get(index - start);
    }

    @Override
    public int size() {
        return raw.size();
    }

    private List<Observation> mapped(List<Observation> rows) {
        var mapped = new Observations(layout);
        double[] probabilities = new double[layout.width(role)];
        double[] values = new double[layout.width()];
        for (Observation row : rows) {
            Arrays.setAll(probabilities, k -> row.get(role, k));
            map.apply(probabilities);
            System.arraycopy(probabilities, 0, values, layout.offset(role), probabilities.length);
            values[layout.offset(Role.OUTCOME)] = row.outcome();
            mapped.append(values);
        }
        return mapped;
    }
}
