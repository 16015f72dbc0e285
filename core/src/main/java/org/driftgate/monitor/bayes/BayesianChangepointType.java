package org.driftgate.monitor.bayes;

import java.util.List;
import org.driftgate.monitor.MonitorPlan;
import org.driftgate.monitor.MonitorType;
import org.driftgate.monitor.curve.CurveSettings;
import org.driftgate.observation.Layout;
import org.driftgate.settings.Kinds;
import org.driftgate.settings.Section;
import org.driftgate.settings.Setting;

/** Gives the posterior probability that a binary model's calibration has changed on the rows that were not treated. */
public final class BayesianChangepointType implements MonitorType {
    private static final int BATCH = 10;
    private static final double LOGIT_SHIFT = 0.5;
    private static final double RISK_SHIFT = 0.1;
    private static final double LARGEST_SHIFT = 10;

    private static final Setting<Double> SHIFT = Setting.of(
            "shift",
            Kinds.positive(),
            "The prior standard deviation of the change in each coefficient. By default 0.5 on the logit scale and"
                    + " 0.1 on the risk scale.");
    private static final Setting<Integer> DRAWS = Setting.of(
                    "draws", Kinds.integer(100, 100_000), "The number of draws from the prior.")
            .orElse(1000);

    @Override
    public String name() {
        return "bayesian-changepoint";
    }

    @Override
    public List<Setting<?>> settings() {
        return CurveSettings.keysWith(SHIFT, DRAWS);
    }

    @Override
    public MonitorPlan plan(Section settings, Layout layout) {
        CurveSettings curve = CurveSettings.of(settings, layout);
        double shift =
                settings.find(SHIFT).orElse(curve.scale() == CurveSettings.Scale.RISK ? RISK_SHIFT : LOGIT_SHIFT);
        if (shift > LARGEST_SHIFT) {
            throw settings.error(SHIFT, "must be at most 10, which already turns any probability into 0 or 1.");
        }
        int draws = settings.get(DRAWS);
        return curve.plan(
                BATCH, context -> new PosteriorDetector(curve, new ParameterDraws(curve, draws, shift), context));
    }
}
