package org.driftgate.summary;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.driftgate.fixtures.CalibrationStream;
import org.driftgate.fixtures.RealData;
import org.driftgate.observation.Layout;
import org.driftgate.observation.Observation;
import org.driftgate.observation.Observations;
import org.driftgate.observation.Role;

/** Real and generated rows for the tests of whole-table statistics. */
public final class SampleRows {
    private SampleRows() {}

    public static Observations hockey(String column) {
        return binary("hockey_2020_21.csv", column, "y");
    }

    /** Without the ties. */
    public static List<Observation> nfl() {
        return binary("nfl_games.csv", "elo_prob1", "result1").stream()
                .filter(row -> row.outcome() != 0.5)
                .toList();
    }

    /** Eleven members and the rain that fell, as overlapping three-day totals. */
    public static Observations innsbruck() {
        List<String> members =
                IntStream.rangeClosed(1, 11).mapToObj(k -> "rainfc." + k).toList();
        return read(
                "innsbruck_rain_ensemble.csv",
                Layout.of(Role.OUTCOME).with(Role.MEMBERS, members),
                Stream.concat(members.stream(), Stream.of("rain")).toArray(String[]::new));
    }

    public static Observations binary(String file, String probability, String outcome) {
        return read(file, Layout.of(Role.PROBABILITY, Role.OUTCOME), probability, outcome);
    }

    /** Home win, draw and away win, with the columns of probabilities in this order. */
    public static Observations soccer(String home, String draw, String away) {
        var wide = read("soccer_matches.csv", classes(4), home, draw, away, "probtie_outcome", "prob2_outcome");
        var rows = new Observations(classes(3));
        wide.forEach(row -> rows.append(
                row.probabilityOf(0),
                row.probabilityOf(1),
                row.probabilityOf(2),
                row.probabilityOf(3) + 2 * row.outcome()));
        return rows;
    }

    public static Observations read(String file, Layout layout, String... columns) {
        List<String> lines;
        try {
            lines = Files.readAllLines(RealData.file(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        List<String> header = List.of(lines.get(0).split(","));
        var rows = new Observations(layout);
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split(",", -1);
            rows.append(Stream.of(columns)
                    .mapToDouble(name -> Double.parseDouble(cells[header.indexOf(name)]))
                    .toArray());
        }
        return rows;
    }

    /** Uniform predictions, with outcomes that follow this distortion of them. */
    public static Observations distorted(long seed, int count, double delta, double gamma) {
        double[] predictions = CalibrationStream.uniform(seed, count, 0, 1);
        return Observations.binary(predictions, CalibrationStream.outcomes(seed, predictions, 0, delta, gamma));
    }

    public static Layout classes(int count) {
        return Layout.of(Role.OUTCOME)
                .with(
                        Role.PROBABILITIES,
                        IntStream.range(0, count).mapToObj(k -> "c" + k).toList());
    }

    public static Observations generate(Layout layout, int count, IntFunction<double[]> row) {
        var rows = new Observations(layout);
        IntStream.range(0, count).mapToObj(row).forEach(rows::append);
        return rows;
    }

    /** A regression that predicts 0, so that its outcomes are its errors. */
    public static Observations errors(double... errors) {
        return generate(Layout.of(Role.PREDICTION, Role.OUTCOME), errors.length, i -> new double[] {0, errors[i]});
    }
}
