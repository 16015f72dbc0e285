package org.driftgate.benchmarks.tables;

import static org.driftgate.benchmarks.tables.DeviationTrials.rows;
import static org.driftgate.benchmarks.tables.DeviationTrials.series;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.driftgate.base.Words;
import org.driftgate.fixtures.PublishedDeviationRate;
import org.driftgate.fixtures.QualitySeries;
import org.driftgate.fixtures.QualitySeries.Mean;
import org.driftgate.fixtures.QualitySeries.Noise;
import org.driftgate.fixtures.Rate;
import org.driftgate.fixtures.SkewedMetric;
import org.driftgate.monitor.Finding;
import org.driftgate.observation.Observations;

/** The tables of docs/methods/relevant-deviation.md. */
public final class RelevantDeviationTables {
    private static final double LEVEL = 0.05;

    private RelevantDeviationTables() {}

    public static void main(String[] args) {
        onTheEdge();
        openEnded();
        skewedRows();
        smallShares();
        delays();
        power();
        everyMethod();
        againstThePaper();
    }

    private static void onTheEdge() {
        var table = MarkdownTable.start(
                "False alarms of the default rule, in percent, at baselines of 40, 100 and 200 (4,000 runs)",
                "Noise",
                "No change, tolerance 0",
                "The same, direction: both",
                "A step of exactly the tolerance");
        for (Noise noise : Noise.values()) {
            table.row(
                    noise,
                    atEachBaseline(Mean.CONSTANT, noise, "tolerance: 0", 4000),
                    atEachBaseline(Mean.CONSTANT, noise, "tolerance: 0, direction: both", 4000),
                    atEachBaseline(Mean.STEP, noise, "tolerance: 0.2", 4000));
        }
    }

    private static void openEnded() {
        var table = MarkdownTable.start(
                "False alarms in 5,000 points without a horizon, with no change and tolerance: 0 (1,000 runs)",
                "Reference",
                "IID",
                "MA",
                "AR");
        for (String reference : List.of("", "baseline: 40", "target: 0")) {
            var trial = DeviationTrials.ever(LEVEL, "{tolerance: 0, " + reference + "}");
            Stream<Rate> rates = Noise.OF_THE_PAPER.stream()
                    .map(noise -> trial.alarms(1000, seed -> series(noise.draw(5000, seed))));
            table.row(Stream.concat(Stream.of(reference.isEmpty() ? "growing" : reference), rates)
                    .toArray());
        }
    }

    private static void skewedRows() {
        var table = MarkdownTable.start(
                "False alarms per row at 5% (2,000 runs)",
                "Metric",
                "No change, tolerance 0, both",
                "On the edge",
                "On the edge, baseline: 200, horizon: 1000",
                "On the edge of a target");
        for (SkewedMetric metric : SkewedMetric.values()) {
            String watch = "{metric: " + metric.metric();
            String tolerant = watch + ", tolerance: " + metric.tolerance();
            table.row(
                    metric.title(),
                    DeviationTrials.ever(LEVEL, watch + ", tolerance: 0, direction: both}")
                            .alarms(2000, seed -> rows(metric, 4000, 4000, 0, seed)),
                    DeviationTrials.ever(LEVEL, tolerant + "}").alarms(2000, seed -> rows(metric, 4000, 200, 1, seed)),
                    DeviationTrials.per(1000, LEVEL, tolerant + ", baseline: 200}")
                            .alarms(2000, seed -> rows(metric, 1000, 200, 1, seed)),
                    DeviationTrials.ever(LEVEL, tolerant + ", target: " + metric.mean() + "}")
                            .alarms(2000, seed -> rows(metric, 4000, 0, 1, seed)));
        }
    }

    private static void smallShares() {
        var table = MarkdownTable.start(
                "False alarms in 50,000 runs of 200 points, with baseline: 40, horizon: 200 and tolerance: 0",
                "Share",
                "Allowed",
                "MA",
                "AR");
        for (double share : new double[] {2e-3, 5e-4}) {
            var trial = DeviationTrials.per(200, share, "{tolerance: 0, baseline: 40}");
            table.row(
                    Words.number(share),
                    Math.round(share * 50_000),
                    trial.alarms(50_000, seed -> series(Noise.MA.draw(200, seed)))
                            .hits(),
                    trial.alarms(50_000, seed -> series(Noise.AR.draw(200, seed)))
                            .hits());
        }
    }

    private static void delays() {
        var table = MarkdownTable.start(
                "Median rows until an accuracy of 80% is seen to drop, with tolerance: 0.02 and a share of 1% (41 runs)",
                "Stable rows before", "To 50%", "To 70%", "To 75%", "To 77%");
        var trial = DeviationTrials.ever(0.01, "{metric: accuracy, tolerance: 0.02}");
        for (int stable : new int[] {300, 3000, 30_000, 300_000}) {
            Stream<String> cells = Stream.of(15.0, 5.0, 2.5, 1.5).map(tolerances -> {
                double median = trial.measure(
                                41,
                                seed -> rows(SkewedMetric.ACCURACY_80, 2 * stable, stable, tolerances, seed),
                                it -> it.alarm() == null
                                        ? Double.POSITIVE_INFINITY
                                        : (double) it.alarm().row() - stable)
                        .sorted()
                        .toArray()[20];
                return Double.isFinite(median) ? Words.count((long) median) : "over " + Words.count(stable);
            });
            table.row(Stream.concat(Stream.of(Words.count(stable)), cells).toArray());
        }
    }

