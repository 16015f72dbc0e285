package org.driftgate.summary;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.driftgate.observation.Layout;
import org.driftgate.observation.Observation;
import org.driftgate.observation.Observations;
import org.driftgate.observation.Role;
import org.junit.jupiter.api.Test;

class DataWarningsTest {
    private static final Layout BINARY = Layout.of(Role.PROBABILITY, Role.OUTCOME);

    @Test
    void shouldCountClippedProbabilitiesAndCertainMistakes() {
        Summary summary = Summary.of(SampleRows.read("niamey_precip_2016.csv", BINARY, "ENS", "obs"), BINARY);

        assertThat(summary.notes()).singleElement().asString().contains("clipped", "24 rows");
        assertThat(summary.warnings()).singleElement().asString().contains("6 rows", "13.8");
    }

    @Test
    void shouldWarnOfHardPredictions() {
        assertThat(warnings(p -> Math.rint(p)))
                .singleElement()
                .asString()
                .contains("hard predictions", "predict_proba");
    }

    @Test
    void shouldWarnOfTheOtherClassesProbabilities() {
        assertThat(warnings(p -> 1 - p)).singleElement().asString().contains("the other class", "'positive'");
    }

    @Test
    void shouldNotMistakeAPoorModelForAReversedOne() {
        assertThat(warnings(p -> p / 10)).isEmpty();
        assertThat(warnings(p -> 0.3)).isEmpty();
        assertThat(Summary.of(SampleRows.hockey("rand"), BINARY).warnings()).isEmpty();
    }

    @Test
    void shouldNameAClassWhoseColumnIsSwapped() {
        Observations rows = SampleRows.soccer("prob2", "probtie", "prob1");

        assertThat(Summary.of(rows, rows.layout()).warnings())
                .singleElement()
                .asString()
                .contains("'c0'", "another class");
    }

    @Test
    void shouldWarnOfRowsSortedByOutcome() {
        List<Observation> rows = new ArrayList<>(SampleRows.distorted(1, 100, 1, 1));
        rows.sort(Comparator.comparing(Observation::outcome));

        assertThat(Summary.of(rows, BINARY).warnings())
                .singleElement()
                .asString()
                .contains("sorted by outcome");
        assertThat(Summary.of(rows.subList(0, 20), BINARY).warnings())
                .singleElement()
                .asString()
                .contains("All 20 rows have the same outcome");
    }

    private static List<String> warnings(DoubleUnaryOperator change) {
        Observations rows = SampleRows.distorted(1, 200, 1, 1);
        Observations changed = SampleRows.generate(BINARY, rows.size(), i -> new double[] {
            change.applyAsDouble(rows.get(i).probability()), rows.get(i).outcome()
        });
        return Summary.of(changed, BINARY).warnings();
    }
}
