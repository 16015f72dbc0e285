package org.driftgate.requirement;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.driftgate.base.Words;
import org.driftgate.observation.Event;
import org.driftgate.observation.Layout;
import org.driftgate.observation.Observation;
import org.driftgate.observation.Role;
import org.driftgate.result.RequirementResult;
import org.driftgate.settings.Section;
import org.driftgate.summary.LloFit;
import org.driftgate.summary.RankedScores;
import org.driftgate.summary.Rows;
import org.jspecify.annotations.Nullable;

/** The δ and γ of the LLO fit must lie in their ranges. A parameter with {@link Range#ALL} is only reported. */
final class CalibrationRequirement implements Requirement {
    /** Below this many of the rarer outcome, a fit is too far from normal to be bounded. */
    private static final double LEAST_OF_EACH_OUTCOME = 30;

    private final Range delta;
    private final Range gamma;
    private final Judge judge;
    private final Section source;

    CalibrationRequirement(Range delta, Range gamma, double confidence, Section source) {
        this.delta = delta;
        this.gamma = gamma;
        this.source = source;
        List<String> parts = new ArrayList<>();
        if (delta.hasLow()) {
            parts.add("δ " + delta.describe(Words::number));
        }
        if (gamma.hasLow()) {
            parts.add("γ " + gamma.describe(Words::number));
        }
        judge = new Judge("calibration with " + String.join(" and ", parts), confidence);
    }

    @Override
    public boolean needsChampion() {
        return false;
    }

    @Override
    public void check(Layout layout) {
        if (!layout.isClassification() || !layout.has(Role.OUTCOME)) {
            throw source.error("asks for calibration, which needs probabilities and an outcome column. Name them under"
                    + " data.columns, or require a metric instead.");
        }
    }

    @Override
    public RequirementResult judge(List<Observation> rows, @Nullable PairedRows paired) {
        List<Observation> untreated = Rows.untreated(rows);
        if (untreated.isEmpty()) {
            return judge.withoutRows();
        }
        var scores =
                new RankedScores(untreated, Event.calibrated(untreated.get(0).layout()));
        Optional<LloFit> fit = LloFit.of(scores);
        if (fit.isEmpty()) {
            return judge.withoutEstimate(untreated.size(), "There is no calibration fit yet: " + LloFit.NEEDS + ".");
        }
        Estimate deltaEstimate = estimate(fit.get().logDelta(), scores).through(Math::exp, Math::log);
        return judge.decide(
                List.of(
                        new Claim("δ", delta, deltaEstimate),
                        new Claim("γ", gamma, estimate(fit.get().gamma(), scores))),
                untreated);
    }

    private Estimate estimate(LloFit.Parameter parameter, RankedScores scores) {
        // The sandwich error covers a calibration curve of another shape, but runs low on few rows.
        double error = Math.max(parameter.error(), parameter.robustError());
        return new NormalEstimate(parameter.value(), error, LEAST_OF_EACH_OUTCOME / scores.rarerCount(), judge.alpha());
    }
}
