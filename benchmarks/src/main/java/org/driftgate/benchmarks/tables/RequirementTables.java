package org.driftgate.benchmarks.tables;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.driftgate.fixtures.Population;
import org.driftgate.fixtures.Rate;
import org.driftgate.observation.Layout;
import org.driftgate.observation.Observations;
import org.driftgate.observation.Role;
import org.driftgate.requirement.PairedRows;
import org.driftgate.requirement.Requirement;
import org.driftgate.requirement.Requirements;
import org.driftgate.result.Calibration;
import org.driftgate.result.RequirementResult.Decision;
import org.driftgate.settings.SettingsDocument;
import org.driftgate.summary.Metrics;
import org.driftgate.summary.Rows;
import org.driftgate.summary.Summary;

/** How often requirements decide wrongly on their boundary, and how soon they decide rightly, over 30 looks. */
public final class RequirementTables {
    private static final int LOOKS = 30;
    private static final int ROWS_PER_LOOK = 100;
    private static final int BOUNDARY_HISTORIES = 1000;
    private static final int POWER_HISTORIES = 200;

    private RequirementTables() {}

    public static void main(String[] args) {
        var balanced = new Models(Population.balanced());
        var normal = new Models(Population.normalErrors());
        var lognormal = new Models(Population.lognormalErrors());
        var blunders = new Models(Population.blunders());
        var rare = new Models(Population.rareEvents());
        MarkdownTable level = MarkdownTable.start(
                "Wrong decisions on the boundary",
                "Metric",
                "Data",
                "Bound: met",
                "Bound: missed",
                "Margin: met",
                "Margin: missed");
        for (String metric : List.of("accuracy", "auc", "brier", "logLoss")) {
            boundary(level, balanced, metric);
        }
        boundary(level, rare, "auc");
        boundary(level, blunders, "logLoss");
        boundary(level, normal, "mae");
        boundary(level, normal, "rmse");
        boundary(level, lognormal, "mae");
        boundary(level, lognormal, "rmse");
        boundary(level, new Models(Population.mostlyExact()), "mae");
        boundary(level, new Models(Population.hiddenSpikes()), "rmse");

        MarkdownTable calibration = MarkdownTable.start(
                "Wrong decisions on the boundary of a calibration tolerance",
                "Data",
                "On the boundary",
                "Met",
                "Missed");
        calibrationBoundary(calibration, rare, true);
        calibrationBoundary(calibration, new Models(Population.bent()), false);
        calibrationBoundary(calibration, blunders, false);

        MarkdownTable power = MarkdownTable.start(
                "A good model", "Requirement", "Data", "True value", "Met within 3,000 rows", "Median rows");
        for (String metric : List.of("accuracy", "auc", "brier", "logLoss")) {
            better(power, balanced, metric, 0.01);
        }
        better(power, normal, "mae", 0.01);
        better(power, normal, "rmse", 0.01);
        better(power, lognormal, "mae", 0.01);
        alone(power, balanced, "accuracy", "atLeast: 0.68");
        alone(power, balanced, "auc", "atLeast: 0.76");
        alone(power, balanced, "logLoss", "atMost: 0.6");
        alone(power, normal, "rmse", "atMost: 1.15");
        power(power, balanced, "{calibration: {delta: 1.5, gamma: 1.3}}", "δ = γ = 1");
    }

    /** The worse model stands exactly on its bound, and exactly at its margin behind the good one. */
    private static void boundary(MarkdownTable table, Models models, String metric) {
        double truth = truth(models.worse, metric);
        double gap = truth - truth(models.good, metric);
        Rate[] bound = wrong(models, "{metric: " + metric + (gap < 0 ? ", atLeast: " : ", atMost: ") + truth + "}");
        Rate[] margin = wrong(models, "{metric: " + metric + ", championMargin: " + Math.abs(gap) + "}");
        table.row(metric, models.name, bound[0], bound[1], margin[0], margin[1]);
    }

