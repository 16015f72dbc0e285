package org.driftgate.monitor.score;

import java.util.List;
import org.driftgate.monitor.MonitorPlan;
import org.driftgate.monitor.MonitorType;
import org.driftgate.monitor.curve.CurveSettings;
import org.driftgate.observation.Layout;
import org.driftgate.settings.Kinds;
import org.driftgate.settings.Section;
import org.driftgate.settings.Setting;

/** Detects a change in a binary model's calibration on the rows that were not treated. */
public final class ScoreCusumType implements MonitorType {
    private static final Setting<Integer> BATCH = Setting.of(
                    "batch", Kinds.integer(1, 1000), "The number of untreated rows between two looks at the chart.")
            .orElse(10);
    private static final Setting<Limits> LIMITS = Setting.of(
                    "limits",
                    Kinds.choice(Limits.class),
                    "With auto, the paper's bootstrap wherever simulation can resolve the budget, else the martingale.")
            .orElse(Limits.AUTO);

    private enum Limits {
        AUTO,
        MARTINGALE
    }

    @Override
    public String name() {
        return "score-cusum";
    }

    @Override
    public List<Setting<?>> settings() {
        return CurveSettings.keysWith(BATCH, LIMITS);
    }

    @Override
    public MonitorPlan plan(Section settings, Layout layout) {
        CurveSettings curve = CurveSettings.of(settings, layout);
        int batch = settings.get(BATCH);
        boolean auto = settings.get(LIMITS) == Limits.AUTO;
        return curve.plan(batch, context -> {
            boolean simulate = auto && Bootstrap.canResolve(context.budget(), batch, curve.dimension());
            return new ScoreDetector(curve, context.budget(), simulate ? new Bootstrap(curve, batch, context) : null);
        });
    }
}
