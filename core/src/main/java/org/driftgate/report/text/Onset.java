package org.driftgate.report.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.driftgate.result.Mark;
import org.driftgate.result.MonitorResult;
import org.jspecify.annotations.Nullable;

/** Says since when something has been wrong. */
final class Onset {
    private Onset() {}

    /** Empty without an alarm. The alarms come in the order of the ranking. */
    static Optional<String> of(List<MonitorResult> alarms) {
        if (alarms.isEmpty()) {
            return Optional.empty();
        }
        MonitorResult first = alarms.get(0);
        for (MonitorResult other : alarms) {
            if (isEarlier(other, first)) {
                first = other;
            }
        }
        Mark alarm = first.alarm();
        if (alarm == null) {
            return Optional.empty();
        }
        String segment = first.segment();
        return Optional.of(
                change(alarms, segment) + (alarms.size() == 1 ? "The alarm" : "The first alarm") + " came at "
                        + Phrases.place(alarm) + ", from " + Phrases.name(first.name()) + "."
                        + (segment == null ? "" : " These rows are counted within " + Phrases.name(segment) + "."));
    }

    /** Estimates can lie far apart, and one alone would look more exact than it is. */
    private static String change(List<MonitorResult> alarms, @Nullable String segment) {
        List<Mark> estimates = new ArrayList<>();
        for (MonitorResult alarm : alarms) {
            Mark estimate = alarm.changepoint();
            if (estimate != null && Objects.equals(alarm.segment(), segment)) {
                estimates.add(estimate);
            }
        }
        if (estimates.isEmpty()) {
            return "";
        }
        estimates.sort(Comparator.comparingLong(Mark::row));
        Mark earliest = estimates.get(0);
        Mark latest = estimates.get(estimates.size() - 1);
        if (earliest.row() != latest.row()) {
            return "The monitors' estimates of the change run from " + Phrases.place(earliest) + " to "
                    + Phrases.place(latest) + ". ";
        }
        return earliest.row() == 1
                ? "Probably from the very first row. "
                : "The change is estimated at " + Phrases.place(earliest) + ". ";
    }

    /** Row numbers of different segments cannot be compared, so without times the ranking stands. */
    private static boolean isEarlier(MonitorResult a, MonitorResult b) {
        Mark first = a.alarm();
        Mark second = b.alarm();
        if (first == null || second == null) {
            return first != null;
        }
        if (Objects.equals(a.segment(), b.segment())) {
            return first.row() < second.row();
        }
        return first.time() != null && second.time() != null && first.time().isBefore(second.time());
    }
}
