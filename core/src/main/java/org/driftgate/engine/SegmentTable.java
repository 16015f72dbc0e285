package org.driftgate.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.driftgate.base.Workers;
import org.driftgate.observation.Observations;
import org.driftgate.observation.Selection;
import org.driftgate.result.MonitorResult;
import org.driftgate.result.SegmentResult;
import org.driftgate.result.Status;
import org.driftgate.summary.Metrics;

/** The rows and metrics of each segment, worst first. */
public final class SegmentTable {
    private static final List<Status> WORST_FIRST = List.of(Status.ALARM, Status.OK, Status.INCONCLUSIVE);
    private static final List<String> LOSSES = List.of("brier", "mae");

    private SegmentTable() {}

    public static List<SegmentResult> of(Selection used, Observations coded, List<MonitorResult> monitors) {
        var partition = new Partition(used, coded);
        Map<String, Status> statuses = new HashMap<>();
        for (MonitorResult monitor : monitors) {
            statuses.merge(
                    String.valueOf(monitor.segment()),
                    monitor.status(),
                    (a, b) -> WORST_FIRST.indexOf(a) < WORST_FIRST.indexOf(b) ? a : b);
        }
        List<SegmentResult> segments = new ArrayList<>();
        for (Scope scope : Scope.segmentsOf(coded)) {
            Workers.stopIfInterrupted();
            String name = Objects.requireNonNull(scope.segment());
            Selection rows = partition.of(scope);
            segments.add(new SegmentResult(
                    name,
                    statuses.getOrDefault(name, Status.INCONCLUSIVE),
                    rows.size(),
                    Metrics.of(rows, coded.layout())));
        }
        segments.sort(Comparator.comparing((SegmentResult it) -> WORST_FIRST.indexOf(it.status()))
                .thenComparing(SegmentTable::loss, Comparator.reverseOrder()));
        return List.copyOf(segments);
    }

    private static double loss(SegmentResult segment) {
        return LOSSES.stream()
                .filter(segment.metrics()::containsKey)
                .findFirst()
                .map(segment.metrics()::get)
                .orElse(0.0);
    }
}
