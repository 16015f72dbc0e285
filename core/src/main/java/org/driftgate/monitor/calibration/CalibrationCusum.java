package org.driftgate.monitor.calibration;

import java.util.Comparator;
import java.util.List;
import org.driftgate.base.Words;
import org.driftgate.base.Workers;
import org.driftgate.monitor.Finding;
import org.driftgate.monitor.Monitor;
import org.driftgate.observation.Observation;
import org.driftgate.snapshot.SnapshotReader;
import org.driftgate.snapshot.SnapshotWriter;

/** Runs the charts of one stream side by side. The first of them to alarm speaks for the monitor. */
final class CalibrationCusum implements Monitor {
    private static final int BATCH_ROWS = 8192;

    private final List<CusumChart> charts;
    private final TimePoints timePoints;
    private final Subject subject;
    private final String guarantee;
    private final Workers workers;

    CalibrationCusum(
            List<CusumChart> charts, int rowsPerTimePoint, Subject subject, String guarantee, Workers workers) {
        this.charts = charts;
        this.timePoints = new TimePoints(rowsPerTimePoint, subject.event());
        this.subject = subject;
        this.guarantee = guarantee;
        this.workers = workers;
    }

    @Override
    public void update(List<Observation> rows) {
        for (int from = 0; from < rows.size(); from += BATCH_ROWS) {
            Batch batch = timePoints.take(rows.subList(from, Math.min(rows.size(), from + BATCH_ROWS)));
            workers.forEach(charts.size(), index -> charts.get(index).update(batch));
        }
    }

    @Override
    public Finding finding() {
        if (timePoints.rowsJudged() == 0) {
            return Finding.inconclusive("No time point is complete yet." + held(), timePoints.rowsNeeded())
                    .build(guarantee);
        }
        // Of charts that alarm together, the highest has the alternative that explains the outcomes best.
        Finding.Builder finding = charts.stream()
                .filter(chart -> chart.alarm().isPresent())
                .min(Comparator.<CusumChart>comparingLong(
                                chart -> chart.alarm().orElseThrow().row())
                        .thenComparingDouble(chart -> -chart.statisticAtAlarm()))
                .map(this::alarm)
                .orElseGet(
                        () -> Finding.ok("No chart shows a loss of calibration" + subject.qualifier() + "." + held()));
        charts.forEach(chart -> finding.chart(chart.chart()));
        if (timePoints.certainAndWrong() > 0) {
            finding.warning("A probability of exactly 0 or 1 was wrong on "
                    + Words.count(timePoints.certainAndWrong(), "row")
                    + ". Each counts as a one-in-a-million miss. If the probabilities were rounded, log more digits.");
        }
        return finding.build(guarantee);
    }

    private Finding.Builder alarm(CusumChart chart) {
        Alternative alternative = chart.alternative();
        Climb climb = chart.climb();
        // Stretched log odds err both ways, which cancels in the number of events.
        String evidence = alternative.delta() == 1
                ? "the likelier outcome came true on " + Words.count(climb.hits()) + " of "
                        + Words.count(climb.rows(), "row") + expected(climb.expectedHits())
                : Words.count(climb.rows(), "row") + " had " + Words.count(climb.events(), subject.noun())
                        + expected(climb.expectedEvents());
        String summary = "Calibration" + subject.qualifier() + " is off: " + alternative.direction()
                + " (the chart for "
                + alternative.parameters() + " alarmed first). From the estimated change to the alarm, " + evidence
                + ".";
        return Finding.alarm(summary, chart.alarm().orElseThrow(), climb.start())
                .figure("alternativeDelta", alternative.delta())
                .figure("alternativeGamma", alternative.gamma())
                .figure("events", (double) climb.events())
                .figure("expectedEvents", climb.expectedEvents());
    }

    private static String expected(double count) {
        return ", where the model expected " + (count < 100 ? Words.number(count) : Words.count(Math.round(count)));
    }

    private String held() {
        long rows = timePoints.rowsHeld();
        return rows == 0
                ? ""
                : " The open time point, with " + Words.count(rows, "row") + ", is judged once a later row closes it.";
    }

    @Override
    public void save(SnapshotWriter out) {
        timePoints.save(out);
        charts.forEach(chart -> chart.save(out));
    }

    @Override
    public void restore(SnapshotReader in) {
        timePoints.restore(in);
        charts.forEach(chart -> chart.restore(in));
    }
}