    private static void power() {
        var table = MarkdownTable.start(
                "Changes found, in percent, at baselines of 40, 100 and 200 (500 runs)",
                "Noise",
                "Decline by 0.2, tolerance 0.16",
                "Wave down to 0.157, tolerance 0.1",
                "Step of 0.2, tolerance 0.18");
        for (Noise noise : Noise.OF_THE_PAPER) {
            table.row(
                    noise,
                    atEachBaseline(Mean.DECLINE, noise, "tolerance: 0.16", 500),
                    atEachBaseline(Mean.WAVE, noise, "tolerance: 0.1", 500),
                    atEachBaseline(Mean.STEP, noise, "tolerance: 0.18", 500));
        }
    }

    private static void everyMethod() {
        var table = MarkdownTable.start(
                "False alarms of every method, with baseline: 100, horizon: 500 and direction: both (1,000 runs)",
                "Method",
                "No change: IID",
                "MA",
                "AR",
                "On the edge: IID",
                "MA",
                "AR");
        List<String> anyChange = List.of("cusum", "page-cusum");
        for (String method : Stream.of(List.of("windows"), PublishedDeviationRate.METHODS, anyChange)
                .flatMap(List::stream)
                .toList()) {
            String settings = "direction: both, method: " + method + ", tolerance: ";
            List<Object> cells = new ArrayList<>(List.of("`" + method + "`"));
            for (Noise noise : Noise.OF_THE_PAPER) {
                cells.add(alarms(new QualitySeries(Mean.CONSTANT, noise, 100), settings + 0, 1000));
            }
            for (Noise noise : Noise.OF_THE_PAPER) {
                var edge = new QualitySeries(Mean.STEP, noise, 100);
                cells.add(anyChange.contains(method) ? "-" : alarms(edge, settings + 0.2, 1000));
            }
            table.row(cells.toArray());
        }
    }

    private static void againstThePaper() {
        var table = MarkdownTable.start(
                "Gap from the paper's Table 1 in points, over its cells strictly between 0 and 100 (1,000 runs)",
                "Method",
                "Cells",
                "Mean gap",
                "Largest gap");
        for (String method : PublishedDeviationRate.METHODS) {
            Map<QualitySeries, double[]> reaches = new HashMap<>();
            var gaps = PublishedDeviationRate.all().stream()
                    .filter(cell -> cell.method().equals(method) && cell.isInformative())
                    .mapToDouble(cell -> Math.abs(
                            cell.percent() - 100 * reproduce(cell, reaches).value()))
                    .summaryStatistics();
            table.row(
                    "`" + method + "`",
                    gaps.getCount(),
                    MarkdownTable.fixed(gaps.getAverage(), 1),
                    MarkdownTable.fixed(gaps.getMax(), 1));
        }
    }

    /** The jackknife is slow to tune, but its limits are level, so one run's chart answers for every tolerance. */
    private static Rate reproduce(PublishedDeviationRate cell, Map<QualitySeries, double[]> reaches) {
        var trial = DeviationTrials.per(cell.series().length(), LEVEL, cell.settings());
        IntFunction<Observations> stream = seed -> series(cell.series().capped(seed));
        if (!cell.method().startsWith("jackknife")) {
            return trial.alarms(1000, stream);
        }
        double[] reach = reaches.computeIfAbsent(
                cell.series(),
                absent -> trial.measure(1000, stream, it -> cell.tolerance() + overshoot(it))
                        .toArray());
        return Rate.of(reach.length, seed -> reach[seed] > cell.tolerance());
    }

    private static double overshoot(Finding finding) {
        return finding.charts().get(0).points().stream()
                .mapToDouble(point -> Math.max(
                        Objects.requireNonNull(point.lower()) - point.value(),
                        point.value() - Objects.requireNonNull(point.upper())))
                .max()
                .orElseThrow();
    }

    private static String atEachBaseline(Mean mean, Noise noise, String settings, int runs) {
        return PublishedDeviationRate.BASELINES.stream()
                .map(n -> alarms(new QualitySeries(mean, noise, n), settings, runs))
                .map(rate -> MarkdownTable.fixed(100 * rate.value(), 1))
                .collect(Collectors.joining(", "));
    }

    private static Rate alarms(QualitySeries design, String settings, int runs) {
        return DeviationTrials.per(design.length(), LEVEL, "{baseline: " + design.n() + ", " + settings + "}")
                .alarms(runs, seed -> series(design.uncapped(seed)));
    }
}
