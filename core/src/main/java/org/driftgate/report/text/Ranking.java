package org.driftgate.report.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.driftgate.base.Words;
import org.driftgate.result.GateResult;
import org.driftgate.result.Mark;
import org.driftgate.result.MonitorResult;
import org.driftgate.result.SegmentResult;
import org.driftgate.result.Status;

/** A result's monitors and segments, worst first. The order does not depend on chart points, which may be left out. */
public final class Ranking {
    private static final int CHARTED_ALARMS = 25;
    private static final int CHARTED_QUIET_SEGMENTS = 3;

    private static final Comparator<MonitorResult> WORST_FIRST = (a, b) -> {
        int bySeverity = Severity.of(a).compareTo(Severity.of(b));
        return bySeverity != 0 ? bySeverity : Long.compare(alarmRow(a), alarmRow(b));
    };

    private final List<MonitorResult> overall = new ArrayList<>();
    private final List<Segment> segments = new ArrayList<>();
    private final Set<String> chartedLabels = new HashSet<>();

    /** A segment with its monitors, the worst of them first. */
    public record Segment(SegmentResult totals, List<MonitorResult> monitors) {
        public Severity severity() {
            return monitors.isEmpty() ? Severity.UNKNOWN : Severity.of(monitors.get(0));
        }

        /** Whether no monitor could judge it. */
        public boolean isTooSmall() {
            return named(Status.INCONCLUSIVE).size() == monitors.size();
        }

        /** The names of its monitors that have this status. */
        public List<String> named(Status status) {
            List<String> names = new ArrayList<>();
            for (MonitorResult monitor : monitors) {
                if (monitor.status() == status) {
                    names.add(monitor.name());
                }
            }
            return names;
        }

        /** A few rows give wild metrics, so segments that are too small come last rather than among the worst. */
        private int tier() {
            return switch (severity()) {
                case BAD -> 0;
                case WARNING -> 1;
                case UNKNOWN, GOOD -> isTooSmall() ? 3 : 2;
            };
        }
    }

    public Ranking(GateResult result) {
        Map<String, List<MonitorResult>> bySegment = new LinkedHashMap<>();
        List<MonitorResult> sorted = new ArrayList<>(result.monitors());
        sorted.sort(WORST_FIRST);
        for (MonitorResult monitor : sorted) {
            String segment = monitor.segment();
            (segment == null ? overall : bySegment.computeIfAbsent(segment, key -> new ArrayList<>())).add(monitor);
        }
        for (SegmentResult totals : result.segments()) {
            segments.add(new Segment(totals, bySegment.getOrDefault(totals.segment(), List.of())));
        }
        List<Metric> metrics = Metric.in(result.metrics());
        segments.sort((a, b) -> {
            if (a.tier() != b.tier() || metrics.isEmpty()) {
                return Integer.compare(a.tier(), b.tier());
            }
            Metric first = metrics.get(0);
            return Double.compare(
                    first.badness(b.totals().metrics()),
                    first.badness(a.totals().metrics()));
        });
        pickCharted();
    }

    /** The monitors of all rows together. */
    public List<MonitorResult> overall() {
        return overall;
    }

    /** Those that alarmed, then the quiet ones, then those too small to judge; each group by its first metric. */
    public List<Segment> segments() {
        return segments;
    }

    /** The few worst among those that were judged and did not alarm. */
    public List<Segment> worstQuietSegments() {
        List<Segment> quiet = new ArrayList<>();
        for (Segment segment : segments) {
            if (quiet.size() < CHARTED_QUIET_SEGMENTS && !segment.severity().isAlarm() && !segment.isTooSmall()) {
                quiet.add(segment);
            }
        }
        return quiet;
    }

    /** Every entry that alarmed: those of all rows, then those of segments. */
    public List<MonitorResult> alarms() {
        List<MonitorResult> alarms = new ArrayList<>(overall);
        alarms.addAll(inSegments());
        alarms.removeIf(monitor -> monitor.status() != Status.ALARM);
        return alarms;
    }

    /** Whether an entry's charts are worth keeping: those of all rows, of alarms in segments, of the worst segments. */
    public boolean isCharted(MonitorResult monitor) {
        return monitor.segment() == null || chartedLabels.contains(monitor.label());
    }

    /** Like {@code 2 alarmed, 7 without an alarm, 1 too small to judge}. */
    public String segmentCounts() {
        int alarmed = 0;
        int tooSmall = 0;
        for (Segment segment : segments) {
            alarmed += segment.severity().isAlarm() ? 1 : 0;
            tooSmall += segment.isTooSmall() ? 1 : 0;
        }
        return Words.count(alarmed) + " alarmed, " + Words.count(segments.size() - alarmed - tooSmall)
                + " without an alarm" + (tooSmall == 0 ? "" : ", " + Words.count(tooSmall) + " too small to judge");
    }

    private void pickCharted() {
        for (MonitorResult monitor : inSegments()) {
            if (monitor.status() == Status.ALARM && chartedLabels.size() < CHARTED_ALARMS) {
                chartedLabels.add(monitor.label());
            }
        }
        for (Segment segment : worstQuietSegments()) {
            for (MonitorResult monitor : segment.monitors()) {
                chartedLabels.add(monitor.label());
            }
        }
    }

    private List<MonitorResult> inSegments() {
        List<MonitorResult> monitors = new ArrayList<>();
        for (Segment segment : segments) {
            monitors.addAll(segment.monitors());
        }
        return monitors;
    }

    private static long alarmRow(MonitorResult monitor) {
        Mark alarm = monitor.alarm();
        return alarm == null ? Long.MAX_VALUE : alarm.row();
    }
}
