package org.driftgate.limit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class AllowanceTest {
    @Test
    void shouldCarryAllThatIsUnusedWithoutAHorizon() {
        Budget budget = Budget.ever(0.01);

        assertThat(offerAfterUnusedRows(Allowance.of(budget), 5000)).isCloseTo(budget.between(0, 5001), within(1e-12));
    }

    @Test
    void shouldHoldAHorizonThatStartsAfterAQuietStretch() {
        Allowance allowance = Allowance.of(new Budget(0.01, 100L));
        double spent = offerAfterUnusedRows(allowance, 5000);
        allowance.spend(spent);
        for (int row = 1; row < 100; row++) {
            allowance.countRow();
            double offer = allowance.offer();
            allowance.spend(offer);
            spent += offer;
        }

        assertThat(spent).isCloseTo(0.01, within(1e-12));
    }

    @Test
    void shouldGiveATimePointLongerThanTheHorizonOneBudget() {
        Allowance allowance = Allowance.of(new Budget(0.01, 10L));
        for (int row = 0; row < 5000; row++) {
            allowance.countRow();
        }

        assertThat(allowance.offer()).isEqualTo(0.01);
    }

    @Test
    void shouldCarryNothingAtARatePerTimePoint() {
        assertThat(offerAfterUnusedRows(Allowance.perTimePoint(0.005), 10)).isEqualTo(0.005);
    }

    private static double offerAfterUnusedRows(Allowance allowance, int rows) {
        for (int row = 0; row < rows; row++) {
            allowance.countRow();
            allowance.offer();
            allowance.spend(0);
        }
        allowance.countRow();
        return allowance.offer();
    }
}
