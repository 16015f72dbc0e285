package org.driftgate;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.function.BiFunction;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Progress;
import org.driftgate.base.Words;
import org.driftgate.result.Acknowledgement;
import org.driftgate.state.GateFolder;
import org.driftgate.state.StateFile;
import org.driftgate.state.StateHeader;

/** The stored chart that a gate checked last. It needs neither the gate file nor its data. */
public final class GateState {
    private final Path directory;
    private final String gate;

    private GateState(Path directory, String gate) {
        this.directory = directory;
        this.gate = gate;
    }

    /** {@code directory} is the one given to {@link CheckOptions#withState}. */
    public static GateState of(Path directory, String gateName) {
        return new GateState(directory, gateName);
    }

    /** The monitors whose alarms nobody has acknowledged, like {@code pit [region=EU]}. */
    public List<String> alarms() {
        return withChart((file, header) -> header.alarms());
    }

    /** Oldest first. */
    public List<Acknowledgement> acknowledgements() {
        return withChart((file, header) -> header.history());
    }

    /**
     * Clears the alarms; their charts restart at the next check. If that check comes with other settings, such as a
     * recalibration map, it accepts them and restarts every chart.
     */
    public Acknowledgement acknowledge(String by, String reason) {
        return withChart((file, header) -> {
            StateHeader acknowledged = header.acknowledge(by, reason, Instant.now());
            file.writeHeader(acknowledged);
            List<Acknowledgement> history = acknowledged.history();
            return history.get(history.size() - 1);
        });
    }

    private <T> T withChart(BiFunction<StateFile, StateHeader, T> action) {
        if (!GateFolder.exists(directory, gate)) {
            throw noChart();
        }
        try (GateFolder folder = GateFolder.open(directory, gate, Progress.SILENT)) {
            StateFile file = folder.current().orElseThrow(this::noChart);
            return action.apply(file, file.readHeader().orElseThrow(this::noChart));
        }
    }

    private DriftgateException noChart() {
        return new DriftgateException("The gate " + Words.quote(gate) + " has no chart in "
                + Words.oneLine(directory.toString()) + ". Give the state directory and the name that its checks use.");
    }
}
