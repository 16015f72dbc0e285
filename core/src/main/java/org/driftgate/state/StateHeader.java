package org.driftgate.state;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.driftgate.base.DriftgateException;
import org.driftgate.result.Acknowledgement;
import org.jspecify.annotations.Nullable;

/**
 * The readable part of a state file: all that an acknowledgement needs, so that it never has to load the rows.
 *
 * @param layout the columns of the stored rows, which can never change
 * @param settings what the charts depend on, which can change only right after an acknowledgement
 * @param defaultMonitors the defaults when the charts began, so that a new release's defaults do not disturb them
 * @param chartStart how many rows had been used when the charts began with these settings
 * @param lastArrival when a row last entered the charts, in epoch milliseconds
 * @param champion the version whose predictions are stored beside the model's, if any
 * @param alarms the labels of the monitors in alarm
 * @param change the position among the used rows where calibration last changed, if it has
 * @param restarts the labels of acknowledged monitors, to restart at the next check
 * @param acknowledged whether no row has entered the charts since an acknowledgement
 */
public record StateHeader(
        Map<String, String> layout,
        Map<String, String> settings,
        String defaultMonitors,
        int usedRows,
        int chartStart,
        long lastArrival,
        @Nullable String champion,
        List<String> alarms,
        @Nullable Integer change,
        List<String> restarts,
        boolean acknowledged,
        List<StoredAcknowledgement> acknowledgements) {

    /** An {@link Acknowledgement} as it is stored. */
    public record StoredAcknowledgement(String by, long at, String reason, long afterRow, List<String> alarms) {}

    public StateHeader acknowledge(String by, String reason, Instant now) {
        if (reason.isBlank() || by.isBlank()) {
            throw new DriftgateException(
                    "An acknowledgement needs a name and a reason: both are kept with the chart. Say why it may restart.");
        }
        List<StoredAcknowledgement> all = new ArrayList<>(acknowledgements);
        all.add(new StoredAcknowledgement(by, now.toEpochMilli(), reason.strip(), usedRows, alarms));
        List<String> toRestart =
                Stream.concat(restarts.stream(), alarms.stream()).toList();
        return new StateHeader(
                layout,
                settings,
                defaultMonitors,
                usedRows,
                chartStart,
                lastArrival,
                champion,
                List.of(),
                change,
                toRestart,
                true,
                all);
    }

    /** Oldest first. */
    public List<Acknowledgement> history() {
        return acknowledgements.stream()
                .map(it -> new Acknowledgement(
                        it.by(), Instant.ofEpochMilli(it.at()), it.reason(), it.afterRow(), it.alarms()))
                .toList();
    }
}
