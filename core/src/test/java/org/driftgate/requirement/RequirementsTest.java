package org.driftgate.requirement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.driftgate.base.DriftgateException;
import org.driftgate.observation.Layout;
import org.driftgate.observation.Role;
import org.driftgate.result.RequirementResult;
import org.driftgate.result.RequirementResult.Decision;
import org.driftgate.settings.Section;
import org.driftgate.summary.SampleRows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RequirementsTest {
    private static final Layout BINARY = Layout.of(Role.PROBABILITY, Role.OUTCOME);

    static Requirement parse(String entry) {
        return Section.parse("requirements:\n  - " + entry, List.of(Requirements.SETTING))
                .get(Requirements.SETTING)
                .get(0);
    }

    @Test
    void shouldParseItsOwnExample() {
        assertThat(Section.parse(Requirements.EXAMPLE, List.of(Requirements.SETTING))
                        .get(Requirements.SETTING))
                .hasSize(1);
        assertThat(Section.parse("{}", List.of(Requirements.SETTING)).get(Requirements.SETTING))
                .isEmpty();
        assertThat(Requirements.SETTING.kind().schema().toString()).contains("championMargin", "gamma", "log-loss");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {metric: accuracy, atLeast: 0.9995}            | accuracy at least 0.9995
            {metric: logLoss, atMost: 0.4}                 | log loss at most 0.4
            {metric: auc, atLeast: 0.7, atMost: 0.99}      | AUC between 0.7 and 0.99
            {metric: rmse, championMargin: 20}             | RMSE no worse than the champion's by more than 20
            {metric: auc, championMargin: 0}               | AUC no worse than the champion's
            {calibration: {delta: 1.25, gamma: [0.9, 2]}}  | calibration with δ between 0.8 and 1.25 and γ between 0.9 and 2
            """)
    void shouldSayWhatIsRequired(String entry, String name) {
        RequirementResult result = parse(entry).judge(List.of(), new PairedRows(List.of(), List.of()));

        assertThat(result.name()).isEqualTo(name);
        assertThat(result.status()).isEqualTo(Decision.UNDECIDED);
        assertThat(result.confidence()).isEqualTo(0.95);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {atLeast: 0.9}                                     | needs 'metric' or 'calibration'
            {metric: acuracy, atLeast: 0.9}                    | Did you mean 'accuracy'?
            {metric: accuracy, atleast: 0.9}                   | Did you mean 'atLeast'?
            {metric: brier}                                    | needs 'atMost'
            {metric: accuracy, atLeast: 90}                    | like 0.9 for 90%
            {metric: accuracy, championMargin: 2}              | must be below 1
            {metric: brier, atMost: 20}                        | which every model meets
            {metric: auc, atLeast: 0.9, atMost: 0.8}           | must be above 'atLeast'
            {metric: mae, atMost: 1, championMargin: 0.1}      | two entries
            {metric: mae, championMargin: -0.1}                | 0 or more
            {metric: mae, atMost: 1, confidence: 0.05}         | write 0.95
            {metric: brier, calibration: {delta: 2}}           | two entries
            {calibration: {}}                                  | needs 'delta', 'gamma' or both
            {calibration: {delta: 0.2}}                        | a factor above 1
            {calibration: {gamma: [1.2, 0.8]}}                 | a rising range
            """)
    void shouldLocateAMistake(String entry, String advice) {
        assertThatThrownBy(() -> parse(entry))
                .isInstanceOf(DriftgateException.class)
                .hasMessageContainingAll("line 2", advice);
    }

    @Test
    void shouldRefuseColumnsThatDoNotSuit() {
        Layout regression = Layout.of(Role.PREDICTION, Role.OUTCOME);

        assertRefused("{metric: mae, atMost: 1}", BINARY, "a regression's prediction");
        assertRefused("{metric: brier, atMost: 0.1}", regression, "needs probabilities");
        assertRefused("{metric: auc, atLeast: 0.7}", SampleRows.classes(3), "two classes");
        assertRefused("{metric: accuracy, atLeast: 0.7}", Layout.of(Role.PROBABILITY), "an outcome column");
        assertRefused("{metric: accuracy, championMargin: 0.1}", BINARY, "an id column");
        assertRefused("{calibration: {delta: 2}}", regression, "needs probabilities");
        parse("{metric: accuracy, championMargin: 0.1}").check(regression.withIds());
        parse("{metric: auc, atLeast: 0.7}").check(SampleRows.classes(2));
    }

    @Test
    void shouldRefuseAChampionOfAnotherKind() {
        var pairs = new PairedRows(SampleRows.distorted(1, 2, 1, 1), SampleRows.errors(0, 1));

        assertThatThrownBy(() -> parse("{metric: brier, championMargin: 0.1}").judge(pairs.challenger(), pairs))
                .isInstanceOf(DriftgateException.class)
                .hasMessageContaining("the champion's data");
    }

    @Test
    void shouldSkipAComparisonWithoutAChampion() {
        Requirement comparison = parse("{metric: brier, championMargin: 0.01}");

        assertThat(comparison.needsChampion()).isTrue();
        assertThat(comparison.judge(SampleRows.distorted(1, 100, 1, 1), null).status())
                .isEqualTo(Decision.SKIPPED);
        assertThat(parse("{metric: brier, atMost: 0.2}").needsChampion()).isFalse();
    }

    private static void assertRefused(String entry, Layout layout, String advice) {
        assertThatThrownBy(() -> parse(entry).check(layout))
                .isInstanceOf(DriftgateException.class)
                .hasMessageContainingAll("line 2", advice);
    }
}