    private static void calibrationBoundary(MarkdownTable table, Models models, boolean isDelta) {
        Calibration truth = Objects.requireNonNull(
                Summary.of(models.worse, models.worse.layout()).calibration());
        String tolerance = isDelta ? "delta: [0.01, " + truth.delta() + "]" : "gamma: [" + truth.gamma() + ", 100]";
        Rate[] rates = wrong(models, "{calibration: {" + tolerance + "}}");
        table.row(models.name, isDelta ? "δ" : "γ", rates[0], rates[1]);
    }

    /** The shares of histories in which any look says met, and in which any says missed. */
    private static Rate[] wrong(Models models, String yaml) {
        Requirement requirement = parse(yaml);
        List<List<Decision>> histories = IntStream.range(0, BOUNDARY_HISTORIES)
                .parallel()
                .mapToObj(seed ->
                        looks(requirement, models.worse, models.good, seed).toList())
                .toList();
        return Stream.of(Decision.MET, Decision.MISSED)
                .map(decision ->
                        Rate.of(histories.size(), seed -> histories.get(seed).contains(decision)))
                .toArray(Rate[]::new);
    }

    private static void better(MarkdownTable table, Models models, String metric, double margin) {
        String truth = MarkdownTable.fixed(truth(models.good, metric), 3) + " against "
                + MarkdownTable.fixed(truth(models.worse, metric), 3);
        power(table, models, "{metric: " + metric + ", championMargin: " + margin + "}", truth);
    }

    private static void alone(MarkdownTable table, Models models, String metric, String bound) {
        power(
                table,
                models,
                "{metric: " + metric + ", " + bound + "}",
                MarkdownTable.fixed(truth(models.good, metric), 3));
    }

    private static void power(MarkdownTable table, Models models, String yaml, String truth) {
        Requirement requirement = parse(yaml);
        long[] waits = IntStream.range(0, POWER_HISTORIES)
                .parallel()
                .mapToLong(seed -> looks(requirement, models.good, models.worse, seed)
                        .takeWhile(decision -> decision != Decision.MET)
                        .count())
                .sorted()
                .toArray();
        Rate met = Rate.of(waits.length, seed -> waits[seed] < LOOKS);
        table.row("`" + yaml + "`", models.name, truth, met, (waits[waits.length / 2] + 1) * ROWS_PER_LOOK);
    }

    private static Stream<Decision> looks(
            Requirement requirement, Observations challenger, Observations champion, int seed) {
        int[] cases = Population.history(seed, LOOKS * ROWS_PER_LOOK);
        return IntStream.rangeClosed(1, LOOKS).mapToObj(look -> {
            int[] soFar = Arrays.copyOf(cases, look * ROWS_PER_LOOK);
            var pairs = new PairedRows(Rows.select(challenger, soFar), Rows.select(champion, soFar));
            return requirement.judge(pairs.challenger(), pairs).status();
        });
    }

    private static double truth(Observations population, String metric) {
        return Objects.requireNonNull(
                Metrics.of(population, population.layout()).get(metric));
    }

    private static Requirement parse(String yaml) {
        return Requirements.SETTING
                .kind()
                .parse(SettingsDocument.parse(yaml, "benchmark"))
                .get(0);
    }

    /** A population as rows. */
    private static final class Models {
        private final String name;
        private final Observations good;
        private final Observations worse;

        Models(Population population) {
            name = population.toString();
            var layout = Layout.of(population.isBinary() ? Role.PROBABILITY : Role.PREDICTION, Role.OUTCOME);
            good = rows(layout, population.good(), population.outcomes());
            worse = rows(layout, population.worse(), population.outcomes());
        }

        private static Observations rows(Layout layout, double[] predictions, double[] outcomes) {
            var rows = new Observations(layout);
            IntStream.range(0, outcomes.length).forEach(i -> rows.append(predictions[i], outcomes[i]));
            return rows;
        }
    }
}
