package org.driftgate.planning;

import java.util.ArrayList;
import java.util.List;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Words;
import org.driftgate.observation.Layout;

/**
 * A change to simulate. Probabilities drift by δ and γ; anything else by a shift and a spread.
 *
 * @param shift in standard deviations of the errors, or of a value series
 * @param spread the factor on that standard deviation
 */
public record Drift(double delta, double gamma, double shift, double spread) {
    static final Drift NONE = new Drift(1, 1, 0, 1);

    public Drift {
        if (!(delta > 0 && gamma > 0 && spread > 0 && Double.isFinite(delta + gamma + shift + spread))) {
            throw new DriftgateException("A drift needs finite numbers, with --delta, --gamma and --spread above 0.");
        }
    }

    static List<Drift> typical(Layout layout) {
        return layout.isClassification()
                ? List.of(
                        new Drift(1.3, 1, 0, 1),
                        new Drift(2, 1, 0, 1),
                        new Drift(0.5, 1, 0, 1),
                        new Drift(1, 0.5, 0, 1))
                : List.of(new Drift(1, 1, 0.5, 1), new Drift(1, 1, -0.5, 1), new Drift(1, 1, 0, 1.5));
    }

    void requireSuits(Layout layout) {
        if (layout.isClassification() ? shift != 0 || spread != 1 : delta != 1 || gamma != 1) {
            throw new DriftgateException(
                    layout.isClassification()
                            ? "These predictions are probabilities, which drift by --delta and --gamma, not by --shift or --spread."
                            : "These data have no probabilities, so they drift by --shift and --spread, not by --delta or --gamma.");
        }
    }

    public String describe() {
        List<String> parts = new ArrayList<>();
        if (delta != 1) {
            parts.add("odds x " + Words.number(delta));
        }
        if (gamma != 1) {
            parts.add("log odds x " + Words.number(gamma) + (gamma < 1 ? " (overconfident)" : " (underconfident)"));
        }
        if (shift != 0) {
            parts.add("shift of " + Words.number(shift) + " s.d.");
        }
        if (spread != 1) {
            parts.add("spread x " + Words.number(spread));
        }
        return parts.isEmpty() ? "no drift" : String.join(", ", parts);
    }
}
