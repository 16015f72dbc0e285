package org.driftgate.monitor.bayes;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.driftgate.base.Logistic;
import org.driftgate.monitor.curve.Batch;
import org.driftgate.monitor.curve.Curve;
import org.driftgate.monitor.curve.CurveSettings;
import org.driftgate.snapshot.Resumable;
import org.driftgate.snapshot.SnapshotReader;
import org.driftgate.snapshot.SnapshotWriter;

/** Draws of the curve θ and the shift δ, and the likelihood of a row under each. Loops run over draws, to vectorise. */
final class ParameterDraws implements Resumable {
    /** Log odds are clipped where probabilities are. */
    private static final double LARGEST_LOGIT = Logistic.logit(1);

    private final boolean onRiskScale;
    private final double shiftDeviation;
    private final double[][] curves;
    private final double[][] shifts;

    ParameterDraws(CurveSettings settings, int count, double shiftDeviation) {
        this.shiftDeviation = shiftDeviation;
        onRiskScale = settings.scale() == CurveSettings.Scale.RISK;
        curves = new double[settings.dimension()][count];
        shifts = new double[settings.dimension()][count];
    }

    int count() {
        return curves[0].length;
    }

    void drawCurves(Curve curve, long seed) {
        double[][] errors = curve.drawErrors(count(), seed);
        for (int k = 0; k < curves.length; k++) {
            for (int draw = 0; draw < count(); draw++) {
                curves[k][draw] = curve.coefficient(k) + errors[k][draw];
            }
        }
    }

    void drawShifts(long seed) {
        var random = new SplittableRandom(seed);
        for (double[] shift : shifts) {
            Arrays.setAll(shift, draw -> shiftDeviation * random.nextGaussian());
        }
    }

    /** Writes the probability of the row's outcome under each draw, without and with its shift. */
    void likelihoods(Batch.Row row, double[] unchanged, double[] changed) {
        // The log odds of the outcome that was seen.
        double sign = 2 * row.outcome() - 1;
        Arrays.fill(unchanged, 0);
        Arrays.fill(changed, 0);
        for (int k = 0; k < curves.length; k++) {
            addMultiple(unchanged, sign * row.input(k), curves[k]);
            addMultiple(changed, sign * row.predictor(k), shifts[k]);
        }
        if (onRiskScale) {
            expit(unchanged);
            addMultiple(changed, 1, unchanged);
            clip(changed, Logistic.CLIP, 1 - Logistic.CLIP);
        } else {
            addMultiple(changed, 1, unchanged);
            expit(unchanged);
            expit(changed);
        }
    }

    private static void addMultiple(double[] target, double factor, double[] values) {
        for (int i = 0; i < target.length; i++) {
            target[i] += factor * values[i];
        }
    }

    private static void clip(double[] values, double least, double most) {
        for (int i = 0; i < values.length; i++) {
            values[i] = Math.max(least, Math.min(most, values[i]));
        }
    }

    /**
     * In place, by arithmetic that vectorises where Math.exp does not: e^x is a Padé approximant of e^(x/64) to the
     * 64th power. The relative error is below 1e-4, and the values for x and -x still sum to 1.
     */
    static void expit(double[] values) {
        clip(values, -LARGEST_LOGIT, LARGEST_LOGIT);
        for (int i = 0; i < values.length; i++) {
            double half = values[i] * (1.0 / 128);
            double even = 1 + half * half * (1.0 / 3);
            values[i] = (even - half) / (even + half);
        }
        for (int i = 0; i < values.length; i++) {
            double power = values[i] * values[i];
            power *= power;
            power *= power;
            power *= power;
            power *= power;
            values[i] = 1 / (1 + power * power);
        }
    }

    @Override
    public void save(SnapshotWriter out) {
        out.writeAll(curves);
        out.writeAll(shifts);
    }

    @Override
    public void restore(SnapshotReader in) {
        in.readInto(curves);
        in.readInto(shifts);
    }
}
