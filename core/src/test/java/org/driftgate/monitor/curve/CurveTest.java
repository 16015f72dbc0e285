package org.driftgate.monitor.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.driftgate.base.Logistic;
import org.driftgate.monitor.Finding;
import org.driftgate.monitor.curve.CurveSettings.Scale;
import org.driftgate.observation.Layout;
import org.driftgate.observation.Observation;
import org.driftgate.observation.Observations;
import org.driftgate.observation.Role;
import org.junit.jupiter.api.Test;

class CurveTest {
    private static final CurveSettings SETTINGS = new CurveSettings(Scale.LOGIT, false, null, List.of());

    @Test
    void shouldFitTwoGroupsAtTheirOwnRates() {
        var rows = new Observations(Layout.of(Role.PROBABILITY, Role.OUTCOME));
        for (int i = 0; i < 10_000; i++) {
            rows.append(0.5, i % 3 == 0 ? 0 : 1);
            rows.append(Logistic.expit(-1), i % 5 == 0 ? 1 : 0);
        }

        Map<String, Double> figures = figures(BaselineFit.of(held(rows)).orElseThrow());

        assertThat(figures.get("delta")).isCloseTo(2, within(0.002));
        assertThat(figures.get("gamma")).isCloseTo(Math.log(8), within(0.002));
    }

    @Test
    void shouldTrackTheFitToAllRowsWithOneStepForEach() {
        Observations rows = TreatedRuns.rows(TreatedRuns.drawn(1, 5000, (i, random) -> {
            double logit = random.nextGaussian(i < 1000 ? -1 : 1, 1);
            return new double[] {Logistic.expit(logit), 0, Logistic.expit(0.4 + 0.7 * logit)};
        }));
        HeldRows all = held(rows);
        Curve curve = BaselineFit.of(held(rows.subList(0, 200))).orElseThrow();
        for (int i = 200; i < all.size(); i++) {
            curve.predictAndLearn(all, i, new Batch.Row(2));
        }

        Map<String, Double> refitted = figures(BaselineFit.of(all).orElseThrow());
        figures(curve)
                .forEach((name, value) -> assertThat(value)
                        .as("%s, whose standard error is 0.03 or more", name)
                        .isCloseTo(refitted.get(name), within(0.01)));
    }

    @Test
    void shouldDrawErrorsWithTheCurvesCovariance() {
        var curve = new Curve(new Standardiser(2), new double[2], new double[][] {{4, -1}, {-1, 1}});

        double[][] errors = curve.drawErrors(40_000, 1);

        assertThat(Curve.dot(errors[0], errors[0]) / 40_000).isCloseTo(4, within(0.1));
        assertThat(Curve.dot(errors[0], errors[1]) / 40_000).isCloseTo(-1, within(0.04));
        assertThat(Curve.dot(errors[1], errors[1]) / 40_000).isCloseTo(1, within(0.03));
    }

    private static HeldRows held(List<Observation> rows) {
        var held = new HeldRows(SETTINGS);
        rows.forEach(held::add);
        return held;
    }

    private static Map<String, Double> figures(Curve curve) {
        Finding.Builder finding = Finding.ok("");
        curve.describe(finding);
        return finding.build("").figures();
    }
}
