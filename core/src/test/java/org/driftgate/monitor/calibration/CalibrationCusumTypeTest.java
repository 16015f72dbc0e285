package org.driftgate.monitor.calibration;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.driftgate.base.DriftgateException;
import org.driftgate.observation.Layout;
import org.driftgate.observation.Role;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalibrationCusumTypeTest {
    private static final Layout BINARY = Layout.of(Role.PROBABILITY, Role.OUTCOME);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {alternatives: []}                             | is empty
            {alternatives: [{delta: 1}]}                   | describes a calibrated model
            {alternatives: [{delta: 2}, {delta: 2.0}]}     | 'alternatives[2]' repeats
            {alternatives: {delta: -2}}                    | a number above 0
            {alternatives: {detla: 2}}                     | Did you mean 'delta'?
            {tolerance: 0.02}                              | a factor on the odds, 1 or more
            {tolerance: {gamma: 0.9}}                      | 'tolerance.gamma' must be a factor of 1 or more
            {class: yes}                                   | needs a probability for each class
            {rowsPerTimePoint: 0}                          | a whole number from 1
            {rowsPerTimePoint: daily}                      | same-time
            {rowsPerTimePoint: same-time}                  | the data have no times
            {paths: 1000}                                  | Add 'limits: monte-carlo'
            {limits: monte-carlo, ratePerTimePoint: 1e-5}  | too small for 5,000 simulated paths
            """)
    void shouldExplainBadSettings(String settings, String explanation) {
        assertThatThrownBy(() -> Cusums.plan(settings, BINARY))
                .isInstanceOf(DriftgateException.class)
                .hasMessageContaining("line 1")
                .hasMessageContaining(explanation);
    }

    @Test
    void shouldSuggestTheNearestClass() {
        Layout classes = Layout.of(Role.OUTCOME).with(Role.PROBABILITIES, List.of("home", "draw", "away"));

        assertThatThrownBy(() -> Cusums.plan("{class: drwa}", classes)).hasMessageContaining("Did you mean 'draw'?");
    }

    @Test
    void shouldAskForProbabilitiesAndOutcomes() {
        for (Layout layout : List.of(Layout.of(Role.PREDICTION, Role.OUTCOME), Layout.of(Role.PROBABILITY))) {
            assertThatThrownBy(() -> Cusums.plan("{}", layout))
                    .hasMessageContaining("needs predicted probabilities and outcomes");
        }
    }
}
