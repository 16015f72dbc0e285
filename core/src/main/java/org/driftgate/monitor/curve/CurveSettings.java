package org.driftgate.monitor.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.driftgate.base.Words;
import org.driftgate.monitor.Monitor;
import org.driftgate.monitor.MonitorContext;
import org.driftgate.monitor.MonitorPlan;
import org.driftgate.observation.Layout;
import org.driftgate.observation.Observation;
import org.driftgate.observation.Role;
import org.driftgate.settings.Kinds;
import org.driftgate.settings.Section;
import org.driftgate.settings.Setting;
import org.jspecify.annotations.Nullable;

/**
 * The model of the outcome before a change, and the scale on which it may change.
 *
 * @param known whether the predictions are taken as calibrated, so that nothing is estimated
 * @param baseline the number of rows that are taken as unchanged; null for as many as the fit needs
 * @param covariates positions among the layout's covariates
 */
public record CurveSettings(
        Scale scale, boolean known, @Nullable Integer baseline, List<Integer> covariates) {
    private static final Setting<Scale> SCALE = Setting.of(
                    "scale", Kinds.choice(Scale.class), "Whether a change is sought in the log odds or in the risk.")
            .orElse(Scale.LOGIT);
    private static final Setting<Start> CALIBRATION = Setting.of(
                    "calibration",
                    Kinds.choice(Start.class),
                    "Whether the calibration before a change is estimated from the rows, or known to be perfect.")
            .orElse(Start.ESTIMATED);
    private static final Setting<Integer> BASELINE = Setting.of(
            "baseline",
            Kinds.integer(1, Baseline.MOST_ROWS),
            "The number of untreated rows for the first estimate. By default 200, or more where an outcome is rare.");
    private static final Setting<List<String>> COVARIATES = Setting.of(
            "covariates",
            Kinds.listOf(Kinds.text()),
            "The covariates that calibration may depend on. By default all those under data.columns.");

    /** What a shift is added to. */
    public enum Scale {
        LOGIT,
        RISK
    }

    private enum Start {
        ESTIMATED,
        KNOWN
    }

    /** The shared keys, and then a monitor's own. */
    public static List<Setting<?>> keysWith(Setting<?>... own) {
        List<Setting<?>> keys = new ArrayList<>(List.of(SCALE, CALIBRATION, BASELINE, COVARIATES));
        keys.addAll(List.of(own));
        return List.copyOf(keys);
    }

    public static CurveSettings of(Section settings, Layout layout) {
        if (!layout.has(Role.PROBABILITY)) {
            throw settings.error("needs a binary model. Name its column as 'probability' under data.columns.");
        }
        boolean known = settings.get(CALIBRATION) == Start.KNOWN;
        if (known && settings.has(BASELINE)) {
            throw settings.error(BASELINE, "has no use with 'calibration: known'. Remove one of the two.");
        }
        List<String> available = layout.names(Role.COVARIATES);
        List<String> chosen = settings.find(COVARIATES).orElse(available);
        for (String name : chosen) {
            if (!available.contains(name)) {
                throw settings.error(COVARIATES, "names " + Words.quote(name) + ". Add it to data.columns.covariates.");
            }
        }
        return new CurveSettings(
                settings.get(SCALE),
                known,
                settings.find(BASELINE).orElse(null),
                chosen.stream().distinct().map(available::indexOf).toList());
    }

    /** The number of coefficients: the intercept, the slope on logit p, and one for each covariate. */
    public int dimension() {
        return 2 + covariates.size();
    }

    /** A plan that runs a detector on batches of untreated rows. */
    public MonitorPlan plan(int batchSize, Function<MonitorContext, Detector> detector) {
        return new MonitorPlan() {
            @Override
            public Monitor start(MonitorContext context) {
                return new CurveMonitor(CurveSettings.this, batchSize, detector.apply(context));
            }

            @Override
            public boolean uses(Observation row) {
                return !row.isTreated();
            }
        };
    }
}
